package org.isoquake.probability;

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

  public double width() {
    return upper - lower;
  }
}
