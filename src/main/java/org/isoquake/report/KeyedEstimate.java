package org.isoquake.report;

import org.isoquake.probability.Estimate;

/** An estimate with its place in a table, and the unit that it is shown in. */
public record KeyedEstimate(String row, String column, Display display, Estimate estimate) {
  private static final double NEGLIGIBLE_PROBABILITY = 1e-4;

  /** A probability. */
  public static KeyedEstimate probability(String row, String column, Estimate estimate) {
    return new KeyedEstimate(row, column, Display.PERCENT, estimate);
  }

  boolean isProbability() {
    return display.equals(Display.PERCENT);
  }

  /**
   * The estimate without its interval. A probability has two digits, and is never rounded to
   * certainty.
   */
  String text() {
    double value = estimate.value();
    if (!isProbability() || estimate instanceof Estimate.Unknown) {
      return display.write(estimate, 3);
    }
    if (value < NEGLIGIBLE_PROBABILITY
        && (value > 0 || estimate.interval().isEmpty())
        && !(estimate instanceof Estimate.LowerBound)) {
      return "under 0.01%";
    }
    if (value > 0.99 && value < 1) {
      return estimate instanceof Estimate.UpperBound ? display.write(estimate, 4) : "over 99%";
    }
    return display.write(estimate, 2);
  }

  String range() {
    return display.around(
        estimate
            .interval()
            .filter(interval -> interval.upper() >= NEGLIGIBLE_PROBABILITY || !isProbability()));
  }
}
