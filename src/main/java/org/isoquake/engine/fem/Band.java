package org.isoquake.engine.fem;

import static org.isoquake.engine.fem.Lanes.TILE;
import static org.isoquake.engine.fem.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;

/**
 * The Cholesky factor of a banded matrix, in {@code float} and in tiles. It is only a
 * preconditioner, so a pivot that is not positive is turned, and tiny numbers are dropped.
 */
final class Band {
  // Some processors are very slow with subnormal numbers. So smaller entries are dropped, and no
  // right-hand side is left at zero.
  private static final float TINY = 1e-9f;
  private static final float DITHER = 1e-12f;
  private static final double LEAST_PIVOT = 1e-7;

  private final Lanes lanes;
  private final int unknowns;
  private final int tiles;

  /** Each row's first tile. */
  private final int[] first;

  // The factor by rows and its transpose by rows, and where each row starts. A diagonal tile holds
  // minus its inverse.
  private final float[] lower;
  private final float[] upper;
  private final int[] lowerStarts;
  private final int[] upperStarts;

  // How many tiles of each row are left after thinning, and the first column of each.
  private final int[] lowerCounts;
  private final int[] upperCounts;
  private final int[] lowerColumns;
  private final int[] upperColumns;

  private final float[] x;
  private final float[] spare = new float[TILE];
  private final double[] corner = new double[TILE];
  private final double[] inverse = new double[TILE];
  private boolean lostPivot;

  Band(int unknowns, List<int[]> coupled, Lanes lanes) {
    this.lanes = lanes;
    this.unknowns = unknowns;
    tiles = (unknowns + WIDTH - 1) / WIDTH;
    first = new int[tiles];
    int[] last = new int[tiles];
    Arrays.setAll(first, row -> row);
    for (int[] together : coupled) {
      int least = Arrays.stream(together).min().orElse(0) / WIDTH;
      for (int unknown : together) {
        first[unknown / WIDTH] = Math.min(first[unknown / WIDTH], least);
      }
    }
    for (int row = tiles - 2; row >= 0; row--) {
      first[row] = Math.min(first[row], first[row + 1]);
    }
    lowerStarts = new int[tiles + 1];
    upperStarts = new int[tiles + 1];
    for (int row = 0; row < tiles; row++) {
      Arrays.fill(last, first[row], row + 1, row);
      lowerStarts[row + 1] = Math.addExact(lowerStarts[row], (row - first[row] + 1) * TILE);
    }
    for (int row = 0; row < tiles; row++) {
      upperStarts[row + 1] = upperStarts[row] + (last[row] - row + 1) * TILE;
    }
    lower = new float[lowerStarts[tiles]];
    upper = new float[lower.length];
    lowerCounts = new int[tiles];
    upperCounts = new int[tiles];
    lowerColumns = new int[lower.length / TILE];
    upperColumns = new int[lower.length / TILE];
    x = new float[tiles * WIDTH];
  }

  /** The mean number of tiles in a row. */
  double width() {
    return (double) lower.length / TILE / tiles;
  }

  /** Whether the last factor had a pivot that was negative, or lost in rounding. */
  boolean lostPivot() {
    return lostPivot;
  }

  /** Starts a new matrix. */
  void clear() {
    Arrays.fill(lower, 0);
    lostPivot = false;
    for (int padding = unknowns; padding < x.length; padding++) {
      add(padding, padding, 1);
    }
  }

  /** Adds to an entry on or below the diagonal. */
  void add(int row, int column, double value) {
    lower[lowerTile(row / WIDTH, column / WIDTH) + column % WIDTH * WIDTH + row % WIDTH] +=
        (float) value;
  }

  /**
   * Factors the matrix. Solutions then pass over the tiles whose entries are all below so many
   * times the root of their row's diagonal. In a step of time, the masses make most of them that
   * small.
   */
  void factor(double negligible) {
    for (int row = 0; row < tiles; row++) {
      int start = lowerStarts[row];
      for (int column = first[row]; column < row; column++) {
        int tile = lowerTile(row, column);
        lanes.subtractTiles(
            lower, tile, lower, start, lower, lowerTile(column, first[row]), column - first[row]);
        Arrays.fill(spare, 0);
        lanes.subtractTiles(spare, 0, lower, tile, lower, lowerTile(column, column), 1);
        keep(tile);
      }
      int diagonal = lowerTile(row, row);
      for (int i = 0; i < WIDTH; i++) {
        spare[i] = lower[diagonal + i * WIDTH + i];
      }
      lanes.subtractTiles(lower, diagonal, lower, start, lower, start, row - first[row]);
      invertCorner(diagonal);
      keep(diagonal);
    }
    thin(negligible);
  }

