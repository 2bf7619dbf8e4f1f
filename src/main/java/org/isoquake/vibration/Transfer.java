package org.isoquake.vibration;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;

/**
 * A linear system whose outputs have the impulse responses Σ Re(r exp(λt)). One pole stands for
 * each conjugate pair. Without poles, each output is the input itself.
 *
 * @param residues for each output, the real and the imaginary part of each r in turn
 */
record Transfer(Complex[] poles, double[][] residues) {
  static final Transfer IDENTITY = new Transfer(new Complex[0], new double[1][0]);

  // Partial fractions lose their digits where poles meet. A filter is then the mean of two, this
  // far to each side.
  private static final double APART = 0.01;

  /**
   * Two rows, whose products with an output's residues are the real and imaginary part of its
   * transfer function at s.
   */
  double[][] rowsAt(Complex s) {
    double[][] rows = {new double[2 * poles.length], new double[2 * poles.length]};
    for (int k = 0; k < poles.length; k++) {
      double x = s.getReal() - poles[k].getReal();
      double near = s.getImaginary() - poles[k].getImaginary();
      double far = s.getImaginary() + poles[k].getImaginary();
      double overNear = 0.5 / (x * x + near * near);
      double overFar = 0.5 / (x * x + far * far);
      rows[0][2 * k] = x * (overNear + overFar);
      rows[1][2 * k] = -near * overNear - far * overFar;
      rows[0][2 * k + 1] = near * overNear - far * overFar;
      rows[1][2 * k + 1] = x * (overNear - overFar);
    }
    return rows;
  }

  /** The squared gain of an output at a circular frequency. */
  double gain(int output, double frequency) {
    double[][] rows = rowsAt(new Complex(0, frequency));
    return Math.pow(dot(rows[0], residues[output]), 2)
        + Math.pow(dot(rows[1], residues[output]), 2);
  }

  /**
   * This system behind a filter: the soil's (2ξωs + ω²)/(s² + 2ξωs + ω²), or else s² over the same.
   */
  Transfer behind(Excitation.Filter filter, boolean soil) {
    double ratio = filter.damping();
    double frequency = filter.frequency();
    if (Math.abs(ratio - 1) < APART / 10) {
      return behind(new Excitation.Filter(frequency, ratio - APART / 3), soil)
          .meanWith(behind(new Excitation.Filter(frequency, ratio + APART / 3), soil));
    }
    // The two filters differ in this, in case they are alike in all else.
    double shift = (soil ? 0.6 : 1) * APART * frequency * Math.min(1, ratio);
    Complex first = filter.pole(1);
    Complex second = filter.pole(-1);
    for (Complex pole : poles) {
      if (Math.min(pole.subtract(first).abs(), pole.subtract(second).abs()) < shift / 3) {
        return apart(new Excitation.Filter(frequency - shift, ratio), soil)
            .meanWith(apart(new Excitation.Filter(frequency + shift, ratio), soil));
      }
    }
    return apart(filter, soil);
  }

  private Transfer meanWith(Transfer other) {
    double[][] both = new double[residues.length][];
    Arrays.setAll(
        both,
        output ->
            MathArrays.scale(
                0.5, MathArrays.concatenate(residues[output], other.residues[output])));
    return new Transfer(ArrayUtils.addAll(poles, other.poles), both);
  }

  /** The same, for a filter that has no pole in common with this system. */
  private Transfer apart(Excitation.Filter filter, boolean soil) {
    double ratio = filter.damping();
    double frequency = filter.frequency();
    Complex first = filter.pole(1);
    Complex second = filter.pole(-1);
    UnaryOperator<Complex> numerator =
        s -> soil ? s.multiply(2 * ratio * frequency).add(frequency * frequency) : s.multiply(s);
    Complex[] all =
        ratio < 1 ? ArrayUtils.add(poles, first) : ArrayUtils.addAll(poles, first, second);
    double[][] filtered = new double[residues.length][];
    Arrays.setAll(filtered, output -> Arrays.copyOf(residues[output], 2 * all.length));
    for (int j = 0; j < all.length; j++) {
      Complex s = all[j];
      Complex factor;
      if (j < poles.length) {
        factor = numerator.apply(s).divide(s.subtract(first).multiply(s.subtract(second)));
      } else {
        factor =
            numerator
                .apply(s)
                .divide(s.subtract(j == poles.length ? second : first))
                .multiply(ratio < 1 ? 2 : 1);
        double[][] rows = rowsAt(s);
        for (int output = 0; output < filtered.length; output++) {
          filtered[output][2 * j] = poles.length == 0 ? 1 : dot(rows[0], residues[output]);
          filtered[output][2 * j + 1] = dot(rows[1], residues[output]);
        }
      }
      for (double[] history : filtered) {
        double real = history[2 * j];
        history[2 * j] = real * factor.getReal() - history[2 * j + 1] * factor.getImaginary();
        history[2 * j + 1] = real * factor.getImaginary() + history[2 * j + 1] * factor.getReal();
      }
    }
    return new Transfer(all, filtered);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
