package org.isoquake.calibration.production;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Draws the covariances that could have given an observed matrix of mean squares. */
final class Pivot {
  private final double[][] observed;
  private final int freedom;
  private final RandomGenerator random;
  private final GammaDistribution whole;
  private final GammaDistribution residual;

  Pivot(double[][] observed, int freedom, RandomGenerator random) {
    this.observed = observed;
    this.freedom = freedom;
    this.random = random;
    // These are χ² distributions, whose own class samples far more slowly.
    whole = new GammaDistribution(random, Math.max(1, freedom) / 2.0, 2);
    residual = new GammaDistribution(random, Math.max(1, freedom - 1) / 2.0, 2);
  }

  /** A draw of which only the diagonal has the right distribution. */
  double[][] variances() {
    double scale = freedom / whole.sample();
    return Arrays.stream(observed)
        .map(row -> MathArrays.scale(scale, row))
        .toArray(double[][]::new);
  }

  /**
   * A draw for two properties, from the regression of the second on the first. It gives the exact
   * interval of a single sample's correlation, and needs two degrees of freedom.
   */
  double[][] pair() {
    if (observed[0][0] == 0) {
      return variances();
    }
    double first = freedom * observed[0][0] / whole.sample();
    double slope = observed[0][1] / observed[0][0];
    double rest =
        freedom * Math.max(0, observed[1][1] - slope * observed[0][1]) / residual.sample();
    slope += random.nextGaussian() * Math.sqrt(rest / (Math.max(1, freedom) * observed[0][0]));
    return new double[][] {{first, slope * first}, {slope * first, rest + slope * slope * first}};
  }
}
