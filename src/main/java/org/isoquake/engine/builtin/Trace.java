package org.isoquake.engine.builtin;

import java.util.Arrays;
import org.isoquake.engine.FloorWatch;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.ShearWatch;
import org.isoquake.engine.Status;
import org.isoquake.engine.device.Device;
import org.isoquake.structure.ShearBuilding;
import org.jspecify.annotations.Nullable;

/** What a run takes down step by step: its history if it is traced, and what its extras need. */
final class Trace {
  private final Run run;
  private final double timeStep;
  private final History history;
  private final ShearWatch watch;
  private final @Nullable FloorWatch floors;

  Trace(Run run) {
    this.run = run;
    timeStep = run.timeStep();
    int steps = run.traced() ? run.steps() : 0;
    history =
        new History(new double[steps], new double[steps], new double[steps], new double[steps]);
    watch = new ShearWatch(run);
    floors = watch.floors().orElse(null);
  }

  /** Whether it is to be told of the steps. */
  boolean wanted() {
    return run.traced() || floors != null;
  }

  /**
   * Notes the watched level's state at the end of a step, and the roof's displacement, and each
   * mass's absolute acceleration.
   */
  void record(int step, double displacement, double force, double roof, double[] accelerations) {
    if (run.traced()) {
      history.time()[step] = (step + 1) * timeStep;
      history.displacement()[step] = displacement;
      history.force()[step] = force;
      history.roofAcceleration()[step] =
          accelerations[((ShearBuilding) run.building()).levels().size() - 1];
    }
    if (floors != null) {
      floors.step((step + 1) * timeStep, roof);
      for (double value : accelerations) {
        floors.acceleration(value);
      }
    }
  }

  /** Judges the run by its building's peaks and each level's devices. */
  Outcome outcome(double[] peaks, Device[][] laws, boolean finished, String note) {
    double[] values =
        watch.values(
            peaks,
            level ->
                Arrays.stream(laws[level])
                    .filter(Device::heats)
                    .mapToDouble(Device::hottest)
                    .toArray());
    Outcome outcome = Outcome.judge(run, values, finished, note, "");
    return run.traced() && outcome.status() == Status.COMPLETED ? outcome.with(history) : outcome;
  }
}
