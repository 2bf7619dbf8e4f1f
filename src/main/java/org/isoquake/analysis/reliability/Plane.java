package org.isoquake.analysis.reliability;

import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.probability.StandardNormal;

/**
 * One way to fail, as a plane in the space of independent standard normals.
 *
 * @param beta its distance from the origin; below zero if the origin fails
 * @param normal its unit normal, towards failure
 */
public record Plane(double beta, double[] normal) {
  /** Of a response with this mean and these coefficients on independent standard normals. */
  public static Plane of(double limit, double mean, double[] slopes) {
    double std = Math.sqrt(StatUtils.sumSq(slopes));
    return std > 1e-12 * Math.abs(mean)
        ? new Plane((limit - mean) / std, MathArrays.scale(1 / std, slopes))
        : new Plane(
            mean > limit ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
            new double[slopes.length]);
  }

  /** By an expansion's moments. Its terms are uncorrelated, and stand for the normals. */
  public static Plane of(double limit, Expansion response) {
    return of(limit, response.mean(), ArrayUtils.remove(response.coefficients(), 0));
  }

  /** The probability of failing in this way. */
  public double probability() {
    return StandardNormal.probability(-beta);
  }

  /** The correlation of the two margins. */
  public double correlation(Plane other) {
    return Expansion.sum(normal, other.normal);
  }
}
