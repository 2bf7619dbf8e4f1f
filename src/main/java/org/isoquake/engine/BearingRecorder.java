package org.isoquake.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.law.LaminatedPad;
import org.isoquake.law.LawState;
import org.isoquake.law.MoatWall;
import org.isoquake.structure.Gauge;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.RecordedBearing;
import org.isoquake.structure.fem.Strut;
import org.isoquake.structure.fem.Vector3;

/** The gauges of a frame's isolation layer. */
public final class BearingRecorder {
  private final FiniteElementModel model;
  private final List<RecordedBearing> supports;
  private final boolean vertical;
  private final boolean twists;
  private final List<Optional<LaminatedPad>> pads;
  private final List<Strut> walls;
  private final List<LawState> wallLaws;

  // For each bearing: its place from their middle, and its peaks.
  private final double[] xs;
  private final double[] ys;
  private final double[] farthest;
  private final double[] compression;
  private final double[] tension;
  private final double[] buckling;
  private final double[] uplift;
  private final double[] hottest;

  private double twist;
  private double impact;
  private boolean failed;

  BearingRecorder(FiniteElementModel model, Run run) {
    this.model = model;
    supports = model.bearings();
    vertical = needsVertical(model, run);
    twists = run.asks(Gauge.Kind.LAYER_TWIST) && model.spatial();
    pads = supports.stream().map(support -> support.bearing().law().pad()).toList();
    walls =
        model.elements(Strut.class).stream()
            .filter(strut -> run.asks(Gauge.Kind.MOAT_FORCE) && strut.spring() instanceof MoatWall)
            .toList();
    wallLaws = walls.stream().map(wall -> wall.spring().springState()).toList();
    xs = centred(model, Vector3::x);
    ys = centred(model, Vector3::y);
    farthest = new double[xs.length];
    buckling = new double[xs.length];
    uplift = new double[xs.length];
    hottest = new double[xs.length];
    compression = new double[xs.length];
    Arrays.fill(compression, Double.NEGATIVE_INFINITY);
    tension = compression.clone();
  }

  /** Whether a run's gauges need the nodes' vertical displacements. */
  public static boolean needsVertical(FiniteElementModel model, Run run) {
    return run.asks(Gauge.Kind.UPLIFT)
        || model.bearings().stream()
            .anyMatch(support -> support.bearing().margins().contains(Gauge.Kind.BUCKLING_RATIO));
  }

  /** Notes the bearings' axial forces, with tension positive. */
  public void forces(double[] forces) {
    for (int b = 0; b < forces.length; b++) {
      compression[b] = Math.max(compression[b], -forces[b]);
      tension[b] = Math.max(tension[b], forces[b]);
    }
  }

  /** Notes the most that a bearing's core has warmed. */
  public void warmed(int bearing, double kelvin) {
    hottest[bearing] = kelvin;
  }

  /** Notes the displacements after a step, and gives the largest across any bearing. */
  double displacements(FrameRecorder.Field moved) {
    double largest = 0;
    double moment = 0;
    double inertia = 0;
    for (int b = 0; b < xs.length; b++) {
      RecordedBearing mount = model.bearings().get(b);
      double x = moved.at(mount.above(), 0) - moved.at(mount.below(), 0);
      double y = model.spatial() ? moved.at(mount.above(), 1) - moved.at(mount.below(), 1) : 0;
      double resultant = FrameRecorder.resultant(x, y);
      farthest[b] = Math.max(farthest[b], resultant);
      largest = Math.max(largest, resultant);
      moment += xs[b] * y - ys[b] * x;
      inertia += xs[b] * xs[b] + ys[b] * ys[b];
      if (vertical) {
        double opening = moved.at(mount.above(), 2) - moved.at(mount.below(), 2);
        uplift[b] = Math.max(uplift[b], opening);
        if (pads.get(b).isPresent()) {
          LaminatedPad pad = pads.get(b).orElseThrow();
          double load =
              -opening
                  * supports.get(b).verticalStiffness()
                  / (1 + pad.sway() * resultant * resultant);
          buckling[b] = Math.max(buckling[b], load / (pad.bucklingLoad() * pad.overlap(resultant)));
        }
      }
      failed |= buckling[b] >= 1 || resultant >= mount.bearing().capacity();
    }
    twist = twists ? Math.max(twist, Math.abs(moment / inertia)) : 0;
    if (!walls.isEmpty()) {
      strike(moved);
    }
    return largest;
  }

  boolean failed() {
    return failed;
  }

  double value(Gauge gauge) {
    int b = gauge.number() - 1;
    return switch (gauge.kind()) {
      case BEARING_DISPLACEMENT -> farthest[b];
      case BEARING_COMPRESSION -> compression[b];
      case BEARING_TENSION -> tension[b];
      case SHEAR_STRAIN -> farthest[b] / supports.get(b).rubberThickness().orElseThrow();
      case BUCKLING_RATIO -> buckling[b];
      case CORE_TEMPERATURE -> hottest[b];
      case UPLIFT -> uplift[b];
      case MOAT_FORCE -> impact;
      case LAYER_TWIST -> twist;
      default -> farthest[b] / supports.get(b).bearing().capacity();
    };
  }

  /** The walls' forces follow from the displacements. */
  private void strike(FrameRecorder.Field moved) {
    double[] sums = new double[2];
    for (int w = 0; w < walls.size(); w++) {
      int way = walls.get(w).along().x() == 0 ? 1 : 0;
      LawState law = wallLaws.get(w);
      law.follow(moved.at(walls.get(w).to(), way) - moved.at(walls.get(w).from(), way), 0, 0, 0);
      law.commit();
      sums[way] += law.fx();
    }
    impact = Math.max(impact, FrameRecorder.resultant(sums[0], sums[1]));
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
