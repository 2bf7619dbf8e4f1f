package org.isoquake.workflow.model.bearing;

import java.util.List;
import java.util.function.Function;
import org.isoquake.input.Keys;
import org.isoquake.input.Kind;
import org.isoquake.input.Section;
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
      List.of(
          LinearKeys.KIND,
          RubberKeys.KIND,
          LeadRubberKeys.KIND,
          HighDampingKeys.KIND,
          PendulumKeys.PENDULUM,
          PendulumKeys.SLIDER,
          MultiPendulumKeys.DOUBLE,
          MultiPendulumKeys.TRIPLE);

  /** Every type can state the range of the tests that it was calibrated to. */
  public BearingKind {
    single = single.and(SharedKeys.CALIBRATED, SharedKeys::withRange);
    group = group.and(SharedKeys.CALIBRATED, SharedKeys::withRange);
  }

  /** One of rubber, which a shear model counts. Its reader may ask for the rubber's thickness. */
  static BearingKind ofRubber(
      String word, Keys keys, Function<Section, Function<Point, Bearing>> reader) {
    Kind<Function<Point, Bearing>> one =
        new Kind<>(word, keys, reader).and(RubberTermKeys.KEYS, RubberTermKeys::added);
    return new BearingKind(
        one,
        one.and(
            new Keys(SharedKeys.COUNTED, PadKeys.THICK, ShareKeys.KEYS),
            (bearing, law) -> {
              if (PadKeys.given(bearing)) {
                return ShareKeys.shared(bearing, law);
              }
              // A calibration records the rubber's thickness, whether or not its law needs it.
              if (bearing.has(SharedKeys.RANGE)) {
                bearing.find(PadKeys.THICKNESS);
              }
              return law;
            }));
  }
}
