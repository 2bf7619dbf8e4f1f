package org.isoquake.calibration.fit;

import org.isoquake.calibration.fit.LawForm.Unknown;
import org.isoquake.probability.Interval;

/**
 * A fitted coefficient with its 95% confidence interval.
 *
 * @param atLimit whether the fit ended at an end of the range in which it is sought
 */
public record FittedValue(double value, Interval interval, boolean atLimit, boolean determined) {
  /** The tests determine a value if the ends of its interval differ by less than this factor. */
  public static final double WIDEST = 2;

  /** The steps in which a law follows a test leave about this error, even without noise. */
  private static final double NARROWEST = 0.002;

  /** From the half width of the interval of its logarithm. */
  static FittedValue of(Unknown unknown, double value, double halfWidth) {
    double factor = Math.exp(Math.max(NARROWEST, Math.min(halfWidth, 50)));
    boolean atLimit = value < 1.01 * unknown.least() || value > 0.99 * unknown.most();
    return new FittedValue(
        value,
        new Interval(
            Math.max(unknown.least(), value / factor), Math.min(unknown.most(), value * factor)),
        atLimit,
        !atLimit && factor * factor < WIDEST);
  }

  /** With an interval that also covers another explanation of the same tests. */
  FittedValue covering(FittedValue other) {
    Interval both =
        new Interval(
            Math.min(interval.lower(), other.interval.lower()),
            Math.max(interval.upper(), other.interval.upper()));
    return new FittedValue(
        value, both, atLimit, determined && both.upper() < WIDEST * both.lower());
  }

  FittedValue undetermined() {
    return new FittedValue(value, interval, atLimit, false);
  }
}
