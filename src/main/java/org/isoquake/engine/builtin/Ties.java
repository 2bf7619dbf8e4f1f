package org.isoquake.engine.builtin;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.structure.Tie;

/** The tuned masses, inerters and modal dashpots of a run, which make its equations dense. */
final class Ties {
  private final Tie[] ties;
  private final double[] mass;
  private double[][] flexibility = new double[0][];
  private double[] factorisedTangents = new double[0];
  private double factorisedStep;

  Ties(List<Tie> ties, double[] mass) {
    this.ties = ties.toArray(Tie[]::new);
    this.mass = mass;
  }

  boolean isEmpty() {
    return ties.length == 0;
  }

  /**
   * Adds their forces on the masses to {@code unbalanced}, and gives their part in the base shear.
   */
  double act(double[] displacement, double[] velocity, double[] acceleration, double[] unbalanced) {
    double shear = 0;
    for (Tie tie : ties) {
      double force = force(tie, tie.to(), displacement, velocity, acceleration);
      if (tie.from() != Tie.GROUND) {
        force -= force(tie, tie.from(), displacement, velocity, acceleration);
        unbalanced[tie.from()] += force;
      } else if (tie.inBaseShear()) {
        shear += force;
      }
      unbalanced[tie.to()] -= force;
    }
    return shear;
  }

  /** Newton's correction. The matrix is inverted anew only when a level's tangent has changed. */
  void solve(double[] tangents, double dt, double[] unbalanced, double[] correction) {
    if (dt != factorisedStep || !Arrays.equals(tangents, factorisedTangents)) {
      double[][] matrix =
          MatrixUtils.createRealDiagonalMatrix(MathArrays.scale(4 / (dt * dt), mass)).getData();
      for (int level = 0; level < tangents.length; level++) {
        new Tie(level - 1, level, 0, 0, 0).addTo(matrix, tangents[level]);
      }
      for (Tie tie : ties) {
        tie.addTo(
            matrix, tie.stiffness() + 2 * tie.dashpot() / dt + 4 * tie.inertance() / (dt * dt));
      }
      flexibility = MatrixUtils.inverse(new Array2DRowRealMatrix(matrix, false)).getData();
      factorisedTangents = tangents.clone();
      factorisedStep = dt;
    }
    for (int i = 0; i < correction.length; i++) {
      correction[i] = 0;
      for (int j = 0; j < correction.length; j++) {
        correction[i] += flexibility[i][j] * unbalanced[j];
      }
    }
  }

  private static double force(
      Tie tie, int end, double[] displacement, double[] velocity, double[] acceleration) {
    return tie.stiffness() * displacement[end]
        + tie.dashpot() * velocity[end]
        + tie.inertance() * acceleration[end];
  }
}
