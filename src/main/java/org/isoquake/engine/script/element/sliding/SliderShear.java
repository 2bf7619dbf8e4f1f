package org.isoquake.engine.script.element.sliding;

import org.isoquake.engine.script.element.bearing.BearingFrame;

/**
 * The shear of a {@link Slider}: circular plasticity for the friction, beside the spring of the
 * pendulum. Both follow the force normal to the surface, which depends in turn on the shear through
 * the slope of the dish and the tilt of the first node.
 */
final class SliderShear {
  private static final int MOST_ITERATIONS = 30;
  private static final double PRECISION = 1e-12;

  final Surface surface;
  double forceY;
  double forceZ;

  private final double radius;
  private final double sticking;
  private final boolean plane;

  /** The curvatures of the sections of the dish along y and z, through the slider. */
  private double curvatureY;

  private double curvatureZ;
  private double y;
  private double z;
  private double normalForce;

  /** The friction force if it stuck, and the part of it that the surface can give. */
  private double stuckY;

  private double stuckZ;
  private double held = 1;
  private double committedSlipY;
  private double committedSlipZ;

  SliderShear(Slider bearing) {
    surface = new Surface(bearing.friction());
    radius = bearing.radius();
    sticking = bearing.stickingStiffness();
    plane = bearing.axes().plane();
    curvatureY = 1 / radius;
    curvatureZ = curvatureY;
  }

  /** Finds the shear under an axial compression, and says whether there is one. */
  boolean slide(BearingFrame frame, double compression) {
    y = frame.deformations[BearingFrame.SHEAR_Y];
    z = frame.deformations[BearingFrame.SHEAR_Z];
    if (!plane && Double.isFinite(radius)) {
      curvatureY = 1 / Math.sqrt(radius * radius - z * z);
      curvatureZ = 1 / Math.sqrt(radius * radius - y * y);
    }
    double rateY = frame.rates[BearingFrame.SHEAR_Y];
    double rateZ = frame.rates[BearingFrame.SHEAR_Z];
    double climb = rateY * curvatureY * y + rateZ * curvatureZ * z;
    double speed = Math.sqrt(rateY * rateY + rateZ * rateZ + climb * climb);
    double slopeY = curvatureY * y - frame.local(BearingFrame.ABOUT_Z);
    double slopeZ = curvatureZ * z + frame.local(BearingFrame.ABOUT_Y);

    // The shear is almost linear in the normal force, so the secant method needs few trials.
    double trial = Math.max(0, compression + forceY * slopeY + forceZ * slopeZ);
    double previous = 0;
    double previousError = 0;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      rub(trial, speed);
      forceY = held * stuckY + trial * slopeY;
      forceZ = held * stuckZ + trial * slopeZ;
      double error = Math.max(0, compression + forceY * slopeY + forceZ * slopeZ) - trial;
      if (Math.abs(error) <= PRECISION * (compression + trial)) {
        return true;
      }
      double gain = i == 0 ? 1 : (trial - previous) / (previousError - error);
      previous = trial;
      previousError = error;
      trial = Math.max(0, trial + gain * error);
    }
    forceY = 0;
    forceZ = 0;
    return false;
  }

  private void rub(double force, double speed) {
    normalForce = force;
    surface.press(force);
    double limit = force > 0 ? force * surface.coefficient(speed) : 0;
    stuckY = (sticking - force * curvatureY) * (y - committedSlipY);
    stuckZ = (sticking - force * curvatureZ) * (z - committedSlipZ);
    double squared = stuckY * stuckY + stuckZ * stuckZ;
    held = squared > limit * limit ? limit / Math.sqrt(squared) : 1;
  }

  /** Writes the shear terms of a basic tangent, at a constant normal force as in OpenSees. */
  void tangent(double[] basic) {
    int yy = BearingFrame.SHEAR_Y * (BearingFrame.SIZE + 1);
    int zz = BearingFrame.SHEAR_Z * (BearingFrame.SIZE + 1);
    if (held == 1) {
      basic[yy] = sticking;
      basic[zz] = sticking;
      return;
    }
    double turning = held / (stuckY * stuckY + stuckZ * stuckZ);
    double byY = turning * (sticking - normalForce * curvatureY);
    double byZ = turning * (sticking - normalForce * curvatureZ);
    basic[yy] = byY * stuckZ * stuckZ + normalForce * curvatureY;
    basic[yy + 1] = -byZ * stuckY * stuckZ;
    basic[zz - 1] = -byY * stuckY * stuckZ;
    basic[zz] = byZ * stuckY * stuckY + normalForce * curvatureZ;
  }

  /** Whether the last trial stuck to the surface. */
  boolean stuck() {
    return held == 1;
  }

  void commit() {
    committedSlipY += (1 - held) * (y - committedSlipY);
    committedSlipZ += (1 - held) * (z - committedSlipZ);
  }

  /** Accepts a position out of contact, from which it sticks when it lands. */
  void commitAloft(BearingFrame frame) {
    committedSlipY = frame.deformations[BearingFrame.SHEAR_Y];
    committedSlipZ = frame.deformations[BearingFrame.SHEAR_Z];
  }

  void takeSlipOf(SliderShear other) {
    committedSlipY = other.committedSlipY;
    committedSlipZ = other.committedSlipZ;
  }
}
