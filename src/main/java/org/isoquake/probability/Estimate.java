package org.isoquake.probability;

import java.util.Optional;

/**
 * What a method found of one quantity: a value, a bound on it, or the reason that it is unknown.
 */
public sealed interface Estimate {
  /** The value or the bound, in SI; NaN if it is unknown. */
  double value();

  /** The 95% confidence interval, which only a {@link Value} may have. */
  default Optional<Interval> interval() {
    return Optional.empty();
  }

  /** An estimate of the quantity itself. */
  record Value(double value, Optional<Interval> interval) implements Estimate {}

  /** The quantity is at most this, as a probability is when no sample failed. */
  record UpperBound(double value) implements Estimate {}

  /** The quantity is at least this, as a probability is when a failure mode is left out. */
  record LowerBound(double value) implements Estimate {}

  /**
   * There is no number.
   *
   * @param affectedRuns how many of the {@code runs} the reason applies to; zero if it counts none
   */
  record Unknown(Reason reason, int affectedRuns, int runs) implements Estimate {
    @Override
    public double value() {
      return Double.NaN;
    }
  }

  /** Why a quantity is unknown. */
  enum Reason {
    /** Some runs collapsed, so their mean does not exist. */
    COLLAPSE,
    /** Some runs gave no result. */
    NO_RESULT,
    /**
     * The quantity does not exist for this building, as an isolator displacement for a fixed base.
     */
    NOT_APPLICABLE,
    /** The method cannot determine it from the results that it has. */
    UNDETERMINED
  }

  /** A value without an interval. It is unknown unless it is finite. */
  static Estimate of(double value) {
    return of(value, Optional.empty());
  }

  /** A value that may have an interval. It is unknown unless it is finite. */
  static Estimate of(double value, Optional<Interval> interval) {
    return Double.isFinite(value)
        ? new Value(value, interval)
        : new Unknown(Reason.UNDETERMINED, 0, 0);
  }
}
