package org.isoquake.workflow.model.bearing;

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
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.law.FrictionLaw;
import org.isoquake.probability.Point;

/** The keys of a sliding surface's friction. */
final class FrictionKeys {
  private static final Keys BY_PRESSURE = new Keys();
  private static final Key<Formula> DROP =
      BY_PRESSURE.required(
          "drop",
          ratio(POSITIVE_FRACTION),
          "The reduction of the 'fast' friction coefficient at very high contact pressure");
  private static final Key<Formula> PER_PRESSURE =
      BY_PRESSURE.required(
          "rate",
          formula("MPa^-1", POSITIVE.usually(1e-9, 1e-6)),
          "The rate parameter a in fast - drop tanh(a p), where p is the contact pressure");
  private static final Key<Formula> AREA =
      BY_PRESSURE.required(
          "area",
          formula("mm2", POSITIVE.usually(0.002, 100)),
          "The contact area: of one bearing in a frame, and of all the group's bearings in a shear"
              + " model");

  private static final Keys BY_SPEED = new Keys();
  private static final Key<Formula> SLOW =
      BY_SPEED.required(
          "slow",
          ratio(POSITIVE_FRACTION),
          "The friction coefficient at very low sliding velocity");
  private static final Key<Formula> FAST =
      BY_SPEED.required(
          "fast", ratio(POSITIVE_FRACTION), "The friction coefficient at high sliding velocity");
  private static final Key<Formula> RATE =
      BY_SPEED.required(
          "rate",
          formula("s/m", POSITIVE),
          "The rate parameter a in fast - (fast - slow) exp(-a |v|), where v is the sliding"
              + " velocity");
  private static final Key<Section> PRESSURE =
      BY_SPEED.optional(
          "pressure",
          BY_PRESSURE.type(),
          "The dependence of the 'fast' friction coefficient on the contact pressure");

  private static final Type<Formula> CONSTANT = ratio(POSITIVE_FRACTION.usually(0.002, 0.35));

  static final Keys KEYS = new Keys();
  static final Key<Friction> FRICTION =
      KEYS.required(
          "friction",
          either(
              Entry::isMapping,
              BY_SPEED.type(FrictionKeys::bySpeed),
              CONSTANT.map(
                  value ->
                      new Friction(value, value, point -> FrictionLaw.constant(value.at(point))))),
          "The friction coefficient: a constant, or a law that depends on velocity and pressure");

  /** A law, with its coefficients at rest and at speed. */
  record Friction(Formula slow, Formula fast, Function<Point, FrictionLaw> law) {}

  private FrictionKeys() {}

  private static Friction bySpeed(Section law) {
    Formula slow = law.get(SLOW);
    Formula fast = law.get(FAST);
    Formula rate = law.get(RATE);
    law.entry()
        .require(
            List.of(slow, fast),
            point -> slow.at(point) <= fast.at(point),
            "The 'slow' friction coefficient must not exceed the 'fast' one.");
    if (!law.has(PRESSURE)) {
      return new Friction(
          slow,
          fast,
          point -> new FrictionLaw(slow.at(point), fast.at(point), rate.at(point), 0, 0));
    }
    Formula drop = law.get(PRESSURE).get(DROP);
    Formula perPressure = law.get(PRESSURE).get(PER_PRESSURE);
    Formula area = law.get(PRESSURE).get(AREA);
    law.entry(PRESSURE)
        .require(
            List.of(slow, fast, drop),
            point -> drop.at(point) <= fast.at(point) - slow.at(point) + 1e-12,
            "The 'drop' would reduce the 'fast' friction coefficient below the 'slow' one. Give a"
                + " smaller 'drop'.");
    return new Friction(
        slow,
        fast,
        point ->
            new FrictionLaw(
                slow.at(point),
                fast.at(point),
                rate.at(point),
                drop.at(point),
                perPressure.at(point) / area.at(point)));
  }
}
