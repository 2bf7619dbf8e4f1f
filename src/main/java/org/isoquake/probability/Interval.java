package org.isoquake.probability;

import org.apache.commons.math3.distribution.BetaDistribution;

/** A range of values; as an interval on an estimate it holds 95% confidence. */
public record Interval(double lower, double upper) {
  /** The central 95% of bootstrap replicates. */
  public static Interval ofReplicates(double[] replicates) {
    return between(replicates, 0.025);
  }

  /** From the {@code tail} quantile of the values to the 1 - {@code tail} quantile. */
  public static Interval between(double[] values, double tail) {
    return new Interval(Statistics.quantile(values, tail), Statistics.quantile(values, 1 - tail));
  }

  /** Clopper and Pearson's exact interval on a proportion of {@code size} independent trials. */
  public static Interval ofProportion(double proportion, double size) {
    double hits = proportion * size;
    return new Interval(
        proportion <= 0
            ? 0
            : new BetaDistribution(null, hits, size - hits + 1, 1e-13)
                .inverseCumulativeProbability(0.025),
        proportion >= 1
            ? 1
            : new BetaDistribution(null, hits + 1, size - hits, 1e-13)
                .inverseCumulativeProbability(0.975));
  }

  /** The upper end less the lower. */
  public double width() {
    return upper - lower;
  }
}
