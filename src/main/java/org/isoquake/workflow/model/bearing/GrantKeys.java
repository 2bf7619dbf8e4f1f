package org.isoquake.workflow.model.bearing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.ExtendedRubber;
import org.isoquake.law.GrantLaw;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;

/**
 * {@code hysteresis: grant} of a high-damping rubber bearing (Grant, Fenves and Whittaker 2004).
 */
final class GrantKeys {
  /** How far the check for a falling force looks, in m, and in how many steps. */
  private static final double FARTHEST = 1.5;

  private static final int STEPS = 300;

  private static final Bound RATE = Bound.NOT_NEGATIVE.usually(1e-7, 1e7);

  static final Keys KEYS = new Keys();
  private static final Key<Formula> A1 =
      KEYS.optional(
          "a1",
          Values.formula("kN/m", Bound.NOT_NEGATIVE),
          "With 'hysteresis: grant', the elastic stiffness of one virgin bearing at small"
              + " displacements");
  private static final Key<Formula> A2 =
      KEYS.optional(
          "a2",
          Values.formula("kN/m^3", Bound.ANY),
          "0 kN/m^3",
          "The coefficient of the third power of the displacement in the elastic force");
  private static final Key<Formula> A3 =
      KEYS.optional(
          "a3",
          Values.formula("kN/m^5", Bound.ANY),
          "0 kN/m^5",
          "The coefficient of the fifth power of the displacement in the elastic force");
  private static final Key<Formula> B1 =
      KEYS.optional(
          "b1",
          Values.formula("kN", Bound.POSITIVE),
          "With 'hysteresis: grant', the largest hysteretic force at zero displacement");
  private static final Key<Formula> B2 =
      KEYS.optional(
          "b2",
          Values.formula("kN/m^2", Bound.NOT_NEGATIVE),
          "0 kN/m^2",
          "The growth of the hysteretic force with the square of the displacement");
  private static final Key<Formula> B3 =
      KEYS.optional(
          "b3",
          Values.formula("m^-1", Bound.POSITIVE.usually(1, 5000)),
          "With 'hysteresis: grant', the rate at which the hysteretic force approaches its bound");
  private static final Key<Formula> C1 =
      KEYS.optional(
          "c1",
          Values.formula("m^-3", RATE),
          "0 m^-3",
          "The rate at which scragging reduces the elastic force");
  private static final Key<Formula> C2 =
      KEYS.optional(
          "c2",
          Values.formula("m^-3", RATE),
          "0 m^-3",
          "The rate at which scragging reduces the term 'b2'");
  private static final Key<Formula> C3 =
      KEYS.optional(
          "c3",
          Values.ratio(Bound.between(0, 1)),
          "1",
          "The fraction of the elastic force that remains after the full Mullins effect");
  private static final Key<Formula> C4 =
      KEYS.optional(
          "c4",
          Values.formula("m^-3", RATE),
          "0 m^-3",
          "The rate at which the Mullins effect develops");
  private static final Key<Formula> PERMANENT =
      KEYS.optional(
          "permanent_stiffness",
          Values.formula("kN/m", Bound.NOT_NEGATIVE),
          "0 kN/m",
          "A further stiffness, which neither scragging nor the Mullins effect reduces");
  private static final Key<Formula> SCRAGGED =
      KEYS.optional(
          "scragged_to",
          Values.formula("mm", Bound.NOT_NEGATIVE.usually(0.01, 3)),
          "0 mm",
          "The displacement to which the bearing has already been scragged; zero for a virgin"
              + " bearing");

  private GrantKeys() {}

  static boolean given(Section bearing) {
    return bearing.has(A1) || bearing.has(B1);
  }

  static Function<Point, BearingLaw> read(Section bearing) {
    List<Formula> values =
        Stream.of(A1, A2, A3, B1, B2, B3, C1, C2, C3, C4, SCRAGGED).map(bearing::get).toList();
    Formula permanent = bearing.get(PERMANENT);
    Function<Point, GrantLaw> grant =
        point -> {
          double[] v = values.stream().mapToDouble(value -> value.at(point)).toArray();
          return new GrantLaw(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10]);
        };
    bearing
        .entry()
        .require(
            List.of(values.get(0), permanent),
            point -> values.get(0).at(point) + permanent.at(point) > 0,
            "The bearing has no stiffness. Give 'a1' or 'permanent_stiffness' a value above zero.");
    if (bearing.complete()) {
      Point median = bearing.entry().study().toMedian(new Point(List.of()));
      GrantLaw law = grant.apply(median);
      warnOfFallingForce(bearing.entry(), law, permanent.at(median));
      if (law.scraggedTo() > 0 && law.c1() == 0 && law.c2() == 0) {
        bearing
            .entry(SCRAGGED)
            .warning(
                "In %s, 'scragged_to' has no effect, because 'c1' and 'c2' are zero.",
                bearing.entry().place());
      }
    }
    return point -> ExtendedRubber.highDamping(grant.apply(point), permanent.at(point));
  }

  private static void warnOfFallingForce(Entry bearing, GrantLaw law, double permanent) {
    IntStream.rangeClosed(1, STEPS)
        .mapToDouble(step -> FARTHEST * step / STEPS)
        .filter(
            u ->
                permanent
                        + law.a1()
                        + 2 * law.b2() * u
                        + u * u * (3 * law.a2() + 5 * law.a3() * u * u)
                    < 0)
        .findFirst()
        .ifPresent(
            u ->
                bearing.warning(
                    "In %s, 'a2' and 'a3' make the force fall as the displacement grows beyond %s."
                        + " Rubber does not behave so, and runs that reach this displacement are"
                        + " unreliable.",
                    bearing.place(), Dimension.LENGTH.write(u, 2)));
  }
}
