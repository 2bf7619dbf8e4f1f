package org.isoquake.model.bearing;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.formula;

import java.util.List;
import java.util.function.Function;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/** {@code type: lead-rubber}. */
final class LeadRubberKeys {
  private static final Keys KEYS = new Keys();
  private static final Key<Formula> INITIAL =
      KEYS.required(
          "initial_stiffness",
          formula("kN/mm", POSITIVE),
          "One bearing's stiffness before its core yields");
  private static final Key<Formula> POST_YIELD =
      KEYS.required(
          "post_yield_stiffness",
          formula("kN/mm", POSITIVE),
          "One bearing's stiffness after its core yields");
  private static final Key<Formula> STRENGTH =
      KEYS.required(
          "characteristic_strength",
          formula("kN", POSITIVE),
          "One bearing's force at zero displacement");

  private static final Kind<Function<Point, Bearing>> ONE =
      new Kind<>("lead-rubber", KEYS, LeadRubberKeys::read);
  static final BearingKind KIND =
      new BearingKind(
          ONE, ONE.and(new Keys(SharedKeys.COUNTED, SharedKeys.SMOOTHED), SharedKeys::smoothed));

  private LeadRubberKeys() {}

  private static Function<Point, Bearing> read(Section bearing) {
    int count = SharedKeys.count(bearing);
    Formula initial = bearing.get(INITIAL);
    Formula postYield = bearing.get(POST_YIELD);
    Formula strength = bearing.get(STRENGTH);
    bearing
        .entry(POST_YIELD)
        .require(
            List.of(initial, postYield),
            point -> postYield.at(point) < initial.at(point),
            "'post_yield_stiffness' must be less than 'initial_stiffness'.");
    return point ->
        new Bearing.LeadRubber(count, initial.at(point), postYield.at(point), strength.at(point));
  }
}
