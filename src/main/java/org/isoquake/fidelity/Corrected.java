package org.isoquake.fidelity;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Trial;
import org.isoquake.analysis.kriging.Kriging;
import org.isoquake.campaign.Finished;
import org.isoquake.campaign.RunId;
import org.isoquake.engine.Cause;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.isoquake.probability.Point;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.runs.Histories;
import org.isoquake.runs.Reading;
import org.isoquake.setup.Setup;
import org.isoquake.setup.Variant;
import org.isoquake.structure.Building;
import org.isoquake.structure.Response;

/**
 * The twin's answers, corrected, but for the trials that were run exactly.
 *
 * @param draw 0 for the best estimate; else the number of one of the corrections that the lessons
 *     leave possible
 * @param smoothed whether the best estimate is to be smooth in the variables
 */
record Corrected(Setup setup, Twin twin, Map<Variant, Subject> subjects, int draw, boolean smoothed)
    implements Histories {
  static final int ALTERNATIVES = 16;

  // Exact runs are chosen by the fit itself, which flatters it. This brings the benchmark's
  // intervals to 95%.
  private static final double DOUBT = 1.25;
  // Scatter under this share of that within a level would add more error than it takes away.
  private static final double SLIGHT = 0.25;

  /** Numbers that depend on a seed and a run alone. */
  static SplittableRandom random(long seed, Case of) {
    return new SplittableRandom(
        new SplittableRandom(seed).nextLong() + of.id().toString().hashCode());
  }

  @Override
  public List<Reading> read(Variant variant, List<Trial> trials, List<Response> responses)
      throws IOException {
    List<Case> cases = twin.cases(variant, trials);
    Subject subject = Objects.requireNonNull(subjects.get(Subject.of(variant)));
    Map<RunId, Finished> exact =
        subject.lessons.stream().collect(Collectors.toMap(each -> each.of().id(), Lesson::exact));
    // A building that cannot carry its weight falls under every record.
    Set<Building> fallen =
        subject.lessons.stream()
            .filter(each -> each.collapsedBy(Cause.GRAVITY))
            .map(each -> each.of().run().building())
            .collect(Collectors.toSet());
    List<ToDoubleFunction<Case>> values =
        responses.stream().map(response -> estimate(subject, response)).toList();
    List<ToDoubleFunction<Case>> nearness =
        subject.brinks.stream().map(brink -> estimate(subject, brink.response())).toList();
    return cases.parallelStream()
        .map(
            each -> {
              Finished run = exact.get(each.id());
              if (run != null) {
                return Reading.of(run, responses);
              } else if (!each.known()) {
                return lacking(
                    each, responses, each.ending().status(), "the twin: " + each.ending().note());
              } else if (!fallen.isEmpty() && fallen.contains(each.run().building())) {
                return lacking(each, responses, Status.COLLAPSED, Cause.GRAVITY.expected());
              }
              double[] shares =
                  IntStream.range(0, nearness.size())
                      .mapToDouble(
                          b -> nearness.get(b).applyAsDouble(each) / subject.brinks.get(b).value())
                      .toArray();
              if (StatUtils.max(shares) >= 1) {
                return lacking(
                    each,
                    responses,
                    Status.COLLAPSED,
                    subject
                        .brinks
                        .get(ArrayUtils.indexOf(shares, StatUtils.max(shares)))
                        .cause()
                        .expected());
              }
              double[] found =
                  values.stream().mapToDouble(own -> own.applyAsDouble(each)).toArray();
              return found.length > 0 && Double.isNaN(found[0])
                  ? lacking(
                      each,
                      responses,
                      Status.NOT_CONVERGED,
                      "too few exact runs completed to correct the twin")
                  : new Reading(
                      new Finished(
                          each.id(), each.run(), Outcome.without(Status.COMPLETED, "", "")),
                      found,
                      true);
            })
        .toList();
  }

  @Override
  public List<Histories> alternatives() {
    return IntStream.rangeClosed(1, draw == 0 ? ALTERNATIVES : 0)
        .<Histories>mapToObj(other -> new Corrected(setup, twin, subjects, other, false))
        .toList();
  }

  @Override
  public Histories smooth() {
    return new Corrected(setup, twin, subjects, draw, true);
  }

  private ToDoubleFunction<Case> estimate(Subject subject, Response response) {
    Optional<Learnt> known = subject.learnt(response);
    if (known.isEmpty()) {
      return each -> Double.NaN;
    }
    Learnt learnt = known.get();
    ToDoubleFunction<Case> value = estimate(learnt, false);
    if (learnt.contact.isEmpty()) {
      return value;
    }
    ToDoubleFunction<Case> label =
        subject
            .gap(learnt)
            .<ToDoubleFunction<Case>>map(
                gap -> {
                  ToDoubleFunction<Case> moved = estimate(subject, gap.moved());
                  return each -> moved.applyAsDouble(each) - gap.value();
                })
            .orElseGet(() -> estimate(learnt.labels.orElseThrow(), true));
    return each -> learnt.contact.get().gate(value.applyAsDouble(each), label.applyAsDouble(each));
  }

  /** Labels have no scatter to draw: one side or the other is the likelier. */
  private ToDoubleFunction<Case> estimate(Learnt learnt, boolean ofLabels) {
    List<Kriging> fits = learnt.committee();
    if (draw > 0) {
      long seed = setup.seed() * 1000L + draw;
      Kriging fit = fits.get(draw % fits.size());
      ToDoubleFunction<double[]> drawn = fit.draw(seed);
      return each -> {
        double[] point = learnt.point(each);
        double mean = fit.mean(point);
        return learnt.value(
            each,
            mean
                + DOUBT
                    * (drawn.applyAsDouble(point)
                        - mean
                        + fit.noise(point) * random(seed, each).nextGaussian()));
      };
    }
    double[] scores = scores();
    double share =
        ofLabels
            ? 0
            : Math.sqrt(
                Math.max(
                    0,
                    1 - Math.pow(SLIGHT * learnt.scatter() / Math.max(1e-12, learnt.error()), 2)));
    return each -> {
      double[] point = learnt.point(each);
      double score =
          smoothed || compared(each)
              ? scores[twin.rank(each.trial().record())]
              : random(setup.seed(), each).nextGaussian();
      double std = learnt.fit.predict(point).total();
      double centre =
          fits.stream().mapToDouble(fit -> fit.mean(point)).average().orElseThrow()
              + share * score * std;
      // The scatter that is not drawn still raises the mean.
      double rest = Math.sqrt(1 - share * share) * std;
      return (learnt.value(each, centre - rest) + learnt.value(each, centre + rest)) / 2;
    };
  }

  /**
   * Whether a case's point moves one variable at most. Such points are held against each other, and
   * so share their scatter.
   */
  private boolean compared(Case of) {
    Point median = setup.space().median();
    List<String> variables = twin.variables(Subject.of(of.variant()));
    return variables.stream()
            .filter(name -> of.trial().point().get(name) != median.get(name))
            .count()
        <= (variables.size() > 1 ? 1 : 0);
  }

  /** Each record's own place in the scatter, spread evenly. */
  private double[] scores() {
    int count = setup.suite().size();
    int[] order = MathArrays.natural(count);
    MathArrays.shuffle(order, Sampling.generator(setup.seed()));
    return Arrays.stream(order)
        .mapToDouble(place -> StandardNormal.score((place + 0.5) / count))
        .toArray();
  }

  private static Reading lacking(Case of, List<Response> responses, Status status, String note) {
    Finished run =
        new Finished(of.id(), of.run(), Outcome.without(status, note, of.ending().log()));
    return new Reading(run, Reading.of(run, responses).values(), true);
  }
}
