package org.isoquake.probability;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Statistics of a sample. */
public final class Statistics {
  private Statistics() {}

  /** The arithmetic mean. */
  public static double mean(double[] values) {
    return StatUtils.mean(values);
  }

  /** The standard deviation, dividing by n - 1. */
  public static double std(double[] values) {
    return Math.sqrt(StatUtils.variance(values));
  }

  /** The quantile by linear interpolation between order statistics; infinite values may stand. */
  public static double quantile(double[] values, double probability) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return quantileOfSorted(sorted, probability);
  }

  /** As {@link #quantile}, of values that are in ascending order. */
  public static double quantileOfSorted(double[] sorted, double probability) {
    double place = probability * (sorted.length - 1);
    double low = sorted[(int) place];
    double high = sorted[(int) Math.ceil(place)];
    return Double.isInfinite(low) || low == high ? low : low + (place - (int) place) * (high - low);
  }

  /** {@code count} evenly spaced values, both ends included. */
  public static double[] spaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  /** The values at the given places. */
  public static double[] pick(double[] values, int[] places) {
    double[] picked = new double[places.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[places[i]];
    }
    return picked;
  }
}
