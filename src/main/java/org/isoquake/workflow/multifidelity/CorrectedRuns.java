package org.isoquake.workflow.multifidelity;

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
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.RunId;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.isoquake.probability.Point;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.response.Response;
import org.isoquake.structure.Building;
import org.isoquake.workflow.runs.ResponseProvider;
import org.isoquake.workflow.runs.TrialResponses;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;

/**
 * The low-fidelity model's answers, corrected, but for the trials that were run exactly.
 *
 * @param draw 0 for the best estimate; else the number of one of the corrections that the training
 *     runs leave possible
 * @param smoothed whether the best estimate is to be smooth in the variables
 */
record CorrectedRuns(
    Setup setup,
    LowFidelityModel lowFidelityModel,
    Map<Variant, CorrectedVariant> correctedVariants,
    int draw,
    boolean smoothed)
    implements ResponseProvider {
  static final int ALTERNATIVES = 16;

  // Exact runs are chosen by the fit itself, which flatters it. This brings the benchmark's
  // intervals to 95%.
  private static final double ERROR_INFLATION = 1.25;
  // Dispersion under this fraction of that within a level would add more error than it takes away.
  private static final double NEGLIGIBLE_SCATTER = 0.25;

  /** Numbers that depend on a seed and a run alone. */
  static SplittableRandom random(long seed, CandidateRun candidate) {
    return new SplittableRandom(
        new SplittableRandom(seed).nextLong() + candidate.id().toString().hashCode());
  }

  @Override
  public List<TrialResponses> read(Variant variant, List<Trial> trials, List<Response> responses)
      throws IOException {
    List<CandidateRun> cases = lowFidelityModel.cases(variant, trials);
    CorrectedVariant corrected =
        Objects.requireNonNull(correctedVariants.get(CorrectedVariant.of(variant)));
    Map<RunId, FinishedRun> exact =
        corrected.trainingRuns.stream()
            .collect(
                Collectors.toMap(trainingRun -> trainingRun.candidate().id(), TrainingRun::exact));
    // A building that cannot carry its weight collapses under every record.
    Set<Building> unstableUnderGravity =
        corrected.trainingRuns.stream()
            .filter(trainingRun -> trainingRun.collapsedBy(CollapseCause.GRAVITY))
            .map(trainingRun -> trainingRun.candidate().run().building())
            .collect(Collectors.toSet());
    List<ToDoubleFunction<CandidateRun>> values =
        responses.stream().map(response -> estimate(corrected, response)).toList();
    List<ToDoubleFunction<CandidateRun>> thresholdResponses =
        corrected.thresholds.stream()
            .map(threshold -> estimate(corrected, threshold.response()))
            .toList();
    return cases.parallelStream()
        .map(
            candidate -> {
              FinishedRun run = exact.get(candidate.id());
              if (run != null) {
                return TrialResponses.of(run, responses);
              } else if (!candidate.known()) {
                return lacking(
                    candidate,
                    responses,
                    new Outcome(
                        candidate.ending().status(),
                        new double[0],
                        "the twin: " + candidate.ending().note(),
                        candidate.ending().log(),
                        Optional.empty(),
                        candidate.ending().cause()));
              } else if (!unstableUnderGravity.isEmpty()
                  && unstableUnderGravity.contains(candidate.run().building())) {
                return expectedCollapse(candidate, responses, CollapseCause.GRAVITY);
              }
              double[] thresholdRatios =
                  IntStream.range(0, thresholdResponses.size())
                      .mapToDouble(
                          b ->
                              thresholdResponses.get(b).applyAsDouble(candidate)
                                  / corrected.thresholds.get(b).value())
                      .toArray();
              if (StatUtils.max(thresholdRatios) >= 1) {
                return expectedCollapse(
                    candidate,
                    responses,
                    corrected
                        .thresholds
                        .get(ArrayUtils.indexOf(thresholdRatios, StatUtils.max(thresholdRatios)))
                        .cause());
              }
              double[] found =
                  values.stream()
                      .mapToDouble(function -> function.applyAsDouble(candidate))
                      .toArray();
              return found.length > 0 && Double.isNaN(found[0])
                  ? lacking(
                      candidate,
                      responses,
                      Outcome.without(
                          Status.NOT_CONVERGED,
                          "too few exact runs completed to correct the twin",
                          candidate.ending().log()))
                  : new TrialResponses(
                      new FinishedRun(
                          candidate.id(),
                          candidate.run(),
                          Outcome.without(Status.COMPLETED, "", "")),
                      found,
                      true);
            })
        .toList();
  }

  @Override
  public List<ResponseProvider> alternatives() {
    return IntStream.rangeClosed(1, draw == 0 ? ALTERNATIVES : 0)
        .<ResponseProvider>mapToObj(
            other -> new CorrectedRuns(setup, lowFidelityModel, correctedVariants, other, false))
        .toList();
  }

  @Override
  public ResponseProvider smooth() {
    return new CorrectedRuns(setup, lowFidelityModel, correctedVariants, draw, true);
  }

  private ToDoubleFunction<CandidateRun> estimate(CorrectedVariant corrected, Response response) {
    Optional<DiscrepancyModel> known = corrected.discrepancy(response);
    if (known.isEmpty()) {
      return candidate -> Double.NaN;
    }
    DiscrepancyModel discrepancy = known.get();
    ToDoubleFunction<CandidateRun> value = estimate(discrepancy, false);
    if (discrepancy.contact.isEmpty()) {
      return value;
    }
    ToDoubleFunction<CandidateRun> label =
        corrected
            .gap(discrepancy)
            .<ToDoubleFunction<CandidateRun>>map(
                gap -> {
                  ToDoubleFunction<CandidateRun> moved = estimate(corrected, gap.moved());
                  return candidate -> moved.applyAsDouble(candidate) - gap.value();
                })
            .orElseGet(() -> estimate(discrepancy.labels.orElseThrow(), true));
    return candidate ->
        discrepancy
            .contact
            .get()
            .gate(value.applyAsDouble(candidate), label.applyAsDouble(candidate));
  }

  /** Labels have no dispersion to draw: one side or the other is the likelier. */
  private ToDoubleFunction<CandidateRun> estimate(DiscrepancyModel discrepancy, boolean ofLabels) {
    List<Kriging> fits = discrepancy.committee();
    if (draw > 0) {
      long seed = setup.seed() * 1000L + draw;
      Kriging fit = fits.get(draw % fits.size());
      ToDoubleFunction<double[]> drawn = fit.draw(seed);
      return candidate -> {
        double[] point = discrepancy.point(candidate);
        double mean = fit.mean(point);
        return discrepancy.value(
            candidate,
            mean
                + ERROR_INFLATION
                    * (drawn.applyAsDouble(point)
                        - mean
                        + fit.noise(point) * random(seed, candidate).nextGaussian()));
      };
    }
    double[] scores = scores();
    double share =
        ofLabels
            ? 0
            : Math.sqrt(
                Math.max(
                    0,
                    1
                        - Math.pow(
                            NEGLIGIBLE_SCATTER
                                * discrepancy.scatter()
                                / Math.max(1e-12, discrepancy.error()),
                            2)));
    return candidate -> {
      double[] point = discrepancy.point(candidate);
      double score =
          smoothed || compared(candidate)
              ? scores[lowFidelityModel.rank(candidate.trial().record())]
              : random(setup.seed(), candidate).nextGaussian();
      double std = discrepancy.fit.predict(point).total();
      double centre =
          fits.stream().mapToDouble(fit -> fit.mean(point)).average().orElseThrow()
              + share * score * std;
      // The dispersion that is not drawn still raises the mean.
      double rest = Math.sqrt(1 - share * share) * std;
      return (discrepancy.value(candidate, centre - rest)
              + discrepancy.value(candidate, centre + rest))
          / 2;
    };
  }

  /**
   * Whether a case's point moves one variable at most. Such points are compared with each other,
   * and so share their dispersion.
   */
  private boolean compared(CandidateRun candidate) {
    Point median = setup.space().median();
    List<String> variables = lowFidelityModel.variables(CorrectedVariant.of(candidate.variant()));
    return variables.stream()
            .filter(name -> candidate.trial().point().get(name) != median.get(name))
            .count()
        <= (variables.size() > 1 ? 1 : 0);
  }

  /** Each record's own place in the dispersion, spread evenly. */
  private double[] scores() {
    int count = setup.suite().size();
    int[] order = MathArrays.natural(count);
    MathArrays.shuffle(order, Sampling.generator(setup.seed()));
    return Arrays.stream(order)
        .mapToDouble(place -> StandardNormal.score((place + 0.5) / count))
        .toArray();
  }

  private static TrialResponses expectedCollapse(
      CandidateRun candidate, List<Response> responses, CollapseCause cause) {
    return lacking(
        candidate, responses, Outcome.collapsed(cause, cause.expected(), candidate.ending().log()));
  }

  private static TrialResponses lacking(
      CandidateRun candidate, List<Response> responses, Outcome outcome) {
    FinishedRun run = new FinishedRun(candidate.id(), candidate.run(), outcome);
    return new TrialResponses(run, TrialResponses.of(run, responses).values(), true);
  }
}
