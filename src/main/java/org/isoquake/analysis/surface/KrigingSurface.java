package org.isoquake.analysis.surface;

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
}
