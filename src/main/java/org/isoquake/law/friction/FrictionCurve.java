package org.isoquake.law.friction;

/**
 * The coefficient of friction against the speed, at one normal force. A bearing sets the force once
 * and then tries many speeds, so the costly dependence on the force is evaluated once.
 */
public abstract class FrictionCurve {
  /** The derivative by the speed of the coefficient that was last read. */
  public double slope;

  /** Sets the normal force, which is positive in compression. */
  public void press(double normalForce) {}

  /** The coefficient at a speed that is not negative. */
  public abstract double coefficient(double speed);

  /** Whether the coefficient may differ between two speeds, at the present normal force. */
  public boolean dependsOnSpeed() {
    return true;
  }
}
