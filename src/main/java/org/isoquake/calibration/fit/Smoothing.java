package org.isoquake.calibration.fit;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Removes the noise of a measured displacement, which a hysteretic law would take for reversals.
 */
final class Smoothing {
  private static final int[] HALF_WIDTHS = {2, 3, 4, 6, 9, 13, 20, 30, 45};

  private Smoothing() {}

  /**
   * A local parabola (Savitzky and Golay 1964), whose width best predicts each sample from its
   * neighbours. If the narrowest does that best, the noise is too small to matter.
   *
   * @param lighter whether to take the next narrower width, which rounds the peaks less
   */
  static double[] of(double[] values, boolean lighter) {
    double[] best = values;
    double[] narrower = values;
    double least = Double.POSITIVE_INFINITY;
    for (int half : HALF_WIDTHS) {
      if (8 * half > values.length) {
        break;
      }
      double[] smooth = filtered(values, half);
      double error = MathArrays.distance(values, smooth) / (1 - weight(half, 0));
      if (error < least) {
        least = error;
        best = half == HALF_WIDTHS[0] ? values : lighter ? narrower : smooth;
      }
      narrower = smooth;
    }
    return best;
  }

  /** The window narrows towards the ends. */
  private static double[] filtered(double[] values, int widest) {
    double[] weights =
        IntStream.rangeClosed(0, widest).mapToDouble(offset -> weight(widest, offset)).toArray();
    double[] smooth = values.clone();
    for (int i = 2; i < values.length - 2; i++) {
      int half = Math.min(widest, Math.min(i, values.length - 1 - i));
      double sum = 0;
      for (int offset = -half; offset <= half; offset++) {
        sum +=
            (half == widest ? weights[Math.abs(offset)] : weight(half, offset))
                * values[i + offset];
      }
      smooth[i] = sum;
    }
    return smooth;
  }

  private static double weight(double half, double offset) {
    return (9 * half * half + 9 * half - 3 - 15 * offset * offset)
        / ((2 * half + 3) * (2 * half + 1) * (2 * half - 1));
  }
}
