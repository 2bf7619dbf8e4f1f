package org.isoquake.engine.fem;

import java.util.List;
import java.util.stream.Stream;
import org.isoquake.law.BearingMotion;
import org.isoquake.law.LawState;
import org.isoquake.law.Trapezoid;
import org.isoquake.structure.fem.BearingLink;

/**
 * A bearing's link: its law, its rotational springs, and the moments of its forces about its
 * offset.
 */
final class BearingElement implements Element, Stencil {
  final BearingLink link;
  final LawState law;

  /**
   * The committed rotational stiffness. It goes a step after uplift, since a moment that jumps can
   * leave no solution.
   */
  final double[] bendingStiffness = new double[1];

  final BearingMotion motion = new BearingMotion();
  private final int[] lower = new int[6];
  private final int[] upper = new int[6];
  private final int[] unknowns;
  private final double[] turns = new double[3];

  /** The fraction of the P-Delta moment that goes to the upper node. */
  private final double upperFraction;

  BearingElement(BearingLink link, Numbering numbering) {
    this.link = link;
    law = link.law().bearingState(link.gravityLoad());
    upperFraction =
        link.inverted() ? 1 - link.law().upperMomentFraction() : link.law().upperMomentFraction();
    for (int movement = 0; movement < 6; movement++) {
      lower[movement] = numbering.place(link.from(), movement);
      upper[movement] = numbering.place(link.to(), movement);
    }
    bendingStiffness[0] = link.rotationalStiffness();
    unknowns = numbering.unknownsOf(link.from(), link.to());
  }

  /** It creates energy at uplift, and where it lands or cavitates. */
  @Override
  public double createdEnergy(Assembly frame) {
    double before = across(frame.committed, Numbering.Z);
    return before > 0 || motion.opening > 0
        ? Trapezoid.error(
            opening -> law.axialAt(opening, link.verticalStiffness()), before, motion.opening)
        : 0;
  }

  @Override
  public int[] unknowns() {
    return unknowns;
  }

  @Override
  public void update(Assembly frame) {
    double[] u = frame.displacements;
    motion.x = across(u, Numbering.X);
    motion.y = across(u, Numbering.Y);
    motion.opening = across(u, Numbering.Z);
    motion.velocityX =
        frame.perHalfStep * (motion.x - across(frame.committed, Numbering.X))
            - across(frame.velocities, Numbering.X);
    motion.velocityY =
        frame.perHalfStep * (motion.y - across(frame.committed, Numbering.Y))
            - across(frame.velocities, Numbering.Y);
    motion.timeStep = frame.step();
    int[] base = link.inverted() ? upper : lower;
    motion.tiltX = u[base[Numbering.TURN_X]];
    motion.tiltY = u[base[Numbering.TURN_Y]];
    for (int axis = 0; axis < 3; axis++) {
      turns[axis] = across(u, Numbering.TURN_X + axis);
    }
    law.follow(motion, link.verticalStiffness());
  }

  @Override
  public void resist(double[] dampedVelocities, double[] y) {
    push(y, Numbering.X, law.fx());
    push(y, Numbering.Y, law.fy());
    if (law.touching()) {
      push(y, Numbering.Z, law.axial());
      overturn(y, law.axial() * motion.x, law.axial() * motion.y);
      // A slider's shears act at its offset, and so have a moment about the vertical.
      double torque = law.lifts() ? law.fx() * motion.y - law.fy() * motion.x : 0;
      y[upper[Numbering.TURN_Z]] += upperFraction * torque;
      y[lower[Numbering.TURN_Z]] += (1 - upperFraction) * torque;
    }
    for (int axis = 0; axis < 3 && bendingStiffness[0] > 0; axis++) {
      push(y, Numbering.TURN_X + axis, bendingStiffness[0] * turns[axis]);
    }
  }

  @Override
  public void stiffen(double[] x, double[] y) {
    if (law.touching()) {
      double alongX = across(x, Numbering.X);
      double alongY = across(x, Numbering.Y);
      push(y, Numbering.X, law.kxx() * alongX + law.kxy() * alongY);
      push(y, Numbering.Y, law.kxy() * alongX + law.kyy() * alongY);
      push(y, Numbering.Z, law.kzz() * across(x, Numbering.Z));
    }
    for (int turn = Numbering.TURN_X; turn <= Numbering.TURN_Z && bendingStiffness[0] > 0; turn++) {
      push(y, turn, bendingStiffness[0] * across(x, turn));
    }
  }

  @Override
  public void stiffenUnsymmetric(double[] x, double[] y) {
    if (law.touching()) {
      double more = law.kzz() * across(x, Numbering.Z);
      push(y, Numbering.X, law.xPerAxial() * more);
      push(y, Numbering.Y, law.yPerAxial() * more);
      overturn(
          y,
          law.axial() * across(x, Numbering.X) + more * motion.x,
          law.axial() * across(x, Numbering.Y) + more * motion.y);
    }
  }

  @Override
  public List<Stencil> stencils() {
    return List.of(this);
  }

  @Override
  public List<Object> committedState() {
    return Stream.<Object>concat(Stream.of((Object) bendingStiffness), law.states().stream())
        .toList();
  }

  @Override
  public void commit() {
    law.commit();
    bendingStiffness[0] = law.touching() ? link.rotationalStiffness() : 0;
  }

  private double across(double[] x, int movement) {
    return x[upper[movement]] - x[lower[movement]];
  }

  private void push(double[] y, int movement, double force) {
    y[upper[movement]] += force;
    y[lower[movement]] -= force;
  }

  private void overturn(double[] y, double byX, double byY) {
    y[upper[Numbering.TURN_Y]] += upperFraction * byX;
    y[lower[Numbering.TURN_Y]] += (1 - upperFraction) * byX;
    y[upper[Numbering.TURN_X]] -= upperFraction * byY;
    y[lower[Numbering.TURN_X]] -= (1 - upperFraction) * byY;
  }
}
