package org.isoquake.calibration.fit;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * What is to be fitted, in SI.
 *
 * @param bilinear whether a lead-rubber or high-damping bearing must have a bilinear loop
 * @param count the bearings whose total force the histories hold
 * @param load the vertical load on one bearing during its tests
 * @param fixed the values that are known, and so are not fitted
 * @param inSequence whether each history was measured on the bearing as the earlier ones left it
 */
public record FitRequest(
    BearingType type,
    boolean bilinear,
    int count,
    OptionalDouble rubberThickness,
    OptionalDouble load,
    Coefficients fixed,
    Set<Effect> required,
    Set<Effect> excluded,
    boolean inSequence) {
  /** One bearing of a type, about which nothing else is known. */
  public static FitRequest of(BearingType type, OptionalDouble load, Coefficients fixed) {
    return new FitRequest(
        type, false, 1, OptionalDouble.empty(), load, fixed, Set.of(), Set.of(), false);
  }
}
