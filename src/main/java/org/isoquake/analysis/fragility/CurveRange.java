package org.isoquake.analysis.fragility;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoquake.probability.Interval;

/**
 * The curves that the runs of one bootstrap resample allow, from the one with the lowest capacity
 * to the one with the highest.
 */
public record CurveRange(Curve weakest, Curve strongest) {
  /** Every capacity from zero to infinity. */
  static final CurveRange UNKNOWN =
      new CurveRange(new Curve(0, Double.NaN), new Curve(Double.POSITIVE_INFINITY, Double.NaN));

  static CurveRange of(Curve only) {
    return new CurveRange(only, only);
  }

  static CurveRange envelope(List<CurveRange> ranges) {
    return new CurveRange(
        Curve.envelope(ranges.stream().map(CurveRange::weakest).toList()),
        Curve.envelope(ranges.stream().map(CurveRange::strongest).toList()));
  }

  CurveRange withAtRest(double fraction) {
    return new CurveRange(
        new Curve(weakest.median(), weakest.dispersion(), fraction),
        new Curve(strongest.median(), strongest.dispersion(), fraction));
  }

  /** The range of a quantity that is not negative. It is unbounded if a curve leaves it open. */
  Interval span(ToDoubleFunction<Curve> quantity) {
    double first = quantity.applyAsDouble(weakest);
    double second = weakest.equals(strongest) ? first : quantity.applyAsDouble(strongest);
    return Double.isNaN(first + second)
        ? new Interval(0, Double.POSITIVE_INFINITY)
        : new Interval(Math.min(first, second), Math.max(first, second));
  }
}
