package org.isoquake.motion.scenario;

/**
 * An earthquake and a site.
 *
 * @param magnitude the moment magnitude
 * @param distance Joyner and Boore's, in m
 * @param vs30 in m/s
 */
public record Scenario(double magnitude, double distance, double vs30, Mechanism mechanism) {
  /** The style of faulting, in the order of the model's coefficients e0 to e3. */
  public enum Mechanism {
    UNSPECIFIED,
    STRIKE_SLIP,
    NORMAL,
    REVERSE
  }
}
