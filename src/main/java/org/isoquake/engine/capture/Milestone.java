package org.isoquake.engine.capture;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * A point at which a script goes beyond building a model and loading it with gravity.
 *
 * @param words those of the {@code analyze} that starts a time history
 */
public record Milestone(Kind kind, List<String> words, String place) {
  /** What the script does there. The analyses that are most like an earthquake come first. */
  public enum Kind {
    /** It starts a time history under ground motion. */
    SHAKING,
    /** It starts a time history under lateral loads. */
    FORCING,
    /** It starts a time history without any excitation. */
    HISTORY,
    PUSHOVER,
    /** It gives nodes a displacement or a velocity. */
    MOVING,
    /** It is about to wipe the model. */
    WIPED,
    EXIT;

    /** Whether the script starts a time history there. */
    public boolean timeHistory() {
      return this == SHAKING || this == FORCING || this == HISTORY;
    }

    /** Whether the script starts an analysis there, as opposed to ending. */
    public boolean analysis() {
      return this != WIPED && this != EXIT;
    }
  }

  /** The step, in s, of a time history that is excited. */
  public Optional<Double> timeStep() {
    return (kind == Kind.SHAKING || kind == Kind.FORCING) && words.size() > 1
        ? Optional.of(NumberUtils.toDouble(words.get(1))).filter(step -> step > 0)
        : Optional.empty();
  }
}
