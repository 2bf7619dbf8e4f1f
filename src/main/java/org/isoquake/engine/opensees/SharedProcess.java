package org.isoquake.engine.opensees;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.structure.UserScript;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the runs of a user's script may share a process. They do if they are short, and
 * if a run that follows another there gives the same bits as it did in a fresh one.
 */
final class SharedProcess {
  // A longer run loses little to starting a process.
  private static final double SHORT_SECONDS = 3;
  // Each run has its own copy of the model's folder.
  private static final long MOST_BYTES = 20 << 20;
  private static final int MOST_FILES = 500;

  private record Fresh(Run run, Outcome outcome, double seconds) {}

  private volatile @Nullable Fresh fresh;
  private volatile @Nullable Boolean alike;

  /** A run's time, if one has been timed. */
  Optional<Double> seconds(Run run) {
    return Optional.ofNullable(fresh).map(known -> known.seconds * run.steps() / known.run.steps());
  }

  /**
   * What the next process does of these runs. A trial of sharing ends with a run that was done
   * before.
   */
  List<Run> next(List<Run> runs, UserScript script) {
    Fresh known = fresh;
    if (known == null
        || known.seconds > SHORT_SECONDS
        || Boolean.FALSE.equals(alike)
        || runs.size() == 1) {
      return runs.subList(0, 1);
    } else if (alike == null) {
      return List.of(
          runs.get(0),
          new Run(
              known.run.building(),
              known.run.recording(),
              known.run.scale(),
              known.run.settings()));
    }
    long bytes = script.files().stream().mapToLong(file -> file.content().length).sum();
    long most = Math.min(MOST_BYTES / (1 + bytes), MOST_FILES / script.files().size());
    return runs.subList(0, (int) Math.max(1, Math.min(runs.size(), most)));
  }

  /** Notes a run that was the first of its process. */
  void started(Run run, Outcome outcome, double seconds) {
    if (fresh == null && outcome.status() == Status.COMPLETED) {
      fresh = new Fresh(run, outcome, seconds);
    }
  }

  /** Notes how the trial of sharing ended. */
  void repeated(Optional<Outcome> outcome) {
    alike =
        outcome
            .filter(
                reused ->
                    Arrays.equals(reused.values(), Objects.requireNonNull(fresh).outcome.values()))
            .isPresent();
  }
}
