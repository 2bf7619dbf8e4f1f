package org.isoquake.workflow.setup;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Bound.POSITIVE_FRACTION;
import static org.isoquake.input.Values.number;
import static org.isoquake.input.Values.quantity;

import java.time.Duration;
import java.util.Optional;
import org.isoquake.engine.Settings;
import org.isoquake.input.Bound;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;

/** The keys of {@code time_history}. */
final class HistoryReader {
  static final Keys KEYS = new Keys();
  static final Key<Double> STEP =
      KEYS.optional(
          "time_step",
          quantity("s", Bound.atLeast(1e-5).usually(0, 0.1)),
          "0.01 s",
          "The longest step of the time integration; a script's own step replaces the default if it"
              + " is finer");
  private static final Key<Double> COLLAPSE =
      KEYS.optional(
          "collapse_drift",
          number(POSITIVE_FRACTION),
          "0.1",
          "The storey drift ratio at which a run counts as a collapse");
  static final Key<Double> FREE =
      KEYS.optional(
          "free_vibration",
          quantity("s", Bound.between(0, 1000)),
          "0 s",
          "The duration of free vibration that is analysed after the end of each record");
  private static final Key<Double> LIMIT =
      KEYS.optional(
          "time_limit",
          quantity("s", POSITIVE),
          "The longest wall-clock time that OpenSees may take for one run");

  private HistoryReader() {}

  static Settings settings(Section history) {
    return new Settings(history.get(STEP), history.get(COLLAPSE), history.get(FREE));
  }

  static Optional<Duration> timeLimit(Section history) {
    return history
        .find(LIMIT)
        .map(seconds -> Duration.ofMillis((long) Math.min(1e12, 1e3 * seconds)));
  }
}
