package org.isoquake.calibration.fit;

/** A part of a law that a calibration adds only if the tests show it. */
public enum Effect {
  SMOOTHNESS("a smooth transition at yield"),
  HEATING("heating of the lead core"),
  SCRAGGING("scragging"),
  VISCOSITY("the viscosity of the rubber"),
  MULLINS("the Mullins effect"),
  STIFFENING("stiffening at large strains"),
  VELOCITY("the dependence of friction on velocity");

  private final String description;

  Effect(String description) {
    this.description = description;
  }

  /** Its name within a sentence. */
  public String description() {
    return description;
  }

  /** Whether only a test with times, and at the speed of an earthquake, can show it. */
  boolean dependsOnRate() {
    return this == HEATING || this == VISCOSITY || this == VELOCITY;
  }
}
