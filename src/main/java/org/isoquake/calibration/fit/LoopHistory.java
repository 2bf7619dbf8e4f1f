package org.isoquake.calibration.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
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
  /** A law is moved for at most this many seconds in one step. */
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
    return LoopPreparation.of(test, count, false);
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
