package org.isoquake.engine.script.solver;

import java.util.Arrays;
import java.util.List;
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

  /** Adds the stiffness, and the damping times a rate, to a matrix. */
  void addTangent(Stiffness kind, double rate, Skyline sum) {
    for (MovingPart part : parts) {
      part.tangent(kind, rate, matrix, spare);
      int size = part.places.length;
      for (int i = 0; i < size; i++) {
        int[] rows = direct.columns(part.places[i]);
        for (int k = 0; k < rows.length && part.part.loads(i); k++) {
          addRow(part.places, i * size, rows[k], direct.values(part.places[i])[k], sum);
        }
      }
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

  private void addRow(int[] places, int start, int row, double factor, Skyline sum) {
    for (int j = 0; j < places.length; j++) {
      double entry = factor * matrix[start + j];
      if (entry != 0) {
        int[] columns = direct.columns(places[j]);
        double[] shares = direct.values(places[j]);
        for (int k = 0; k < columns.length; k++) {
          sum.values[sum.place(row, columns[k])] += entry * shares[k];
        }
      }
    }
  }
}
