package org.isoquake.workflow.analyses.montecarlo;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.montecarlo.Simulated;
import org.isoquake.probability.Interval;
import org.isoquake.workflow.analyses.Alternatives;

/** A sample's estimates, whose intervals hold the error of a twin's correction if there is one. */
record CorrectedSample(Simulated sample, Alternatives<Observations> others) {
  Optional<Simulated.Estimate> mean() {
    return sample
        .mean()
        .map(
            estimate ->
                widened(
                    estimate,
                    range ->
                        others.widen(
                            estimate.value(), range, other -> Statistic.MEAN.of(other.values()))));
  }

  Optional<Simulated.Estimate> exceedance(double limit) {
    return sample
        .exceedance(limit)
        .map(
            estimate ->
                widened(
                    estimate,
                    range ->
                        others.widenProbability(
                            estimate.value(),
                            range,
                            other -> other.exceeding(limit) / (double) other.known())));
  }

  private static Simulated.Estimate widened(
      Simulated.Estimate estimate, UnaryOperator<Interval> widen) {
    return new Simulated.Estimate(
        estimate.value(), widen.apply(estimate.forSuite()), estimate.forSite().map(widen));
  }
}
