package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.formula;

import java.util.Optional;
import java.util.function.Function;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.law.Elastomer;
import org.isoquake.law.LaminatedPad;
import org.isoquake.law.LinearLaw;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/** {@code type: rubber}. */
final class RubberKeys {
  private static final Keys KEYS = new Keys(PadKeys.KEYS);
  private static final Key<Formula> STIFFNESS =
      KEYS.optional(
          "stiffness",
          formula("kN/mm", POSITIVE),
          "The horizontal stiffness of one bearing under zero axial load; required unless"
              + " 'geometry' gives a 'shear_modulus'");

  static final BearingKind KIND = BearingKind.ofRubber("rubber", KEYS, RubberKeys::read);

  private RubberKeys() {}

  private static Function<Point, Bearing> read(Section bearing) {
    int count = SharedKeys.count(bearing);
    Optional<Function<Point, LaminatedPad>> pad = PadKeys.read(bearing, STIFFNESS, false);
    Function<Point, Double> stiffness =
        pad.map(padAt -> padAt.andThen(LaminatedPad::shearStiffness))
            .orElseGet(() -> bearing.get(STIFFNESS)::at);
    return PadKeys.withRupture(
        bearing,
        pad,
        point -> {
          double shear = stiffness.apply(point);
          // The law needs a trace of strength.
          return new Bearing(
              pad.isEmpty()
                  ? new LinearLaw(shear)
                  : new Elastomer(
                      (1 + 1e-6) * shear,
                      shear,
                      1e-8 * shear,
                      Optional.empty(),
                      pad.map(padAt -> padAt.apply(point))),
              count);
        });
  }
}
