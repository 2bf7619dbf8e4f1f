package org.isoquake.engine.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A matrix with a symmetric profile and any values, which is factorised in place as L U without
 * pivoting. It holds the diagonal, then the rows below the diagonal, then the columns above it.
 */
public final class Skyline {
  private static final double LEAST_PIVOT = 1e-15;

  /** The entries, at the places that {@link #place} gives. */
  public final double[] values;

  private final int size;
  private final int[] firsts;

  /** Where the entry in column 0 of each row would be, if the row reached so far. */
  private final int[] origins;

  private final int half;

  /** A matrix of zeros, whose rows and columns start at these places. */
  public Skyline(int[] firsts) {
    this.firsts = firsts;
    size = firsts.length;
    origins = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      origins[i] = size + count - firsts[i];
      count = Math.addExact(count, i - firsts[i]);
    }
    half = count;
    values = new double[Math.addExact(size, Math.multiplyExact(2, half))];
  }

  /** Where an entry inside the profile is kept. */
  public int place(int row, int column) {
    return row == column
        ? row
        : row > column ? origins[row] + column : half + origins[column] + row;
  }

  /** Replaces its values by those of a matrix that fits the profile. */
  public void set(SparseMatrix matrix) {
    Arrays.fill(values, 0);
    for (int row = 0; row < size; row++) {
      for (int k = 0; k < matrix.columns(row).length; k++) {
        values[place(row, matrix.columns(row)[k])] = matrix.values(row)[k];
      }
    }
  }

  /** The number of multiplications of a factorisation. */
  public double factorisationCost() {
    return IntStream.range(0, size).mapToDouble(i -> Math.pow(i - firsts[i] + 2, 2)).sum();
  }

  /** Factorises it, and returns false if it is singular. The diagonal then holds reciprocals. */
  public boolean factorise() {
    double[] a = values;
    for (int i = 0; i < size; i++) {
      int row = origins[i];
      int column = half + row;
      for (int j = firsts[i]; j < i; j++) {
        int from = Math.max(firsts[i], firsts[j]);
        a[column + j] -= Dot.of(a, origins[j] + from, a, column + from, j - from);
        a[row + j] =
            a[j] * (a[row + j] - Dot.of(a, row + from, a, half + origins[j] + from, j - from));
      }
      double pivot = a[i] - Dot.of(a, row + firsts[i], a, column + firsts[i], i - firsts[i]);
      if (!(Math.abs(pivot) > LEAST_PIVOT * Math.abs(a[i]))) {
        return false;
      }
      a[i] = 1 / pivot;
    }
    return true;
  }

  /** Overwrites a right-hand side with the solution, once the matrix is factorised. */
  public void solve(double[] x) {
    double[] a = values;
    for (int i = 0; i < size; i++) {
      x[i] -= Dot.of(a, origins[i] + firsts[i], x, firsts[i], i - firsts[i]);
    }
    for (int i = size - 1; i >= 0; i--) {
      double solved = x[i] * a[i];
      x[i] = solved;
      int column = half + origins[i];
      for (int j = firsts[i]; j < i; j++) {
        x[j] -= a[column + j] * solved;
      }
    }
  }
}
