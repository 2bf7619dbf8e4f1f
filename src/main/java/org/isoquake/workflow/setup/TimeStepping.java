package org.isoquake.workflow.setup;

import java.util.Optional;
import java.util.function.Supplier;
import org.isoquake.engine.Settings;
import org.isoquake.input.Section;
import org.isoquake.motion.Suite;
import org.isoquake.text.Words;

/** The settings of a study's time histories, whose default step a user's script may refine. */
final class TimeStepping {
  private final Settings given;
  private final boolean stepGiven;
  private Optional<Double> ownStep = Optional.empty();
  private Settings settings;

  TimeStepping(Section history) {
    given = HistoryReader.settings(history);
    stepGiven = history.has(HistoryReader.STEP);
    settings = given;
  }

  Settings settings() {
    return settings;
  }

  /** Takes the step, in s, of a script's own time history if it is finer than the default. */
  void offer(Optional<Double> step, Supplier<Suite> suite) {
    ownStep = step.filter(own -> own < given.timeStep());
    // A step that divides no record further would only change the ids of the runs.
    settings =
        ownStep
            .filter(own -> !stepGiven)
            .map(given::withTimeStep)
            .filter(
                finer ->
                    suite.get().parts().stream()
                        .flatMap(part -> part.recordings().stream())
                        .mapToDouble(recording -> recording.first().timeStep())
                        .anyMatch(sample -> finer.partsOf(sample) > given.partsOf(sample)))
            .orElse(given);
  }

  /** Says what has become of a script's finer step. */
  Optional<String> sentence() {
    return ownStep.map(
        own ->
            "The script's own time step of "
                + Words.number(own)
                + (stepGiven
                    ? " s is not used, because the study gives a 'time_step' of "
                        + Words.number(given.timeStep())
                        + " s."
                    : " s is kept, because it is finer than the default. Give 'time_step' under"
                        + " 'time_history' to use another."));
  }
}
