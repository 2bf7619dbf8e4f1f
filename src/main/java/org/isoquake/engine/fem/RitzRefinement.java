package org.isoquake.engine.fem;

import java.io.InterruptedIOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.EnergyBalance;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.fem.Damping;

/**
 * Runs an elastic frame on as many shapes as it needs. What a run leaves unbalanced in the whole
 * frame gives more shapes, and the run is done again until they no longer change its peaks.
 */
final class RitzRefinement {
  private static final int MOST_ROUNDS = 3;
  private static final double OF_BEARINGS = 0.002;
  private static final double OF_OTHERS = 0.005;

  private RitzRefinement() {}

  /** Nothing where shapes will not do. */
  static Optional<EnergyBalance.Attempt> of(
      Run run, Reduction usual, GravityState gravityState, Damping.Rayleigh damping)
      throws InterruptedIOException {
    Reduction reduction = usual;
    ReducedTimeHistory history = new ReducedTimeHistory(run, reduction, damping, true);
    Outcome last = history.attempt().outcome();
    Equilibrium statics = gravityState.start();
    RitzVectors shapes = new RitzVectors(statics, usual.shapes);
    for (int round = 0; round < MOST_ROUNDS && !history.doubtful(); round++) {
      for (ReducedTimeHistory.Moment moment : history.hardest()) {
        shapes.addDeflection(unbalance(statics.frame, reduction.shapes, moment));
      }
      reduction = new Reduction(statics.frame, shapes.all(), gravityState.lanes());
      history = new ReducedTimeHistory(run, reduction, damping, true);
      EnergyBalance.Attempt attempt = history.attempt();
      Outcome next = attempt.outcome();
      if (!history.doubtful()
          && next.status() == last.status()
          && next.differencesFrom(last, run.demands()).entrySet().stream()
              .allMatch(
                  entry ->
                      entry.getValue()
                          <= (entry.getKey() == ResponseKind.BEARING_DISPLACEMENT
                              ? OF_BEARINGS
                              : OF_OTHERS))) {
        return Optional.of(attempt);
      }
      last = next;
    }
    return Optional.empty();
  }

  private static double[] unbalance(
      Assembly frame, List<double[]> shapes, ReducedTimeHistory.Moment moment) {
    double[] strain = frame.vector();
    double[] acceleration = frame.vector();
    for (int s = 0; s < shapes.size(); s++) {
      Vectors.add(moment.strain()[s], shapes.get(s), strain, strain.length);
      Vectors.add(moment.acceleration()[s], shapes.get(s), acceleration, strain.length);
    }
    for (int node = 0; node < frame.model.nodes().size(); node++) {
      for (int way = 0; way < moment.ground().length; way++) {
        acceleration[frame.numbering.place(node, way)] += moment.ground()[way];
      }
    }
    double[] forces =
        MathArrays.ebeAdd(moment.forces(), MathArrays.ebeMultiply(frame.masses, acceleration));
    frame.members.stiffen(strain, forces);
    return forces;
  }
}
