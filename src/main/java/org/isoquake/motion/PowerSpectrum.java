package org.isoquake.motion;

import java.util.Arrays;

/**
 * The two-sided spectral density of a stationary process, at even steps of frequency from zero.
 *
 * @param spacing in rad/s
 */
public record PowerSpectrum(double spacing, double[] density) {
  /** The Fourier power spectrum of a motion between two times. */
  public static PowerSpectrum of(GroundMotion motion, double from, double to) {
    double step = motion.timeStep();
    int first = (int) Math.round(from / step);
    int count = Math.max(1, (int) Math.round((to - from) / step));
    // Padding puts several lines across the narrowest peak that so short a signal can have.
    int length = Fourier.lengthFor(2 * count);
    double[][] lines =
        Fourier.forward(Arrays.copyOfRange(motion.acceleration(), first, first + count), length);
    double[] density = new double[length / 2 + 1];
    Arrays.setAll(
        density,
        k ->
            (lines[0][k] * lines[0][k] + lines[1][k] * lines[1][k]) * step / (2 * Math.PI * count));
    return new PowerSpectrum(2 * Math.PI / (length * step), density);
  }
}
