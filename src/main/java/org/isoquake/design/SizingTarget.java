package org.isoquake.design;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is asked of the bearings.
 *
 * @param period the effective period with nominal properties
 * @param damping the effective damping ratio with nominal properties
 * @param displacement the largest displacement of the centre of mass over all property sets
 */
public record SizingTarget(
    Optional<Double> period, Optional<Double> damping, Optional<Double> displacement) {
  /** How many of the three are given. */
  public int conditions() {
    return (int) Stream.of(period, damping, displacement).filter(Optional::isPresent).count();
  }
}
