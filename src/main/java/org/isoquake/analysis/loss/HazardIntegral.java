package org.isoquake.analysis.loss;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.fragility.Hazard;

/**
 * Integrates a mean over a hazard curve. The mean is linear in the logarithm of the intensity
 * between the levels, zero below the lowest, and constant above the highest. The integral is
 * therefore a weighted sum of the means at the levels.
 */
public final class HazardIntegral {
  private static final double STEP_BELOW = 0.01;
  private static final int MOST_STEPS_BELOW = 700;

  private final Hazard hazard;
  private final double[] intensities;
  private final int[] rising;
  private final double[] weights;

  /** The integral for two or more levels, whose intensities in SI may be in any order. */
  public HazardIntegral(Hazard hazard, double[] intensities) {
    this.hazard = hazard;
    this.intensities = intensities.clone();
    rising =
        IntStream.range(0, intensities.length)
            .boxed()
            .sorted(Comparator.comparingDouble(level -> intensities[level]))
            .mapToInt(Integer::intValue)
            .toArray();
    weights = new double[rising.length];
    // By parts: each rise of the mean is multiplied by the mean rate over its interval.
    double before = hazard.rateAt(intensities[rising[0]]);
    for (int i = 0; i < rising.length; i++) {
      double after =
          i + 1 < rising.length ? meanRate(intensities[rising[i]], intensities[rising[i + 1]]) : 0;
      weights[rising[i]] = before - after;
      before = after;
    }
  }

  /** The mean of the rate over the logarithm of the intensity, which is exact for power laws. */
  private double meanRate(double from, double to) {
    if (from == to) {
      return hazard.rateAt(from);
    }
    double[] knots =
        DoubleStream.concat(DoubleStream.of(from, to), Arrays.stream(hazard.intensities()))
            .filter(knot -> knot >= from && knot <= to)
            .sorted()
            .toArray();
    double sum = 0;
    for (int i = 1; i < knots.length; i++) {
      double rate = hazard.rateAt(knots[i - 1]);
      double fall = Math.log(hazard.rateAt(knots[i]) / rate);
      sum += Math.log(knots[i] / knots[i - 1]) * rate * (fall == 0 ? 1 : Math.expm1(fall) / fall);
    }
    return sum / Math.log(to / from);
  }

  /** The expected annual value of a quantity, from its mean at each level. */
  public double annual(double[] means) {
    return MathArrays.linearCombination(weights, means);
  }

  /** The same with replicates, as from {@link LevelRuns#replicated}. */
  public Replicated annual(List<Replicated> means) {
    return IntStream.range(0, weights.length)
        .mapToObj(level -> means.get(level).map(mean -> mean * weights[level]))
        .reduce((one, other) -> one.with(other, Double::sum))
        .orElseThrow();
  }

  /** The part of the annual value that comes from intensities above the highest level. */
  public double above(double[] means) {
    int highest = rising[rising.length - 1];
    return means[highest] * hazard.rateAt(intensities[highest]);
  }

  /**
   * An estimate of what is left out below the lowest level. The mean follows the power law through
   * the two lowest levels, down to the greatest rate that the hazard curve supports.
   */
  public double omittedBelow(double[] means) {
    double lowest = intensities[rising[0]];
    double mean = means[rising[0]];
    double slope = Math.log(means[rising[1]] / mean) / Math.log(intensities[rising[1]] / lowest);
    double power = slope > 0 ? slope : 0;
    double sum = 0;
    double rate = hazard.rateAt(lowest);
    for (int step = 1; step <= MOST_STEPS_BELOW && rate < hazard.greatestRate(); step++) {
      double next =
          Math.min(hazard.greatestRate(), hazard.rateAt(lowest * Math.exp(-step * STEP_BELOW)));
      sum += mean * Math.exp(-power * (step - 0.5) * STEP_BELOW) * (next - rate);
      rate = next;
    }
    return sum;
  }

  /** Whether a level lies outside a tabulated hazard curve, which is then extended. */
  public boolean extrapolates() {
    double[] known = hazard.intensities();
    return hazard.tabulated()
        && Arrays.stream(intensities)
            .anyMatch(level -> level < 0.999 * known[0] || level > 1.001 * known[known.length - 1]);
  }
}
