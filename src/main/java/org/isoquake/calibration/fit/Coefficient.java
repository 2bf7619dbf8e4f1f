package org.isoquake.calibration.fit;

import org.isoquake.quantity.Dimension;

/** A value of a bearing's law that a calibration finds or is given, with its key in a study. */
public enum Coefficient {
  STIFFNESS("stiffness", Dimension.STIFFNESS),
  INITIAL_STIFFNESS("initial_stiffness", Dimension.STIFFNESS),
  POST_YIELD_STIFFNESS("post_yield_stiffness", Dimension.STIFFNESS),
  STRENGTH("characteristic_strength", Dimension.FORCE),
  EXPONENT("exponent", Dimension.NONE),
  CORE_DIAMETER("heating.core_diameter", Dimension.LENGTH),
  CORE_HEIGHT("heating.core_height", Dimension.LENGTH),
  CORE_STEEL("heating.steel_thickness", Dimension.LENGTH),
  EFFECTIVE_STIFFNESS("effective_stiffness", Dimension.STIFFNESS),
  EFFECTIVE_DAMPING("effective_damping", Dimension.NONE),
  STRAIN("strain", Dimension.NONE),
  YIELD_STRAIN("yield_strain", Dimension.NONE),
  PERMANENT_STIFFNESS("permanent_stiffness", Dimension.STIFFNESS),
  A1("a1", Dimension.STIFFNESS),
  B1("b1", Dimension.FORCE),
  B2("b2", Dimension.STRESS),
  B3("b3", Dimension.LENGTH.power(-1)),
  C1("c1", Dimension.LENGTH.power(-3)),
  C2("c2", Dimension.LENGTH.power(-3)),
  C3("c3", Dimension.NONE),
  C4("c4", Dimension.LENGTH.power(-3)),
  STIFFENING_ONSET("stiffening.displacement", Dimension.LENGTH),
  ADDED_STIFFNESS("stiffening.added_stiffness", Dimension.STIFFNESS),
  VISCOSITY("viscous_coefficient", Dimension.VISCOSITY),
  RADIUS("radius", Dimension.LENGTH),
  FRICTION("friction", Dimension.NONE),
  SLOW_FRICTION("friction.slow", Dimension.NONE),
  FAST_FRICTION("friction.fast", Dimension.NONE),
  FRICTION_RATE("friction.rate", Dimension.VELOCITY.power(-1)),
  LOWER_RADIUS("lower.radius", Dimension.LENGTH),
  LOWER_FRICTION("lower.friction", Dimension.NONE),
  LOWER_TRAVEL("lower.travel", Dimension.LENGTH),
  UPPER_RADIUS("upper.radius", Dimension.LENGTH),
  UPPER_FRICTION("upper.friction", Dimension.NONE),
  UPPER_TRAVEL("upper.travel", Dimension.LENGTH),
  INNER_RADIUS("inner.radius", Dimension.LENGTH),
  INNER_FRICTION("inner.friction", Dimension.NONE),
  INNER_TRAVEL("inner.travel", Dimension.LENGTH),
  YIELD_DISPLACEMENT("yield_displacement", Dimension.LENGTH);

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // It is a record of numbers.
  private final Dimension dimension;

  Coefficient(String key, Dimension dimension) {
    this.key = key;
    this.dimension = dimension;
  }

  /** Its key, after that of its mapping and a point if it lies within one. */
  public String key() {
    return key;
  }

  public Dimension dimension() {
    return dimension;
  }
}
