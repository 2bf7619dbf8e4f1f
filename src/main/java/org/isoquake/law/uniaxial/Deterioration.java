package org.isoquake.law.uniaxial;

/**
 * One mode of cyclic deterioration, by the energy rule of Rahnama and Krawinkler (1993).
 *
 * @param capacity the energy that the hinge can dissipate
 */
public record Deterioration(double capacity, double exponent) {
  /** The share lost in an excursion, given its energy and that of the whole history. */
  double loss(double excursion, double total) {
    double ratio = excursion / (capacity - total);
    return exponent == 1 ? ratio : Math.pow(ratio, exponent);
  }

  /** The share that is left after a loss, which counts only between 0 and 1. */
  static double left(double loss, double rate) {
    return 1 - Math.max(0, Math.min(1, loss)) * rate;
  }
}
