package org.isoquake.engine.script.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isoquake.engine.algebra.SparseMatrix;
import org.isoquake.engine.script.element.Step;

/** The motion of some nodal degrees of freedom, relative to the ground. */
final class NodalMotion {
  final double[] displacements;
  final double[] velocities;
  final double[] accelerations;

  private final int[] nodal;
  private final SparseMatrix fromEquations;
  private final double[] underLoad;
  private final double[] lastDisplacements;
  private final double[] lastVelocities;
  private double rate;

  NodalMotion(IntStream wanted, SparseMatrix freedoms, Condensation condensation) {
    nodal = wanted.distinct().sorted().toArray();
    SparseMatrix rows = freedoms.rows(nodal);
    fromEquations = rows.times(condensation.recovery());
    underLoad = rows.times(condensation.underLoad());
    displacements = new double[nodal.length];
    velocities = new double[nodal.length];
    accelerations = new double[nodal.length];
    lastDisplacements = new double[nodal.length];
    lastVelocities = new double[nodal.length];
  }

  /** The model's numbers of its degrees of freedom. */
  int[] nodal() {
    return nodal;
  }

  /** The places in its arrays of some nodal degrees of freedom. */
  int[] places(int[] wanted) {
    return IntStream.of(wanted).map(freedom -> Arrays.binarySearch(nodal, freedom)).toArray();
  }

  /** The number of multiplications of a trial. */
  long cost() {
    return fromEquations.entries();
  }

  /** Moves to a trial. The velocities are those of the average acceleration method. */
  void follow(double[] solution, Step step) {
    rate = step.dt() == 0 ? 0 : 2 / step.dt();
    fromEquations.multiply(solution, displacements);
    double loadFactor = step.loadFactor();
    for (int i = 0; i < nodal.length; i++) {
      displacements[i] += loadFactor * underLoad[i];
      velocities[i] = rate * (displacements[i] - lastDisplacements[i]) - lastVelocities[i];
    }
  }

  /** Accepts the trial, and computes its accelerations. */
  void commit() {
    for (int i = 0; i < nodal.length; i++) {
      accelerations[i] = rate * (velocities[i] - lastVelocities[i]) - accelerations[i];
      lastVelocities[i] = velocities[i];
      lastDisplacements[i] = displacements[i];
    }
  }
}
