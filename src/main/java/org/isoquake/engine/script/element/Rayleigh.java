package org.isoquake.engine.script.element;

/**
 * The factors of Rayleigh damping on the mass, and on the current, initial and committed stiffness.
 */
public record Rayleigh(double onMass, double onCurrent, double onInitial, double onCommitted) {
  public static final Rayleigh NONE = new Rayleigh(0, 0, 0, 0);

  /** The factor on a stiffness that never changes. */
  public double onStiffness() {
    return onCurrent + onInitial + onCommitted;
  }
}
