package org.isoquake.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One number that a time history measures.
 *
 * @param number the level, counted from 1 at the bottom; 0 for the building as a whole; for a
 *     bearing's gauge, the bearing; for a stroke, the device
 * @param label the name of an output of a user's script
 */
public record Gauge(Kind kind, int number, StoreyPosition part, String label) {
  /** A gauge that is named by its kind. */
  public Gauge(Kind kind, int number, StoreyPosition part) {
    this(kind, number, part, kind.word);
  }

  /** What is measured. Each is a peak absolute value unless it says otherwise. */
  public enum Kind {
    DRIFT,
    ISOLATOR_DISPLACEMENT,
    /** Absolute, not relative to the ground. */
    ACCELERATION,
    BASE_SHEAR,
    /** The absolute value at the end of the run. */
    RESIDUAL_DRIFT,
    /** The absolute value at the end of the run. */
    RESIDUAL_DISPLACEMENT,
    /** The resultant, in one bearing of a frame. */
    BEARING_DISPLACEMENT,
    /** The greatest axial force, with compression positive. */
    BEARING_COMPRESSION,
    /** The greatest axial force, with tension positive: below zero while it stays pressed. */
    BEARING_TENSION,
    SHEAR_STRAIN,
    /** Of a tuned mass, against its floor. */
    STROKE,
    /** Whatever a user's script wrote, with its sign. */
    OUTPUT,
    /** A bearing's load over its buckling load at that instant. */
    BUCKLING_RATIO,
    /** The rise in its lead core, in kelvin. */
    CORE_TEMPERATURE,
    /** Its displacement over that at its rim. */
    TRAVEL_USED,
    /** Its shear strain over that at which it tears. */
    RUPTURE_RATIO,
    // The rest are extras.
    /** How far a bearing opens. */
    UPLIFT,
    MOAT_FORCE,
    /** Of the isolation layer in plan, in radians. */
    LAYER_TWIST,
    ROOF_DISPLACEMENT,
    /** Absolute. */
    VELOCITY,
    /** The inertia forces of a level's floor and of all above. */
    STOREY_SHEAR,
    /** Their moment about the level's foot. */
    OVERTURNING_MOMENT,
    STEEL_STRAIN,
    /** In compression. */
    CONCRETE_STRAIN,
    /**
     * The bars' strain over that at yield: at the start, the middle and the end of each member of
     * fibres in turn.
     */
    MEMBER_STRAIN,
    SPECTRAL_ACCELERATION;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** Whether a name is, or could be, that of a response of some kind. */
    public static boolean names(String name) {
      return name.matches("max_drift|floor_(acceleration|velocity)|su(b|per)structure_drift")
          || Stream.of(values()).anyMatch(kind -> name.matches(kind.word + "(_\\d+)?"));
    }

    /** Whether it is among a run's {@link Extras}. */
    public boolean extra() {
      return compareTo(UPLIFT) >= 0;
    }

    /** Whether its number is a bearing's. */
    public boolean ofBearing() {
      return (compareTo(BEARING_DISPLACEMENT) >= 0 && compareTo(SHEAR_STRAIN) <= 0)
          || (compareTo(BUCKLING_RATIO) >= 0 && compareTo(UPLIFT) <= 0);
    }

    /** Whether it can be below zero. */
    public boolean signed() {
      return this == BEARING_TENSION || this == OUTPUT;
    }

    /** Whether it is read at the end of a run, and is not a peak. */
    public boolean residual() {
      return this == RESIDUAL_DRIFT || this == RESIDUAL_DISPLACEMENT;
    }
  }

  /** Each level's deformation, each floor's acceleration, each level's residual, the base shear. */
  static List<Gauge> ofLevels(List<Integer> numbers, List<StoreyPosition> parts) {
    List<Gauge> gauges = new ArrayList<>();
    BiConsumer<Kind, Kind> consumer =
        (ofStorey, ofLayer) -> {
          for (int i = 0; i < numbers.size(); i++) {
            gauges.add(
                new Gauge(
                    parts.get(i) == StoreyPosition.ISOLATION ? ofLayer : ofStorey,
                    numbers.get(i),
                    parts.get(i)));
          }
        };
    consumer.accept(Kind.DRIFT, Kind.ISOLATOR_DISPLACEMENT);
    consumer.accept(Kind.ACCELERATION, Kind.ACCELERATION);
    consumer.accept(Kind.RESIDUAL_DRIFT, Kind.RESIDUAL_DISPLACEMENT);
    if (!parts.isEmpty()) {
      gauges.add(new Gauge(Kind.BASE_SHEAR, 0, parts.get(0)));
    }
    return gauges;
  }

  /** One of a kind for each floor among some gauges. */
  static List<Gauge> beside(List<Gauge> gauges, Kind kind) {
    return gauges.stream()
        .filter(gauge -> gauge.kind == Kind.ACCELERATION)
        .map(floor -> new Gauge(kind, floor.number, floor.part))
        .toList();
  }

  /**
   * Those of a kind that follow from the floors' movements; {@code weighed} if their masses are
   * known.
   */
  static List<Gauge> ofFloors(List<Gauge> gauges, Kind kind, boolean weighed) {
    return switch (kind) {
      case ROOF_DISPLACEMENT ->
          gauges.isEmpty() ? List.of() : List.of(new Gauge(kind, 0, StoreyPosition.SUPERSTRUCTURE));
      case VELOCITY -> beside(gauges, kind);
      case STOREY_SHEAR, OVERTURNING_MOMENT -> weighed ? beside(gauges, kind) : List.of();
      default -> List.of();
    };
  }

  /** For a residual its level's peak, for a bearing's tension its compression; else this gauge. */
  public Gauge peak() {
    return switch (kind) {
      case RESIDUAL_DRIFT -> new Gauge(Kind.DRIFT, number, part);
      case RESIDUAL_DISPLACEMENT -> new Gauge(Kind.ISOLATOR_DISPLACEMENT, number, part);
      case BEARING_TENSION -> new Gauge(Kind.BEARING_COMPRESSION, number, part);
      default -> this;
    };
  }

  /** Its name as a response, such as {@code drift_3}. */
  public String name() {
    return label + (number > 0 ? "_" + number : "");
  }
}
