package org.isoquake.analysis;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Statistics;

/**
 * One response over several runs, with collapses and runs without a result kept in their places.
 */
public record Observations(double[] all) {
  /** The observations of the named response. */
  public static Observations of(Map<String, Observations> byResponse, String response) {
    return Objects.requireNonNull(
        byResponse.get(response), () -> "The model has no response '" + response + "'");
  }

  /** The values of the runs that completed. */
  public double[] values() {
    return Arrays.stream(all).filter(Double::isFinite).toArray();
  }

  /** How many runs gave no result. */
  public int missing() {
    return (int) Arrays.stream(all).filter(Double::isNaN).count();
  }

  /** The same runs, with each that gave no result taken for a collapse. */
  public Observations missingAsFailed() {
    return new Observations(
        Arrays.stream(all)
            .map(value -> Double.isNaN(value) ? Double.POSITIVE_INFINITY : value)
            .toArray());
  }

  /** How many runs collapsed. */
  public int collapsed() {
    return (int) Arrays.stream(all).filter(Double::isInfinite).count();
  }

  /** How many runs have a result, which a collapse is. */
  public int known() {
    return all.length - missing();
  }

  /** How many runs exceed the limit, collapses included. */
  public int exceeding(double limit) {
    return (int) Arrays.stream(all).filter(value -> value > limit).count();
  }

  /** The fraction of the runs with a result that exceed the limit; NaN if none has a result. */
  public double fractionExceeding(double limit) {
    return exceeding(limit) / (double) known();
  }

  /** That fraction as a probability, with the runs taken as independent trials. */
  public Estimate exceedance(double limit) {
    double fraction = fractionExceeding(limit);
    return known() == 0
        ? new Estimate.Unknown(Estimate.Reason.NO_RESULT, missing(), all.length)
        : new Estimate.Value(fraction, Optional.of(Interval.ofProportion(fraction, known())));
  }

  /**
   * The mean of all the runs. Leaving out a run would bias it, so it is unknown unless all
   * completed.
   */
  public Estimate mean() {
    if (collapsed() > 0) {
      return new Estimate.Unknown(Estimate.Reason.COLLAPSE, collapsed(), known());
    }
    return missing() > 0
        ? new Estimate.Unknown(Estimate.Reason.NO_RESULT, missing(), all.length)
        : Estimate.of(Statistics.mean(all));
  }
}
