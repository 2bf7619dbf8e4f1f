package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Section;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.MultiPendulum;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/** {@code type: double-pendulum} and {@code type: triple-pendulum}. */
final class MultiPendulumKeys {
  private static final Keys SURFACE = new Keys(FrictionKeys.KEYS);
  private static final Key<Formula> RADIUS =
      SURFACE.required(
          "radius",
          formula("m", POSITIVE.usually(0.1, 20)),
          "The effective radius of curvature of the sliding surface");
  private static final Key<Formula> TRAVEL =
      SURFACE.required(
          "travel",
          formula("mm", POSITIVE.usually(0.01, 3)),
          "The actual displacement capacity of the sliding surface");

  private static final Keys TWO = new Keys(PendulumKeys.SLIPPING);
  private static final Key<Section> LOWER =
      TWO.required("lower", SURFACE.type(), "The lower outer sliding surface");
  private static final Key<Section> UPPER =
      TWO.required("upper", SURFACE.type(), "The upper outer sliding surface");

  private static final Keys THREE = new Keys(TWO);
  private static final Key<Section> INNER =
      THREE.required(
          "inner", SURFACE.type(), "The two inner sliding surfaces, which are identical");

  static final BearingKind DOUBLE =
      kind(new Kind<>("double-pendulum", TWO, bearing -> read(bearing, Optional.empty())));
  static final BearingKind TRIPLE =
      kind(
          new Kind<>(
              "triple-pendulum", THREE, bearing -> read(bearing, Optional.of(bearing.get(INNER)))));

  private MultiPendulumKeys() {}

  private static BearingKind kind(Kind<Function<Point, Bearing>> one) {
    return new BearingKind(one, one.and(ShareKeys.KEYS, ShareKeys::shared));
  }

  private static Function<Point, Bearing> read(Section bearing, Optional<Section> inner) {
    Formula slip = bearing.get(PendulumKeys.SLIP);
    List<Section> outer = List.of(bearing.get(LOWER), bearing.get(UPPER));
    for (Section section : Stream.concat(inner.stream(), outer.stream()).toList()) {
      Formula slow = inner.orElse(section).get(FrictionKeys.FRICTION).slow();
      Formula radius = section.get(RADIUS);
      PendulumKeys.requireTravelWithin(section.entry(), section.get(TRAVEL), radius);
      section
          .entry()
          .require(
              List.of(slip, slow, radius),
              point -> slip.at(point) < slow.at(point) * radius.at(point),
              "This surface would never slide. Give a 'yield_displacement' that is less than the"
                  + " bearing's lowest friction coefficient times the radius of this surface.");
    }
    inner.ifPresent(innerKeys -> outer.forEach(outerKeys -> requireInside(innerKeys, outerKeys)));
    Optional<Function<Point, MultiPendulum.Surface>> core = inner.map(MultiPendulumKeys::surface);
    List<Function<Point, MultiPendulum.Surface>> dishes =
        outer.stream().map(MultiPendulumKeys::surface).toList();
    return point -> {
      MultiPendulum.Surface lower = dishes.get(0).apply(point);
      MultiPendulum.Surface upper = dishes.get(1).apply(point);
      boolean ordered = lower.friction().slow() <= upper.friction().slow();
      return new Bearing(
          new MultiPendulum(
              core.map(surfaceAt -> surfaceAt.apply(point)),
              ordered ? lower : upper,
              ordered ? upper : lower,
              slip.at(point)),
          1);
    };
  }

  private static void requireInside(Section inner, Section outer) {
    FrictionKeys.Friction least = inner.get(FrictionKeys.FRICTION);
    FrictionKeys.Friction friction = outer.get(FrictionKeys.FRICTION);
    outer
        .entry()
        .require(
            List.of(least.slow(), least.fast(), friction.slow(), friction.fast()),
            point ->
                least.slow().at(point) <= friction.slow().at(point)
                    && least.fast().at(point) <= friction.fast().at(point),
            "The friction coefficient of 'inner' must not exceed that of "
                + outer.entry().name()
                + ".");
    Formula small = inner.get(RADIUS);
    Formula large = outer.get(RADIUS);
    outer
        .entry()
        .require(
            List.of(small, large),
            point -> small.at(point) < 0.9 * large.at(point),
            "The 'radius' of 'inner' must be less than 90% of that of "
                + outer.entry().name()
                + ".");
  }

  private static Function<Point, MultiPendulum.Surface> surface(Section surface) {
    Formula radius = surface.get(RADIUS);
    Formula travel = surface.get(TRAVEL);
    Function<Point, FrictionLaw> friction = surface.get(FrictionKeys.FRICTION).law();
    return point ->
        new MultiPendulum.Surface(radius.at(point), friction.apply(point), travel.at(point));
  }
}
