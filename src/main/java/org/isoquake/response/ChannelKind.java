package org.isoquake.response;

import org.isoquake.quantity.Dimension;

/** A quantity that an engine emits during a run. */
public enum ChannelKind {
  GROUND_ACCELERATION(Dimension.ACCELERATION, Place.BUILDING, Trace.VECTOR),
  VERTICAL_GROUND_ACCELERATION(Dimension.ACCELERATION, Place.BUILDING, Trace.SCALAR),
  /** Across an isolation layer, at the bearing where it is largest. */
  ISOLATOR_DISPLACEMENT(Dimension.LENGTH, Place.LEVEL, Trace.VECTOR),
  /** In an isolation layer, with its dampers and its moat wall. */
  ISOLATOR_SHEAR(Dimension.FORCE, Place.LEVEL, Trace.VECTOR),
  BASE_SHEAR(Dimension.FORCE, Place.BUILDING, Trace.VECTOR),
  /** A storey's drift ratio, in the outermost frame where it is largest. */
  DRIFT(Dimension.NONE, Place.LEVEL, Trace.VECTOR),
  /** Absolute, at a floor's centre of mass. */
  ACCELERATION(Dimension.ACCELERATION, Place.LEVEL, Trace.VECTOR),
  /** Absolute. */
  VELOCITY(Dimension.VELOCITY, Place.LEVEL, Trace.VECTOR),
  /** The inertia forces of a level's floor and of all above. */
  STOREY_SHEAR(Dimension.FORCE, Place.LEVEL, Trace.VECTOR),
  /** Their moment about the level's foot. Its components are named after the forces. */
  OVERTURNING_MOMENT(Dimension.MOMENT, Place.LEVEL, Trace.VECTOR),
  ROOF_DISPLACEMENT(Dimension.LENGTH, Place.BUILDING, Trace.VECTOR),
  /** Of a tuned mass, against its floor. */
  STROKE(Dimension.LENGTH, Place.DEVICE, Trace.SCALAR),
  MOAT_FORCE(Dimension.FORCE, Place.LEVEL, Trace.VECTOR),
  /** Of the isolation layer in plan, in radians. */
  LAYER_TWIST(Dimension.NONE, Place.BUILDING, Trace.SCALAR),
  BEARING_DISPLACEMENT(Dimension.LENGTH, Place.BEARING, Trace.VECTOR),
  BEARING_SHEAR(Dimension.FORCE, Place.BEARING, Trace.VECTOR),
  /** With compression positive. */
  BEARING_AXIAL_FORCE(Dimension.FORCE, Place.BEARING, Trace.SCALAR),
  BEARING_OPENING(Dimension.LENGTH, Place.BEARING, Trace.SCALAR),
  SHEAR_STRAIN(Dimension.NONE, Place.BEARING, Trace.NONE),
  /** A bearing's load over its buckling load at that instant. */
  BUCKLING_RATIO(Dimension.NONE, Place.BEARING, Trace.NONE),
  /** The rise in a lead core, in kelvin. */
  CORE_TEMPERATURE(Dimension.NONE, Place.BEARING, Trace.NONE),
  /** A bearing's displacement over its displacement capacity. */
  CAPACITY_RATIO(Dimension.NONE, Place.BEARING, Trace.NONE),
  STEEL_STRAIN(Dimension.NONE, Place.LEVEL, Trace.NONE),
  /** In compression. */
  CONCRETE_STRAIN(Dimension.NONE, Place.LEVEL, Trace.NONE),
  /**
   * The bars' strain over that at yield: at the start, the middle and the end of each member of
   * fibres in turn.
   */
  MEMBER_STRAIN(Dimension.NONE, Place.LEVEL, Trace.NONE),
  /** A quantity that a user's script gives, by its place among those. */
  OUTPUT(Dimension.NONE, Place.BUILDING, Trace.NONE),
  /** The absolute input energy of the horizontal motion (Uang and Bertero 1990). */
  INPUT_ENERGY(Dimension.MOMENT, Place.BUILDING, Trace.SCALAR),
  /** Of the floors' absolute horizontal translations. */
  KINETIC_ENERGY(Dimension.MOMENT, Place.BUILDING, Trace.SCALAR),
  /** The work of all the bearings' shears. */
  BEARING_ENERGY(Dimension.MOMENT, Place.BUILDING, Trace.SCALAR);

  /** What the number of a channel counts. */
  public enum Place {
    BUILDING(""),
    LEVEL(" at level "),
    BEARING(" of bearing "),
    DEVICE(" of device ");

    final String phrase;

    Place(String phrase) {
      this.phrase = phrase;
    }
  }

  /** What a run's history keeps of a channel. */
  public enum Trace {
    NONE,
    SCALAR,
    /** One column for each horizontal direction. */
    VECTOR
  }

  @SuppressWarnings("ImmutableEnumChecker") // A record of integers.
  private final Dimension dimension;

  private final Place place;
  private final Trace trace;

  ChannelKind(Dimension dimension, Place place, Trace trace) {
    this.dimension = dimension;
    this.place = place;
    this.trace = trace;
  }

  public Dimension dimension() {
    return dimension;
  }

  public String siUnit() {
    return switch (this) {
      case CORE_TEMPERATURE -> "K";
      case LAYER_TWIST -> "rad";
      default -> dimension.siUnit();
    };
  }

  public Place place() {
    return place;
  }

  public Trace trace() {
    return trace;
  }
}
