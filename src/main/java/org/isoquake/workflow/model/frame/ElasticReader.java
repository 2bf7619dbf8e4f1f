package org.isoquake.workflow.model.frame;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.formula;

import java.util.Optional;
import java.util.function.Function;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.structure.MemberSection;

/** The keys of an elastic section of any material. */
final class ElasticReader {
  private static final double MODULUS_OVER_SHEAR_MODULUS = 2.6;

  static final Keys KEYS = new Keys();
  static final Key<Formula> AREA =
      KEYS.optional(
          "area",
          formula("mm2", POSITIVE.usually(1e-4, 50)),
          "The cross-sectional area, which defines an elastic section of any material");
  static final Key<Formula> INERTIA =
      KEYS.optional(
          "inertia",
          formula("mm4", POSITIVE.usually(1e-8, 1000)),
          "The second moment of area of a section with an 'area', for a beam's bending under"
              + " gravity and a column's sway along x");
  private static final Key<Formula> WEAK =
      KEYS.optional(
          "weak_inertia",
          INERTIA.type(),
          "The second moment of area about the other axis; by default, equal to 'inertia'");
  private static final Key<Formula> TORSION =
      KEYS.optional(
          "torsion_constant",
          formula("mm4", POSITIVE),
          "The torsion constant; by default, 1% of 'weak_inertia', as for an open section");
  private static final Key<Formula> MODULUS =
      KEYS.optional(
          "modulus",
          formula("GPa", POSITIVE.usually(1e9, 300e9)),
          "The elastic modulus of the material; required with 'area'");
  private static final Key<Formula> WEIGHT =
      KEYS.optional(
          "unit_weight",
          formula("kN/m3", POSITIVE.usually(2e3, 120e3)),
          "The unit weight of the material; required with 'area'");

  private ElasticReader() {}

  /** Without an inertia, it is fit only for a brace. */
  static Function<Point, MemberSection> read(Section section) {
    Formula area = section.get(AREA);
    Formula modulus = section.get(MODULUS);
    Formula weight = section.get(WEIGHT);
    Formula strong = section.find(INERTIA).orElse(Formula.standIn(1e-9));
    Formula weak = section.find(WEAK).orElse(strong);
    Optional<Formula> torsion = section.find(TORSION);
    return point ->
        new MemberSection.Elastic(
            modulus.at(point),
            area.at(point),
            strong.at(point),
            weak.at(point),
            modulus.at(point)
                / MODULUS_OVER_SHEAR_MODULUS
                * torsion.map(formula -> formula.at(point)).orElse(weak.at(point) / 100),
            weight.at(point) * area.at(point));
  }
}
