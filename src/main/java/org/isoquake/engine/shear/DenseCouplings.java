package org.isoquake.engine.shear;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.structure.Coupling;

/** The tuned masses, inerters and modal dashpots of a run, which make its equations dense. */
final class DenseCouplings {
  private final Coupling[] couplings;
  private final double[] mass;
  private double[][] flexibility = new double[0][];
  private double[] factorisedTangents = new double[0];
  private double factorisedStep;

  DenseCouplings(List<Coupling> couplings, double[] mass) {
    this.couplings = couplings.toArray(Coupling[]::new);
    this.mass = mass;
  }

  boolean isEmpty() {
    return couplings.length == 0;
  }

  /**
   * Adds their forces on the masses to {@code unbalanced}, and gives their part in the base shear.
   */
  double act(double[] displacement, double[] velocity, double[] acceleration, double[] unbalanced) {
    double shear = 0;
    for (Coupling coupling : couplings) {
      double force = force(coupling, coupling.to(), displacement, velocity, acceleration);
      if (coupling.from() != Coupling.GROUND) {
        force -= force(coupling, coupling.from(), displacement, velocity, acceleration);
        unbalanced[coupling.from()] += force;
      } else if (coupling.inBaseShear()) {
        shear += force;
      }
      unbalanced[coupling.to()] -= force;
    }
    return shear;
  }

  /** Newton's correction. The matrix is inverted anew only when a level's tangent has changed. */
  void solve(double[] tangents, double dt, double[] unbalanced, double[] correction) {
    if (dt != factorisedStep || !Arrays.equals(tangents, factorisedTangents)) {
      double[][] matrix =
          MatrixUtils.createRealDiagonalMatrix(MathArrays.scale(4 / (dt * dt), mass)).getData();
      for (int level = 0; level < tangents.length; level++) {
        new Coupling(level - 1, level, 0, 0, 0).addTo(matrix, tangents[level]);
      }
      for (Coupling coupling : couplings) {
        coupling.addTo(
            matrix,
            coupling.stiffness()
                + 2 * coupling.dashpot() / dt
                + 4 * coupling.inertance() / (dt * dt));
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
      Coupling coupling, int end, double[] displacement, double[] velocity, double[] acceleration) {
    return coupling.stiffness() * displacement[end]
        + coupling.dashpot() * velocity[end]
        + coupling.inertance() * acceleration[end];
  }
}
