package org.isoquake.vibration;

/**
 * The integrals of |ω|^k times a two-sided spectral density: Eq. 30 of Cao and Lai. The zeroth is
 * the mean square.
 */
public record Moments(double zeroth, double first, double second, double fourth) {
  static Moments of(double[] values) {
    return new Moments(values[0], values[1], values[2], values[3]);
  }

  /** The rate of crossing ± a threshold outward: twice their Eq. 27. */
  double crossings(double threshold) {
    return Math.sqrt(second / zeroth) / Math.PI * Math.exp(-threshold * threshold / (2 * zeroth));
  }

  /** Vanmarcke's q. */
  double bandwidth() {
    return Math.sqrt(Math.max(0, 1 - first / zeroth * first / second));
  }

  /** The bandwidth of Cartwright and Longuet-Higgins, which the even moments give. */
  double irregularity() {
    return Math.sqrt(Math.max(0, 1 - second / zeroth * second / fourth));
  }
}
