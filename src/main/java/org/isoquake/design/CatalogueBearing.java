package org.isoquake.design;

import java.util.Optional;
import org.isoquake.law.BearingLaw;

/**
 * A bearing that a supplier offers.
 *
 * @param ratedLoad the largest gravity load
 * @param capacity the largest displacement
 */
public record CatalogueBearing(
    String name,
    BearingLaw law,
    Optional<Double> ratedLoad,
    double capacity,
    Optional<Double> diameter,
    Optional<Double> rubberThickness) {
  /** The area of the full circle, if it has a diameter. */
  public Optional<Double> area() {
    return diameter.map(width -> Math.PI / 4 * width * width);
  }

  /** The largest load that respects both its rating and a limit on the pressure. */
  public double allowedLoad(double pressure) {
    return Math.min(
        ratedLoad.orElse(Double.POSITIVE_INFINITY),
        area().map(area -> area * pressure).orElse(Double.POSITIVE_INFINITY));
  }
}
