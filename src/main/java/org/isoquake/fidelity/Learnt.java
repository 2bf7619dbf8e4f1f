package org.isoquake.fidelity;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Trial;
import org.isoquake.analysis.kriging.Kernel;
import org.isoquake.analysis.kriging.Kriging;
import org.isoquake.analysis.kriging.Prediction;
import org.isoquake.analysis.kriging.Roles;
import org.isoquake.engine.Status;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;
import org.isoquake.setup.Setup;
import org.isoquake.setup.Variant;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.Response;
import org.jspecify.annotations.Nullable;

/**
 * One response of the model as a Kriging of the twin's responses, the intensity, the variables and
 * the record. Where the twin has the same response, the Kriging is of the logarithm of their ratio.
 * Its scatter grows or shrinks with the twin's drift.
 */
final class Learnt {
  private static final List<String> TELLING =
      List.of("max_drift", "isolator_displacement", "floor_acceleration");
  private static final Roles ROLES = new Roles(0, 1);
  static final int FEWEST = 4;
  private static final int COMMITTEE = 8;

  final Response response;
  final Scale scale;

  /**
   * The lessons that it rests on, of which those that collapsed tell only that it is past its
   * brink.
   */
  final List<Lesson> lessons;

  final Kriging fit;

  /** Where it may be exactly zero, that rule, and the fit of whether it is not. */
  final Optional<Contact> contact;

  final Optional<Learnt> labels;

  private final Setup setup;
  private final Twin twin;
  private final Map<String, Scale> telling = new LinkedHashMap<>();
  // In a fit of labels, what they are labels of.
  private final Optional<Contact> labelling;
  private final List<String> variables;
  private final boolean byRatio;
  private final double[][] points;
  private final double[] values;
  private final Optional<Learnt> like;
  private final List<Case> region;
  private @Nullable List<Kriging> committee;

  private Learnt(
      Setup setup,
      Twin twin,
      Response response,
      List<Lesson> lessons,
      List<Case> region,
      Optional<Brink> brink,
      Optional<Learnt> like,
      Optional<Contact> labelling) {
    this.setup = setup;
    this.labelling = labelling;
    variables = twin.variables(Subject.of(region.get(0).variant()));
    this.twin = twin;
    this.response = response;
    this.lessons = lessons;
    double[] exact =
        lessons.stream()
            .mapToDouble(
                each ->
                    each.status() == Status.COMPLETED
                        ? response.of(each.exact().outcome().values())
                        : brink.orElseThrow().value())
            .map(this::seen)
            .toArray();
    contact = labelling.isEmpty() && brink.isEmpty() ? Contact.of(exact) : Optional.empty();
    labels =
        contact.map(
            own ->
                new Learnt(
                    setup,
                    twin,
                    response,
                    lessons,
                    region,
                    Optional.empty(),
                    Optional.empty(),
                    contact));
    scale =
        labelling.isPresent()
            ? new Scale(1, Double.POSITIVE_INFINITY)
            : Scale.of(
                exact,
                response.kind() == Gauge.Kind.DRIFT
                    ? 0.5 * setup.settings().collapseDrift()
                    : Double.POSITIVE_INFINITY);
    double[] scaled = Arrays.stream(exact).map(scale::of).toArray();
    double[] cheap =
        lessons.stream()
            .mapToDouble(each -> scale.of(seen(twin.value(each.of(), response.name()))))
            .toArray();
    byRatio =
        StatUtils.variance(MathArrays.ebeSubtract(scaled, cheap)) <= StatUtils.variance(scaled);
    if (like.isPresent()) {
      telling.putAll(like.get().telling);
    } else {
      for (String name : Stream.concat(TELLING.stream(), Stream.of(response.name())).toList()) {
        double[] values = region.stream().mapToDouble(each -> twin.value(each, name)).toArray();
        if (StatUtils.max(values) > StatUtils.min(values)) {
          telling.put(name, Scale.of(values, Double.POSITIVE_INFINITY));
        }
      }
    }
    this.like = like;
    this.region = region;
    points = lessons.stream().map(each -> point(each.of())).toArray(double[][]::new);
    double[] least = byRatio ? MathArrays.ebeSubtract(scaled, cheap) : scaled;
    values = least.clone();
    fit =
        like.isPresent()
            ? Kriging.of(like.get().fit.kernel(), points, least)
            : censored(least, regionPoints());
  }

