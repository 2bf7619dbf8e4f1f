package org.isoquake.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.calibration.data.CycleProperties;
import org.isoquake.calibration.data.CycleSpan;
import org.isoquake.calibration.data.LoopTest;
import org.isoquake.calibration.data.MeasuredCycles;
import org.isoquake.calibration.fit.LoopHistory.Adjustments;

/**
 * Finds the zero, the sign and the starting state of a measured test, and removes its faulty
 * samples and its noise.
 */
final class LoopPreparation {
  /** A law is moved by at most this fraction of the amplitude in one step. */
  private static final double FINEST_MOVE = 1 / 300.0;

  private LoopPreparation() {}

  /** As {@link LoopHistory#of}, with less smoothing if {@code lighter}. */
  static LoopHistory of(LoopTest test, int count, boolean lighter) {
    Spikes moved = Spikes.of(test.displacement());
    Spikes forced = Spikes.of(test.force());
    double[] smooth = Smoothing.of(moved.cleaned(), lighter);
    double centre = centre(smooth, forced.cleaned());
    double[] u = Arrays.stream(smooth).map(value -> value - centre).toArray();
    List<CycleSpan> cycles = MeasuredCycles.of(u);
    boolean reversed = reversed(u, forced.cleaned());
    double[] force = MathArrays.scale((reversed ? -1.0 : 1.0) / count, forced.cleaned());
    if (cycles.isEmpty() || !(range(force) > 0)) {
      throw new IllegalArgumentException(
          test.name()
              + ": "
              + (cycles.isEmpty()
                  ? "the displacement has no full cycle from zero to both sides and back. A"
                      + " bearing's law cannot be compared with less."
                  : "the force does not change. Check that its column is the horizontal force."));
    }
    double[] time = test.time().orElseGet(() -> new double[u.length]);
    double[] velocity = new double[u.length];
    Arrays.setAll(
        velocity,
        i -> {
          int from = Math.max(0, i - 1);
          int to = Math.min(u.length - 1, i + 1);
          return time[to] > time[from] ? (u[to] - u[from]) / (time[to] - time[from]) : 0;
        });
    double[] leadIn = leadIn(u, force, cycles.get(0));
    return new LoopHistory(
        test.name(),
        time,
        u,
        velocity,
        force,
        turns(u),
        leadIn,
        FINEST_MOVE * range(u) / 2,
        new Adjustments(
            centre,
            smooth != moved.cleaned(),
            reversed,
            leadIn.length > 0,
            Stream.concat(moved.places().stream(), forced.places().stream())
                .distinct()
                .sorted()
                .toList()));
  }

  /**
   * The rest position is the first sample, unless regular cycles have their middle elsewhere. An
   * irregular history that starts in motion keeps its own zero.
   */
  private static double centre(double[] u, double[] force) {
    double middle = (StatUtils.max(u) + StatUtils.min(u)) / 2;
    boolean zeroed = Math.abs(u[0]) < 0.01 * range(u) && Math.abs(force[0]) < 0.05 * range(force);
    if (zeroed || Math.abs(u[0] - middle) < 0.015 * range(u)) {
      return u[0];
    }
    double[] centred = Arrays.stream(u).map(value -> value - middle).toArray();
    double[] peaks = HalfCycles.of(centred).peaks(centred);
    long symmetric =
        IntStream.range(1, peaks.length)
            .filter(half -> Math.abs(peaks[half] / peaks[half - 1] - 1) < 0.05)
            .count();
    if (symmetric >= 0.4 * (peaks.length - 1)) {
      return middle;
    }
    boolean rests = range(Arrays.copyOf(u, Math.min(u.length, 10))) < 0.002 * range(u);
    return rests || Math.abs(middle) > range(u) / 4 ? u[0] : 0;
  }

  /** A bearing resists its displacement and its motion. */
  private static boolean reversed(double[] u, double[] force) {
    double mean = StatUtils.mean(force);
    double perReach = 2 / range(u);
    double resistance = 0;
    for (int i = 1; i < u.length; i++) {
      double move = u[i] - u[i - 1];
      resistance +=
          ((force[i] + force[i - 1]) / 2 - mean) * (move + Math.abs(move) * u[i] * perReach);
    }
    return resistance < 0;
  }

  /**
   * A table that starts away from zero, or on a branch of its loop, has come from the opposite
   * peak.
   */
  private static double[] leadIn(double[] u, double[] force, CycleSpan first) {
    CycleProperties cycle = CycleProperties.of(u, force, first);
    int moved =
        IntStream.range(1, u.length)
            .filter(i -> Math.abs(u[i] - u[0]) > 0.02 * cycle.amplitude())
            .findFirst()
            .orElse(0);
    double direction = Math.signum(u[moved] - u[0]);
    double[] forces = Arrays.copyOfRange(force, first.first(), first.last() + 1);
    double middle = (StatUtils.max(forces) + StatUtils.min(forces)) / 2;
    boolean onBranch =
        first.first() <= moved
            && cycle.effectiveDamping() > 0.03
            && direction * (force[0] - middle) > 0.7 * cycle.characteristicStrength();
    return Math.abs(u[0]) > 0 || onBranch
        ? new double[] {-direction * cycle.amplitude()}
        : new double[0];
  }

  /**
   * The vertex of the parabola through each extreme sample and its neighbours. A stiff bearing
   * unloads much within that small distance.
   */
  private static double[] turns(double[] u) {
    double[] turns = new double[u.length];
    Arrays.fill(turns, Double.NaN);
    for (int i = 1; i + 1 < u.length; i++) {
      if ((u[i] - u[i - 1]) * (u[i + 1] - u[i]) < 0) {
        double slope = (u[i + 1] - u[i - 1]) / 2;
        double place = -slope / (u[i + 1] - 2 * u[i] + u[i - 1]);
        turns[place > 0 ? i + 1 : i] = u[i] + slope * place / 2;
      }
    }
    return turns;
  }

  private static double range(double[] values) {
    return StatUtils.max(values) - StatUtils.min(values);
  }
}
