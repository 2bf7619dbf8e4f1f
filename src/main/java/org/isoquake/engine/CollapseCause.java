package org.isoquake.engine;

import java.util.Optional;
import org.isoquake.response.ResponseKind;

/** Why a building collapsed. */
public enum CollapseCause {
  DRIFT("storey drift", "a storey reached the collapse drift", "the drift of level %s passed "),
  GRAVITY(
      "its own weight",
      "the building could not carry its gravity load",
      "it cannot carry its weight"),
  BUCKLING("buckling", "a bearing buckled", "bearing %s buckled"),
  CAPACITY(
      "the rim",
      "a sliding bearing reached its displacement capacity",
      "bearing %s reached its rim"),
  RUPTURE("rupture", "a rubber bearing ruptured", "bearing %s tore");

  private final String label;
  private final String description;
  private final String note;

  CollapseCause(String label, String description, String note) {
    this.description = description;
    this.label = label;
    this.note = note;
  }

  /** How a bearing fails when a demand of this kind reaches 1. */
  public static Optional<CollapseCause> at(ResponseKind kind) {
    return switch (kind) {
      case BUCKLING_RATIO -> Optional.of(BUCKLING);
      case TRAVEL_USED -> Optional.of(CAPACITY);
      case RUPTURE_RATIO -> Optional.of(RUPTURE);
      default -> Optional.empty();
    };
  }

  /** The value at which a demand of this kind makes a run collapse; infinity if it never does. */
  public static double threshold(ResponseKind kind, Settings settings) {
    return kind == ResponseKind.DRIFT
        ? settings.collapseDrift()
        : at(kind).isPresent() ? 1 : Double.POSITIVE_INFINITY;
  }

  /** Its name in tables. */
  public String label() {
    return label;
  }

  /** The note of a run that was not done, and is expected to end so. */
  public String expected() {
    return "expected to collapse by " + label;
  }

  String note(int number) {
    return note.replace("%s", Integer.toString(number));
  }

  /**
   * A clause for a report, such as "a bearing buckled". Labels and notes are cells of tables, and
   * stay as released.
   */
  public String description() {
    return description;
  }
}
