package org.isoquake.analysis.fragility;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.isoquake.analysis.Alternatives;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;

/**
 * A fitted curve with its bootstrap replicates, or the reason that the runs identify none.
 *
 * @param unfitted how many resamples identified no curve
 * @param alternatives the curves on the other models of {@link Alternatives}
 */
public record Fit(
    Optional<Curve> curve,
    String obstacle,
    List<Curve> replicates,
    int unfitted,
    List<Curve> alternatives) {
  /** A fit to exact runs. */
  public Fit(Optional<Curve> curve, String obstacle, List<Curve> replicates, int unfitted) {
    this(curve, obstacle, replicates, unfitted, List.of());
  }

  /** The best of these fits, whose intervals include the error that the others show. */
  public static Fit of(Alternatives<Fit> fits) {
    Fit best = fits.best();
    return new Fit(
        best.curve,
        best.obstacle,
        best.replicates,
        best.unfitted,
        fits.others().stream().flatMap(other -> other.curve.stream()).toList());
  }

  /**
   * Anything that follows from the curve. It has an interval if most resamples gave a curve, and
   * not all the same one.
   */
  public Estimate estimate(Alternatives.Range range, ToDoubleFunction<Curve> quantity) {
    double value = curve.map(quantity::applyAsDouble).orElse(Double.NaN);
    Optional<Interval> sampling = resampled(quantity);
    return curve.isEmpty() || sampling.isEmpty()
        ? Estimate.of(value)
        : new Alternatives<>(curve.get(), alternatives)
            .widen(Estimate.of(value, sampling), range, quantity);
  }

  /** The probability of exceedance at an intensity. */
  public Estimate probability(double intensity) {
    return estimate(Alternatives.Range.FRACTION, fitted -> fitted.probability(intensity));
  }

  /** The median capacity. */
  public Estimate median() {
    return estimate(Alternatives.Range.POSITIVE, Curve::median);
  }

  /** The 95% interval of {@link #estimate}, for a quantity of any range. */
  public Optional<Interval> interval(ToDoubleFunction<Curve> quantity) {
    return alternatives.isEmpty()
        ? resampled(quantity)
        : estimate(Alternatives.Range.RESPONSE, quantity).interval();
  }

  /** The fraction of the resamples that identified no curve. */
  public double unfittedFraction() {
    return unfitted / (double) (replicates.size() + unfitted);
  }

  private Optional<Interval> resampled(ToDoubleFunction<Curve> quantity) {
    return replicates.size() <= unfitted || replicates.stream().distinct().count() < 2
        ? Optional.empty()
        : Optional.of(Interval.ofReplicates(replicates.stream().mapToDouble(quantity).toArray()));
  }
}
