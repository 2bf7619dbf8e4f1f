package org.isoquake.motion;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;

/**
 * Ground acceleration as white noise through a soil filter and a high-pass one (Clough and Penzien
 * 1975). Frequencies are in rad/s.
 *
 * @param intensity the white noise's two-sided density, in m2/s3
 */
public record CloughPenzien(
    double intensity,
    double groundFrequency,
    double groundDamping,
    double filterFrequency,
    double filterDamping) {
  /** The two-sided spectral density. */
  public double density(double frequency) {
    double soil = FastMath.pow(frequency / groundFrequency, 2);
    double low = FastMath.pow(frequency / filterFrequency, 2);
    double soilDamping = 4 * groundDamping * groundDamping * soil;
    return intensity
        * (1 + soilDamping)
        / ((1 - soil) * (1 - soil) + soilDamping)
        * low
        * low
        / ((1 - low) * (1 - low) + 4 * filterDamping * filterDamping * low);
  }

  /** Seeded samples up to the step's Nyquist frequency, each times the envelope. */
  public List<GroundMotion> samples(int count, Envelope envelope, double timeStep, long seed) {
    RandomGenerator random = new MersenneTwister(seed);
    int size = (int) Math.round(envelope.duration() / timeStep) + 1;
    // Noise that fills the transform is periodic, so its filtered form is stationary from the
    // start.
    int length = Fourier.lengthFor(2 * size);
    return Stream.generate(
            () -> {
              double[] process =
                  Fourier.filter(
                      DoubleStream.generate(random::nextGaussian).limit(length).toArray(),
                      timeStep,
                      length,
                      hertz -> Math.sqrt(2 * Math.PI * density(2 * Math.PI * hertz) / timeStep));
              return new GroundMotion(
                  timeStep,
                  IntStream.range(0, size)
                      .mapToDouble(i -> process[i] * envelope.at(i * timeStep))
                      .toArray());
            })
        .limit(count)
        .toList();
  }
}
