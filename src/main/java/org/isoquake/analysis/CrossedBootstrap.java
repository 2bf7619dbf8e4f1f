package org.isoquake.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;

/** What the bootstraps of variance components over both buildings and records have in common. */
public final class CrossedBootstrap {
  /** The largest fraction of the runs that may be left out of a split of their variance. */
  public static final double MOST_LEFT_OUT = 0.1;

  /** With fewer buildings or records than this, the resamples give no useful interval. */
  public static final int FEWEST = 5;

  private CrossedBootstrap() {}

  /** How many resamples are drawn for an analysis of so many runs. */
  public static int resamples(long runs) {
    return runs > 5000 ? 200 : 500;
  }

  /** Each of {@code count} items once. */
  public static int[] once(int count) {
    int[] times = new int[count];
    Arrays.fill(times, 1);
    return times;
  }

  /** How many times one resample draws each of {@code count} items. */
  public static int[] tally(int count, RandomGenerator random) {
    int[] times = new int[count];
    for (int pick : Sampling.resample(count, random)) {
      times[pick]++;
    }
    return times;
  }

  /**
   * A value from 0 to {@code ceiling} with a 95% interval that contains it. The percentiles are
   * widened as Student's t widens the interval of a mean of {@code count} items. A replicate that
   * is NaN counts as 0 for the lower bound and as the ceiling for the upper bound.
   */
  public static Estimate estimate(double value, double[] replicates, int count, double ceiling) {
    if (count < FEWEST || replicates.length == 0) {
      return Estimate.of(value);
    }
    double tail =
        StandardNormal.probability(
            Math.sqrt(count / (count - 1.0))
                * new TDistribution(null, count - 1).inverseCumulativeProbability(0.025));
    double lower =
        Statistics.quantile(
            Arrays.stream(replicates).map(x -> Double.isNaN(x) ? 0 : x).toArray(), tail);
    double upper =
        Statistics.quantile(
            Arrays.stream(replicates).map(x -> Double.isNaN(x) ? ceiling : x).toArray(), 1 - tail);
    return Estimate.of(
        value,
        Optional.of(new Interval(Math.min(value, lower), Math.max(value, upper)))
            .filter(interval -> Double.isFinite(interval.upper())));
  }

  /**
   * The best model's estimate, widened by the error that the others show. One without an interval
   * gets none, because that error alone would understate its uncertainty.
   */
  public static <T> Estimate widened(
      Alternatives<T> results, Alternatives.Range range, Function<T, Estimate> part) {
    Estimate best = part.apply(results.best());
    return best.interval().isEmpty()
        ? best
        : results.widen(best, range, result -> part.apply(result).value());
  }
}
