package org.isoquake.structure;

import java.util.Locale;

/**
 * One number that a time history measures.
 *
 * @param number the level, counted from 1 at the bottom; 0 for the building as a whole
 */
public record Gauge(Kind kind, int number, Part part) {
  /** What is measured. Each is a peak absolute value unless it says otherwise. */
  public enum Kind {
    DRIFT,
    ISOLATOR_DISPLACEMENT,
    /** Absolute, not relative to the ground. */
    ACCELERATION,
    BASE_SHEAR
  }

  /** Its name as a response, such as {@code drift_3}. */
  public String name() {
    return kind.name().toLowerCase(Locale.ROOT) + (number > 0 ? "_" + number : "");
  }
}
