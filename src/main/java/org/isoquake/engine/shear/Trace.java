package org.isoquake.engine.shear;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.isoquake.engine.FloorRecorder;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.ShearRecorder;
import org.isoquake.engine.Status;
import org.isoquake.law.LawState;
import org.isoquake.structure.ShearBuilding;
import org.jspecify.annotations.Nullable;

/** What a run takes down step by step: its history if it is traced, and what its extras need. */
final class Trace {
  private final Run run;
  private final DoubleStream.Builder times = DoubleStream.builder();
  private final DoubleStream.Builder displacements = DoubleStream.builder();
  private final DoubleStream.Builder forces = DoubleStream.builder();
  private final DoubleStream.Builder roofAccelerations = DoubleStream.builder();
  private final ShearRecorder recorder;
  private final @Nullable FloorRecorder floors;

  Trace(Run run) {
    this.run = run;

    recorder = new ShearRecorder(run);
    floors = recorder.floors().orElse(null);
  }

  /** Whether it is to be told of the steps. */
  boolean wanted() {
    return run.traced() || floors != null;
  }

  /**
   * Notes the watched level's state at the end of a step, and the roof's displacement, and each
   * mass's absolute acceleration.
   */
  void record(
      double seconds, double displacement, double force, double roof, double[] accelerations) {
    if (run.traced()) {
      times.add(seconds);
      displacements.add(displacement);
      forces.add(force);
      roofAccelerations.add(accelerations[((ShearBuilding) run.building()).levels().size() - 1]);
    }
    if (floors != null) {
      floors.step(seconds, roof);
      for (double value : accelerations) {
        floors.acceleration(value);
      }
    }
  }

  /** Judges the run by its building's peaks and each level's devices. */
  Outcome outcome(double[] peaks, LawState[][] laws, boolean finished, String note) {
    double[] values =
        recorder.values(
            peaks,
            level ->
                Arrays.stream(laws[level])
                    .filter(LawState::heats)
                    .mapToDouble(LawState::hottest)
                    .toArray());
    Outcome outcome = Outcome.judge(run, values, finished, note, "");
    return run.traced() && outcome.status() == Status.COMPLETED
        ? outcome.with(
            new History(
                times.build().toArray(),
                displacements.build().toArray(),
                forces.build().toArray(),
                roofAccelerations.build().toArray()))
        : outcome;
  }
}
