package org.isoquake.calibration.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.calibration.data.CycleProperties;
import org.isoquake.calibration.data.CycleSpan;
import org.isoquake.calibration.data.LoopTest;
import org.isoquake.calibration.data.MeasuredCycles;
import org.isoquake.law.LawState;
import org.isoquake.law.Spring;

/**
 * A measured history of one bearing, ready to be imposed on a law. The displacement is smoothed and
 * has no offset. The force keeps its offset, which only a comparison with a law reveals.
 *
 * @param time zero throughout if the test has no times
 * @param turns the displacement at which it reverses between a sample and the one before, or NaN
 * @param move the farthest that a law is moved in one step
 * @param leadIn the turning points of a slow motion that brings a law to the state of the test's
 *     start
 */
public record LoopHistory(
    String name,
    double[] time,
    double[] displacement,
    double[] velocity,
    double[] force,
    double[] turns,
    double[] leadIn,
    double move,
    Adjustments adjustments) {
  /**
   * A law is moved by at most this fraction of the largest displacement in one step, and for at
   * most so many seconds.
   */
  private static final double FINEST_MOVE = 1 / 300.0;

  private static final double LONGEST_STEP = 2;
  private static final int MOST_PARTS = 100;

  /** A long test takes longer steps, which bounds the time of a fit. */
  private static final int STEPS_PER_SAMPLE = 4;

  /**
   * What was done to the measurements.
   *
   * @param reversed whether the force was measured with the opposite sign
   * @param inMotion whether the table starts within a cycle
   * @param spikes the faulty samples that were replaced by the mean of their neighbours
   */
  public record Adjustments(
      double displacementOffset,
      boolean smoothed,
      boolean reversed,
      boolean inMotion,
      List<Integer> spikes) {}

  /**
   * Prepares a test whose force is that of {@code count} bearings.
   *
   * @throws IllegalArgumentException if it has no full cycle
   */
  public static LoopHistory of(LoopTest test, int count) {
    return of(test, count, false);
  }

  /** The same, with less smoothing if {@code lighter}. */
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

  /** The same test on a bearing that was cycled to a displacement, and then came to rest. */
  LoopHistory after(double reached) {
    double[] dying =
        IntStream.range(0, 8).mapToDouble(turn -> reached * Math.pow(-0.4, turn)).toArray();
    return new LoopHistory(
        name,
        time,
        displacement,
        velocity,
        force,
        turns,
        ArrayUtils.addAll(dying, leadIn),
        move,
        adjustments);
  }

  public boolean timed() {
    return time[time.length - 1] > time[0];
  }

  /** The largest displacement. */
  public double reach() {
    return Math.max(StatUtils.max(displacement), -StatUtils.min(displacement));
  }

  /**
   * The largest force, measured from the middle of the loops at zero displacement, which removes
   * the offset.
   */
  double largestForce() {
    double near = 0.1 * reach();
    double middle =
        IntStream.range(1, force.length)
            .filter(
                i ->
                    Math.abs(displacement[i]) < near
                        && Math.abs(displacement[i] - displacement[i - 1]) > 0)
            .mapToDouble(i -> force[i])
            .average()
            .orElse(0);
    return Math.max(StatUtils.max(force) - middle, middle - StatUtils.min(force));
  }

  /** A velocity near the largest, which one faulty time stamp does not change. */
  public double speed() {
    return StatUtils.percentile(Arrays.stream(velocity).map(Math::abs).toArray(), 99.5);
  }

  private double path() {
    return IntStream.range(1, time.length)
        .mapToDouble(i -> Math.abs(displacement[i] - displacement[i - 1]))
        .sum();
  }

  public List<CycleSpan> cycles() {
    return MeasuredCycles.of(displacement);
  }

  /** The history at its {@link #evenSamples}. */
  LoopHistory thinned(int samples) {
    int[] places = evenSamples(samples);
    double[] keptTurns =
        IntStream.range(0, places.length)
            .mapToDouble(
                k ->
                    k == 0
                        ? Double.NaN
                        : IntStream.rangeClosed(places[k - 1] + 1, places[k])
                            .mapToObj(i -> turns[i])
                            .filter(
                                turn ->
                                    (turn - displacement[places[k - 1]])
                                            * (turn - displacement[places[k]])
                                        > 0)
                            .max(
                                Comparator.comparingDouble(
                                    turn -> Math.abs(turn - displacement[places[k]])))
                            .orElse(Double.NaN))
            .toArray();
    UnaryOperator<double[]> pick =
        values -> Arrays.stream(places).mapToDouble(i -> values[i]).toArray();
    return new LoopHistory(
        name,
        pick.apply(time),
        pick.apply(displacement),
        pick.apply(velocity),
        pick.apply(force),
        keptTurns,
        leadIn,
        Math.max(move, path() / (STEPS_PER_SAMPLE * samples)),
        adjustments);
  }

  /**
   * The places of about so many samples, evenly spaced along the path, with its reversals and its
   * changes of speed.
   */
  public int[] evenSamples(int samples) {
    double spacing = Math.min(path() / samples, reach() / 25);
    double change = timed() && speed() > 0 ? 0.2 * speed() : Double.POSITIVE_INFINITY;
    IntStream.Builder kept = IntStream.builder().add(0);
    for (int i = 1, last = 0; i < time.length; i++) {
      double moved = Math.abs(displacement[i] - displacement[last]);
      boolean reverses =
          i + 1 < time.length
              && (displacement[i] - displacement[last]) * (displacement[i + 1] - displacement[i])
                  < 0;
      if (i + 1 == time.length
          || moved >= spacing
          || (moved >= spacing / 10
              && (reverses || Math.abs(velocity[i] - velocity[last]) > change))) {
        kept.add(i);
        last = i;
      }
    }
    return kept.build().toArray();
  }

  /** The force of some springs side by side, at each sample. */
  public double[] replay(List<Spring> springs) {
    LawState[] states = springs.stream().map(Spring::springState).toArray(LawState[]::new);
    double perMove = 1 / move;
    double at = 0;
    for (double turn : ArrayUtils.add(leadIn, displacement[0])) {
      for (int part = 1; part <= MOST_PARTS; part++) {
        step(states, at + (turn - at) * part / MOST_PARTS, 0, 0);
      }
      at = turn;
    }
    double[] forces = new double[time.length];
    forces[0] = step(states, at, velocity[0], timed() ? time[1] - time[0] : 0);
    for (int i = 1; i < forces.length; i++) {
      double from = displacement[i - 1];
      if (!Double.isNaN(turns[i])) {
        from = turns[i];
        step(states, from, 0, 0);
      }
      double way = displacement[i] - from;
      double dt = time[i] - time[i - 1];
      int parts =
          1 + (int) Math.max(Math.abs(way) * perMove, Math.min(10 * MOST_PARTS, dt / LONGEST_STEP));
      for (int part = parts - 1; part >= 0; part--) {
        double back = (double) part / parts;
        forces[i] =
            step(
                states,
                displacement[i] - back * way,
                velocity[i] - back * (velocity[i] - velocity[i - 1]),
                Math.min(dt / parts, LONGEST_STEP));
      }
    }
    return forces;
  }

  private static double step(LawState[] states, double displacement, double velocity, double dt) {
    double force = 0;
    for (LawState state : states) {
      state.follow(displacement, 0, velocity, dt);
      state.commit();
      force += state.fx();
    }
    return force;
  }
}
