package org.isoquake.motion.scenario;

import java.util.function.Function;

/**
 * The conditional spectrum of one intensity level.
 *
 * @param periods those at which its source is tabulated; beyond them it is extrapolated
 * @param description complete sentences on its source
 */
public record ConditionalTarget(
    double[] periods, String description, Function<double[], ConditionalSpectrum> spectrum) {
  /** The target at any periods. */
  public ConditionalSpectrum at(double[] wanted) {
    return spectrum.apply(wanted);
  }
}
