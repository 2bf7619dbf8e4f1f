package org.isoquake.motion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Discrete Fourier transforms of real signals that are padded with zeros to a power of two. */
final class Fourier {
  private Fourier() {}

  /** The least power of two that holds {@code count} samples. */
  static int lengthFor(int count) {
    return Integer.highestOneBit(Math.max(2, count) - 1) << 1;
  }

  /**
   * A length with room after the samples, so that their end does not wrap round onto their start.
   */
  static int paddedLength(int count) {
    return lengthFor(count + count / 4);
  }

  /** Transforms real and imaginary parts back, in place. */
  static double[][] inverse(double[][] parts) {
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    return parts;
  }

  /** The real and the imaginary parts of the transform. */
  static double[][] forward(double[] signal, int length) {
    double[][] parts = {Arrays.copyOf(signal, length), new double[length]};
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    return parts;
  }

  /**
   * The signal through a filter without phase shift, whose gain is a function of frequency in Hz.
   */
  static double[] filter(double[] signal, double timeStep, int length, DoubleUnaryOperator gain) {
    double[][] parts = forward(signal, length);
    for (int k = 0; k <= length / 2; k++) {
      double factor = gain.applyAsDouble(k / (length * timeStep));
      for (double[] part : parts) {
        part[k] *= factor;
        if (k > 0 && k < length / 2) {
          part[length - k] *= factor;
        }
      }
    }
    return Arrays.copyOf(inverse(parts)[0], signal.length);
  }
}
