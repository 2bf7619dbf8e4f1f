package org.isoquake.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * How the suite of one intensity level matches its conditional spectrum.
 *
 * @param description complete sentences on the target's source
 * @param tabulated the target at the periods of its source
 * @param target the target at the periods that were matched
 * @param logSpectra ln(Sa in m/s2) at those periods of each record of the suite, as it is run
 * @param about the earthquake and site of each record of the suite
 */
public record ConditionalMatch(
    String description,
    Moments tabulated,
    Moments target,
    List<double[]> logSpectra,
    List<Catalogue.Item> about,
    Pool pool) {
  /** A suite is close to its target if neither of its errors exceeds this. */
  private static final double TOLERANCE = 0.1;

  /** The mean and the standard deviation of ln(Sa in m/s2) at some periods. */
  public record Moments(double[] periods, double[] logMeans, double[] sigmas) {
    /** The spectrum in m/s2 that lies so many standard deviations above the median. */
    public double[] at(double deviations) {
      return IntStream.range(0, periods.length)
          .mapToDouble(p -> StrictMath.exp(logMeans[p] + deviations * sigmas[p]))
          .toArray();
    }
  }

  /**
   * What became of the records that were offered. A pair counts as one.
   *
   * @param excluded how many records each limit excluded, by its key, in the order that the limits
   *     are applied
   */
  public record Pool(int offered, int requested, int selected, Map<String, Integer> excluded) {}

  /** The suite's own moments. A single record has a standard deviation of zero. */
  public Moments achieved() {
    List<double[]> byPeriod =
        IntStream.range(0, target.periods.length)
            .mapToObj(p -> logSpectra.stream().mapToDouble(spectrum -> spectrum[p]).toArray())
            .toList();
    return new Moments(
        target.periods,
        byPeriod.stream().mapToDouble(StatUtils::mean).toArray(),
        byPeriod.stream().mapToDouble(logs -> Math.sqrt(StatUtils.variance(logs))).toArray());
  }

  /**
   * The largest difference between the suite's median and the target's, as a fraction of the
   * latter.
   */
  public double medianError() {
    return Arrays.stream(MathArrays.ebeSubtract(achieved().logMeans, target.logMeans))
        .map(log -> Math.abs(StrictMath.expm1(log)))
        .max()
        .orElseThrow();
  }

  /**
   * The largest difference in the standard deviation. It is not relative, since the target's is
   * zero at the conditioning period.
   */
  public double sigmaError() {
    return MathArrays.distanceInf(achieved().sigmas, target.sigmas);
  }

  /** Whether the median is within 10% of the target's at every period, and sigma within 0.1. */
  public boolean close() {
    return medianError() <= TOLERANCE && sigmaError() <= TOLERANCE;
  }
}
