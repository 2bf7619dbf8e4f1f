package org.isoquake.motion.hazard;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.isoquake.motion.NamedMeasure;

/**
 * A hazard curve as an export has it.
 *
 * @param measure empty if the file does not name it
 * @param intensities in g, or in cm/s for a velocity
 * @param ordinates read only when they are asked for, since a map has very many sites
 */
public record HazardCurve(
    Scope scope,
    Optional<NamedMeasure> measure,
    double[] intensities,
    Exceedance exceedance,
    Supplier<double[]> ordinates) {
  /** The annual rate at each intensity; {@code years} is any span that the study gives. */
  public double[] annualRates(Optional<Double> years) {
    double[] values = ordinates.get();
    if (values.length != intensities.length) {
      throw new IllegalArgumentException(
          "the hazard curve has "
              + intensities.length
              + " intensities but "
              + values.length
              + " rates.");
    }
    return exceedance
        .span(years)
        .map(span -> Arrays.stream(values).map(value -> Exceedance.rate(value, span)).toArray())
        .orElse(values);
  }
}
