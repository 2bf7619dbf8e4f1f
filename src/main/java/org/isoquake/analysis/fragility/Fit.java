package org.isoquake.analysis.fragility;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;

/**
 * A fitted curve with its bootstrap replicates, or the reason that the runs identify none.
 *
 * @param undetermined for each resample that identified no curve, the curves that it allows
 * @param alternatives the curves on the other models of {@link Alternatives}
 */
public record Fit(
    Optional<Curve> curve,
    String obstacle,
    List<Curve> replicates,
    List<CurveRange> undetermined,
    List<Curve> alternatives) {
  /** A fit to exact runs, with a number of resamples that allow any curve. */
  public Fit(Optional<Curve> curve, String obstacle, List<Curve> replicates, int unfitted) {
    this(curve, obstacle, replicates, Collections.nCopies(unfitted, CurveRange.UNKNOWN), List.of());
  }

  /** The best of these fits, whose intervals include the error that the others show. */
  public static Fit of(Alternatives<Fit> fits) {
    Fit best = fits.best();
    return new Fit(
        best.curve,
        best.obstacle,
        best.replicates,
        best.undetermined,
        fits.others().stream().flatMap(other -> other.curve.stream()).toList());
  }

  /**
   * Anything that follows from the curve. It has an interval if most resamples gave a curve, not
   * all the same one, and the interval has an upper bound.
   */
  public Estimate estimate(Alternatives.Range range, ToDoubleFunction<Curve> quantity) {
    double value = curve.map(quantity::applyAsDouble).orElse(Double.NaN);
    Optional<Interval> sampling =
        resampled(quantity).filter(bounds -> Double.isFinite(bounds.upper()));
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

  /** The 95% interval of {@link #estimate}, for any quantity. Its upper bound may be infinite. */
  public Optional<Interval> interval(ToDoubleFunction<Curve> quantity) {
    return alternatives.isEmpty()
        ? resampled(quantity)
        : estimate(Alternatives.Range.RESPONSE, quantity).interval().or(() -> resampled(quantity));
  }

  /** The fraction of the resamples that identified no curve. */
  public double unfittedFraction() {
    return unfitted() / (double) (replicates.size() + unfitted());
  }

  /** How many resamples identified no curve. */
  public int unfitted() {
    return undetermined.size();
  }

  /**
   * The resamples without a curve are not a random part of the whole, so leaving them out would
   * bias the interval. Each gives its lowest value to the lower bound, and its highest to the upper
   * bound.
   */
  private Optional<Interval> resampled(ToDoubleFunction<Curve> quantity) {
    if (replicates.size() <= unfitted() || replicates.stream().distinct().count() < 2) {
      return Optional.empty();
    }
    List<Interval> spans =
        Stream.concat(replicates.stream().map(CurveRange::of), undetermined.stream())
            .map(range -> range.span(quantity))
            .toList();
    return Optional.of(
        new Interval(
            Interval.ofReplicates(spans.stream().mapToDouble(Interval::lower).toArray()).lower(),
            Interval.ofReplicates(spans.stream().mapToDouble(Interval::upper).toArray()).upper()));
  }
}
