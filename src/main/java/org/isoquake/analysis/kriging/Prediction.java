package org.isoquake.analysis.kriging;

/**
 * What a Kriging expects at a point.
 *
 * @param std the deviation of its error, which more points would lessen
 * @param noise the deviation of a single value about the function, from the nugget
 */
public record Prediction(double mean, double std, double noise) {
  /** The deviation of a new value about the mean. */
  public double total() {
    return Math.hypot(std, noise);
  }
}
