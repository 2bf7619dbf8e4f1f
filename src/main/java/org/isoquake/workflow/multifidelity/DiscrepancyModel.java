package org.isoquake.workflow.multifidelity;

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
import org.isoquake.analysis.kriging.ColumnRoles;
import org.isoquake.analysis.kriging.Kernel;
import org.isoquake.analysis.kriging.Kriging;
import org.isoquake.analysis.kriging.Prediction;
import org.isoquake.engine.Status;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.jspecify.annotations.Nullable;

/**
 * One response of the model as a Gaussian process of the low-fidelity model's responses, the
 * intensity, the variables and the record. Where the low-fidelity model has the same response, the
 * Kriging is of the logarithm of their ratio. Its dispersion grows or shrinks with the low-fidelity
 * model's drift.
 */
final class DiscrepancyModel {
  private static final List<String> PREDICTORS =
      List.of("max_drift", "isolator_displacement", "floor_acceleration");
  private static final ColumnRoles ROLES = new ColumnRoles(0, 1);
  static final int FEWEST = 4;
  private static final int COMMITTEE = 8;

  final Response response;
  final AsinhScale scale;

  /**
   * The training runs that it rests on, of which those that collapsed tell only that it is past its
   * collapse threshold.
   */
  final List<TrainingRun> trainingRuns;

  final Kriging fit;

  /** Where it may be exactly zero, that rule, and the fit of whether it is not. */
  final Optional<ContactGate> contact;

  final Optional<DiscrepancyModel> labels;

  private final Setup setup;
  private final LowFidelityModel lowFidelityModel;
  private final Map<String, AsinhScale> predictors = new LinkedHashMap<>();
  // In a fit of labels, what they are labels of.
  private final Optional<ContactGate> labelling;
  private final List<String> variables;
  private final boolean byRatio;
  private final double[][] points;
  private final double[] values;
  private final Optional<DiscrepancyModel> like;
  private final List<CandidateRun> region;
  private @Nullable List<Kriging> committee;

  private DiscrepancyModel(
      Setup setup,
      LowFidelityModel lowFidelityModel,
      Response response,
      List<TrainingRun> trainingRuns,
      List<CandidateRun> region,
      Optional<CollapseThreshold> threshold,
      Optional<DiscrepancyModel> like,
      Optional<ContactGate> labelling) {
    this.setup = setup;
    this.labelling = labelling;
    variables = lowFidelityModel.variables(CorrectedVariant.of(region.get(0).variant()));
    this.lowFidelityModel = lowFidelityModel;
    this.response = response;
    this.trainingRuns = trainingRuns;
    double[] exact =
        trainingRuns.stream()
            .mapToDouble(
                run ->
                    run.status() == Status.COMPLETED
                        ? response.of(run.exact().outcome().values())
                        : threshold.orElseThrow().value())
            .map(this::seen)
            .toArray();
    contact = labelling.isEmpty() && threshold.isEmpty() ? ContactGate.of(exact) : Optional.empty();
    labels =
        contact.map(
            gate ->
                new DiscrepancyModel(
                    setup,
                    lowFidelityModel,
                    response,
                    trainingRuns,
                    region,
                    Optional.empty(),
                    Optional.empty(),
                    contact));
    scale =
        labelling.isPresent()
            ? new AsinhScale(1, Double.POSITIVE_INFINITY)
            : AsinhScale.of(
                exact,
                response.kind() == ResponseKind.DRIFT
                    ? 0.5 * setup.settings().collapseDrift()
                    : Double.POSITIVE_INFINITY);
    double[] scaled = Arrays.stream(exact).map(scale::of).toArray();
    double[] lowFidelity =
        trainingRuns.stream()
            .mapToDouble(
                run -> scale.of(seen(lowFidelityModel.value(run.candidate(), response.name()))))
            .toArray();
    byRatio =
        StatUtils.variance(MathArrays.ebeSubtract(scaled, lowFidelity))
            <= StatUtils.variance(scaled);
    if (like.isPresent()) {
      predictors.putAll(like.get().predictors);
    } else {
      for (String name : Stream.concat(PREDICTORS.stream(), Stream.of(response.name())).toList()) {
        double[] values =
            region.stream()
                .mapToDouble(candidate -> lowFidelityModel.value(candidate, name))
                .toArray();
        if (StatUtils.max(values) > StatUtils.min(values)) {
          predictors.put(name, AsinhScale.of(values, Double.POSITIVE_INFINITY));
        }
      }
    }
    this.like = like;
    this.region = region;
    points = trainingRuns.stream().map(run -> point(run.candidate())).toArray(double[][]::new);
    double[] least = byRatio ? MathArrays.ebeSubtract(scaled, lowFidelity) : scaled;
    values = least.clone();
    fit =
        like.isPresent()
            ? Kriging.of(like.get().fit.kernel(), points, least)
            : censored(least, regionPoints());
  }

