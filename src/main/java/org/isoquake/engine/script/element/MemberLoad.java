package org.isoquake.engine.script.element;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/** A uniform load for each unit of a member's length, along its local x, y and z. */
public record MemberLoad(double axial, double alongY, double alongZ) {
  public static final MemberLoad NONE = new MemberLoad(0, 0, 0);

  /** This load and a multiple of another. */
  public MemberLoad plus(double factor, MemberLoad other) {
    return new MemberLoad(
        axial + factor * other.axial,
        alongY + factor * other.alongY,
        alongZ + factor * other.alongZ);
  }

  /** The end forces in local axes. Those of OpenSees leave out the shear of the P-Delta effect. */
  public double[] localEndForces(double loadFactor, double[] basicForces, double length) {
    double[] q = Arrays.copyOf(basicForces, 6);
    double total = loadFactor * axial * length;
    double halfY = loadFactor * alongY * length / 2;
    double halfZ = loadFactor * alongZ * length / 2;
    double shearY = (q[1] + q[2]) / length;
    double shearZ = -(q[3] + q[4]) / length;
    double[] first = {-q[0] - total, shearY - halfY, shearZ - halfZ, -q[5], q[3], q[1]};
    double[] second = {q[0], -shearY - halfY, -shearZ - halfZ, q[5], q[4], q[2]};
    return basicForces.length == 6
        ? ArrayUtils.addAll(first, second)
        : new double[] {first[0], first[1], first[5], second[0], second[1], second[5]};
  }
}
