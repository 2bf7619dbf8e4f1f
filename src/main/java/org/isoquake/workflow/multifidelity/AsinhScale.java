package org.isoquake.workflow.multifidelity;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.isoquake.probability.Statistics;

/**
 * The inverse hyperbolic sine of a value over a knee: a logarithm far above that, and linear
 * through zero.
 *
 * @param ceiling towards which large values are first pressed, as a drift is that runs away;
 *     infinite for none
 */
record AsinhScale(double knee, double ceiling) {
  /** A logarithm for values of one sign. */
  static AsinhScale of(double[] values, double ceiling) {
    double[] sizes = Arrays.stream(values).map(Math::abs).filter(size -> size > 0).toArray();
    if (sizes.length == 0) {
      return new AsinhScale(1e-12, ceiling);
    }
    boolean oneSign = StatUtils.min(values) * StatUtils.max(values) > 0;
    return new AsinhScale(
        oneSign ? 1e-3 * Statistics.quantile(sizes, 0.5) : Statistics.mean(sizes), ceiling);
  }

  double of(double value) {
    return FastMath.asinh(value / (1 + value / ceiling) / knee);
  }

  double restore(double scaled) {
    double pressed = Math.min(0.95 * ceiling, knee * FastMath.sinh(scaled));
    return pressed / (1 - pressed / ceiling);
  }

  /** How fast the value grows with its scaled one. */
  double slope(double value) {
    double press = 1 + value / ceiling;
    return Math.hypot(knee, value / press) * press * press;
  }

  /** The same without a ceiling, on which a difference is a relative error. */
  AsinhScale plain() {
    return new AsinhScale(knee, Double.POSITIVE_INFINITY);
  }
}
