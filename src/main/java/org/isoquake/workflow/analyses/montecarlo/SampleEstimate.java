package org.isoquake.workflow.analyses.montecarlo;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.montecarlo.Simulated;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;

/**
 * An estimate from a Monte Carlo sample.
 *
 * @param forSuite its interval takes the records as given
 * @param siteInterval with the records as a sample too; absent for one record
 */
record SampleEstimate(Estimate forSuite, Optional<Interval> siteInterval) {
  /** The mean over the runs that completed. */
  static SampleEstimate mean(Alternatives<Simulated> sample) {
    return of(
        sample.best().mean(),
        sample,
        Alternatives.Range.RESPONSE,
        runs -> Statistic.MEAN.of(runs.values()));
  }

  static SampleEstimate exceedance(Alternatives<Simulated> sample, double limit) {
    return of(
        sample.best().exceedance(limit),
        sample,
        Alternatives.Range.FRACTION,
        runs -> runs.fractionExceeding(limit));
  }

  /** The estimate with the wider of its intervals. */
  Estimate forSite() {
    return Estimate.of(forSuite.value(), siteInterval.or(forSuite::interval));
  }

  private static SampleEstimate of(
      Optional<Simulated.Estimate> found,
      Alternatives<Simulated> sample,
      Alternatives.Range range,
      ToDoubleFunction<Observations> quantity) {
    double value = found.map(Simulated.Estimate::value).orElse(Double.NaN);
    Function<Optional<Interval>, Estimate> widened =
        interval ->
            sample.map(Simulated::runs).widen(Estimate.of(value, interval), range, quantity);
    return new SampleEstimate(
        widened.apply(found.map(Simulated.Estimate::forSuite)),
        found
            .flatMap(Simulated.Estimate::forSite)
            .flatMap(site -> widened.apply(Optional.of(site)).interval()));
  }
}
