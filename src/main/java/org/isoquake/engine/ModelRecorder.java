package org.isoquake.engine;

import java.util.List;
import java.util.stream.Stream;
import org.isoquake.response.ChannelKind;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.RecordedFloor;
import org.jspecify.annotations.Nullable;

/**
 * Emits the channels of a finite-element model from its state after each step, alike on every
 * engine.
 */
public final class ModelRecorder {
  private final Run run;
  private final FiniteElementModel model;
  private final Channels channels;
  private final Drifts drifts;
  private final BearingRecorder bearings;
  private final StrainRecorder strains;
  private final @Nullable FloorRecorder floors;
  private final int[][] floorNodes;
  private final double[] masses;
  private final double[] floorMasses;
  private final double[][] accelerations;

  /** For each storey its drift, and null for an isolation layer. */
  private final @Nullable Series[] driftChannels;

  private final Series[] accelerationChannels;
  private final Series baseShear;
  private boolean collapsed;

  public ModelRecorder(FiniteElementModel model, Run run) {
    this.model = model;
    this.run = run;
    channels = new Channels(run, Contact.of(run, model));
    drifts = new Drifts(model);
    bearings = new BearingRecorder(model, run, channels);
    strains = new StrainRecorder(model, run);
    floorNodes =
        model.floors().stream()
            .map(floor -> floor.nodes().stream().mapToInt(node -> node).toArray())
            .toArray(int[][]::new);
    masses = model.nodes().stream().mapToDouble(Node::mass).toArray();
    floorMasses = model.floors().stream().mapToDouble(model::mass).toArray();
    accelerations = new double[2][floorMasses.length];
    driftChannels = new Series[floorMasses.length];
    for (int level = 0; level < driftChannels.length; level++) {
      RecordedFloor floor = model.floors().get(level);
      driftChannels[level] =
          floor.height() > 0 ? channels.open(ChannelKind.DRIFT, floor.number()) : null;
    }
    accelerationChannels =
        channels.open(
            ChannelKind.ACCELERATION, model.floors().stream().mapToInt(RecordedFloor::number));
    baseShear = channels.open(ChannelKind.BASE_SHEAR, 0);
    floors =
        !FloorRecorder.wanted(run)
            ? null
            : new FloorRecorder(
                run,
                channels,
                model.floors().stream()
                    .map(
                        floor ->
                            new FloorRecorder.Mass(
                                floor.number(),
                                floor.height() == 0,
                                model.mass(floor),
                                floor.foot(),
                                floor.elevation()))
                    .toList());
  }

  /** The nodes whose displacements it asks for, the ground's left out. */
  public static List<Integer> followed(FiniteElementModel model, Run run) {
    return Stream.of(
            model.bearings().stream().flatMap(mount -> Stream.of(mount.below(), mount.above())),
            model.floors().stream()
                .flatMap(floor -> floor.edges().stream())
                .flatMap(edge -> Stream.concat(edge.feet().stream(), edge.heads().stream())),
            model.floors().get(model.floors().size() - 1).nodes().stream()
                .filter(node -> FloorRecorder.wanted(run)))
        .flatMap(nodes -> nodes)
        .filter(node -> !model.fixed(node))
        .distinct()
        .sorted()
        .toList();
  }

  /** Whether a storey or a bearing has failed. No later step counts. */
  public boolean collapsed() {
    return collapsed;
  }

  public void step(double seconds, ModelState state) {
    if (collapsed) {
      return;
    }
    channels.step(seconds);
    NodalField moved = state::displacement;

    double shearX = 0;
    double shearY = 0;
    for (int level = floorNodes.length - 1; level >= 0; level--) {
      double x = 0;
      double y = 0;
      for (int node : floorNodes[level]) {
        x += masses[node] * state.acceleration(node, 0);
        y += model.spatial() ? masses[node] * state.acceleration(node, 1) : 0;
      }
      accelerations[0][level] = x / floorMasses[level];
      accelerations[1][level] = y / floorMasses[level];
      accelerationChannels[level].add(
          accelerations[0][level], accelerations[1][level], resultant(x, y) / floorMasses[level]);
      shearX -= x;
      shearY -= y;
      Series drift = driftChannels[level];
      if (drift != null) {
        double driftX = drifts.of(level, 0, moved);
        double driftY = model.spatial() ? drifts.of(level, 1, moved) : 0;
        double larger = Math.max(Math.abs(driftX), Math.abs(driftY));
        drift.add(driftX, driftY, larger);
        collapsed |= larger >= run.settings().collapseDrift();
      }
    }
    baseShear.add(shearX, shearY);
    collapsed |= bearings.step(state);
    strains.step(state);
    if (floors != null) {
      int top = floorNodes.length - 1;
      double x = inertia(top, 0, moved);
      double y = inertia(top, 1, moved);
      floors
          .roof()
          .add(x / floorMasses[top], y / floorMasses[top], resultant(x, y) / floorMasses[top]);
      floors.step(seconds, accelerations);
    }
  }

  /** The channels, once the run has ended. */
  public Channels finish() {
    strains.emitPeaks(channels);
    return channels;
  }

  private double inertia(int level, int direction, NodalField field) {
    double sum = 0;
    for (int n = 0; direction < model.directions() && n < floorNodes[level].length; n++) {
      sum += masses[floorNodes[level][n]] * field.at(floorNodes[level][n], direction);
    }
    return sum;
  }

  static double resultant(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** Of two values, the one that lies farther from zero. */
  public static double farther(double known, double value) {
    return Math.abs(value) <= Math.abs(known) ? known : value;
  }
}
