package org.isoquake.motion;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/**
 * How a non-stationary process spreads its power over time and frequency.
 *
 * @param edges of the bands, rising, in rad/s
 * @param power for each band, its part of the mean square at each time step from zero
 */
public record LocalSpectra(double timeStep, double[] edges, double[][] power) {
  public int bands() {
    return power.length;
  }

  /** The number of times. */
  public int size() {
    return power[0].length;
  }

  /** The two-sided spectral density in a band, at a time step. */
  public double density(int band, int step) {
    return power[band][step] / (2 * (edges[band + 1] - edges[band]));
  }

  /** The mean square at each time. */
  public double[] meanSquare() {
    return Arrays.stream(power).reduce(MathArrays::ebeAdd).orElseThrow();
  }

  /** How the mean energy builds up. */
  public Arias arias() {
    return Arias.of(
        List.of(new GroundMotion(timeStep, Arrays.stream(meanSquare()).map(Math::sqrt).toArray())));
  }
}
