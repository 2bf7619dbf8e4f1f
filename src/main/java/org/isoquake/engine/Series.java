package org.isoquake.engine;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.response.Component;
import org.isoquake.response.Demand;
import org.isoquake.response.Reduction;

/**
 * One channel of a run. It reduces its samples to the responses that read it, and keeps them only
 * if they are wanted.
 */
public final class Series {
  private final double[] values;
  private Reader[] readers = new Reader[0];
  private boolean kept;

  /** The samples along x and y in turn. */
  private double[] samples = new double[0];

  private int size;

  /** A response that reads it, by its place among the values. */
  private record Reader(int place, Reduction reduction, Component component) {}

  Series(double[] values) {
    this.values = values;
  }

  /** Whether anything depends on its samples. */
  public boolean wanted() {
    return readers.length > 0 || kept;
  }

  public void add(double value) {
    add(value, 0, Math.abs(value));
  }

  /** Adds a horizontal vector, whose magnitude is its resultant. */
  public void add(double x, double y) {
    add(x, y, Math.sqrt(x * x + y * y));
  }

  /**
   * Adds a sample whose magnitude is defined in its own way, such as the largest over several
   * points.
   */
  public void add(double x, double y, double magnitude) {
    for (Reader reader : readers) {
      double signed = reader.component == Component.Y ? y : x;
      values[reader.place] =
          reader.reduction.next(
              values[reader.place],
              signed,
              reader.component == Component.WHOLE ? magnitude : Math.abs(signed));
    }
    if (kept) {
      samples = size < samples.length ? samples : Arrays.copyOf(samples, 2 * size + 256);
      samples[size++] = x;
      samples[size++] = y;
    }
  }

  void subscribe(Demand demand, int place) {
    readers =
        ArrayUtils.add(readers, new Reader(place, demand.kind().reduction(), demand.component()));
    values[place] = demand.kind().reduction().start();
  }

  void keepSamples() {
    kept = true;
  }

  /** The samples along x (0) or y (1). */
  double[] samples(int direction) {
    double[] chosen = new double[size / 2];
    Arrays.setAll(chosen, i -> samples[2 * i + direction]);
    return chosen;
  }
}
