package org.isoquake.analysis;

import org.isoquake.probability.Statistics;

/** A statistic over records. */
public enum Statistic {
  MEAN("mean", "mean"),
  STD("std", "standard deviation");

  private final String key;
  private final String label;

  Statistic(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** Its name in tables. */
  public String key() {
    return key;
  }

  /** Its name in sentences. */
  public String label() {
    return label;
  }

  /** The statistic of the values, or NaN if they are too few. */
  public double of(double[] values) {
    if (this == MEAN) {
      return Statistics.mean(values);
    }
    return values.length < 2 ? Double.NaN : Statistics.std(values);
  }
}
