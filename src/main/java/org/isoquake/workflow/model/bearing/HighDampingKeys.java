package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Bound.POSITIVE_FRACTION;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.ratio;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.input.Bound;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.law.BilinearLaw;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/**
 * {@code type: high-damping-rubber}, as the bilinear loop with a data sheet's stiffness and damping
 * (Naeim and Kelly 1999), or with the law of {@link GrantKeys}.
 */
final class HighDampingKeys {
  private static final Keys KEYS = new Keys(PadKeys.RUPTURE_KEYS, GrantKeys.KEYS);
  private static final Key<String> HYSTERESIS =
      KEYS.optional(
          "hysteresis",
          Values.choice("bilinear", "grant"),
          "bilinear",
          "The hysteresis model: the bilinear loop of a data sheet, or that of Grant, Fenves and"
              + " Whittaker (2004), which scrags");
  private static final Key<Formula> STIFFNESS =
      KEYS.optional(
          "effective_stiffness",
          formula("kN/mm", POSITIVE),
          "The effective (secant) stiffness of one bearing at the shear strain 'strain'; required"
              + " unless 'hysteresis' is grant");
  private static final Key<Formula> DAMPING =
      KEYS.optional(
          "effective_damping",
          ratio(POSITIVE_FRACTION.usually(0.03, 0.35)),
          "The effective damping ratio at the shear strain 'strain'");
  private static final Key<Formula> STRAIN =
      KEYS.optional(
          "strain",
          ratio(Bound.between(0.2, 5)),
          "The shear strain at which the effective properties apply, such as 100 %");
  private static final Key<Formula> YIELD =
      KEYS.optional(
          "yield_strain",
          ratio(Bound.upTo(0.15)),
          "0.07",
          "The shear strain at the yield point of the bilinear hysteresis loop");

  static final BearingKind KIND =
      BearingKind.ofRubber("high-damping-rubber", KEYS, HighDampingKeys::read);

  private HighDampingKeys() {}

  private static Function<Point, Bearing> read(Section bearing) {
    int count = SharedKeys.count(bearing);
    boolean forgotten =
        !bearing.has(HYSTERESIS) && !bearing.has(STIFFNESS) && GrantKeys.given(bearing);
    if (forgotten) {
      bearing.entry().problem("These coefficients belong to Grant's law. Add 'hysteresis: grant'.");
    }
    if (forgotten || bearing.get(HYSTERESIS).equals("grant")) {
      return PadKeys.withRupture(
          bearing,
          Optional.empty(),
          GrantKeys.read(bearing).andThen(law -> new Bearing(law, count)));
    }
    Formula stiffness = bearing.get(STIFFNESS);
    Formula damping = bearing.get(DAMPING);
    Formula strain = bearing.get(STRAIN);
    Formula corner = bearing.get(YIELD);
    Formula thickness = bearing.get(PadKeys.THICKNESS);
    bearing
        .entry(DAMPING)
        .require(
            List.of(damping, strain, corner),
            point ->
                BilinearLaw.strengthShare(damping.at(point), strain.at(point), corner.at(point))
                    < 0.95,
            "No bilinear hysteresis loop has so much damping at that shear strain. Check"
                + " 'effective_damping' and 'strain'.");
    return PadKeys.withRupture(
        bearing,
        Optional.empty(),
        point ->
            new Bearing(
                BilinearLaw.ofDataSheet(
                    stiffness.at(point),
                    damping.at(point),
                    strain.at(point),
                    corner.at(point),
                    thickness.at(point)),
                count));
  }
}
