package org.isoquake.workflow.model.frame;

import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.byKind;
import static org.isoquake.input.Values.formula;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Plan;
import org.isoquake.workflow.model.bearing.BearingKind;
import org.isoquake.workflow.model.bearing.PadKeys;

/** The keys of a frame's bearings, and of their places. */
final class SupportReader {
  private static final Keys MOUNTING = new Keys(PadKeys.THICK);
  private static final Key<Formula> VERTICAL =
      MOUNTING.optional(
          "vertical_stiffness",
          formula("kN/mm", POSITIVE),
          "1e10 N/m",
          "The axial stiffness of a bearing that has no 'geometry'");
  private static final Key<Formula> ROTATIONAL =
      MOUNTING.optional(
          "rotational_stiffness",
          formula("kN m/rad", NOT_NEGATIVE),
          "0 N m/rad",
          "The rotational (bending) stiffness of the bearing");
  private static final Key<Formula> DIAMETER =
      MOUNTING.optional(
          "diameter",
          formula("mm", POSITIVE.usually(0.1, 3)),
          "The diameter of a bearing that has no 'geometry', from which its pressure is computed");
  private static final Key<Formula> HEIGHT =
      MOUNTING.optional(
          "height",
          formula("mm", POSITIVE.usually(0.05, 2)),
          "The height of the bearing; the isolation layer is as high as its tallest bearing");

  private static final Type<Function<Point, FrameLevel.Support>> SUPPORT =
      byKind(
              "type",
              BearingKind.ALL.stream()
                  .map(kind -> kind.single().and(MOUNTING, SupportReader::mounted))
                  .toList())
          .map(
              read ->
                  read.orElse(
                      point ->
                          new FrameLevel.Support(
                              new Bearing(new LinearLaw(1), 1),
                              1,
                              0,
                              Optional.empty(),
                              Optional.empty())));

  private static final Keys GROUP = new Keys();
  private static final Key<Entry> AT =
      GROUP.required(
          "at", PlanReader.PLACES, "The columns, each given by its grid lines, counted from 1");
  private static final Key<Function<Point, FrameLevel.Support>> PLACED_BEARING =
      GROUP.required("bearing", SUPPORT, "The bearing under each of these columns");

  static final Keys KEYS = new Keys();
  private static final Key<Function<Point, FrameLevel.Support>> USUAL =
      KEYS.optional(
          "bearing", SUPPORT, "The bearing under every column for which no other bearing is given");
  private static final Key<Function<Point, FrameLevel.Support>> EDGE =
      KEYS.optional("edge_bearing", SUPPORT, "The bearing under the perimeter columns");
  private static final Key<Function<Point, FrameLevel.Support>> CORNER =
      KEYS.optional("corner_bearing", SUPPORT, "The bearing under the corner columns");
  private static final Key<List<Section>> PLACED =
      KEYS.optional("placed", GROUP.type().list(), "Bearings under the specified columns");

  private SupportReader() {}

  /** A bearing for each of the plan's columns. */
  static List<Function<Point, FrameLevel.Support>> read(Section layer, Plan plan) {
    layer.find(USUAL);
    Map<Plan.Crossing, Function<Point, FrameLevel.Support>> placed =
        PlanReader.byPlace(
            plan,
            layer.find(CORNER),
            layer.find(EDGE),
            layer.all(PLACED),
            AT,
            group -> group.get(PLACED_BEARING));
    return plan.columns().stream()
        .map(column -> Objects.requireNonNullElseGet(placed.get(column), () -> layer.get(USUAL)))
        .toList();
  }

  /** A key that its law has no use for is not read, and so refused. */
  private static Function<Point, FrameLevel.Support> mounted(
      Section bearing, Function<Point, Bearing> law) {
    BearingLaw kind = law.apply(bearing.entry().study().median()).law();
    boolean shaped = kind.pad().isPresent();
    Formula vertical = shaped ? Formula.standIn(1) : bearing.get(VERTICAL);
    Formula rotational = kind.carriesMoment() ? bearing.get(ROTATIONAL) : Formula.standIn(0);
    Optional<Formula> diameter = shaped ? Optional.empty() : bearing.find(DIAMETER);
    Optional<Formula> rubber = shaped ? Optional.empty() : bearing.find(PadKeys.THICKNESS);
    Optional<Formula> height = bearing.find(HEIGHT);
    return point -> {
      Bearing sampled = law.apply(point);
      return new FrameLevel.Support(
              sampled,
              vertical.at(point),
              rotational.at(point),
              diameter.map(value -> value.at(point)),
              rubber.map(value -> value.at(point)),
              height.map(value -> value.at(point)))
          .with(sampled);
    };
  }
}
