package org.isoquake.vibration;

import org.apache.commons.math3.special.Gamma;

/**
 * One stationary Gaussian response over a duration.
 *
 * @param crossingRate of zero, both ways: the deviation of its rate over π times its own
 */
public record RandomResponse(double std, double crossingRate, double duration) {
  /** Under so many crossings, the peak formulas lose their meaning and are held at this count. */
  public static final double FEWEST_CROSSINGS = 2.1;

  /** Davenport's expected peak: Eq. 9 and 11 of Zhang et al. (2020). */
  public double expectedPeak() {
    return std * (root() + Gamma.GAMMA / root());
  }

  /** The scatter of the peak: their Eq. 10. */
  public double peakStd() {
    return std * Math.PI / Math.sqrt(6) / root();
  }

  /** The chance of passing ± a threshold, if crossings come independently. */
  public double poisson(double threshold) {
    return -Math.expm1(-crossingRate * duration * tail(threshold));
  }

  /** Vanmarcke's (1975) chance, which allows for clumps of crossings and for the start. */
  public double vanmarcke(double threshold, double bandwidth) {
    double tail = tail(threshold);
    double clumps =
        -Math.expm1(-Math.sqrt(Math.PI / 2) * Math.pow(bandwidth, 1.2) * threshold / std)
            / (1 - tail);
    return -Math.expm1(Math.log1p(-tail) - crossingRate * duration * tail * clumps);
  }

  private double tail(double threshold) {
    return Math.exp(-threshold * threshold / (2 * std * std));
  }

  private double root() {
    return Math.sqrt(2 * Math.log(Math.max(FEWEST_CROSSINGS, crossingRate * duration)));
  }
}
