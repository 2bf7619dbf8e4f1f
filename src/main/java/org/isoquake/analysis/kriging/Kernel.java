package org.isoquake.analysis.kriging;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The covariance of a Kriging, over its variance: Matérn 5/2, and a linear trend whose slopes have
 * a normal prior. Unlike free slopes, those survive few points and variables that move together.
 *
 * @param centres each variable's mean among the points
 * @param perDeviation one over its deviation there; zero for one that is constant
 * @param lengths each variable's, in its deviations
 * @param nugget the variance of the noise
 * @param slopes the variance of each slope
 * @param shared the variance of what a group shares
 * @param sharedLength how far that reaches along the spread
 * @param growth the logarithm of the factor on the standard deviation, for one deviation along the
 *     spread
 */
public record Kernel(
    ColumnRoles roles,
    double[] centres,
    double[] perDeviation,
    double[] lengths,
    double nugget,
    double slopes,
    double shared,
    double sharedLength,
    double growth) {
  // Beyond this, the standard deviation is taken to grow no further.
  private static final double FARTHEST_PLACE = 2.5;

  KernelPoint site(double[] point) {
    if (point.length != centres.length) {
      throw new IllegalArgumentException(
          "A point has " + point.length + " values for " + centres.length + " variables.");
    }
    double[] scores = new double[point.length];
    double[] reduced = new double[point.length];
    for (int v = 0; v < point.length; v++) {
      scores[v] = (point[v] - centres[v]) * perDeviation[v];
      reduced[v] = scores[v] / lengths[v];
    }
    double place =
        roles.spread() < 0
            ? 0
            : Math.max(-FARTHEST_PLACE, Math.min(FARTHEST_PLACE, scores[roles.spread()]));
    return new KernelPoint(
        scores,
        reduced,
        roles.group() < 0 ? Double.NaN : point[roles.group()],
        place,
        FastMath.exp(growth * place));
  }

  KernelPoint[] sites(double[][] points) {
    return Arrays.stream(points).map(this::site).toArray(KernelPoint[]::new);
  }

  /** Without the noise. */
  double between(KernelPoint a, KernelPoint b) {
    double s = distance(a, b);
    return a.height() * b.height() * ((1 + s + s * s / 3) * FastMath.exp(-s) + ofGroup(a, b))
        + ofTrend(a, b);
  }

  double noise(KernelPoint site) {
    return nugget * site.height() * site.height();
  }

  double ofGroup(KernelPoint a, KernelPoint b) {
    double apart = (a.place() - b.place()) / sharedLength;
    return a.group() == b.group() ? shared * FastMath.exp(-apart * apart / 2) : 0;
  }

  double ofTrend(KernelPoint a, KernelPoint b) {
    return slopes * dot(a.scores(), b.scores());
  }

  /** The reduced distance times √5. */
  static double distance(KernelPoint a, KernelPoint b) {
    double sum = 0;
    for (int v = 0; v < a.reduced().length; v++) {
      double apart = a.reduced()[v] - b.reduced()[v];
      sum += apart * apart;
    }
    return Math.sqrt(5 * sum);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
