package org.isoquake.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * An undamped mode of vibration.
 *
 * @param frequency in rad/s
 * @param shape one value a floor, from the bottom, the largest being 1
 * @param massShare the effective modal mass over the total mass
 */
public record Mode(double frequency, double[] shape, double massShare) {
  public double period() {
    return 2 * Math.PI / frequency;
  }

  /** The modes of masses on a chain of springs that is fixed at its foot, the slowest first. */
  public static List<Mode> ofChain(double[] masses, double[] stiffnesses) {
    int count = masses.length;
    // M^(-1/2) K M^(-1/2) is symmetric and tridiagonal.
    double[] diagonal = new double[count];
    double[] beside = new double[count - 1];
    Arrays.setAll(
        diagonal, i -> (stiffnesses[i] + (i + 1 < count ? stiffnesses[i + 1] : 0)) / masses[i]);
    Arrays.setAll(beside, i -> -stiffnesses[i + 1] / Math.sqrt(masses[i] * masses[i + 1]));
    EigenDecomposition eigen = new EigenDecomposition(diagonal, beside);
    double total = Arrays.stream(masses).sum();
    List<Mode> modes = new ArrayList<>();
    for (int mode = count - 1; mode >= 0; mode--) {
      double[] shape = eigen.getEigenvector(mode).toArray();
      double participation = 0;
      double largest = 0;
      for (int i = 0; i < count; i++) {
        shape[i] /= Math.sqrt(masses[i]);
        participation += masses[i] * shape[i];
        largest = Math.abs(shape[i]) > Math.abs(largest) ? shape[i] : largest;
      }
      for (int i = 0; i < count; i++) {
        shape[i] /= largest;
      }
      modes.add(
          new Mode(
              Math.sqrt(eigen.getRealEigenvalue(mode)),
              shape,
              participation * participation / total));
    }
    return modes;
  }
}
