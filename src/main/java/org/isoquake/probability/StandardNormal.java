package org.isoquake.probability;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The standard normal distribution, accurate far into both tails. */
public final class StandardNormal {
  private static final double ROOT_TWO = Math.sqrt(2);

  private StandardNormal() {}

  /** φ(z). */
  public static double density(double z) {
    return FastMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** Φ(z). */
  public static double probability(double z) {
    return Erf.erfc(-z / ROOT_TWO) / 2;
  }

  /** φ(z)/(1 - Φ(z)), which is also the mean of the tail beyond z. */
  public static double hazard(double z) {
    return z > 30 ? z + 1 / z : density(z) / probability(-z);
  }

  /** The z at which Φ(z) is {@code probability}. */
  public static double score(double probability) {
    if (probability > 1e-6 || probability == 0) {
      return ROOT_TWO * Erf.erfInv(2 * probability - 1);
    }
    // 2p - 1 has lost p's digits here, so solve ln Φ(z) = ln p by Newton's method.
    double z = -Math.sqrt(-2 * FastMath.log(probability));
    for (int i = 0; i < 6; i++) {
      double tail = probability(z);
      z -= FastMath.log(tail / probability) * tail / density(z);
    }
    return z;
  }
}