  /**
   * What the lessons teach of a response, unless too few have it.
   *
   * @param region the cases that it is to be used on
   * @param like a response of its kind, whose kernel saves fitting one
   */
  static Optional<Learnt> of(
      Setup setup,
      Twin twin,
      Response response,
      List<Lesson> all,
      List<Case> region,
      Optional<Brink> brink,
      Optional<Learnt> like) {
    List<Lesson> lessons =
        all.stream()
            .filter(
                each ->
                    each.of().known()
                        && (each.status() == Status.COMPLETED
                            || brink.filter(own -> each.collapsedBy(own.cause())).isPresent()))
            .toList();
    return lessons.size() < FEWEST
        ? Optional.empty()
        : Optional.of(
            new Learnt(setup, twin, response, lessons, region, brink, like, Optional.empty()));
  }

  /**
   * Krigings through all the lessons, whose kernels are each fitted to a part of them. So few
   * cannot fix one kernel.
   */
  synchronized List<Kriging> committee() {
    if (committee == null) {
      double[][] range = regionPoints();
      List<Kernel> kernels =
          like.map(own -> own.committee().stream().map(Kriging::kernel).toList())
              .orElseGet(
                  () ->
                      IntStream.range(0, COMMITTEE)
                          .parallel()
                          .mapToObj(
                              member -> {
                                int[] order = MathArrays.natural(values.length);
                                MathArrays.shuffle(order, Sampling.generator(member));
                                int[] part =
                                    Arrays.copyOf(
                                        order, Math.max(FEWEST, (int) (0.6 * order.length)));
                                return Kriging.fit(
                                        Arrays.stream(part)
                                            .mapToObj(i -> points[i])
                                            .toArray(double[][]::new),
                                        Statistics.pick(values, part),
                                        ROLES,
                                        range)
                                    .kernel();
                              })
                          .toList());
      committee = kernels.stream().map(kernel -> Kriging.of(kernel, points, values)).toList();
    }
    return committee;
  }

  /** The deviation of its scaled value over the cases of a level. */
  double scatter() {
    return Math.sqrt(
        Stakes.levels(region).stream()
            .mapToDouble(
                level ->
                    StatUtils.variance(
                        level.stream()
                            .mapToDouble(each -> base(each) + fit.mean(point(each)))
                            .toArray()))
            .average()
            .orElse(0));
  }

  /** Its root-mean-square error over the cases. */
  double error() {
    return Math.sqrt(
        region.stream()
            .mapToDouble(each -> Math.pow(fit.predict(point(each)).total(), 2))
            .average()
            .orElse(0));
  }

  private double seen(double value) {
    return labelling.map(own -> own.label(value)).orElse(value);
  }

  private double[][] regionPoints() {
    return region.stream().map(this::point).toArray(double[][]::new);
  }

  /** A case as the Kriging sees it. */
  double[] point(Case of) {
    Trial trial = of.trial();
    DoubleStream.Builder point = DoubleStream.builder().add(twin.rank(trial.record()));
    telling.forEach((name, own) -> point.add(own.of(twin.value(of, name))));
    // Past yield, the ratio grows with the drift itself more than with its logarithm.
    point.add(twin.value(of, "max_drift"));
    point.add(
        trial.intensity() > 0
            ? FastMath.log(setup.suite().intensity(trial.record(), trial.intensity()))
            : 0);
    variables.forEach(name -> point.add(trial.point().get(name)));
    // The bounds may change the model where they leave the low-fidelity one as it is.
    if (!setup.bounds().isEmpty()) {
      point.add(of.variant() == Variant.LOWER ? -1 : of.variant() == Variant.UPPER ? 1 : 0);
    }
    return point.build().toArray();
  }

  /** The response in a case for which the Kriging gives this. */
  double value(Case of, double fitted) {
    double value = scale.restore(base(of) + fitted);
    return response.kind().signed() || labelling.isPresent() ? value : Math.max(0, value);
  }

  /** What the Kriging's value is added to. */
  double base(Case of) {
    return byRatio ? scale.of(seen(twin.value(of, response.name()))) : 0;
  }

  /**
   * A collapse stands at the mean of what the other lessons expect of it past the brink, in a few
   * rounds.
   */
  private Kriging censored(double[] least, double[][] region) {
    Kriging found = Kriging.fit(points, least, ROLES, region);
    if (lessons.stream().allMatch(each -> each.status() == Status.COMPLETED)) {
      return found;
    }
    for (int round = 0; round < 12; round++) {
      List<Prediction> others = found.leftOut();
      for (int i = 0; i < values.length; i++) {
        Prediction there = others.get(i);
        if (lessons.get(i).status() != Status.COMPLETED) {
          double std = Math.max(1e-3, there.total());
          values[i] = there.mean() + std * StandardNormal.hazard((least[i] - there.mean()) / std);
        }
      }
      found =
          round % 6 == 5
              ? Kriging.fit(points, values, ROLES, region)
              : Kriging.of(found.kernel(), points, values);
    }
    return found;
  }
}
