package org.isoquake.engine.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable matrix that keeps the entries of each row in the order of their columns. */
public final class SparseMatrix {
  private static final int SHORTEST_DENSE_ROW = 12;

  private final int width;
  private final int[][] columns;
  private final double[][] values;

  /** A row that is nearly full between its ends has a copy with its zeros, which is quicker. */
  private final double[][] dense;

  /** Sums entries that are given in any order. */
  public static final class Builder {
    private final int width;
    private final int[][] columns;
    private final double[][] values;
    private final int[] counts;

    /** For a matrix of zeros. */
    public Builder(int height, int width) {
      this.width = width;
      columns = new int[height][];
      values = new double[height][];
      Arrays.fill(columns, new int[0]);
      Arrays.fill(values, new double[0]);
      counts = new int[height];
    }

    /** Adds to one entry. */
    public void add(int row, int column, double value) {
      if (value == 0) {
        return;
      }
      if (counts[row] == columns[row].length) {
        columns[row] = Arrays.copyOf(columns[row], 2 + 3 * counts[row]);
        values[row] = Arrays.copyOf(values[row], columns[row].length);
      }
      columns[row][counts[row]] = column;
      values[row][counts[row]++] = value;
    }

    /** Adds a multiple of a row of another matrix to a row. */
    public void addRow(int row, double factor, SparseMatrix other, int otherRow) {
      for (int k = 0; k < other.columns[otherRow].length; k++) {
        add(row, other.columns[otherRow][k], factor * other.values[otherRow][k]);
      }
    }

    /** The sums. */
    public SparseMatrix build() {
      int[][] keptColumns = new int[counts.length][];
      double[][] keptValues = new double[counts.length][];
      double[] sums = new double[width];
      int[] seenIn = new int[width];
      int[] found = new int[width];
      for (int row = 0; row < counts.length; row++) {
        int count = 0;
        for (int k = 0; k < counts[row]; k++) {
          int column = columns[row][k];
          if (seenIn[column] != row + 1) {
            seenIn[column] = row + 1;
            sums[column] = 0;
            found[count++] = column;
          }
          sums[column] += values[row][k];
        }
        keptColumns[row] = Arrays.copyOf(found, count);
        Arrays.sort(keptColumns[row]);
        keptValues[row] = new double[count];
        for (int k = 0; k < count; k++) {
          keptValues[row][k] = sums[keptColumns[row][k]];
        }
      }
      return new SparseMatrix(width, keptColumns, keptValues);
    }
  }

  private SparseMatrix(int width, int[][] columns, double[][] values) {
    this.width = width;
    this.columns = columns;
    this.values = values;
    dense = new double[columns.length][];
    for (int row = 0; row < columns.length; row++) {
      int count = columns[row].length;
      int span = count < SHORTEST_DENSE_ROW ? 0 : columns[row][count - 1] - columns[row][0] + 1;
      dense[row] = span == count ? values[row] : new double[span > 2 * count ? 0 : span];
      for (int k = 0; k < count && dense[row].length > count; k++) {
        dense[row][columns[row][k] - columns[row][0]] = values[row][k];
      }
    }
  }

  /** The matrix that takes these entries from a vector of the given length. */
  public static SparseMatrix selecting(int[] entries, int length) {
    Builder builder = new Builder(entries.length, length);
    for (int row = 0; row < entries.length; row++) {
      builder.add(row, entries[row], 1);
    }
    return builder.build();
  }

  public int height() {
    return columns.length;
  }

  public int width() {
    return width;
  }

  /** The columns of a row's entries. The caller must not change them. */
  public int[] columns(int row) {
    return columns[row];
  }

  /** The entries of a row. The caller must not change them. */
  public double[] values(int row) {
    return values[row];
  }

  /** One entry. */
  public double at(int row, int column) {
    int found = Arrays.binarySearch(columns[row], column);
    return found < 0 ? 0 : values[row][found];
  }

  /** The number of entries. */
  public long entries() {
    return Stream.of(columns).mapToLong(row -> row.length).sum();
  }

  /** Overwrites y with the product of this matrix and x. */
  public void multiply(double[] x, double[] y) {
    for (int row = 0; row < columns.length; row++) {
      int[] places = columns[row];
      if (dense[row].length > 0) {
        y[row] = Dot.of(dense[row], 0, x, places[0], dense[row].length);
        continue;
      }
      double[] entries = values[row];
      double sum = 0;
      for (int k = 0; k < places.length; k++) {
        sum += entries[k] * x[places[k]];
      }
      y[row] = sum;
    }
  }

  /** The product with a vector. */
  public double[] times(double[] x) {
    double[] y = new double[height()];
    multiply(x, y);
    return y;
  }

  /** The product with a matrix. */
  public SparseMatrix times(SparseMatrix other) {
    Builder product = new Builder(height(), other.width);
    for (int row = 0; row < height(); row++) {
      for (int k = 0; k < columns[row].length; k++) {
        product.addRow(row, values[row][k], other, columns[row][k]);
      }
    }
    return product.build();
  }

  /** The sum with a multiple of another matrix. */
  public SparseMatrix plus(double factor, SparseMatrix other) {
    Builder sum = new Builder(height(), width);
    for (int row = 0; row < height(); row++) {
      sum.addRow(row, 1, this, row);
      sum.addRow(row, factor, other, row);
    }
    return sum.build();
  }

  /** The transpose. */
  public SparseMatrix transposed() {
    Builder transpose = new Builder(width, height());
    for (int row = 0; row < height(); row++) {
      for (int k = 0; k < columns[row].length; k++) {
        transpose.add(columns[row][k], row, values[row][k]);
      }
    }
    return transpose.build();
  }

  /** Some of its rows, in the given order. */
  public SparseMatrix rows(int[] wanted) {
    return new SparseMatrix(
        width,
        IntStream.of(wanted).mapToObj(row -> columns[row]).toArray(int[][]::new),
        IntStream.of(wanted).mapToObj(row -> values[row]).toArray(double[][]::new));
  }

  /** Some of its rows and columns, in the given orders. */
  public SparseMatrix part(int[] wantedRows, int[] wantedColumns) {
    return rows(wantedRows).times(selecting(wantedColumns, width).transposed());
  }
}
