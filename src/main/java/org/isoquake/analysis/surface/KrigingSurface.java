package org.isoquake.analysis.surface;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.LeastSquares;
import org.isoquake.analysis.kriging.Kriging;

/**
 * A Kriging of a statistic, whose last factor is the intensity. That is run at three levels alone,
 * so between them the surface is the parabola through its values there.
 *
 * @param levels the three, as the surface sees them
 */
public record KrigingSurface(Kriging fit, double[] levels) {
  /** The value at these factors. */
  public double at(double[] factors) {
    double[] moved = factors.clone();
    double value = 0;
    for (int l = 0; l < levels.length; l++) {
      double weight = 1;
      for (int other = 0; other < levels.length; other++) {
        weight *=
            other == l
                ? 1
                : (factors[factors.length - 1] - levels[other]) / (levels[l] - levels[other]);
      }
      moved[factors.length - 1] = levels[l];
      value += weight == 0 ? 0 : weight * fit.mean(moved);
    }
    return value;
  }

  /**
   * How well it fits its points, in the measures of a least-squares fit. It has no coefficients.
   */
  public LeastSquares quality() {
    double[] values = fit.values();
    double residual =
        MathArrays.distance(values, Arrays.stream(fit.points()).mapToDouble(fit::mean).toArray());
    return new LeastSquares(
        new double[0],
        residual == 0
            ? 1
            : 1 - residual * residual / values.length / StatUtils.populationVariance(values),
        fit.leaveOneOut(),
        fit.qSquared());
  }
}
