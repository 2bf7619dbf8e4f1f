package org.isoquake.analysis;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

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
}
