package org.isoquake.engine;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Node;
import org.isoquake.structure.fem.RecordedFloor;
import org.jspecify.annotations.Nullable;

/** Makes a frame's gauges and its history of its nodes' movements, alike on every engine. */
public final class FrameRecorder {
  private final Run run;
  private final FiniteElementModel model;
  private final Drifts drifts;
  private final BearingRecorder bearings;
  private final StrainRecorder strains;
  private final @Nullable FloorRecorder floors;
  private final Peaks peaks;
  private final int[][] floorNodes;
  private final double[] masses;
  private final double[] floorMasses;
  private final int watched;
  private final DoubleStream.Builder time = DoubleStream.builder();
  private final DoubleStream.Builder displacement = DoubleStream.builder();
  private final DoubleStream.Builder force = DoubleStream.builder();
  private final DoubleStream.Builder roof = DoubleStream.builder();
  private boolean collapsed;

  /** Something that each node has along x (0), y (1) and z (2). */
  public interface Field {
    double at(int node, int direction);
  }

  public FrameRecorder(FiniteElementModel model, Run run) {
    this.model = model;
    this.run = run;

    drifts = new Drifts(model);
    bearings = new BearingRecorder(model, run);
    strains = new StrainRecorder(model, run);
    peaks = new Peaks(model.floors().size());
    floorNodes =
        model.floors().stream()
            .map(floor -> floor.nodes().stream().mapToInt(node -> node).toArray())
            .toArray(int[][]::new);
    masses = model.nodes().stream().mapToDouble(Node::mass).toArray();
    floorMasses = model.floors().stream().mapToDouble(model::mass).toArray();
    watched =
        IntStream.range(0, floorNodes.length)
            .filter(level -> model.floors().get(level).height() == 0)
            .findFirst()
            .orElse(0);
    floors =
        !FloorRecorder.wanted(run)
            ? null
            : new FloorRecorder(
                run,
                model.floors().stream()
                    .map(
                        floor ->
                            new FloorRecorder.Mass(
                                floor.number(), model.mass(floor), floor.foot(), floor.elevation()))
                    .toList(),
                model.directions(),
                Contact.of(run, model));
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

  public BearingRecorder bearings() {
    return bearings;
  }

  public StrainRecorder strains() {
    return strains;
  }

  /** Whether a storey or a bearing has failed. No later displacement counts. */
  public boolean collapsed() {
    return collapsed;
  }

  /** Notes the displacements after a step. */
  public void displacements(double seconds, Field moved) {
    if (collapsed) {
      return;
    }
    for (int level = 0; level < floorNodes.length; level++) {
      boolean storey = model.floors().get(level).height() > 0;
      double value = storey ? drifts.of(level, moved) : bearings.displacements(moved);
      peaks.deformation(level, value);
      collapsed |= storey ? value >= run.settings().collapseDrift() : bearings.failed();
    }
    if (floors != null) {
      int top = floorNodes.length - 1;
      floors.step(
          seconds, resultant(inertia(top, 0, moved), inertia(top, 1, moved)) / floorMasses[top]);
    }
    if (run.traced()) {
      time.add(seconds);
      displacement.add(drifts.alongX(watched, moved));
    }
  }

  /** Notes the floors' absolute accelerations after a step. */
  public void accelerations(Field accelerated) {
    double shearX = 0;
    double shearY = 0;
    for (int level = floorNodes.length - 1; level >= 0; level--) {
      double x = inertia(level, 0, accelerated);
      double y = inertia(level, 1, accelerated);
      peaks.acceleration(level, resultant(x, y) / floorMasses[level]);
      shearX += x;
      shearY += y;
      if (run.traced() && level == floorNodes.length - 1) {
        roof.add(x / floorMasses[level]);
      }
      if (run.traced() && level == watched) {
        force.add(-shearX);
      }
    }
    peaks.baseShear(resultant(shearX, shearY));
    for (int level = 0; floors != null && level < floorNodes.length; level++) {
      for (int way = 0; way < model.directions(); way++) {
        floors.acceleration(inertia(level, way, accelerated) / floorMasses[level]);
      }
    }
  }

  /** The values of the run's gauges. */
  public double[] gauges() {
    double[] ofLevels = peaks.values().toArray();
    List<Integer> numbers = model.floors().stream().map(RecordedFloor::number).toList();
    int count = numbers.size();
    return run.gauges().stream()
        .mapToDouble(
            gauge ->
                switch (gauge.kind()) {
                  case DRIFT, ISOLATOR_DISPLACEMENT -> ofLevels[numbers.indexOf(gauge.number())];
                  case ACCELERATION -> ofLevels[count + numbers.indexOf(gauge.number())];
                  case RESIDUAL_DRIFT, RESIDUAL_DISPLACEMENT ->
                      ofLevels[2 * count + numbers.indexOf(gauge.number())];
                  case BASE_SHEAR -> ofLevels[3 * count];
                  case STEEL_STRAIN, CONCRETE_STRAIN, MEMBER_STRAIN -> strains.value(gauge);
                  case ROOF_DISPLACEMENT,
                      VELOCITY,
                      STOREY_SHEAR,
                      OVERTURNING_MOMENT,
                      SPECTRAL_ACCELERATION ->
                      Objects.requireNonNull(floors).value(gauge);
                  default -> bearings.value(gauge);
                })
        .toArray();
  }

  /** Along x, at the mean of the outer frames' columns. It can be asked for once. */
  public History history() {
    return new History(
        time.build().toArray(),
        displacement.build().toArray(),
        force.build().toArray(),
        roof.build().toArray());
  }

  private double inertia(int level, int direction, Field field) {
    double sum = 0;
    for (int n = 0; direction < model.directions() && n < floorNodes[level].length; n++) {
      sum += masses[floorNodes[level][n]] * field.at(floorNodes[level][n], direction);
    }
    return sum;
  }

  static double resultant(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
