package org.isoquake.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Gaussian motions with given local spectra: each band's noise, times the root of its power (Cao
 * and Lai, Eq. 13 and 21).
 */
public final class MotionSimulator {
  // A slow band is drawn this finely and interpolated, which costs it under 0.2% of its power.
  private static final int SAMPLES_PER_CYCLE = 16;

  private final LocalSpectra spectra;
  private final double[][] amplitudes;
  private final int seed;

  public MotionSimulator(LocalSpectra spectra, int seed) {
    this.spectra = spectra;
    this.seed = seed;
    amplitudes =
        Arrays.stream(spectra.power())
            .map(power -> Arrays.stream(power).map(Math::sqrt).toArray())
            .toArray(double[][]::new);
  }

  /**
   * Two independent motions, the same for the same seed and index. One complex transform gives
   * both.
   */
  public List<GroundMotion> pair(int index) {
    RandomGenerator random = new MersenneTwister(new int[] {seed, index});
    int length = Fourier.paddedLength(spectra.size());
    double spacing = 2 * Math.PI / (length * spectra.timeStep());
    double[][] motions = new double[2][spectra.size()];
    for (int band = 0; band < amplitudes.length; band++) {
      int from = (int) Math.ceil(spectra.edges()[band] / spacing);
      int to = Math.min(length / 2, (int) (spectra.edges()[band + 1] / spacing + 1e-9));
      double[][] noise =
          noise(from, to, Math.min(length, Fourier.lengthFor(SAMPLES_PER_CYCLE * to)), random);
      add(motions[0], amplitudes[band], noise[0], length / noise[0].length);
      add(motions[1], amplitudes[band], noise[1], length / noise[0].length);
    }
    return Arrays.stream(motions)
        .map(values -> new GroundMotion(spectra.timeStep(), values))
        .toList();
  }

  /** Two noises of unit variance on the lines {@code from} to {@code to}. */
  private static double[][] noise(int from, int to, int length, RandomGenerator random) {
    double[][] lines = new double[2][length];
    int[] filled =
        IntStream.rangeClosed(from, to)
            .flatMap(
                line ->
                    line == 0 || 2 * line == length
                        ? IntStream.of(line)
                        : IntStream.of(line, length - line))
            .toArray();
    double scale = length / Math.sqrt(filled.length);
    for (int line : filled) {
      lines[0][line] = scale * random.nextGaussian();
      lines[1][line] = scale * random.nextGaussian();
    }
    return Fourier.inverse(lines);
  }

  private static void add(double[] motion, double[] amplitude, double[] noise, int stretch) {
    if (stretch == 1) {
      for (int i = 0; i < motion.length; i++) {
        motion[i] += amplitude[i] * noise[i];
      }
      return;
    }
    int mask = noise.length - 1;
    // Lagrange's cubic, whose weights are the same for every sample in one place between two knots.
    for (int place = 0; place < stretch; place++) {
      double x = (double) place / stretch;
      double before = -x * (x - 1) * (x - 2) / 6;
      double left = (x + 1) * (x - 1) * (x - 2) / 2;
      double right = -(x + 1) * x * (x - 2) / 2;
      double after = (x + 1) * x * (x - 1) / 6;
      for (int knot = 0, i = place; i < motion.length; knot++, i += stretch) {
        motion[i] +=
            amplitude[i]
                * (before * noise[(knot - 1) & mask]
                    + left * noise[knot]
                    + right * noise[(knot + 1) & mask]
                    + after * noise[(knot + 2) & mask]);
      }
    }
  }
}
