package org.isoquake.fidelity;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.isoquake.probability.Statistics;

/**
 * The inverse hyperbolic sine of a value over a knee: a logarithm far above that, and linear
 * through zero.
 */
record Scale(double knee) {
  /** A logarithm for values of one sign. */
  static Scale of(double[] values) {
    double[] sizes = Arrays.stream(values).map(Math::abs).filter(size -> size > 0).toArray();
    if (sizes.length == 0) {
      return new Scale(1);
    }
    boolean oneSign = StatUtils.min(values) * StatUtils.max(values) > 0;
    return new Scale(oneSign ? 1e-3 * Statistics.quantile(sizes, 0.5) : Statistics.mean(sizes));
  }

  double of(double value) {
    return FastMath.asinh(value / knee);
  }

  double restore(double scaled) {
    return knee * FastMath.sinh(scaled);
  }

  /** How fast the value grows with its scaled one. */
  double slope(double value) {
    return Math.hypot(knee, value);
  }
}
