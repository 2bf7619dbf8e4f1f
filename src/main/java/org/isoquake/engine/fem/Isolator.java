package org.isoquake.engine.fem;

import org.isoquake.engine.law.Trapezoid;
import org.isoquake.structure.mesh.Link;
import org.isoquake.structure.mesh.Mesh;

/**
 * A link of a bearing: its springs, and the moments of its forces about its offset. What resists
 * sideways is left to a law.
 */
abstract sealed class Isolator implements Element
    permits RubberIsolator, PendulumIsolator, DeviceIsolator {
  /**
   * As of the last commit: the slip or the plastic offset along x and y, and the rotational
   * stiffness. That goes a step after it lifts, since a moment that jumps can leave no solution.
   */
  final double[] committedState = new double[3];

  final double[] trial = new double[2];
  final Link link;

  // Of the upper node against the lower.
  double dx;
  double dy;
  double dz;
  double vx;
  double vy;

  /** The length of the step, or zero in a static one. */
  double dt;

  // What a law sets: the forces on the upper node, with tension positive, and their tangents.
  double fx;
  double fy;
  double axial;
  double kxx;
  double kxy;
  double kyy;
  double kzz;

  /** The shears' change with the axial force. */
  double xPerAxial;

  double yPerAxial;

  /** Whether it has not lifted. */
  boolean touching = true;

  /** Whether it is past where its law holds. */
  boolean overrun;

  private final int[] lower = new int[6];
  private final int[] upper = new int[6];
  private final int[] unknowns;
  private final double[] turns = new double[3];
  private final double upperShare;

  /** {@code upperShare} of the P-Delta moment goes to the upper node. */
  Isolator(Mesh.Mount mount, Link link, Numbering numbering, double upperShare) {
    this.link = link;
    this.upperShare = upperShare;
    for (int movement = 0; movement < 6; movement++) {
      lower[movement] = numbering.place(mount.below(), movement);
      upper[movement] = numbering.place(mount.above(), movement);
    }
    kzz = link.verticalStiffness();
    committedState[2] = link.rotationalStiffness();
    unknowns = numbering.unknownsOf(mount.below(), mount.above());
  }

  static Isolator of(Mesh.Mount mount, Link link, Numbering numbering) {
    return link.law() instanceof Link.Pendulum pendulum
        ? new PendulumIsolator(mount, link, numbering, pendulum)
        : link.law() instanceof Link.Sprung sprung
            ? new DeviceIsolator(mount, link, numbering, sprung)
            : new RubberIsolator(mount, link, numbering, (Link.Rubber) link.law());
  }

  /** Sets the forces and tangents for the offset, on a base that has turned about x and y. */
  abstract void follow(double tiltX, double tiltY);

  /** Its axial force at an opening, from the committed state. */
  abstract double axialAt(double opening);

  /** The energy that the trial step creates where it lifts, lands or cavitates. */
  final double createdEnergy(Assembly frame) {
    double before = across(frame.committed, Numbering.Z);
    return before > 0 || dz > 0 ? Trapezoid.error(this::axialAt, before, dz) : 0;
  }

  /** The moment of its shears about the vertical, which is shared as the P-Delta moment is. */
  abstract double torque();

  @Override
  public final int[] unknowns() {
    return unknowns;
  }

  final void update(Assembly frame) {
    double[] u = frame.displacements;
    dx = across(u, Numbering.X);
    dy = across(u, Numbering.Y);
    dz = across(u, Numbering.Z);
    vx =
        frame.perHalfStep * (dx - across(frame.committed, Numbering.X))
            - across(frame.velocities, Numbering.X);
    vy =
        frame.perHalfStep * (dy - across(frame.committed, Numbering.Y))
            - across(frame.velocities, Numbering.Y);
    dt = frame.step();
    for (int axis = 0; axis < 3; axis++) {
      turns[axis] = across(u, Numbering.TURN_X + axis);
    }
    follow(u[base()[Numbering.TURN_X]], u[base()[Numbering.TURN_Y]]);
  }

  final void resist(double[] y) {
    push(y, Numbering.X, fx);
    push(y, Numbering.Y, fy);
    if (touching) {
      push(y, Numbering.Z, axial);
      overturn(y, axial * dx, axial * dy);
      y[upper[Numbering.TURN_Z]] += upperShare * torque();
      y[lower[Numbering.TURN_Z]] += (1 - upperShare) * torque();
    }
    for (int axis = 0; axis < 3 && committedState[2] > 0; axis++) {
      push(y, Numbering.TURN_X + axis, committedState[2] * turns[axis]);
    }
  }

  @Override
  public final void stiffen(double[] x, double[] y) {
    if (touching) {
      double alongX = across(x, Numbering.X);
      double alongY = across(x, Numbering.Y);
      push(y, Numbering.X, kxx * alongX + kxy * alongY);
      push(y, Numbering.Y, kxy * alongX + kyy * alongY);
      push(y, Numbering.Z, kzz * across(x, Numbering.Z));
    }
    for (int turn = Numbering.TURN_X; turn <= Numbering.TURN_Z && committedState[2] > 0; turn++) {
      push(y, turn, committedState[2] * across(x, turn));
    }
  }

  /** Adds the part of its tangent that is not symmetric, times x, to y. */
  final void couple(double[] x, double[] y) {
    if (touching) {
      double more = kzz * across(x, Numbering.Z);
      push(y, Numbering.X, xPerAxial * more);
      push(y, Numbering.Y, yPerAxial * more);
      overturn(
          y,
          axial * across(x, Numbering.X) + more * dx,
          axial * across(x, Numbering.Y) + more * dy);
    }
  }

  /**
   * Returns an elastic spring's force to a circle, and sets the forces, the tangents and the slip.
   *
   * @return whether it slips
   */
  final boolean yieldOnCircle(double stiffnessX, double stiffnessY, double strength) {
    fx = stiffnessX * (dx - committedState[0]);
    fy = stiffnessY * (dy - committedState[1]);
    double force = Math.sqrt(fx * fx + fy * fy);
    if (force <= strength) {
      kxx = stiffnessX;
      kyy = stiffnessY;
      kxy = 0;
      System.arraycopy(committedState, 0, trial, 0, 2);
      return false;
    }
    double kept = strength / force;
    double turning = kept * stiffnessX / (force * force);
    kxx = turning * fy * fy;
    kyy = turning * fx * fx;
    kxy = -turning * fx * fy;
    fx *= kept;
    fy *= kept;
    trial[0] = dx - fx / stiffnessX;
    trial[1] = dy - fy / stiffnessY;
    return true;
  }

  void commit() {
    System.arraycopy(trial, 0, committedState, 0, 2);
    committedState[2] = touching ? link.rotationalStiffness() : 0;
  }

  private int[] base() {
    return link.inverted() ? upper : lower;
  }

  private double across(double[] x, int movement) {
    return x[upper[movement]] - x[lower[movement]];
  }

  private void push(double[] y, int movement, double force) {
    y[upper[movement]] += force;
    y[lower[movement]] -= force;
  }

  private void overturn(double[] y, double byX, double byY) {
    y[upper[Numbering.TURN_Y]] += upperShare * byX;
    y[lower[Numbering.TURN_Y]] += (1 - upperShare) * byX;
    y[upper[Numbering.TURN_X]] -= upperShare * byY;
    y[lower[Numbering.TURN_X]] -= (1 - upperShare) * byY;
  }
}
