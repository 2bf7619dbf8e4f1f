package org.isoquake.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One cycle of a laboratory's test of some springs side by side: a sine from one peak to the next.
 *
 * @param lostToDamage how much less elastic energy the springs store at its end than at its start
 */
public record Cycle(
    double amplitude, double[] displacement, double[] force, double hottest, double lostToDamage) {
  private static final int STEPS = 2000;

  /**
   * So many cycles in a row, from rest. A quarter of one leads in, so that every loop is closed;
   * each starts at the peak.
   */
  public static List<Cycle> of(List<Spring> springs, double amplitude, double period, int count) {
    List<LawState> states = springs.stream().map(Spring::springState).toList();
    IntToDoubleFunction place = step -> amplitude * StrictMath.sin(2 * Math.PI * step / STEPS);
    double[] forces = new double[count * STEPS + STEPS / 4 + 1];
    List<Cycle> cycles = new ArrayList<>();
    double stored = 0;
    for (int step = 1; step < forces.length; step++) {
      for (LawState state : states) {
        state.follow(
            place.applyAsDouble(step),
            0,
            2 * Math.PI / period * place.applyAsDouble(step + STEPS / 4),
            period / STEPS);
        state.commit();
        forces[step] += state.fx();
      }
      if (step % STEPS != STEPS / 4) {
        continue;
      }
      double before = stored;
      stored = states.stream().mapToDouble(LawState::storedEnergy).sum();
      if (step > STEPS) {
        cycles.add(
            new Cycle(
                amplitude,
                IntStream.rangeClosed(step - STEPS, step).mapToDouble(place).toArray(),
                Arrays.copyOfRange(forces, step - STEPS, step + 1),
                states.stream().mapToDouble(LawState::hottest).max().orElse(0),
                before - stored));
      }
    }
    return cycles;
  }

  /**
   * The force of new springs that are pushed slowly to a displacement, at zero and after each of so
   * many equal steps.
   */
  public static double[] firstLoading(List<Spring> springs, double displacement, int steps) {
    List<LawState> states = springs.stream().map(Spring::springState).toList();
    double[] forces = new double[steps + 1];
    for (int step = 1; step <= steps; step++) {
      for (LawState state : states) {
        state.follow(displacement * step / steps, 0, 0, 0);
        state.commit();
        forces[step] += state.fx();
      }
    }
    return forces;
  }

  /** From the forces at the two greatest displacements. */
  public double effectiveStiffness() {
    return ((force[0] + force[STEPS]) / 2 - force[STEPS / 2]) / (2 * amplitude);
  }

  /** The energy that it dissipates: the loop's area, and what scragging takes from the rubber. */
  public double energy() {
    return lostToDamage
        + IntStream.range(0, STEPS)
            .mapToDouble(
                i -> (force[i] + force[i + 1]) / 2 * (displacement[i + 1] - displacement[i]))
            .sum();
  }

  public double effectiveDamping() {
    return Math.max(0, energy()) / (2 * Math.PI * effectiveStiffness() * amplitude * amplitude);
  }

  /** From the two forces at zero displacement. */
  public double characteristicStrength() {
    return (force[3 * STEPS / 4] - force[STEPS / 4]) / 2;
  }
}
