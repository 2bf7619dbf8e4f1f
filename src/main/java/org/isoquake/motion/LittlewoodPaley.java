package org.isoquake.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The Littlewood-Paley wavelet transform by FFT: Eq. 2 to 4 and 12 of Cao and Lai. A wavelet is a
 * band of frequencies. The bands start from π rad/s, and with one to an octave they are the
 * paper's.
 */
public record LittlewoodPaley(int bandsPerOctave) {
  // One band holds everything below this, in rad/s.
  private static final double LOWEST = Math.PI / 8;

  /**
   * The local power spectra, averaged over an ensemble at its finest time step. A band's power is
   * half its squared envelope, which unlike the square itself does not swing with each cycle.
   */
  public LocalSpectra spectra(List<GroundMotion> ensemble) {
    double step = ensemble.stream().mapToDouble(GroundMotion::timeStep).min().orElseThrow();
    int size =
        1
            + (int)
                Math.round(
                    ensemble.stream().mapToDouble(GroundMotion::duration).max().orElseThrow()
                        / step);
    int length = Fourier.paddedLength(size);
    int[] lines = firstLines(length, step);
    double[][] power = new double[lines.length - 1][size];
    for (GroundMotion motion : ensemble) {
      double[][] spectrum = Fourier.forward(motion.resampled(step, size).acceleration(), length);
      for (int band = 0; band < power.length; band++) {
        double[][] part = analytic(spectrum, lines[band], lines[band + 1]);
        double[] squares = new double[size];
        Arrays.setAll(squares, i -> part[0][i] * part[0][i] + part[1][i] * part[1][i]);
        // What a narrow band spreads past the record's ends is put back, so that it keeps its
        // energy.
        double factor =
            StatUtils.sumSq(part[0])
                / Math.max(Double.MIN_NORMAL, StatUtils.sum(squares))
                / ensemble.size();
        power[band] = MathArrays.ebeAdd(power[band], MathArrays.scale(factor, squares));
      }
    }
    double spacing = 2 * Math.PI / (length * step);
    return new LocalSpectra(
        step,
        Arrays.stream(lines)
            .mapToDouble(line -> spacing * Math.max(0, Math.min(length / 2.0, line - 0.5)))
            .toArray(),
        power);
  }

  /** The first line of the transform in each band that has any, and one past the last. */
  private int[] firstLines(int length, double step) {
    double spacing = 2 * Math.PI / (length * step);
    IntStream inner =
        IntStream.iterate(0, band -> band + 1)
            .map(
                band ->
                    (int)
                        Math.ceil(
                            LOWEST * Math.pow(2, (double) band / bandsPerOctave) / spacing - 1e-9))
            .takeWhile(line -> line < length / 2);
    return IntStream.concat(IntStream.of(0, length / 2 + 1), inner).distinct().sorted().toArray();
  }

  /** A band's part of the signal, and its Hilbert transform. */
  private static double[][] analytic(double[][] spectrum, int from, int to) {
    int length = spectrum[0].length;
    double[][] part = new double[2][length];
    for (int line = from; line < to; line++) {
      int weight = line == 0 || line == length / 2 ? 1 : 2;
      part[0][line] = weight * spectrum[0][line];
      part[1][line] = weight * spectrum[1][line];
    }
    return Fourier.inverse(part);
  }
}
