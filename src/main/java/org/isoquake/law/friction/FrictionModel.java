package org.isoquake.law.friction;

/** How a coefficient of friction varies with the normal force and the speed. It is immutable. */
public interface FrictionModel {
  /** A new curve for one sliding surface, which must be pressed before it is read. */
  FrictionCurve curve();

  /** Whether the coefficient falls anywhere as the speed rises, at this normal force. */
  default boolean weakensWithSpeed(double normalForce) {
    FrictionCurve curve = curve();
    curve.press(normalForce);
    return curve.coefficient(Double.MAX_VALUE) < curve.coefficient(0);
  }
}