  /**
   * What the training runs teach of a response, unless too few have it.
   *
   * @param region the cases that it is to be used on
   * @param like a response of its kind, whose kernel saves fitting one
   */
  static Optional<DiscrepancyModel> of(
      Setup setup,
      LowFidelityModel lowFidelityModel,
      Response response,
      List<TrainingRun> all,
      List<CandidateRun> region,
      Optional<CollapseThreshold> threshold,
      Optional<DiscrepancyModel> like) {
    List<TrainingRun> trainingRuns =
        all.stream()
            .filter(
                run ->
                    run.candidate().known()
                        && (run.status() == Status.COMPLETED
                            || threshold
                                .filter(known -> run.collapsedBy(known.cause()))
                                .isPresent()))
            .toList();
    return trainingRuns.size() < FEWEST
        ? Optional.empty()
        : Optional.of(
            new DiscrepancyModel(
                setup,
                lowFidelityModel,
                response,
                trainingRuns,
                region,
                threshold,
                like,
                Optional.empty()));
  }

  /**
   * Krigings through all the training runs, whose kernels are each fitted to a part of them. So few
   * cannot fix one kernel.
   */
  synchronized List<Kriging> committee() {
    if (committee == null) {
      double[][] range = regionPoints();
      List<Kernel> kernels =
          like.map(
                  discrepancyModel ->
                      discrepancyModel.committee().stream().map(Kriging::kernel).toList())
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

  /**
   * The response in a training run, as the other runs predict it, moved by so many of its standard
   * errors.
   */
  double leftOut(int run, double errors) {
    CandidateRun candidate = trainingRuns.get(run).candidate();
    Prediction prediction = fit.leftOut().get(run);
    double value = value(candidate, prediction.mean() + errors * prediction.total());
    return contact
        .map(gate -> gate.gate(value, labels.orElseThrow().leftOut(run, gate.sign() * errors)))
        .orElse(value);
  }

  /** The deviation of its scaled value over the cases of a level. */
  double scatter() {
    return Math.sqrt(
        AcquisitionFunction.levels(region).stream()
            .mapToDouble(
                level ->
                    StatUtils.variance(
                        level.stream()
                            .mapToDouble(candidate -> base(candidate) + fit.mean(point(candidate)))
                            .toArray()))
            .average()
            .orElse(0));
  }

  /** Its root-mean-square error over the cases. */
  double error() {
    return Math.sqrt(
        region.stream()
            .mapToDouble(candidate -> Math.pow(fit.predict(point(candidate)).total(), 2))
            .average()
            .orElse(0));
  }

  private double seen(double value) {
    return labelling.map(contactGate -> contactGate.label(value)).orElse(value);
  }

  private double[][] regionPoints() {
    return region.stream().map(this::point).toArray(double[][]::new);
  }

  /** A case as the Kriging sees it. */
  double[] point(CandidateRun candidate) {
    Trial trial = candidate.trial();
    DoubleStream.Builder point = DoubleStream.builder().add(lowFidelityModel.rank(trial.record()));
    predictors.forEach(
        (name, asinhScale) -> point.add(asinhScale.of(lowFidelityModel.value(candidate, name))));
    // Past yield, the ratio grows with the drift itself more than with its logarithm.
    point.add(lowFidelityModel.value(candidate, "max_drift"));
    point.add(
        trial.intensity() > 0
            ? FastMath.log(setup.suite().intensity(trial.record(), trial.intensity()))
            : 0);
    variables.forEach(name -> point.add(trial.point().get(name)));
    // The bounds may change the model where they leave the low-fidelity one as it is.
    if (!setup.bounds().isEmpty()) {
      point.add(
          candidate.variant().equals(Variant.LOWER)
              ? -1
              : candidate.variant().equals(Variant.UPPER) ? 1 : 0);
    }
    return point.build().toArray();
  }

  /** The response in a case for which the Kriging gives this. */
  double value(CandidateRun candidate, double fitted) {
    double value = scale.restore(base(candidate) + fitted);
    return response.kind().signed() || labelling.isPresent() ? value : Math.max(0, value);
  }

  /** What the Kriging's value is added to. */
  double base(CandidateRun candidate) {
    return byRatio ? scale.of(seen(lowFidelityModel.value(candidate, response.name()))) : 0;
  }

  /**
   * A collapse stands at the mean of what the other training runs expect of it past the collapse
   * threshold, in a few rounds.
   */
  private Kriging censored(double[] least, double[][] region) {
    Kriging found = Kriging.fit(points, least, ROLES, region);
    if (trainingRuns.stream().allMatch(run -> run.status() == Status.COMPLETED)) {
      return found;
    }
    for (int round = 0; round < 12; round++) {
      List<Prediction> others = found.leftOut();
      for (int i = 0; i < values.length; i++) {
        Prediction there = others.get(i);
        if (trainingRuns.get(i).status() != Status.COMPLETED) {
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
