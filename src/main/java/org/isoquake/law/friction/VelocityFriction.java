package org.isoquake.law.friction;

/**
 * Friction that tends exponentially from a slow to a fast coefficient (Constantinou, Mokha and
 * Reinhorn 1990).
 *
 * @param rate the inverse of the speed at which 63% of the change has occurred
 */
public record VelocityFriction(double slow, double fast, double rate) implements FrictionModel {
  /** A constant coefficient. */
  public static VelocityFriction coulomb(double coefficient) {
    return new VelocityFriction(coefficient, coefficient, 0);
  }

  @Override
  public FrictionCurve curve() {
    return new ExponentialCurve(slow, fast, rate);
  }
}
