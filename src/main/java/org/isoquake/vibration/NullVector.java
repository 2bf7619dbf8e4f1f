package org.isoquake.vibration;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;

/**
 * The shape of a complex mode, by inverse iteration on λ²M + λC + K. The libraries give no complex
 * eigenvectors, and their complex solvers do not skip the zeros of a chain.
 */
final class NullVector {
  private final int size;
  private final double[][] real;
  private final double[][] imaginary;
  private final int[] order;

  private NullVector(double[][] mass, double[][] damping, double[][] stiffness, Complex pole) {
    size = mass.length;
    real = new double[size][];
    imaginary = new double[size][];
    order = MathArrays.natural(size);
    Complex square = pole.multiply(pole);
    for (int i = 0; i < size; i++) {
      real[i] = new double[size];
      imaginary[i] = new double[size];
      for (int j = 0; j < size; j++) {
        real[i][j] =
            square.getReal() * mass[i][j] + pole.getReal() * damping[i][j] + stiffness[i][j];
        imaginary[i][j] = square.getImaginary() * mass[i][j] + pole.getImaginary() * damping[i][j];
      }
    }
    for (int k = 0; k < size; k++) {
      pivot(k, 1e-18 * stiffness[k][k]);
      eliminate(k);
    }
  }

  /** Its real and imaginary parts, at any scale. */
  static double[][] of(double[][] mass, double[][] damping, double[][] stiffness, Complex pole) {
    NullVector factors = new NullVector(mass, damping, stiffness, pole);
    double[][] start = {new double[mass.length], new double[mass.length]};
    // Unequal entries, so that no mode of a symmetric model is at right angles to the start.
    Arrays.setAll(start[0], i -> 1.0 / (i + 1));
    return factors.solve(factors.backward(start));
  }

  /** Brings the largest entry of a column to the diagonal, and replaces it by its reciprocal. */
  private void pivot(int k, double tiny) {
    int best = k;
    for (int i = k + 1; i < size; i++) {
      best = squared(i, k) > squared(best, k) ? i : best;
    }
    if (best != k) {
      ArrayUtils.swap(real, k, best);
      ArrayUtils.swap(imaginary, k, best);
      ArrayUtils.swap(order, k, best);
    }
    if (squared(k, k) < tiny * tiny) {
      real[k][k] = tiny;
    }
    double scale = 1 / squared(k, k);
    real[k][k] *= scale;
    imaginary[k][k] *= -scale;
  }

  private void eliminate(int k) {
    double[] pivotReal = real[k];
    double[] pivotImaginary = imaginary[k];
    for (int i = k + 1; i < size; i++) {
      double[] rowReal = real[i];
      double[] rowImaginary = imaginary[i];
      if (rowReal[k] != 0 || rowImaginary[k] != 0) {
        double a = rowReal[k] * pivotReal[k] - rowImaginary[k] * pivotImaginary[k];
        double b = rowReal[k] * pivotImaginary[k] + rowImaginary[k] * pivotReal[k];
        rowReal[k] = a;
        rowImaginary[k] = b;
        for (int j = k + 1; j < size; j++) {
          rowReal[j] -= a * pivotReal[j] - b * pivotImaginary[j];
          rowImaginary[j] -= a * pivotImaginary[j] + b * pivotReal[j];
        }
      }
    }
  }

  private double[][] solve(double[][] load) {
    double[][] x = {new double[size], new double[size]};
    for (int i = 0; i < size; i++) {
      x[0][i] = load[0][order[i]];
      x[1][i] = load[1][order[i]];
      subtractKnown(x, i, 0, i);
    }
    return backward(x);
  }

  private double[][] backward(double[][] x) {
    for (int i = size - 1; i >= 0; i--) {
      subtractKnown(x, i, i + 1, size);
      double a = x[0][i];
      x[0][i] = a * real[i][i] - x[1][i] * imaginary[i][i];
      x[1][i] = a * imaginary[i][i] + x[1][i] * real[i][i];
    }
    return x;
  }

  private void subtractKnown(double[][] x, int row, int from, int to) {
    double a = x[0][row];
    double b = x[1][row];
    for (int j = from; j < to; j++) {
      a -= real[row][j] * x[0][j] - imaginary[row][j] * x[1][j];
      b -= real[row][j] * x[1][j] + imaginary[row][j] * x[0][j];
    }
    x[0][row] = a;
    x[1][row] = b;
  }

  private double squared(int i, int j) {
    return real[i][j] * real[i][j] + imaginary[i][j] * imaginary[i][j];
  }
}
