package org.isoquake.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;

/**
 * A result on the best model, and the same result on other models that fit the evidence as well.
 * Their differences measure the error of the best model. In a multi-fidelity study the models are
 * corrections of the low-fidelity model; where every run is exact, there are no others.
 */
public record Alternatives<T>(T best, List<T> others) {
  /** The values that a quantity can take, which its widened interval stays within. */
  public enum Range {
    UNBOUNDED,
    /** Not negative, unless its interval or its value on another model is. */
    RESPONSE,
    /** From 0 to 1. */
    FRACTION,
    /** Above zero, with errors that are proportional to it, so they are added in its logarithm. */
    POSITIVE
  }

  /** For each item of a list of results, that item on every model. */
  public static <T> List<Alternatives<T>> split(Alternatives<List<T>> lists) {
    return IntStream.range(0, lists.best.size())
        .mapToObj(i -> lists.map(list -> list.get(i)))
        .toList();
  }

  /** Whether the best model has no error to add. */
  public boolean exact() {
    return others.isEmpty();
  }

  /** What follows from the result, on every model. */
  public <U> Alternatives<U> map(Function<T, U> part) {
    return new Alternatives<>(part.apply(best), others.stream().map(part).toList());
  }

  /** Half of the 95% interval of the model's error in a quantity, by Student's t. */
  public double halfWidth(ToDoubleFunction<T> quantity) {
    return halfWidth(errors(quantity));
  }

  /** A quantity that has no error but the model's. */
  public Estimate estimate(Range range, ToDoubleFunction<T> quantity) {
    return widen(Estimate.of(quantity.applyAsDouble(best)), range, quantity);
  }

  /**
   * Adds the model's error to an estimate. The error is added in quadrature to each side of an
   * interval, and it moves a bound outward.
   *
   * @param quantity that which is estimated, or one that has the same error
   */
  public Estimate widen(Estimate estimate, Range range, ToDoubleFunction<T> quantity) {
    boolean logarithmic = range == Range.POSITIVE;
    DoubleUnaryOperator scaled = logarithmic ? Math::log : DoubleUnaryOperator.identity();
    double[] errors = errors(result -> scaled.applyAsDouble(quantity.applyAsDouble(result)));
    double halfWidth = halfWidth(errors);
    if (halfWidth == 0 || estimate instanceof Estimate.Unknown) {
      return estimate;
    }
    double value = estimate.value();
    Interval sampling = estimate.interval().orElse(new Interval(value, value));
    double centre = scaled.applyAsDouble(value);
    double lower =
        centre
            - Math.hypot(Math.max(0, centre - scaled.applyAsDouble(sampling.lower())), halfWidth);
    double upper =
        centre
            + Math.hypot(Math.max(0, scaled.applyAsDouble(sampling.upper()) - centre), halfWidth);
    Interval widened =
        switch (range) {
          case UNBOUNDED -> new Interval(lower, upper);
          case RESPONSE ->
              new Interval(
                  sampling.lower() < 0 || value + StatUtils.min(errors) < 0
                      ? lower
                      : Math.max(0, lower),
                  upper);
          case FRACTION -> new Interval(Math.max(0, lower), Math.min(1, upper));
          case POSITIVE -> new Interval(Math.exp(lower), Math.exp(upper));
        };
    if (estimate instanceof Estimate.UpperBound) {
      return new Estimate.UpperBound(widened.upper());
    }
    return estimate instanceof Estimate.LowerBound
        ? new Estimate.LowerBound(widened.lower())
        : new Estimate.Value(value, Optional.of(widened));
  }

  /** A model on which the quantity does not exist is left out. */
  private double[] errors(ToDoubleFunction<T> quantity) {
    double onBest = exact() ? 0 : quantity.applyAsDouble(best);
    return others.stream()
        .mapToDouble(other -> quantity.applyAsDouble(other) - onBest)
        .filter(Double::isFinite)
        .toArray();
  }

  private static double halfWidth(double[] errors) {
    return errors.length == 0
        ? 0
        : new TDistribution(null, errors.length).inverseCumulativeProbability(0.975)
            * Math.sqrt(StatUtils.sumSq(errors) / errors.length);
  }
}
