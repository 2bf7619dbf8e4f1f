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
public record Gauge(Kind kind, int number, Part part, String label) {
  /** A gauge that is named by its kind. */
  public Gauge(Kind kind, int number, Part part) {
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
    OUTPUT;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** Whether a name is, or could be, that of a response of some kind. */
    public static boolean names(String name) {
      return name.matches("max_drift|floor_acceleration|su(b|per)structure_drift")
          || Stream.of(values()).anyMatch(kind -> name.matches(kind.word + "(_\\d+)?"));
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
  static List<Gauge> ofLevels(List<Integer> numbers, List<Part> parts) {
    List<Gauge> gauges = new ArrayList<>();
    BiConsumer<Kind, Kind> each =
        (ofStorey, ofLayer) -> {
          for (int i = 0; i < numbers.size(); i++) {
            gauges.add(
                new Gauge(
                    parts.get(i) == Part.ISOLATION ? ofLayer : ofStorey,
                    numbers.get(i),
                    parts.get(i)));
          }
        };
    each.accept(Kind.DRIFT, Kind.ISOLATOR_DISPLACEMENT);
    each.accept(Kind.ACCELERATION, Kind.ACCELERATION);
    each.accept(Kind.RESIDUAL_DRIFT, Kind.RESIDUAL_DISPLACEMENT);
    if (!parts.isEmpty()) {
      gauges.add(new Gauge(Kind.BASE_SHEAR, 0, parts.get(0)));
    }
    return gauges;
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
