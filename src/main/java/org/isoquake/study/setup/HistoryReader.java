package org.isoquake.study.setup;

import java.time.Duration;
import java.util.Optional;
import org.isoquake.engine.Settings;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;

/** Reads {@code time_history}. */
record HistoryReader(Section history) {
  Settings settings() {
    return new Settings(
        history
            .optional("time_step")
            .map(HistoryReader::timeStep)
            .orElse(Settings.DEFAULT.timeStep()),
        history
            .optional("collapse_drift")
            .map(entry -> entry.number(Bound.POSITIVE_FRACTION))
            .orElse(Settings.DEFAULT.collapseDrift()),
        history.optional("free_vibration").map(HistoryReader::freeVibration).orElse(0.0));
  }

  Optional<Duration> timeLimit() {
    return history
        .optional("time_limit")
        .map(
            entry ->
                Duration.ofMillis(
                    (long) Math.min(1e12, 1e3 * entry.quantity(Dimension.TIME, Bound.POSITIVE))));
  }

  private static double freeVibration(Entry entry) {
    double duration = entry.quantity(Dimension.TIME, Bound.NOT_NEGATIVE);
    if (duration > 1000) {
      entry.problem("'free_vibration' may be 1000 s at most.");
    }
    return duration;
  }

  private static double timeStep(Entry entry) {
    double step = entry.quantity(Dimension.TIME, Bound.POSITIVE);
    if (step < 1e-5) {
      entry.problem("'time_step' must be at least 0.00001 s.");
    }
    return step;
  }
}
