package org.isoquake.workflow.analyses;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Interval;

/**
 * What an analysis found on each of the corrections that a twin's exact runs leave possible; none
 * if all runs are exact.
 */
public record Alternatives<T>(List<T> found) {
  public <U> Alternatives<U> map(Function<T, U> part) {
    return new Alternatives<>(found.stream().map(part).toList());
  }

  /** Half the 95% interval that the correction gives a value. */
  public double reach(double value, ToDoubleFunction<T> quantity) {
    double[] off =
        found.stream()
            .mapToDouble(alternative -> quantity.applyAsDouble(alternative) - value)
            .filter(Double::isFinite)
            .toArray();
    return off.length == 0
        ? 0
        : new TDistribution(null, off.length).inverseCumulativeProbability(0.975)
            * Math.sqrt(StatUtils.sumSq(off) / off.length);
  }

  /** A value's interval, with the correction's error added in quadrature. */
  public Interval widen(double value, Interval interval, ToDoubleFunction<T> quantity) {
    double reach = reach(value, quantity);
    double floor =
        interval.lower() >= 0 && found.stream().mapToDouble(quantity).noneMatch(other -> other < 0)
            ? 0
            : Double.NEGATIVE_INFINITY;
    return reach == 0
        ? interval
        : new Interval(
            Math.max(floor, value - Math.hypot(Math.max(0, value - interval.lower()), reach)),
            value + Math.hypot(Math.max(0, interval.upper() - value), reach));
  }

  /** The same for a chance, which stays between 0 and 1. */
  public Interval widenProbability(
      double probability, Interval interval, ToDoubleFunction<T> quantity) {
    Interval wide = widen(probability, interval, quantity);
    return new Interval(Math.max(0, wide.lower()), Math.min(1, wide.upper()));
  }
}
