package org.isoquake.design;

/** Why no bearings meet a request, with the nearest request that can be met. */
public final class Infeasible extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What {@link #nearest} is a value of. */
  public enum Reason {
    /** The damping is too high; the largest one at that period, or at any period. */
    DAMPING_TOO_HIGH,
    /** The damping is too low; the least one at that period, or at any period. */
    DAMPING_TOO_LOW,
    /** No damping ratio is possible at the period; the nearest period that has one, or NaN. */
    PERIOD,
    /** The displacement limit is too small; the least displacement. */
    DISPLACEMENT_TOO_SMALL,
    /** No design moves as far as the limit; the largest displacement. */
    DISPLACEMENT_TOO_LARGE,
    /** No design passes the restoring-force check; NaN. */
    RESTORING_FORCE,
    /** No design has an equivalent-linear solution; NaN. */
    NO_SOLUTION
  }

  private final Reason reason;
  private final double nearest;

  Infeasible(Reason reason, double nearest) {
    super(reason.name());
    this.reason = reason;
    this.nearest = nearest;
  }

  public Reason reason() {
    return reason;
  }

  public double nearest() {
    return nearest;
  }
}
