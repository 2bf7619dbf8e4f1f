package org.isoquake.model.bearing;

import java.util.List;
import java.util.function.Function;
import org.isoquake.input.Kind;
import org.isoquake.probability.Point;
import org.isoquake.structure.Bearing;

/**
 * A type of bearing.
 *
 * @param single as one bearing of a frame
 * @param group as a group in a shear model's layer
 */
public record BearingKind(
    Kind<Function<Point, Bearing>> single, Kind<Function<Point, Bearing>> group) {
  public static final List<BearingKind> ALL =
      List.of(LinearKeys.KIND, LeadRubberKeys.KIND, PendulumKeys.KIND);
}
