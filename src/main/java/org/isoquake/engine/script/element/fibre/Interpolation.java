package org.isoquake.engine.script.element.fibre;

import java.util.Arrays;

/**
 * How one section depends on the basic system of its member. In a force-based member the factors
 * give its forces from the basic forces, and in a displacement-based member they give its
 * deformations from the basic deformations.
 *
 * @param size the number of basic forces
 * @param weight the length that the section stands for
 * @param uniform the factor on the axial and the torsional entries
 * @param first the factor of bending on the entry of the first end
 * @param shear the factor of shear on the entries of both ends
 */
record Interpolation(
    int size, double weight, double uniform, double first, double second, double shear) {
  /** Equilibrium gives a constant axial force and linear moments. */
  static Interpolation ofForces(int size, Integration.Point point, double length) {
    double x = point.place();
    return new Interpolation(size, point.weight() * length, 1, x - 1, x, 1 / length);
  }

  /** Cubic deflections give linear curvatures, and no shear deformation. */
  static Interpolation ofDeformations(int size, Integration.Point point, double length) {
    double x = 6 * point.place();
    return new Interpolation(
        size, point.weight() * length, 1 / length, (x - 4) / length, (x - 2) / length, 0);
  }

  /** The factors of one force of the section on all the basic entries. */
  double[] row(Resultant resultant) {
    double[] row =
        switch (resultant) {
          case AXIAL -> new double[] {uniform};
          case MOMENT_Z -> new double[] {0, first, second};
          case SHEAR_Y -> new double[] {0, shear, shear};
          case MOMENT_Y -> new double[] {0, 0, 0, first, second};
          case SHEAR_Z -> new double[] {0, 0, 0, shear, shear};
          case TORQUE -> new double[] {0, 0, 0, 0, 0, uniform};
        };
    return Arrays.copyOf(row, size);
  }
}
