package org.isoquake.engine.fem;

import java.util.ArrayList;
import java.util.List;
import org.isoquake.engine.Drifts;
import org.isoquake.engine.Pushover;
import org.isoquake.structure.fem.RecordedFloor;

/** A pushover along x, controlled by the displacement of the roof's first node. */
final class PushoverAnalysis {
  private static final double TOLERANCE = 1e-5;
  private static final int MOST_ITERATIONS = 300;
  private static final int FULL_STEPS = 12;

  private final Equilibrium statics;
  private final Assembly frame;
  private final Pushover plan;
  private final double[] pattern;
  private final int roof;
  private final int unknowns;
  private double load;

  PushoverAnalysis(Equilibrium statics, Pushover plan) {
    this.statics = statics;
    this.plan = plan;
    frame = statics.frame;
    unknowns = frame.numbering.unknowns();
    pattern = frame.vector();
    for (int node = 0; node < plan.loads().length; node++) {
      pattern[frame.numbering.place(node, Numbering.X)] = plan.loads()[node];
    }
    roof = frame.numbering.place(plan.roof(), Numbering.X);
  }

  /** Each row is the whole load, then each floor's mean displacement. */
  double[][] curve() {
    Drifts drifts = new Drifts(frame.model);
    List<double[]> rows = new ArrayList<>();
    rows.add(row());
    double step = plan.firstStep();
    while (drifts.largest(frame::displacement) < plan.drift()
        && frame.displacements[roof] < plan.reach()) {
      if (!reach(frame.displacements[roof] + step)) {
        break;
      }
      frame.commit();
      rows.add(row());

      step = step < plan.longStep() ? plan.growth() * step : step;
    }
    return rows.toArray(double[][]::new);
  }

  /** Newton's method with the load as one more unknown. Steps that cycle are shortened. */
  private boolean reach(double target) {
    double tolerance = TOLERANCE * frame.weight;
    double[] step = frame.vector();
    double[] perLoad = frame.vector();
    double norm = statics.balance();
    for (int i = 0; i < MOST_ITERATIONS && Double.isFinite(norm); i++) {
      statics.retune();
      statics.tangent.solve(statics.residual, step, 1e-6 * norm);
      statics.tangent.solve(pattern, perLoad, 1e-6 * Vectors.norm(pattern, unknowns));
      double more = (target - frame.displacements[roof] - step[roof]) / perLoad[roof];
      Vectors.add(more, perLoad, step, unknowns);
      frame.move(step);
      if (i >= FULL_STEPS) {
        double share = 1.0 / (2 + i % 7);
        frame.slide(step, share - 1);
        more *= share;
      }
      load += more;
      Vectors.add(more, pattern, statics.loads, unknowns);
      norm = statics.balance();
      if (statics.met(norm, tolerance)) {
        return true;
      }
    }
    return false;
  }

  private double[] row() {
    List<RecordedFloor> floors = frame.model.floors();
    double[] row = new double[1 + floors.size()];
    row[0] = load;
    for (int level = 0; level < floors.size(); level++) {
      row[1 + level] =
          floors.get(level).nodes().stream()
              .mapToDouble(node -> frame.displacement(node, Numbering.X))
              .average()
              .orElseThrow();
    }
    return row;
  }
}
