package org.isoquake.calibration.production;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.calibration.data.ProductionTable.Property;

/**
 * One tested bearing, or the mean of several that were tested together.
 *
 * @param cycles its results at one amplitude, in the order of the test
 */
public record Specimen(String name, Optional<String> lot, List<Map<Property, Double>> cycles) {
  /** The mean of a property over the cycles. */
  public double mean(Property property) {
    return cycles.stream().mapToDouble(cycle -> valueIn(cycle, property)).average().orElseThrow();
  }

  /** The first cycle's value over the mean. */
  double first(Property property) {
    return valueIn(cycles.get(0), property) / mean(property);
  }

  /** The last cycle's value over the mean. */
  double last(Property property) {
    return valueIn(cycles.get(cycles.size() - 1), property) / mean(property);
  }

  private static double valueIn(Map<Property, Double> cycle, Property property) {
    return cycle.getOrDefault(property, Double.NaN);
  }
}
