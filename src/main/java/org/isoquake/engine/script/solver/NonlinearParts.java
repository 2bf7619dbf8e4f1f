package org.isoquake.engine.script.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.engine.algebra.Skyline;
import org.isoquake.engine.algebra.SparseMatrix;
import org.isoquake.engine.script.element.Step;

/** The forces and the tangent of all the parts that are not linear. */
final class NonlinearParts {
  // A rough count of the multiplications that take as long as one degree of freedom of a part.
  private static final int COST_OF_A_FREEDOM = 60;

  private final NodalMotion motion;
  private final MovingPart[] parts;

  /** Gives the nodal displacements from the equations, without those that are condensed out. */
  private final SparseMatrix direct;

  private final SparseMatrix collect;
  private final double[] nodalForces;
  private final List<Scatter> scatters = new ArrayList<>();
  private final double[] matrix = new double[144];
  private final double[] spare = new double[144];

  NonlinearParts(List<PlacedPart> all, SparseMatrix freedoms, Condensation condensation) {
    List<PlacedPart> nonlinear = all.stream().filter(placed -> !placed.part().linear()).toList();
    motion =
        new NodalMotion(
            nonlinear.stream().flatMapToInt(placed -> IntStream.of(placed.nodal())),
            freedoms,
            condensation);
    parts =
        nonlinear.stream().map(placed -> new MovingPart(placed, motion)).toArray(MovingPart[]::new);
    direct = freedoms.part(motion.nodal(), condensation.kept());
    collect = direct.transposed();
    nodalForces = new double[direct.height()];
  }

  /** The number of multiplications that take as long as an update. */
  double cost() {
    return motion.cost()
        + COST_OF_A_FREEDOM * (double) Stream.of(parts).mapToInt(part -> part.places.length).sum();
  }

  /** Overwrites the forces at a trial, and returns the work that is unbalanced inside the parts. */
  double update(double[] solution, Step step, boolean renewDamping, double[] forces) {
    motion.follow(solution, step);
    Arrays.fill(nodalForces, 0);
    double unbalanced = 0;
    for (MovingPart part : parts) {
      unbalanced += part.update(motion, step);
      part.addForces(nodalForces, renewDamping);
    }
    collect.multiply(nodalForces, forces);
    return unbalanced;
  }

  /** Adds the stiffness, and the damping times a rate, to a matrix of a fixed profile. */
  void addTangent(Stiffness kind, double rate, Skyline sum) {
    for (int i = 0; i < parts.length; i++) {
      if (scatters.size() == i) {
        scatters.add(scatter(parts[i], sum));
      }
      parts[i].tangent(kind, rate, matrix, spare);
      scatters.get(i).add(matrix, sum.values);
    }
  }

  void commit() {
    motion.commit();
    for (MovingPart part : parts) {
      part.commit();
    }
  }

  void revert() {
    for (MovingPart part : parts) {
      part.part.revert();
    }
  }

  private Scatter scatter(MovingPart part, Skyline sum) {
    IntStream.Builder entries = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    DoubleStream.Builder shares = DoubleStream.builder();
    int size = part.places.length;
    for (int entry = 0; entry < size * size; entry++) {
      int loaded = part.places[entry / size];
      int moved = part.places[entry % size];
      int[] rows = direct.columns(loaded);
      int[] columns = direct.columns(moved);
      for (int i = 0; i < rows.length && part.part.loads(entry / size); i++) {
        for (int j = 0; j < columns.length; j++) {
          entries.add(entry);
          targets.add(sum.place(rows[i], columns[j]));
          shares.add(direct.values(loaded)[i] * direct.values(moved)[j]);
        }
      }
    }
    return new Scatter(
        entries.build().toArray(), targets.build().toArray(), shares.build().toArray());
  }

  /**
   * Where the entries of a part's matrix go among the values of the skyline, and with what share.
   */
  private record Scatter(int[] entries, int[] targets, double[] shares) {
    void add(double[] matrix, double[] values) {
      for (int i = 0; i < entries.length; i++) {
        if (matrix[entries[i]] != 0) {
          values[targets[i]] += shares[i] * matrix[entries[i]];
        }
      }
    }
  }
}