  private void thin(double negligible) {
    Arrays.fill(upperCounts, 0);
    for (int row = 0; row < tiles; row++) {
      int diagonal = lowerTile(row, row);
      lowerCounts[row] = 0;
      for (int column = first[row]; column < row; column++) {
        int tile = lowerTile(row, column);
        boolean matters = false;
        for (int i = 0; i < TILE && !matters; i++) {
          matters =
              Math.abs(lower[tile + i] * lower[diagonal + i % WIDTH * (WIDTH + 1)]) > negligible;
        }
        if (matters) {
          int inLower = lowerStarts[row] / TILE + lowerCounts[row]++;
          System.arraycopy(lower, tile, lower, inLower * TILE, TILE);
          lowerColumns[inLower] = column * WIDTH;
          int inUpper = upperStarts[column] / TILE + ++upperCounts[column];
          transpose(inLower * TILE, inUpper * TILE);
          upperColumns[inUpper] = row * WIDTH;
        }
      }
      transpose(diagonal, upperStarts[row]);
    }
  }

  private void transpose(int inLower, int inUpper) {
    for (int i = 0; i < TILE; i++) {
      upper[inUpper + i % WIDTH * WIDTH + i / WIDTH] = lower[inLower + i];
    }
  }

  /** Solves for the unknowns' part of a vector. */
  void solve(double[] given, double[] solution) {
    for (int i = 0; i < unknowns; i++) {
      x[i] = (float) given[i] + DITHER;
    }
    for (int row = 0; row < tiles; row++) {
      lanes.substitute(
          x,
          row * WIDTH,
          lower,
          lowerColumns,
          lowerStarts[row] / TILE,
          lowerCounts[row],
          lowerTile(row, row));
    }
    for (int row = tiles - 1; row >= 0; row--) {
      lanes.substitute(
          x,
          row * WIDTH,
          upper,
          upperColumns,
          upperStarts[row] / TILE + 1,
          upperCounts[row],
          upperStarts[row]);
    }
    for (int i = 0; i < unknowns; i++) {
      solution[i] = x[i];
    }
  }

  private int lowerTile(int row, int column) {
    return lowerStarts[row] + (column - first[row]) * TILE;
  }

  /** Stores the spare tile in the factor. */
  private void keep(int tile) {
    for (int i = 0; i < TILE; i++) {
      lower[tile + i] = Math.abs(spare[i]) < TINY ? 0 : spare[i];
    }
  }

  /**
   * Factors a diagonal tile. The spare one brings its first diagonal, and gets minus the inverse.
   */
  private void invertCorner(int tile) {
    for (int column = 0; column < WIDTH; column++) {
      for (int row = column; row < WIDTH; row++) {
        double sum = lower[tile + column * WIDTH + row];
        for (int k = 0; k < column; k++) {
          sum -= corner[k * WIDTH + row] * corner[k * WIDTH + column];
        }
        lostPivot |= row == column && !(sum > LEAST_PIVOT * Math.abs(spare[column]));
        // The diagonal holds its reciprocal.
        corner[column * WIDTH + row] =
            row == column
                ? 1 / Math.sqrt(Math.max(Math.abs(sum), LEAST_PIVOT * Math.abs(spare[column]) + 1))
                : sum * corner[column * WIDTH + column];
      }
    }
    for (int column = 0; column < WIDTH; column++) {
      for (int row = column; row < WIDTH; row++) {
        double sum = row == column ? -1 : 0;
        for (int k = column; k < row; k++) {
          sum -= corner[k * WIDTH + row] * inverse[column * WIDTH + k];
        }
        inverse[column * WIDTH + row] = sum * corner[row * WIDTH + row];
      }
    }
    for (int i = 0; i < TILE; i++) {
      spare[i] = (float) inverse[i];
    }
  }
}
