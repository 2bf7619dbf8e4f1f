package org.isoquake.analysis.montecarlo;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Statistics;

/**
 * One response at one level.
 *
 * @param runs of every point on every record, the records changing fastest
 */
public record Simulated(IntensityLevel level, String response, int recordCount, Observations runs) {
  /**
   * An estimate with two 95% intervals. Runs that share a point or a record are not independent, so
   * neither comes from the number of runs.
   *
   * @param forSuite for these records: it shrinks to nothing with enough points
   * @param forSite with the records as a sample of the site's motions too; absent for one record
   */
  public record Estimate(double value, Interval forSuite, Optional<Interval> forSite) {}

  /** The probability of exceeding a limit, unless no run has a result. Collapses exceed it. */
  public Optional<Estimate> exceedance(double limit) {
    return margins(value -> Double.isNaN(value) ? value : value > limit ? 1 : 0)
        .map(margins -> margins.estimate(margins::proportion));
  }

  /** The mean over the runs that completed, unless too few did. */
  public Optional<Estimate> mean() {
    return margins(value -> value)
        .filter(margins -> margins.points > 1)
        .map(margins -> margins.estimate(margins::around));
  }

  /**
   * The standard deviation of the records' means divided by that of the points' means, over the
   * completed runs. It exceeds 1 where record-to-record variability dominates.
   */
  public Optional<Double> recordRatio() {
    return margins(value -> value)
        .filter(margins -> margins.points > 1 && margins.records > 1 && margins.ofPoints > 0)
        .map(
            margins ->
                Math.sqrt(
                    margins.ofRecords * margins.records / (margins.ofPoints * margins.points)));
  }

  /** A statistic of the runs that completed, or NaN if they are too few. */
  public double statistic(Statistic statistic) {
    return statistic.of(runs.values());
  }

  /** The values in ascending order, with collapses last and runs without a result left out. */
  public double[] sorted() {
    double[] known = Arrays.stream(runs.all()).filter(value -> !Double.isNaN(value)).toArray();
    Arrays.sort(known);
    return known;
  }

  /**
   * The quantiles at these probabilities, with collapses as the largest values; NaN if no run has a
   * result.
   */
  public double[] quantiles(double... probabilities) {
    double[] sorted = sorted();
    return Arrays.stream(probabilities)
        .map(
            probability ->
                sorted.length == 0 ? Double.NaN : Statistics.quantileOfSorted(sorted, probability))
        .toArray();
  }

  /** A mean, and the variances that it has from the choice of points and of records. */
  private record Margins(
      double mean, int points, double ofPoints, int records, double ofRecords, int runs) {
    /** The mean with its interval over the points, and with that over the records too. */
    Estimate estimate(BiFunction<Double, Integer, Interval> interval) {
      return new Estimate(
          mean,
          interval.apply(ofPoints, points),
          records > 1
              ? Optional.of(interval.apply(ofPoints + ofRecords, Math.min(points, records)))
              : Optional.empty());
    }

    Interval around(double variance, int count) {
      double reach =
          new TDistribution(null, count - 1).inverseCumulativeProbability(0.975)
              * Math.sqrt(variance);
      return new Interval(mean - reach, mean + reach);
    }

    /** At the sample size that gives this variance (Korn and Graubard 1998). */
    Interval proportion(double variance, int clusters) {
      double size =
          mean == 0 || mean == 1 || clusters < 2
              ? clusters
              : Math.min(runs, mean * (1 - mean) / variance);
      return Interval.ofProportion(mean, size);
    }
  }

  private Optional<Margins> margins(DoubleUnaryOperator measure) {
    double[] all = runs.all();
    double[][] sums = {new double[all.length / recordCount], new double[recordCount]};
    int[][] counts = {new int[sums[0].length], new int[recordCount]};
    for (int i = 0; i < all.length; i++) {
      double value = measure.applyAsDouble(all[i]);
      if (Double.isFinite(value)) {
        sums[0][i / recordCount] += value;
        counts[0][i / recordCount]++;
        sums[1][i % recordCount] += value;
        counts[1][i % recordCount]++;
      }
    }
    int known = Arrays.stream(counts[1]).sum();
    if (known == 0) {
      return Optional.empty();
    }
    double[] byPoint = means(sums[0], counts[0]);
    double[] byRecord = means(sums[1], counts[1]);
    return Optional.of(
        new Margins(
            StatUtils.sum(sums[1]) / known,
            byPoint.length,
            StatUtils.variance(byPoint) / byPoint.length,
            byRecord.length,
            StatUtils.variance(byRecord) / byRecord.length,
            known));
  }

  private static double[] means(double[] sums, int[] counts) {
    return IntStream.range(0, sums.length)
        .filter(i -> counts[i] > 0)
        .mapToDouble(i -> sums[i] / counts[i])
        .toArray();
  }
}
