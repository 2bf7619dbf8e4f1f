package org.isoquake.law.friction;

/**
 * Velocity-dependent friction whose slow and fast friction forces are powers of the normal force,
 * and whose rate is a quadratic in it (Dao, Ryan, Sato and Sasaki 2013).
 *
 * @param ceilingRatio the largest coefficient over the fast one, which holds without contact too
 */
public record NormalForceFriction(
    double slowFactor,
    double slowExponent,
    double fastFactor,
    double fastExponent,
    double constantRate,
    double linearRate,
    double quadraticRate,
    double ceilingRatio)
    implements FrictionModel {
  @Override
  public FrictionCurve curve() {
    return new ExponentialCurve(0, 0, 0) {
      @Override
      public void press(double normalForce) {
        double fastPower = Math.pow(Math.max(normalForce, 0), fastExponent - 1);
        fast = fastFactor * fastPower;
        ceiling = ceilingRatio * fast;
        rate = constantRate + (linearRate + quadraticRate * normalForce) * normalForce;
        if (normalForce <= 0) {
          slow = ceiling;
          fast = ceiling;
        } else if (slowExponent == fastExponent) {
          slow = slowFactor * fastPower;
        } else {
          slow = slowFactor * Math.pow(normalForce, slowExponent - 1);
        }
      }
    };
  }
}
