package org.isoquake.law;

/** A linear spring beside an elastic-plastic one that yields on a circle in plan. */
class CircularPlasticity extends LawState {
  private final double restoring;
  private final double core;
  private final double strength;

  CircularPlasticity(double initialStiffness, double postYieldStiffness, double strength) {
    super(2);
    restoring = postYieldStiffness;
    core = initialStiffness - postYieldStiffness;
    this.strength = strength;
  }

  @Override
  public void follow(double x, double y, double rate, double dt) {
    returnToCircle(x, y, core, core, strength);
    fx += restoring * x;
    fy += restoring * y;
    kxx += restoring;
    kyy += restoring;
  }

  /**
   * Sets the forces, the tangents and the plastic offset of the elastic-plastic part, and says
   * whether it yields.
   */
  final boolean returnToCircle(
      double x, double y, double stiffnessX, double stiffnessY, double radius) {
    fx = stiffnessX * (x - committed[0]);
    fy = stiffnessY * (y - committed[1]);
    double force = Math.sqrt(fx * fx + fy * fy);
    if (force <= radius) {
      kxx = stiffnessX;
      kyy = stiffnessY;
      kxy = 0;
      System.arraycopy(committed, 0, trial, 0, 2);
      return false;
    }
    double kept = radius / force;
    double turning = kept * stiffnessX / (force * force);
    kxx = turning * fy * fy;
    kyy = turning * fx * fx;
    kxy = -turning * fx * fy;
    fx *= kept;
    fy *= kept;
    trial[0] = x - fx / stiffnessX;
    trial[1] = y - fy / stiffnessY;
    return true;
  }
}
