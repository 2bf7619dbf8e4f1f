package org.isoquake.engine;

import java.util.List;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.RecordedFloor;

/**
 * A push along x, in steps of the roof's displacement, until a storey has drifted by 2% or the
 * bearings by about 1 m.
 *
 * @param loads each node's share of the load
 * @param roof the node that controls it
 * @param reach the roof's displacement at which it ends in any case
 */
public record Pushover(double[] loads, int roof, double reach) {
  private static final double DRIFT = 0.02;

  /** A push with these fractions of the load on the floors, each spread as the floor's mass is. */
  public static Pushover of(FiniteElementModel model, double[] shares) {
    List<RecordedFloor> floors = model.floors();
    double[] loads = new double[model.nodes().size()];
    for (int level = 0; level < shares.length; level++) {
      double perMass = shares[level] / model.mass(floors.get(level));
      for (int node : floors.get(level).nodes()) {
        loads[node] = perMass * model.nodes().get(node).mass();
      }
    }
    int roof = floors.get(floors.size() - 1).nodes().get(0);
    return new Pushover(loads, roof, 1 + DRIFT * model.nodes().get(roof).place().z());
  }

  public double drift() {
    return DRIFT;
  }

  public double firstStep() {
    return 0.0002;
  }

  /** A step is this many times the last, until it is a {@link #longStep}. */
  public double growth() {
    return 1.2;
  }

  public double longStep() {
    return 0.004;
  }
}
