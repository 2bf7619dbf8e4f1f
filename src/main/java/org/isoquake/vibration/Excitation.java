package org.isoquake.vibration;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.isoquake.motion.CloughPenzien;

/**
 * Stationary ground acceleration: white noise, through a soil filter (Kanai-Tajimi), and through a
 * high-pass filter after that (Clough-Penzien).
 *
 * @param intensity the white noise's two-sided density, in m2/s3
 */
public record Excitation(
    double intensity, Optional<Filter> soil, Optional<Filter> highPass, double duration) {
  /** A second-order filter, with its frequency in rad/s. */
  public record Filter(double frequency, double damping) {
    /** One of its two poles, for a sign of 1 or -1. */
    Complex pole(int sign) {
      return new Complex(damping * damping - 1)
          .sqrt()
          .multiply(sign)
          .subtract(damping)
          .multiply(frequency);
    }
  }

  /** The two-sided spectral density. */
  public double density(double frequency) {
    // A filter at an extreme frequency lets everything pass.
    Filter ground = soil.orElse(new Filter(Double.POSITIVE_INFINITY, 1));
    Filter low = highPass.orElse(new Filter(1e-12 * frequency, 1));
    return new CloughPenzien(
            intensity, ground.frequency, ground.damping, low.frequency, low.damping)
        .density(frequency);
  }

  /**
   * This excitation with the intensity that gives a root-mean-square acceleration. It needs a soil
   * filter.
   */
  public Excitation withRms(double rms) {
    double now = new SpectralIntegrals(Transfer.IDENTITY, this).of(0).std();
    return new Excitation(intensity * rms * rms / (now * now), soil, highPass, duration);
  }
}
