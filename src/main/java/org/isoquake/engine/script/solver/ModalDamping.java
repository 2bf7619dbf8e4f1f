package org.isoquake.engine.script.solver;

import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.isoquake.engine.algebra.Dot;

/**
 * Damping of chosen modes (Wilson and Penzien 1972): the sum of 2 zeta omega (M phi) (M phi)^T.
 *
 * @param inertias the mass times each mode shape of unit modal mass
 * @param coefficients 2 zeta omega of each mode
 */
record ModalDamping(double[][] inertias, double[] coefficients) {
  static final ModalDamping NONE = new ModalDamping(new double[0][], new double[0]);

  static ModalDamping of(SubspaceIteration.Subspace subspace, List<Double> ratios) {
    RealMatrix flexibility = MatrixUtils.createRealMatrix(subspace.flexibility());
    RealMatrix forces = MatrixUtils.createRealMatrix(subspace.forces().toArray(double[][]::new));
    // Its eigenvalues are 1 / omega^2, in descending order.
    EigenDecomposition modes =
        new EigenDecomposition(flexibility.add(flexibility.transpose()).scalarMultiply(0.5));
    double[][] inertias = new double[ratios.size()][];
    double[] coefficients = new double[ratios.size()];
    for (int mode = 0; mode < inertias.length; mode++) {
      double value = modes.getRealEigenvalue(mode);
      inertias[mode] = forces.preMultiply(modes.getEigenvector(mode).toArray());
      coefficients[mode] = value > 0 ? 2 * ratios.get(mode) / Math.sqrt(value) : 0;
    }
    return new ModalDamping(inertias, coefficients);
  }

  /** Adds its forces at the end of a step, where the velocities are rate * increment - earlier. */
  void addForces(double rate, double[] increment, double[] earlier, double[] forces) {
    for (int mode = 0; mode < inertias.length; mode++) {
      double[] inertia = inertias[mode];
      double size =
          coefficients[mode] * (rate * Dot.of(inertia, increment) - Dot.of(inertia, earlier));
      for (int i = 0; i < inertia.length; i++) {
        forces[i] += size * inertia[i];
      }
    }
  }
}
