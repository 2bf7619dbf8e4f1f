package org.isoquake.vibration;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of a real matrix by Francis's double-shift QR method. Robust design needs them by
 * the hundred thousand, and libraries take several times as long because they keep the whole Schur
 * form.
 */
final class Eigenvalues {
  private static final int MOST_SWEEPS = 100;

  private final double[][] matrix;

  private Eigenvalues(double[][] matrix) {
    this.matrix = matrix;
  }

  /** Those with no negative imaginary part. The matrix is overwritten. */
  static List<Complex> of(double[][] matrix) {
    Eigenvalues work = new Eigenvalues(matrix);
    work.toHessenberg();
    List<Complex> found = new ArrayList<>();
    int sweeps = 0;
    for (int last = matrix.length - 1; last >= 0; ) {
      int first = work.startOfBlock(last);
      if (first >= last - 1) {
        found.addAll(first == last ? List.of(new Complex(matrix[last][last])) : work.ofPair(first));
        last = first - 1;
        sweeps = 0;
      } else if (++sweeps > MOST_SWEEPS) {
        throw new VibrationException(
            "The model's complex modes could not be found. Change its damping slightly.");
      } else {
        work.sweep(first, last, sweeps % 10 == 0);
      }
    }
    return found;
  }

  /** By similarity transformations of Gauss's kind, with pivoting. */
  private void toHessenberg() {
    for (int k = 1; k < matrix.length - 1; k++) {
      int best = k;
      for (int i = k + 1; i < matrix.length; i++) {
        best = Math.abs(matrix[i][k - 1]) > Math.abs(matrix[best][k - 1]) ? i : best;
      }
      ArrayUtils.swap(matrix, k, best);
      double[] factors = new double[matrix.length];
      double[] pivot = matrix[k];
      for (int i = k + 1; i < matrix.length && pivot[k - 1] != 0; i++) {
        double[] row = matrix[i];
        factors[i] = row[k - 1] / pivot[k - 1];
        row[k - 1] = 0;
        for (int j = k; j < row.length; j++) {
          row[j] -= factors[i] * pivot[j];
        }
      }
      for (double[] row : matrix) {
        double sum = row[best];
        row[best] = row[k];
        for (int j = k + 1; j < row.length; j++) {
          sum += factors[j] * row[j];
        }
        row[k] = sum;
      }
    }
  }

  private int startOfBlock(int last) {
    int first = last;
    while (first > 0
        && Math.abs(matrix[first][first - 1])
            > 2e-16
                * (Math.abs(matrix[first][first])
                    + Math.abs(matrix[first - 1][first - 1])
                    + Math.abs(matrix[first - 1][first]))) {
      first--;
    }
    if (first > 0) {
      matrix[first][first - 1] = 0;
    }
    return first;
  }

  private List<Complex> ofPair(int at) {
    double mean = (matrix[at][at] + matrix[at + 1][at + 1]) / 2;
    double half = matrix[at][at] - mean;
    double square = half * half + matrix[at][at + 1] * matrix[at + 1][at];
    double root = Math.sqrt(Math.abs(square));
    return square < 0
        ? List.of(new Complex(mean, root))
        : List.of(new Complex(mean + root), new Complex(mean - root));
  }

  /** Chases the bulge of two shifts down a block. An odd pair of shifts breaks a cycle. */
  private void sweep(int first, int last, boolean oddShifts) {
    double[][] h = matrix;
    double nudge = oddShifts ? Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]) : 0;
    double trace = h[last - 1][last - 1] + h[last][last] + nudge;
    double determinant =
        h[last - 1][last - 1] * h[last][last]
            - h[last - 1][last] * h[last][last - 1]
            + nudge * nudge;
    double x =
        h[first][first] * (h[first][first] - trace)
            + h[first][first + 1] * h[first + 1][first]
            + determinant;
    double y = h[first + 1][first] * (h[first][first] + h[first + 1][first + 1] - trace);
    double z = h[first + 1][first] * h[first + 2][first + 1];
    for (int k = first; k < last; k++) {
      // The last reflection has two entries; its third is zero, and lands harmlessly on the second.
      int third = Math.min(k + 2, last);
      if (k > first) {
        x = h[k][k - 1];
        y = h[k + 1][k - 1];
        z = k + 2 > last ? 0 : h[third][k - 1];
      }
      double norm = Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
      if (norm != 0) {
        if (k > first) {
          h[k][k - 1] = -norm;
          h[k + 1][k - 1] = 0;
          h[third][k - 1] = 0;
        }
        reflect(k, third, first, last, y / (x + norm), z / (x + norm), (x + norm) / norm);
      }
    }
  }

  /** Applies I - weight v v' on both sides, with v = (1, p, q). */
  private void reflect(int k, int third, int first, int last, double p, double q, double weight) {
    double[] top = matrix[k];
    double[] middle = matrix[k + 1];
    double[] bottom = matrix[third];
    for (int j = k; j <= last; j++) {
      double sum = weight * (top[j] + p * middle[j] + q * bottom[j]);
      top[j] -= sum;
      middle[j] -= sum * p;
      bottom[j] -= sum * q;
    }
    for (int i = Math.min(k + 3, last); i >= first; i--) {
      double[] row = matrix[i];
      double sum = weight * (row[k] + p * row[k + 1] + q * row[third]);
      row[k] -= sum;
      row[k + 1] -= sum * p;
      row[third] -= sum * q;
    }
  }
}
