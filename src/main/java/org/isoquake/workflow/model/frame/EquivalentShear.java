package org.isoquake.workflow.model.frame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.ExtendedRubber;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Spring;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Building;
import org.isoquake.structure.FloorLoads;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.StoreyFit;

/** The shear model that a frame's pushover gives. */
final class EquivalentShear {
  private EquivalentShear() {}

  /**
   * The load follows the masses of an isolated frame, and the masses times the heights of a fixed
   * one.
   */
  static ShearBuilding of(Frame frame, StaticAnalyses statics) throws IOException {
    int count = frame.levels().size();
    double[] masses =
        IntStream.range(0, count)
            .mapToDouble(level -> StatUtils.sum(new FloorLoads(frame, level).masses()))
            .toArray();
    double[] fractions =
        MathArrays.normalizeArray(
            IntStream.range(0, count)
                .mapToDouble(
                    level -> masses[level] * (frame.isolated() ? 1 : frame.elevation(level)))
                .toArray(),
            1);
    double[] loads = statics.inspect(frame).bearingLoads();
    Map<Bearing, List<Spring>> groups = groups(frame, loads, law -> law);
    // On bearings that buckle or uplift, the frame would rock, and that would pass for a storey's
    // yielding.
    double[][] curve =
        statics.push(
            frame.withBearings(law -> mean(groups.getOrDefault(law, List.of()), 1)), fractions);
    if (curve.length < 10) {
      throw new ModelException(
          "its pushover analysis failed to converge within the first ten steps", "");
    }
    List<Level> levels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int level = i;
      if (frame.levels().get(i) instanceof FrameLevel.Storey storey) {
        double fraction = StatUtils.sum(fractions, level, count - level);
        // The frame's storeys have lost to P-Delta what the shear model will take from them again.
        double lean =
            Building.GRAVITY * StatUtils.sum(masses, level, count - level) / storey.height();
        int layer = frame.layerOrLowestStorey();
        double tilt =
            frame.isolated() && Math.abs(level - layer) == 1
                ? Building.GRAVITY
                    * StatUtils.sum(masses, layer, count - layer)
                    / (2 * storey.height())
                : 0;
        Spring spring =
            StoreyFit.of(
                Arrays.stream(curve).mapToDouble(row -> across(row, curve[0], level)).toArray(),
                Arrays.stream(curve)
                    .mapToDouble(
                        row ->
                            fraction * row[0]
                                + lean * across(row, curve[0], level)
                                + tilt * across(row, curve[0], layer))
                    .toArray());
        levels.add(
            new Level.Storey(
                storey.number(), storey.part(), storey.height(), masses[i], spring, List.of()));
      } else {
        levels.add(
            new Level.Isolation(
                i + 1,
                masses[i],
                groups(frame, loads, EquivalentShear::basic).entrySet().stream()
                    .map(group -> simplified(group.getKey(), group.getValue()))
                    .toList(),
                0,
                List.of()));
      }
    }
    return new ShearBuilding(levels, frame.dampingRatio(), false, List.of(), true);
  }

  private static double across(double[] row, double[] start, int level) {
    return row[level + 1] - start[level + 1] - (level == 0 ? 0 : row[level] - start[level]);
  }

  /** Like bearings as one group. Each becomes the bilinear bearing that its load makes it. */
  private static Map<Bearing, List<Spring>> groups(
      Frame frame, double[] loads, UnaryOperator<BearingLaw> part) {
    Map<Bearing, List<Spring>> groups = new LinkedHashMap<>();
    for (int b = 0; b < loads.length; b++) {
      Bearing law = frame.bearings().get(b).bearing();
      groups
          .computeIfAbsent(law, key -> new ArrayList<>())
          .add(Spring.equivalent(law.with(part.apply(law.law())).springs(loads[b])));
    }
    return groups;
  }

  private static BearingLaw basic(BearingLaw law) {
    return law instanceof ExtendedRubber rubber ? rubber.basic() : law;
  }

  /**
   * The group keeps the terms of its rubber, which need no simplifying, and the range of its tests.
   */
  private static Bearing simplified(Bearing bearing, List<Spring> basics) {
    Bearing group = mean(basics, basics.size());
    Bearing whole =
        bearing.law() instanceof ExtendedRubber rubber ? group.with(rubber.on(group.law())) : group;
    return bearing.calibratedTo().map(whole::testedTo).orElse(whole);
  }

  private static Bearing mean(List<Spring> springs, int count) {
    ToDoubleFunction<ToDoubleFunction<Spring>> mean =
        part -> springs.stream().mapToDouble(part).average().orElseThrow();
    double initial = mean.applyAsDouble(Spring::initialStiffness);
    return !springs.get(0).yields()
        ? new Bearing(new LinearLaw(initial), count)
        : new Bearing(
            new BilinearLaw(
                initial,
                Math.max(1e-6 * initial, mean.applyAsDouble(Spring::postYieldStiffness)),
                mean.applyAsDouble(Spring::characteristicStrength)),
            count);
  }
}
