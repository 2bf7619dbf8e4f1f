package org.isoquake.workflow.model.bearing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.input.Bound;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.law.ExtendedRubber;
import org.isoquake.law.LaminatedPad;
import org.isoquake.law.Spring;
import org.isoquake.law.Stiffening;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;
import org.isoquake.text.Words;

/** The keys of the viscosity and the stiffening of rubber, which act beside any of its laws. */
final class RubberTermKeys {
  private static final double USUAL_PERIOD = 3;

  static final Keys VISCOUS = new Keys();
  private static final Key<Formula> VISCOSITY =
      VISCOUS.optional(
          "viscous_coefficient",
          Values.formula("kN s/m", Bound.NOT_NEGATIVE),
          "The viscous force of the rubber of one bearing, per unit of velocity");

  private static final Keys OF_STIFFENING = new Keys();
  private static final Key<Formula> DISPLACEMENT =
      OF_STIFFENING.optional(
          "displacement",
          Values.formula("mm", Bound.POSITIVE.usually(0.01, 3)),
          "The displacement at which the rubber starts to stiffen; required unless 'strain' is"
              + " given");
  private static final Key<Formula> STRAIN =
      OF_STIFFENING.optional(
          "strain",
          Values.ratio(Bound.between(0.2, 10)),
          "The shear strain at which the rubber starts to stiffen, such as 250 %");
  private static final Key<Formula> ADDED =
      OF_STIFFENING.required(
          "added_stiffness",
          Values.formula("kN/mm", Bound.POSITIVE),
          "What the stiffening adds to the tangent stiffness of one bearing");

  static final Keys KEYS = new Keys(VISCOUS);
  private static final Key<Section> STIFFENING =
      KEYS.optional(
          "stiffening",
          OF_STIFFENING.type(),
          "The stiffening of the rubber at large shear strains");

  private RubberTermKeys() {}

  /** The same bearing with the terms that its section gives. */
  static Function<Point, Bearing> added(Section bearing, Function<Point, Bearing> basic) {
    Optional<Formula> viscosity = bearing.find(VISCOSITY);
    Optional<Function<Point, Stiffening>> stiffening =
        bearing.find(STIFFENING).map(section -> stiffening(section, bearing, basic));
    if (viscosity.isEmpty() && stiffening.isEmpty()) {
      return basic;
    }
    viscosity
        .filter(given -> bearing.complete())
        .ifPresent(given -> warnOfHeavyDamping(bearing, given, basic));
    return point -> {
      Bearing plain = basic.apply(point);
      return plain.with(
          ExtendedRubber.of(
              plain.law(),
              stiffening.map(term -> term.apply(point)),
              viscosity.map(given -> given.at(point)).orElse(0.0)));
    };
  }

  private static void warnOfHeavyDamping(
      Section bearing, Formula viscosity, Function<Point, Bearing> basic) {
    Point median = bearing.entry().study().toMedian(new Point(List.of()));
    double stiffness =
        Spring.equivalent(basic.apply(median).law().springs(1, 0)).postYieldStiffness();
    double ratio = viscosity.at(median) * Math.PI / (USUAL_PERIOD * stiffness);
    if (ratio > 1) {
      bearing
          .entry(VISCOSITY)
          .warning(
              "In %s, 'viscous_coefficient' alone gives a damping ratio of %s at a period of 3 s,"
                  + " which no rubber has. Check its unit, and that it is the value of one"
                  + " bearing.",
              bearing.entry().place(), Words.percent(ratio));
    }
  }

  private static Function<Point, Stiffening> stiffening(
      Section section, Section bearing, Function<Point, Bearing> basic) {
    Formula added = section.get(ADDED);
    if (section.has(DISPLACEMENT) || !section.has(STRAIN)) {
      Formula onset = section.get(DISPLACEMENT);
      return point -> new Stiffening(onset.at(point), added.at(point));
    }
    Formula strain = section.get(STRAIN);
    Function<Point, Double> thickness =
        PadKeys.given(bearing)
            ? basic.andThen(plain -> plain.law().pad().map(LaminatedPad::rubber).orElse(1.0))
            : bearing.get(PadKeys.THICKNESS)::at;
    return point -> new Stiffening(strain.at(point) * thickness.apply(point), added.at(point));
  }
}
