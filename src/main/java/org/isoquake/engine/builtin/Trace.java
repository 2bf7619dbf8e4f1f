package org.isoquake.engine.builtin;

import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;

/** The history of a run as it is taken down. It keeps nothing unless the run is traced. */
final class Trace {
  private final boolean wanted;
  private final double timeStep;
  private final History history;

  Trace(Run run) {
    wanted = run.traced();
    timeStep = run.timeStep();
    int steps = wanted ? run.steps() : 0;
    history =
        new History(new double[steps], new double[steps], new double[steps], new double[steps]);
  }

  /** Notes the state at the end of a step. */
  void record(int step, double displacement, double force, double roofAcceleration) {
    if (wanted) {
      history.time()[step] = (step + 1) * timeStep;
      history.displacement()[step] = displacement;
      history.force()[step] = force;
      history.roofAcceleration()[step] = roofAcceleration;
    }
  }

  Outcome addTo(Outcome outcome) {
    return wanted && outcome.status() == Status.COMPLETED ? outcome.with(history) : outcome;
  }
}
