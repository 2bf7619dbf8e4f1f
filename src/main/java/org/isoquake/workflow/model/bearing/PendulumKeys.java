package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Section;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.Pendulum;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/** {@code type: friction-pendulum} and {@code type: slider}. */
final class PendulumKeys {
  static final Keys SLIPPING = new Keys();
  static final Key<Formula> SLIP =
      SLIPPING.optional(
          "yield_displacement",
          formula("mm", POSITIVE.usually(1e-6, 0.02)),
          "1 mm",
          "The elastic displacement before sliding starts");

  private static final Keys FLAT = new Keys(FrictionKeys.KEYS, SLIPPING);
  private static final Key<Formula> TRAVEL =
      FLAT.optional(
          "travel",
          formula("mm", POSITIVE.usually(0.02, 3)),
          "The displacement capacity, at which the bearing fails; by default, unlimited");

  private static final Keys CURVED = new Keys(FLAT);
  private static final Key<Formula> RADIUS =
      CURVED.required(
          "radius", formula("m", POSITIVE.usually(0.2, 20)), "The effective radius of curvature");

  static final BearingKind PENDULUM =
      kind("friction-pendulum", CURVED, bearing -> Optional.of(bearing.get(RADIUS)));
  static final BearingKind SLIDER = kind("slider", FLAT, bearing -> Optional.empty());

  private PendulumKeys() {}

  private static BearingKind kind(
      String word, Keys keys, Function<Section, Optional<Formula>> radius) {
    return new BearingKind(
        new Kind<>(word, keys, bearing -> read(bearing, radius.apply(bearing), false)),
        new Kind<>(
                word,
                new Keys(keys, SharedKeys.SMOOTHED),
                bearing -> read(bearing, radius.apply(bearing), true))
            .and(ShareKeys.KEYS, ShareKeys::shared));
  }

  private static Function<Point, Bearing> read(
      Section bearing, Optional<Formula> radius, boolean mayBeSmooth) {
    Formula slip = bearing.get(SLIP);
    Function<Point, FrictionLaw> friction = bearing.get(FrictionKeys.FRICTION).law();
    Optional<Formula> exponent =
        mayBeSmooth && !bearing.entry(FrictionKeys.FRICTION).isMapping()
            ? SharedKeys.smoothness(bearing)
            : Optional.empty();
    Function<Point, Bearing> free =
        point ->
            new Bearing(
                new Pendulum(
                    radius.isEmpty() ? Double.POSITIVE_INFINITY : radius.get().at(point),
                    friction.apply(point),
                    slip.at(point),
                    exponent.map(given -> given.at(point))),
                1);
    if (!bearing.has(TRAVEL)) {
      return free;
    }
    Formula travel = bearing.get(TRAVEL);
    radius.ifPresent(formula -> requireTravelWithin(bearing.entry(TRAVEL), travel, formula));
    return point -> free.apply(point).failingAt(travel.at(point));
  }

  static void requireTravelWithin(Entry entry, Formula travel, Formula radius) {
    entry.require(
        List.of(travel, radius),
        point -> travel.at(point) < radius.at(point),
        "A surface's 'travel' must be less than its 'radius'.");
  }
}
