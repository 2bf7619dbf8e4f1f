package org.isoquake.law.friction;

/**
 * Velocity-dependent friction whose fast coefficient falls with the hyperbolic tangent of the
 * pressure (Tsopelas, Constantinou and Reinhorn 1994).
 *
 * @param unloaded the law at zero pressure
 * @param drop the fall of the fast coefficient at a very high pressure
 * @param sensitivity the factor on the pressure in the hyperbolic tangent
 */
public record PressureFriction(
    VelocityFriction unloaded, double area, double drop, double sensitivity)
    implements FrictionModel {
  @Override
  public FrictionCurve curve() {
    return new ExponentialCurve(unloaded.slow(), unloaded.fast(), unloaded.rate()) {
      @Override
      public void press(double normalForce) {
        // Math.tanh is several times slower than this form of it.
        double tanh = 1 - 2 / (Math.exp(2 * sensitivity * Math.max(normalForce, 0) / area) + 1);
        fast = unloaded.fast() - drop * tanh;
      }
    };
  }
}
