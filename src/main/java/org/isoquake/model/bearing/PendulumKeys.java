package org.isoquake.model.bearing;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Bound.POSITIVE_FRACTION;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.ratio;

import java.util.List;
import java.util.function.Function;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/** {@code type: friction-pendulum}. */
final class PendulumKeys {
  private static final Keys SHAPE = new Keys();
  private static final Key<Formula> RADIUS =
      SHAPE.required("radius", formula("m", POSITIVE.usually(0.2, 20)), "The effective radius");
  private static final Key<Formula> SLIP =
      SHAPE.optional(
          "yield_displacement",
          formula("mm", POSITIVE.usually(1e-6, 0.02)),
          "1 mm",
          "How far it moves before it slides");

  private static final Keys BY_SPEED = new Keys();
  private static final Key<Formula> SLOW =
      BY_SPEED.required("slow", ratio(POSITIVE_FRACTION), "The coefficient at rest");
  private static final Key<Formula> FAST =
      BY_SPEED.required("fast", ratio(POSITIVE_FRACTION), "The coefficient at high speed");
  private static final Key<Formula> RATE =
      BY_SPEED.required("rate", formula("s/m", POSITIVE), "a in fast - (fast - slow) exp(-a |v|)");

  private static final Keys SINGLE = new Keys(SHAPE);
  private static final Key<Formula> CONSTANT =
      SINGLE.required(
          "friction", ratio(POSITIVE_FRACTION.usually(0.002, 0.35)), "The coefficient of friction");

  private static final Keys GROUP = new Keys(SHAPE, SharedKeys.SMOOTHED);
  private static final Key<Entry> FRICTION =
      GROUP.required(
          "friction",
          either(
              Entry::isMapping,
              BY_SPEED.type(Section::entry),
              CONSTANT.type().readBy(entry -> entry)),
          "The coefficient of friction, or how it rises with speed");

  static final BearingKind KIND =
      new BearingKind(
          new Kind<>(
              "friction-pendulum",
              SINGLE,
              bearing -> withFriction(bearing, bearing.get(CONSTANT))::apply),
          new Kind<>("friction-pendulum", GROUP, PendulumKeys::group)
              .and(ShareKeys.KEYS, ShareKeys::shared));

  private PendulumKeys() {}

  private static Function<Point, Bearing.FrictionPendulum> withFriction(
      Section bearing, Formula friction) {
    Formula radius = bearing.get(RADIUS);
    Formula slip = bearing.get(SLIP);
    return point ->
        new Bearing.FrictionPendulum(radius.at(point), friction.at(point), slip.at(point));
  }

  private static Function<Point, Bearing> group(Section bearing) {
    Entry friction = bearing.entry(FRICTION);
    if (!friction.isMapping()) {
      return SharedKeys.smoothed(
          bearing, withFriction(bearing, CONSTANT.type().read(friction))::apply);
    }
    Section law = BY_SPEED.type().read(friction);
    Formula slow = law.get(SLOW);
    Formula fast = law.get(FAST);
    Formula rate = law.get(RATE);
    friction.require(
        List.of(slow, fast),
        point -> slow.at(point) <= fast.at(point),
        "The 'slow' friction must not exceed the 'fast' one.");
    Function<Point, Bearing.FrictionPendulum> sliding = withFriction(bearing, fast);
    return point ->
        new Bearing.VelocityDependent(sliding.apply(point), slow.at(point), rate.at(point));
  }
}
