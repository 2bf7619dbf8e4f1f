package org.isoquake.calibration.production;

import java.util.List;
import org.isoquake.calibration.data.ProductionTable.Property;
import org.isoquake.text.Words;

/** The bearing types that production tests describe by the same properties. */
public enum BearingClass {
  ELASTIC("the effective stiffness"),
  LEAD_RUBBER(
      "the post-yield stiffness and the characteristic strength, or the amplitude with the"
          + " effective stiffness and damping"),
  HIGH_DAMPING("the effective stiffness and damping"),
  SLIDING(
      "the friction coefficient, or the characteristic strength or a loop together with the load on"
          + " one bearing (--load)");

  final String needs;

  BearingClass(String needs) {
    this.needs = needs;
  }

  /** The class of a study's {@code type}. */
  public static BearingClass of(String type) {
    return switch (type) {
      case "linear", "rubber" -> ELASTIC;
      case "lead-rubber" -> LEAD_RUBBER;
      case "high-damping-rubber" -> HIGH_DAMPING;
      case "friction-pendulum", "slider", "double-pendulum", "triple-pendulum" -> SLIDING;
      default ->
          throw new IllegalArgumentException(
              "Production tests cannot be analysed for bearings of the type '%s'."
                  .formatted(Words.excerpt(type)));
    };
  }

  /** The properties that become random variables. */
  public List<Property> variables() {
    return switch (this) {
      case ELASTIC -> List.of(Property.EFFECTIVE_STIFFNESS);
      case LEAD_RUBBER -> List.of(Property.POST_YIELD_STIFFNESS, Property.CHARACTERISTIC_STRENGTH);
      case HIGH_DAMPING -> List.of(Property.EFFECTIVE_STIFFNESS, Property.EFFECTIVE_DAMPING);
      case SLIDING -> List.of(Property.FRICTION);
    };
  }

  /** The properties that a study's bounds multiply, which are those of the bilinear loop. */
  public List<Property> bounded() {
    return this == HIGH_DAMPING ? LEAD_RUBBER.variables() : variables();
  }
}
