package org.isoquake.workflow.model.bearing;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.formula;

import java.util.function.Function;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Section;
import org.isoquake.law.LinearLaw;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/** {@code type: linear}. */
final class LinearKeys {
  private static final Keys KEYS = new Keys();
  private static final Key<Formula> STIFFNESS =
      KEYS.required(
          "stiffness", formula("kN/mm", POSITIVE), "The horizontal stiffness of one bearing");

  private static final Kind<Function<Point, Bearing>> ONE =
      new Kind<>("linear", KEYS, LinearKeys::read)
          .and(RubberTermKeys.VISCOUS, RubberTermKeys::added);
  static final BearingKind KIND =
      new BearingKind(ONE, ONE.and(SharedKeys.COUNTED, (keys, law) -> law));

  private LinearKeys() {}

  private static Function<Point, Bearing> read(Section bearing) {
    int count = SharedKeys.count(bearing);
    Formula stiffness = bearing.get(STIFFNESS);
    return point -> new Bearing(new LinearLaw(stiffness.at(point)), count);
  }
}
