package org.isoquake.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A history divided at the zero crossings of its displacement.
 *
 * @param ends the first sample of each half cycle, and then the number of samples
 * @param lengths each sample's share of the path
 */
record HalfCycles(double[] displacement, List<Integer> ends, double[] lengths) {
  /** A crossing counts once the displacement has left this fraction of its largest value. */
  private static final double DEAD_BAND = 0.02;

  private static final int PHASES = 20;

  static HalfCycles of(double[] u) {
    double band = DEAD_BAND * Math.max(StatUtils.max(u), -StatUtils.min(u));
    List<Integer> ends = new ArrayList<>(List.of(0));
    for (int i = 1, crossing = 0, side = 0; i < u.length; i++) {
      crossing = u[i] * u[i - 1] <= 0 ? i : crossing;
      int now = Math.abs(u[i]) > band ? (int) Math.signum(u[i]) : side;
      if (now == -side && side != 0) {
        ends.add(crossing);
      }
      side = now;
    }
    ends.add(u.length);
    return new HalfCycles(
        u,
        ends,
        IntStream.range(0, u.length)
            .mapToDouble(
                i ->
                    Math.abs(u[i] - u[Math.max(0, i - 1)])
                        + Math.abs(u[Math.min(u.length - 1, i + 1)] - u[i]))
            .toArray());
  }

  int count() {
    return ends.size() - 1;
  }

  /** The values of a series in one half cycle. */
  double[] part(double[] series, int half) {
    return Arrays.copyOfRange(series, ends.get(half), ends.get(half + 1));
  }

  /** The largest size of a series in each half cycle. */
  double[] peaks(double[] series) {
    return IntStream.range(0, count())
        .mapToDouble(half -> Arrays.stream(part(series, half)).map(Math::abs).max().orElse(0))
        .toArray();
  }

  /**
   * Whether errors return at the same phase of the next half cycle, as those of a law do and noise
   * does not.
   */
  boolean repeats(double[] errors) {
    double[] byPhase = new double[count() * PHASES];
    for (int half = 0; half < count(); half++) {
      double[] own = part(errors, half);
      for (int i = 0; i < own.length; i++) {
        byPhase[half * PHASES + i * PHASES / own.length] += own[i] / Math.sqrt(own.length);
      }
    }
    int pairs = byPhase.length - PHASES;
    double correlation =
        MathArrays.cosAngle(
            Arrays.copyOf(byPhase, pairs), Arrays.copyOfRange(byPhase, PHASES, byPhase.length));
    return Math.abs(correlation) > Math.max(0.25, 3 / Math.sqrt(pairs));
  }
}
