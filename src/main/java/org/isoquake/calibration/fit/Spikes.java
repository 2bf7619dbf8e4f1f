package org.isoquake.calibration.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A measured series without its single faulty samples.
 *
 * @param places those samples, counted from 0
 */
record Spikes(double[] cleaned, List<Integer> places) {
  /**
   * A spike leaves its neighbours by this fraction of the usual range, and by so many times their
   * own steps.
   */
  private static final double OF_RANGE = 0.2;

  private static final double OF_STEPS = 8;

  static Spikes of(double[] values) {
    double range = StatUtils.percentile(values, 99) - StatUtils.percentile(values, 1);
    double[] cleaned = values.clone();
    List<Integer> places = new ArrayList<>();
    for (int i = 2; i + 2 < values.length; i++) {
      double between = (values[i - 1] + values[i + 1]) / 2;
      double jump =
          Math.min(Math.abs(values[i] - values[i - 1]), Math.abs(values[i] - values[i + 1]));
      double step =
          Math.max(
              Math.abs(values[i + 1] - values[i - 1]) / 2,
              Math.max(
                  Math.abs(values[i - 1] - values[i - 2]),
                  Math.abs(values[i + 2] - values[i + 1])));
      if (jump > OF_RANGE * range && jump > OF_STEPS * step) {
        cleaned[i] = between;
        places.add(i);
      }
    }
    return new Spikes(cleaned, places);
  }
}
