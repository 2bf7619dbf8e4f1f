package org.isoquake.report;

import java.util.Optional;
import org.isoquake.probability.Interval;

/**
 * One cell of an {@link Answer}: a value in SI, with its 95% interval if it has one.
 *
 * @param lack what is said where the value is not a number
 */
public record Estimate(
    String row,
    String column,
    Display display,
    double value,
    Optional<Interval> interval,
    String lack) {
  public Estimate(
      String row, String column, Display display, double value, Optional<Interval> interval) {
    this(row, column, display, value, interval, "unknown");
  }

  /** A probability. */
  public static Estimate probability(
      String row, String column, double value, Optional<Interval> interval) {
    return new Estimate(row, column, Display.PERCENT, value, interval);
  }

  /** The value without its interval. A chance has two digits, and is never rounded to certainty. */
  String text() {
    if (!Double.isFinite(value)) {
      return lack;
    } else if (!display.equals(Display.PERCENT)) {
      return display.write(value);
    }
    return value < 1e-4 && (value > 0 || interval.isEmpty())
        ? "under 0.01%"
        : value > 0.99 && value < 1 ? "over 99%" : display.write(value, 2);
  }

  String range() {
    return display.around(
        interval.filter(interval -> interval.upper() >= 1e-4 || !display.equals(Display.PERCENT)));
  }
}
