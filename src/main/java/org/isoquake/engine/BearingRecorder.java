package org.isoquake.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.law.LaminatedPad;
import org.isoquake.law.LawState;
import org.isoquake.law.MoatWall;
import org.isoquake.response.ChannelKind;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.RecordedBearing;
import org.isoquake.structure.fem.RecordedFloor;
import org.isoquake.structure.fem.Strut;
import org.isoquake.structure.fem.Vector3;
import org.jspecify.annotations.Nullable;

/** Emits the channels of a finite-element model's isolation layer. */
public final class BearingRecorder {
  private final FiniteElementModel model;
  private final boolean vertical;
  private final BearingChannels[] bearings;
  private final @Nullable BearingLoops loops;
  private final List<Strut> walls;
  private final List<LawState> wallLaws;
  private final Series layer;
  private final Series twist;
  private final Series impact;

  /** A bearing, with its place from the middle of them all, and its channels. */
  private record BearingChannels(
      int below,
      int above,
      double x,
      double y,
      double verticalStiffness,
      double rubberThickness,
      double capacity,
      @Nullable LaminatedPad pad,
      Series displacement,
      Series axialForce,
      Series opening,
      Series shearStrain,
      Series bucklingRatio,
      Series capacityRatio,
      Series coreTemperature) {}

  BearingRecorder(FiniteElementModel model, Run run, Channels channels) {
    this.model = model;
    vertical = needsVertical(model, run);
    double[] xs = centred(model, Vector3::x);
    double[] ys = centred(model, Vector3::y);
    bearings = new BearingChannels[xs.length];
    for (int b = 0; b < bearings.length; b++) {
      RecordedBearing recorded = model.bearings().get(b);
      int number = b + 1;
      Function<ChannelKind, Series> open = kind -> channels.open(kind, number);
      bearings[b] =
          new BearingChannels(
              recorded.below(),
              recorded.above(),
              xs[b],
              ys[b],
              recorded.verticalStiffness(),
              recorded.rubberThickness().orElse(Double.NaN),
              recorded.bearing().capacity(),
              recorded.bearing().law().pad().orElse(null),
              open.apply(ChannelKind.BEARING_DISPLACEMENT),
              open.apply(ChannelKind.BEARING_AXIAL_FORCE),
              open.apply(ChannelKind.BEARING_OPENING),
              open.apply(ChannelKind.SHEAR_STRAIN),
              open.apply(ChannelKind.BUCKLING_RATIO),
              open.apply(ChannelKind.CAPACITY_RATIO),
              open.apply(ChannelKind.CORE_TEMPERATURE));
    }
    loops = BearingLoops.wanted(run) ? new BearingLoops(channels, bearings.length) : null;
    walls =
        model.elements(Strut.class).stream()
            .filter(
                strut -> run.needs(ChannelKind.MOAT_FORCE) && strut.spring() instanceof MoatWall)
            .toList();
    wallLaws = walls.stream().map(wall -> wall.spring().springState()).toList();
    int level =
        model.floors().stream()
            .filter(floor -> floor.height() == 0)
            .mapToInt(RecordedFloor::number)
            .findFirst()
            .orElse(0);
    layer = channels.open(ChannelKind.ISOLATOR_DISPLACEMENT, level);
    impact = channels.open(ChannelKind.MOAT_FORCE, level);
    twist = channels.open(ChannelKind.LAYER_TWIST, 0);
  }

  /** Whether a run's channels need the nodes' vertical displacements. */
  public static boolean needsVertical(FiniteElementModel model, Run run) {
    return run.needs(ChannelKind.BEARING_OPENING)
        || model.bearings().stream()
            .anyMatch(recorded -> recorded.bearing().law().pad().isPresent());
  }

  /** Notes a step, and says whether a bearing has failed in it. */
  boolean step(ModelState state) {
    boolean failed = false;
    double largest = 0;
    double farthestX = 0;
    double farthestY = 0;
    double moment = 0;
    double inertia = 0;
    for (int b = 0; b < bearings.length; b++) {
      BearingChannels bearing = bearings[b];
      double x = across(state, bearing.below, bearing.above, 0);
      double y = model.spatial() ? across(state, bearing.below, bearing.above, 1) : 0;
      double resultant = ModelRecorder.resultant(x, y);
      largest = Math.max(largest, resultant);
      farthestX = ModelRecorder.farther(farthestX, x);
      farthestY = ModelRecorder.farther(farthestY, y);
      moment += bearing.x * y - bearing.y * x;
      inertia += bearing.x * bearing.x + bearing.y * bearing.y;
      bearing.displacement.add(x, y, resultant);
      bearing.axialForce.add(-state.bearingForce(b, 2));
      if (bearing.shearStrain.wanted()) {
        bearing.shearStrain.add(resultant / bearing.rubberThickness);
      }
      if (bearing.capacityRatio.wanted()) {
        bearing.capacityRatio.add(resultant / bearing.capacity);
      }
      if (bearing.coreTemperature.wanted()) {
        bearing.coreTemperature.add(state.coreTemperature(b));
      }
      if (loops != null) {
        loops.add(
            b, state.bearingForce(b, 0), model.spatial() ? state.bearingForce(b, 1) : 0, x, y);
      }
      failed |=
          (vertical && buckles(bearing, across(state, bearing.below, bearing.above, 2), resultant))
              || resultant >= bearing.capacity;
    }
    if (bearings.length > 0) {
      layer.add(farthestX, farthestY, largest);
    }
    if (bearings.length > 0 && model.spatial()) {
      twist.add(moment / inertia);
    }
    if (!walls.isEmpty()) {
      strike(state);
    }
    return failed;
  }

  private static boolean buckles(BearingChannels bearing, double opening, double displacement) {
    bearing.opening.add(opening);
    LaminatedPad pad = bearing.pad;
    if (pad == null) {
      return false;
    }
    double load =
        -opening * bearing.verticalStiffness / (1 + pad.sway() * displacement * displacement);
    double ratio = load / (pad.bucklingLoad() * pad.overlap(displacement));
    bearing.bucklingRatio.add(ratio);
    return ratio >= 1;
  }

  /** The walls' forces follow from the displacements. */
  private void strike(ModelState state) {
    double[] sums = new double[2];
    for (int w = 0; w < walls.size(); w++) {
      int way = walls.get(w).along().x() == 0 ? 1 : 0;
      LawState law = wallLaws.get(w);
      law.follow(across(state, walls.get(w).from(), walls.get(w).to(), way), 0, 0, 0);
      law.commit();
      sums[way] += law.fx();
    }
    impact.add(sums[0], sums[1]);
  }

  private static double across(ModelState state, int below, int above, int direction) {
    return state.displacement(above, direction) - state.displacement(below, direction);
  }

  private static double[] centred(FiniteElementModel model, ToDoubleFunction<Vector3> along) {
    double[] places =
        model.bearings().stream()
            .map(mount -> model.nodes().get(mount.above()).place())
            .mapToDouble(along)
            .toArray();
    double mean = StatUtils.mean(places);
    return Arrays.stream(places).map(place -> place - mean).toArray();
  }
}
