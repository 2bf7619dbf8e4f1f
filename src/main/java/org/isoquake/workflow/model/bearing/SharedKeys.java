package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.ratio;
import static org.isoquake.input.Values.whole;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.input.Bound;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/** The keys that several bearings and devices have. */
final class SharedKeys {
  static final Keys COUNTED = new Keys();
  private static final Key<Integer> COUNT =
      COUNTED.optional(
          "count",
          whole(1, 100_000),
          "1",
          "The number of identical bearings or dampers, each of which has the given properties");

  static final Keys SMOOTHED = new Keys();
  private static final Key<String> HYSTERESIS =
      SMOOTHED.optional(
          "hysteresis",
          choice("bilinear", "bouc-wen"),
          "bilinear",
          "The hysteresis model: bilinear, with sharp corners, or Bouc-Wen, with a smooth"
              + " transition");
  private static final Key<Formula> EXPONENT =
      SMOOTHED.optional(
          "exponent",
          ratio(Bound.between(1, 10)),
          "2",
          "The exponent of 'hysteresis: bouc-wen'; a larger value gives a sharper transition");

  static final Keys CALIBRATED = new Keys();
  static final Key<Formula> RANGE =
      CALIBRATED.optional(
          "calibrated_to",
          Values.formula("mm", Bound.POSITIVE.usually(0.005, 3)),
          "The largest displacement in the tests that the bearing was fitted to; a run that exceeds"
              + " it gets a warning");

  private SharedKeys() {}

  /** The same bearing with the range of its tests, if that is given. */
  static Function<Point, Bearing> withRange(Section bearing, Function<Point, Bearing> law) {
    Optional<Formula> range = bearing.find(RANGE);
    if (range.isEmpty()) {
      return law;
    }

    return point -> law.apply(point).testedTo(range.get().at(point));
  }

  static int count(Section section) {
    return section.find(COUNT).orElse(1);
  }

  /** For a law that has one shape. */
  static void alwaysSmooth(Section bearing) {
    if (bearing.find(HYSTERESIS).equals(Optional.of("bilinear"))) {
      bearing
          .entry(HYSTERESIS)
          .warning(
              "In %s, 'hysteresis: bilinear' is ignored, because a bearing with 'heating' or"
                  + " 'geometry' always has a smooth hysteresis loop.",
              bearing.entry().place());
    }
    bearing
        .find(EXPONENT)
        .ifPresent(
            given ->
                bearing
                    .entry(EXPONENT)
                    .require(
                        List.of(given),
                        point -> given.at(point) == 2,
                        "With 'heating' or 'geometry', the 'exponent' is always 2. Remove it."));
  }

  /** The exponent of the Bouc-Wen law, if the loop is to have round corners. */
  static Optional<Formula> smoothness(Section bearing) {
    return bearing.get(HYSTERESIS).equals("bilinear")
        ? Optional.empty()
        : Optional.of(bearing.get(EXPONENT));
  }
}
