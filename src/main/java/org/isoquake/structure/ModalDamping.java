package org.isoquake.structure;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The same damping ratio in every mode, as dashpots between all floors and to the ground. */
final class ModalDamping {
  private ModalDamping() {}

  /** The dashpots of C = Σ 2ξω (Mφ)(Mφ)'/(φ'Mφ). Some of them are negative. */
  static List<Coupling> couplings(double[] masses, List<Mode> modes, double ratio) {
    int count = masses.length;
    double[][] damping = new double[count][count];
    for (Mode mode : modes) {
      double[] inertia = MathArrays.ebeMultiply(masses, mode.shape());
      double factor =
          2 * ratio * mode.frequency() / MathArrays.linearCombination(inertia, mode.shape());
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
          damping[i][j] += factor * inertia[i] * inertia[j];
        }
      }
    }
    List<Coupling> couplings = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      couplings.add(new Coupling(Coupling.GROUND, i, 0, StatUtils.sum(damping[i]), 0));
      for (int j = 0; j < i; j++) {
        couplings.add(new Coupling(j, i, 0, -damping[i][j], 0));
      }
    }
    return couplings;
  }
}
