package org.isoquake.probability;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;

/** Statistics of a sample. */
public final class Statistics {
  private static final KthSelector SELECTOR = new KthSelector();

  private Statistics() {}

  /** The arithmetic mean, corrected for rounding in a second pass. */
  public static double mean(double[] values) {
    // These loops give the bits of Commons Math, whose objects take most of a bootstrap's time.
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double rough = sum / values.length;
    double correction = 0;
    for (double value : values) {
      correction += value - rough;
    }
    return rough + correction / values.length;
  }

  /** The standard deviation, dividing by n - 1. That of one value is zero. */
  public static double std(double[] values) {
    double mean = mean(values);
    double squares = 0;
    double sum = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
      sum += value - mean;
    }
    return values.length == 1
        ? 0
        : Math.sqrt((squares - sum * sum / values.length) / (values.length - 1.0));
  }

  /** The quantile by linear interpolation between order statistics; infinite values may stand. */
  public static double quantile(double[] values, double probability) {
    double[] work = values.clone();
    if (Double.isNaN(StatUtils.sum(work))) {
      Arrays.sort(work);
      return quantileOfSorted(work, probability);
    }
    // Selection takes a fraction of the time of sorting, but cannot place NaN.
    return quantile(rank -> SELECTOR.select(work, null, rank), work.length, probability);
  }

  /** As {@link #quantile}, of values that are in ascending order. */
  public static double quantileOfSorted(double[] sorted, double probability) {
    return quantile(rank -> sorted[rank], sorted.length, probability);
  }

  private static double quantile(IntToDoubleFunction ranked, int count, double probability) {
    double place = probability * (count - 1);
    double low = ranked.applyAsDouble((int) place);
    double high = ranked.applyAsDouble((int) Math.ceil(place));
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
