package org.isoquake.engine.shear;

import java.util.Arrays;
import java.util.Objects;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.ShearRecorder;
import org.isoquake.law.LawState;
import org.isoquake.structure.ShearBuilding;
import org.jspecify.annotations.Nullable;

/**
 * What a run takes down beyond its peaks. A bilinear building that needs nothing more makes no
 * recorder.
 */
final class Trace {
  private final Run run;
  private final @Nullable ShearRecorder recorder;
  private final boolean wanted;

  Trace(Run run) {
    this.run = run;
    boolean plain = !run.traced() && !run.settings().extras().any();
    wanted = !plain && ShearRecorder.wanted(run);
    recorder = plain && ((ShearBuilding) run.building()).bilinear() ? null : new ShearRecorder(run);
  }

  /** Whether it is to be told of the steps. */
  boolean wanted() {
    return wanted;
  }

  /** As {@link ShearRecorder#step}. */
  void record(
      double seconds,
      double[] deformations,
      double[] accelerations,
      double roof,
      double baseShear) {
    Objects.requireNonNull(recorder).step(seconds, deformations, accelerations, roof, baseShear);
  }

  /** Judges the run by its building's peaks and each level's laws. */
  Outcome outcome(double[] peaks, LawState[][] laws, boolean finished, String note) {
    return recorder == null
        ? Outcome.judge(run, peaks, finished, note, "")
        : recorder.judge(
            peaks,
            level ->
                Arrays.stream(laws[level])
                    .filter(LawState::heats)
                    .mapToDouble(LawState::hottest)
                    .toArray(),
            finished,
            note,
            "");
  }
}
