package org.isoquake.engine.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Solves with a frame's current tangent, which is applied element by element and never stored.
 *
 * <p>The method is generalised conjugate residuals (Eisenstat, Elman and Schultz 1983), which takes
 * the bearings' unsymmetric terms, with the factor of an earlier tangent as its preconditioner. The
 * factor is renewed once its age has cost as much as a new one.
 */
final class Tangent {
  private static final int MOST_DIRECTIONS = 40;

  /**
   * How far a factor is thinned in a step of time. One that then converges slowly is kept whole.
   */
  private static final double NEGLIGIBLE = 5e-3;

  private static final double LEAST_SHIFT = 1e-6;
  private static final double MOST_SHIFT = 1e-3;

  private final Assembly frame;
  private final List<Stencil> stencils;
  private final Constraints constraints;
  private final int unknowns;
  private final Band band;

  /** What a new factor costs, in iterations. */
  private final double price;

  private final List<double[]> directions = new ArrayList<>();
  private final List<double[]> images = new ArrayList<>();
  private final double[] residual;
  private final double[] unit;
  private final double[] column;
  private double inertia;
  private double shift;

  private double wasted = Double.POSITIVE_INFINITY;

  Tangent(Assembly frame, Lanes lanes) {
    this.frame = frame;
    stencils = frame.stencils();
    constraints = frame.constraints;
    unknowns = frame.numbering.unknowns();
    band =
        new Band(
            unknowns,
            Stream.concat(
                    stencils.stream().map(stencil -> constraints.sourcesOf(stencil.unknowns())),
                    Arrays.stream(constraints.eliminated).mapToObj(constraints::sourcesOf))
                .toList(),
            lanes);
    price = 8 + 0.6 * band.width();
    residual = frame.vector();
    unit = frame.vector();
    column = frame.vector();
  }

  /** Takes the frame's stiffness, with these multiples of its masses and committed stiffness. */
  void retune(double inertia, double damping) {
    if (inertia != this.inertia) {
      renew();
    }
    this.inertia = inertia;
    frame.members.retune(damping);
  }

  /** Has the next solution start with a new factor. */
  void renew() {
    wasted = Double.POSITIVE_INFINITY;
  }

  /** Solves until the residual's norm is within the tolerance, or as nearly as it can. */
  void solve(double[] forces, double[] solution, double tolerance) {
    start(forces, solution);
    boolean fresh = wasted >= price;
    if (fresh) {
      factor(true);
    }
    if (!iterate(solution, tolerance, (int) Math.min(price, MOST_DIRECTIONS))) {
      factor(false);
      // Beside a very stiff member, rounding can leave a pivot near zero. A heavier diagonal mends
      // that (Manteuffel 1980).
      while (!iterate(solution, tolerance, MOST_DIRECTIONS)
          && band.lostPivot()
          && shift < MOST_SHIFT) {
        shift = Math.max(LEAST_SHIFT, 10 * shift);
        start(forces, solution);
        factor(false);
      }
    }
  }

  private void start(double[] forces, double[] solution) {
    Arrays.fill(solution, 0);
    System.arraycopy(forces, 0, residual, 0, unknowns);
    constraints.gather(residual);
  }

  private boolean iterate(double[] solution, double tolerance, int most) {
    for (int i = 0; i < most; i++) {
      if (i == directions.size()) {
        directions.add(frame.vector());
        images.add(frame.vector());
      }
      double[] direction = directions.get(i);
      double[] image = images.get(i);
      band.solve(residual, direction);
      constraints.spread(direction);
      multiply(direction, image);
      constraints.gather(image);
      for (int j = 0; j < i; j++) {
        double overlap = Vectors.dot(image, images.get(j), unknowns);
        Vectors.add(-overlap, images.get(j), image, unknowns);
        Vectors.add(-overlap, directions.get(j), direction, unknowns);
      }
      double size = Vectors.norm(image, unknowns);
      if (!(size > 0)) {
        return size == 0;
      }
      Vectors.scale(1 / size, image, unknowns);
      Vectors.scale(1 / size, direction, unknowns);
      double step = Vectors.dot(residual, image, unknowns);
      Vectors.add(step, direction, solution, unknowns);
      Vectors.add(-step, image, residual, unknowns);
      wasted += i < 2 ? 0 : 1;
      if (Vectors.norm(residual, unknowns) <= tolerance) {
        return true;
      }
    }
    return false;
  }

  private void multiply(double[] x, double[] y) {
    double[] masses = frame.masses;
    for (int i = 0; i < y.length; i++) {
      y[i] = inertia * masses[i] * x[i];
    }
    frame.members.stiffen(x, y);
    frame.stiffenSupports(x, y, true);
  }

  private void factor(boolean thin) {
    band.clear();
    for (int i = 0; i < unknowns; i++) {
      add(i, i, inertia * frame.masses[i], 0);
    }
    for (int place : constraints.eliminated) {
      band.add(place, place, 1);
    }
    for (Stencil element : stencils) {
      int[] ofElement = element.unknowns();
      for (int moved : ofElement) {
        unit[moved] = 1;
        element.stiffen(unit, column);
        unit[moved] = 0;
        for (int row : ofElement) {
          add(row, moved, column[row], shift);
          column[row] = 0;
        }
      }
    }
    band.factor(inertia > 0 && thin ? NEGLIGIBLE : 0);
    wasted = 0;
  }

  /**
   * Adds an entry of the tangent to the lower triangle of the transformed one, whose diagonal gains
   * a fraction.
   */
  private void add(int row, int moved, double value, double gain) {
    if (constraints.eliminated.length == 0) {
      if (row >= moved) {
        band.add(row, moved, row == moved ? (1 + gain) * value : value);
      }
      return;
    }
    int[] rows = constraints.sources[row];
    int[] columns = constraints.sources[moved];
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; c < columns.length; c++) {
        if (rows[r] >= columns[c]) {
          double weighted = constraints.weights[row][r] * constraints.weights[moved][c] * value;
          band.add(rows[r], columns[c], rows[r] == columns[c] ? (1 + gain) * weighted : weighted);
        }
      }
    }
  }
}
