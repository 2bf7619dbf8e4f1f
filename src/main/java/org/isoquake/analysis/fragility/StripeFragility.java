package org.isoquake.analysis.fragility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;

/**
 * Multiple-stripe analysis: binomial maximum likelihood on the counts at each level (Baker 2015).
 *
 * @param runs at each level, the ratio of demand to limit of each specimen
 */
public record StripeFragility(
    String limit, Fit fit, List<IntensityLevel> levels, List<Observations> runs)
    implements Fragility {
  /** Runs the population at each level, and fits a curve for each of the model's ratios. */
  public static List<Fragility> run(
      ShakenModel ratios, Population population, List<IntensityLevel> levels) {
    List<Map<String, Observations>> observed =
        ratios.observe(
            Stripe.grid(
                population.points(),
                levels,
                level -> population.recordCount(levels.indexOf(level))));
    List<int[]> specimens =
        IntStream.range(0, levels.size()).mapToObj(population::specimens).toList();
    double[] intensities = levels.stream().mapToDouble(IntensityLevel::intensity).toArray();
    List<String> limits = ratios.responses();
    List<List<Observations>> byLimit = new ArrayList<>();
    List<Bootstrap> separate = new ArrayList<>();
    for (String limit : limits) {
      List<Observations> runs =
          IntStream.range(0, levels.size())
              .mapToObj(
                  level ->
                      new Observations(
                          IntStream.range(0, population.points().size())
                              .mapToObj(
                                  point ->
                                      Observations.of(
                                              observed.get(point * levels.size() + level), limit)
                                          .all())
                              .flatMapToDouble(Arrays::stream)
                              .toArray()))
              .toList();
      byLimit.add(runs);
      BitSet survivors = new BitSet();
      for (int level = 0; level < levels.size(); level++) {
        double[] all = runs.get(level).all();
        for (int run = 0; run < all.length; run++) {
          if (!(all[run] > 1)) {
            survivors.set(specimens.get(level)[run]);
          }
        }
      }
      separate.add(
          population.fit(
              population.atRest(
                  ratios, limit, StatUtils.min(intensities), specimen -> !survivors.get(specimen)),
              weights ->
                  maximiseLikelihood(
                      intensities,
                      counts(runs, specimens, weights, Double.NEGATIVE_INFINITY),
                      counts(runs, specimens, weights, 1)),
              weights ->
                  limitingCurves(
                      intensities,
                      counts(runs, specimens, weights, Double.NEGATIVE_INFINITY),
                      counts(runs, specimens, weights, 1))));
    }
    List<Fit> fits =
        Bootstrap.fits(
            limits,
            separate,
            limit -> byLimit.get(limit).stream().allMatch(runs -> runs.exceeding(1) == 0));
    return IntStream.range(0, limits.size())
        .<Fragility>mapToObj(
            l -> new StripeFragility(limits.get(l), fits.get(l), levels, byLimit.get(l)))
        .toList();
  }

  /**
   * The most likely curve for counts of runs and of failures at each intensity.
   *
   * @throws AnalysisException if the counts identify none
   */
  public static Curve maximiseLikelihood(double[] intensities, double[] runs, double[] failures) {
    requireOverlap(intensities, runs, failures);
    double[] logs = Arrays.stream(intensities).map(Math::log).toArray();
    double centre = Statistics.mean(logs);
    double intercept = 0;
    double slope = 0;
    // Newton's method on the probit likelihood, which is concave.
    for (int iteration = 0; iteration < 200; iteration++) {
      double[] gradient = new double[2];
      double[] curvature = new double[3];
      for (int i = 0; i < logs.length; i++) {
        double x = logs[i] - centre;
        double z = intercept + slope * x;
        double failing = StandardNormal.hazard(-z);
        double surviving = StandardNormal.hazard(z);
        double first = failures[i] * failing - (runs[i] - failures[i]) * surviving;
        double second =
            failures[i] * failing * (failing + z)
                + (runs[i] - failures[i]) * surviving * (surviving - z);
        gradient[0] += first;
        gradient[1] += first * x;
        curvature[0] += second;
        curvature[1] += second * x;
        curvature[2] += second * x * x;
      }
      double determinant = curvature[0] * curvature[2] - curvature[1] * curvature[1];
      double interceptStep =
          (curvature[2] * gradient[0] - curvature[1] * gradient[1]) / determinant;
      double slopeStep = (curvature[0] * gradient[1] - curvature[1] * gradient[0]) / determinant;
      intercept += interceptStep;
      slope += slopeStep;
      if (Math.abs(interceptStep) + Math.abs(slopeStep) < 1e-9 * (1 + Math.abs(slope))
          && slope > 1e-3) {
        return new Curve(Math.exp(centre - intercept / slope), 1 / slope);
      }
    }
    throw new AnalysisException(
        "the fraction of runs that exceed the limit does not rise with the intensity; add intensity"
            + " levels over a wider range");
  }

  @Override
  public String method() {
    return "stripes";
  }

  @Override
  public Interval covered() {
    return Interval.between(levels.stream().mapToDouble(IntensityLevel::intensity).toArray(), 0);
  }

  @Override
  public int missing() {
    return runs.stream().mapToInt(Observations::missing).sum();
  }

  private static void requireOverlap(double[] intensities, double[] runs, double[] failures) {
    OptionalDouble firstFailure =
        IntStream.range(0, runs.length)
            .filter(i -> failures[i] > 0)
            .mapToDouble(i -> intensities[i])
            .min();
    OptionalDouble lastSurvival =
        IntStream.range(0, runs.length)
            .filter(i -> failures[i] < runs[i])
            .mapToDouble(i -> intensities[i])
            .max();
    if (firstFailure.isEmpty()) {
      throw new AnalysisException(
          lastSurvival.isEmpty()
              ? "no run has a result"
              : "no run exceeds the limit; add intensity levels above the highest");
    }
    if (lastSurvival.isEmpty()) {
      throw new AnalysisException(
          "every run exceeds the limit; add intensity levels below the lowest");
    }
    if (firstFailure.getAsDouble() > lastSurvival.getAsDouble()) {
      throw new AnalysisException(
          "no run exceeds the limit at one intensity level, and every run exceeds it at the next;"
              + " add levels between those two");
    }
    if (firstFailure.getAsDouble() == lastSurvival.getAsDouble()) {
      throw new AnalysisException(
          "only one intensity level has both runs that exceed the limit and runs that do not; add"
              + " levels on each side of that one");
    }
  }

  /**
   * The curves that counts without a fit allow. If no run survives above a failure, the likelihood
   * is greatest for a step anywhere between the last survival and the first failure.
   */
  static CurveRange limitingCurves(double[] intensities, double[] runs, double[] failures) {
    Curve weakest = CurveRange.UNKNOWN.weakest();
    Curve strongest = CurveRange.UNKNOWN.strongest();
    double lastSurvival = 0;
    double firstFailure = Double.POSITIVE_INFINITY;
    for (int i = 0; i < runs.length; i++) {
      if (failures[i] < runs[i] && intensities[i] > lastSurvival) {
        lastSurvival = intensities[i];
        weakest = Curve.step(lastSurvival, failures[i] / runs[i]);
      }
      if (failures[i] > 0 && intensities[i] < firstFailure) {
        firstFailure = intensities[i];
        strongest = Curve.step(firstFailure, failures[i] / runs[i]);
      }
    }
    return lastSurvival > firstFailure ? CurveRange.UNKNOWN : new CurveRange(weakest, strongest);
  }

  private static double[] counts(
      List<Observations> levels, List<int[]> specimens, double[] weights, double above) {
    return IntStream.range(0, levels.size())
        .mapToDouble(l -> weighted(levels.get(l), specimens.get(l), weights, above))
        .toArray();
  }

  private static double weighted(
      Observations level, int[] specimens, double[] weights, double above) {
    double sum = 0;
    for (int run = 0; run < specimens.length; run++) {
      sum += level.all()[run] > above ? weights[specimens[run]] : 0;
    }
    return sum;
  }
}
