package org.isoquake.vibration;

import org.apache.commons.math3.special.Gamma;

/**
 * One stationary Gaussian response over a duration.
 *
 * @param crossingRate of zero, both ways: the standard deviation of its rate over π times its own
 * @param bandwidth Vanmarcke's q, from the first three spectral moments
 * @param flatness Taflanidis and Beck's q, which tends to the damping ratio of an oscillator in
 *     white noise
 */
public record RandomResponse(
    double std, double crossingRate, double bandwidth, double flatness, double duration) {
  /** Under so many crossings, the peak formulas lose their meaning and are held at this count. */
  public static final double FEWEST_CROSSINGS = 2.1;

  /** Davenport's expected peak: Eq. 9 and 11 of Zhang et al. (2020). */
  public double expectedPeak() {
    return std * (root() + Gamma.GAMMA / root());
  }

  /** The standard deviation of the peak: their Eq. 10. */
  public double peakStd() {
    return std * Math.PI / Math.sqrt(6) / root();
  }

  private double root() {
    return Math.sqrt(2 * Math.log(Math.max(FEWEST_CROSSINGS, crossingRate * duration)));
  }
}
