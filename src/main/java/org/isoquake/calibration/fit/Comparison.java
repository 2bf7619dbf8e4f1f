package org.isoquake.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.calibration.data.CycleProperties;
import org.isoquake.calibration.data.CycleSummary;
import org.isoquake.calibration.data.LoopTest;
import org.isoquake.calibration.data.TestData;
import org.isoquake.law.Cycle;
import org.isoquake.law.Spring;

/**
 * A test beside a law, for one bearing.
 *
 * @param loops absent for a summary
 */
public record Comparison(String name, Optional<Loops> loops, List<Pair> cycles) {
  private static final double SMALLEST = 0.15;

  /** The forces along a history. The measured one has lost its offset. */
  public record Loops(
      LoopHistory history, double[] measured, double[] computed, double forceOffset) {
    /** The root mean square of the error along the path, over that of the measured force. */
    public double error() {
      double[] u = history.displacement();
      double errors = 0;
      double forces = 0;
      for (int i = 1; i < u.length; i++) {
        errors += Math.abs(u[i] - u[i - 1]) * Math.pow(computed[i] - measured[i], 2);
        forces += Math.abs(u[i] - u[i - 1]) * measured[i] * measured[i];
      }
      return Math.sqrt(errors / forces);
    }
  }

  /** One cycle as it was measured, and as the law gives it. */
  public record Pair(CycleProperties measured, CycleProperties computed) {
    /** The computed over the measured value of a property. */
    public double ratio(ToDoubleFunction<CycleProperties> property) {
      return property.applyAsDouble(computed) / property.applyAsDouble(measured);
    }
  }

  /**
   * Its cycles without the smallest of a history, in which a large relative error matters little.
   */
  public List<Pair> mainCycles() {
    double largest =
        cycles.stream().mapToDouble(cycle -> cycle.measured.amplitude()).max().orElse(0);
    return cycles.stream()
        .filter(cycle -> loops.isEmpty() || cycle.measured.amplitude() >= SMALLEST * largest)
        .toList();
  }

  /** The largest displacement of the test. */
  public double reach() {
    return loops
        .map(forces -> forces.history.reach())
        .orElseGet(
            () -> cycles.stream().mapToDouble(cycle -> cycle.measured.amplitude()).max().orElse(0));
  }

  /**
   * Sets the springs of one bearing beside a test of {@code count} bearings.
   *
   * @throws IllegalArgumentException if the table is not one test with a full cycle
   */
  public static Comparison of(TestData table, int count, List<Spring> springs) {
    if (table instanceof LoopTest test) {
      return of(LoopHistory.of(test, count), springs);
    } else if (table instanceof CycleSummary summary) {
      return of(summary.ofOne(count), springs);
    }
    throw new IllegalArgumentException(
        table.name() + " is a table of production tests, which has no displacements to impose.");
  }

  /** Imposes a history on the springs of one bearing. */
  static Comparison of(LoopHistory history, List<Spring> springs) {
    double[] u = history.displacement();
    double[] computed = history.replay(springs);
    double[] moves =
        IntStream.range(0, u.length)
            .mapToDouble(i -> Math.abs(u[i] - u[Math.max(0, i - 1)]))
            .toArray();
    double offset =
        MathArrays.linearCombination(moves, MathArrays.ebeSubtract(history.force(), computed))
            / StatUtils.sum(moves);
    double[] measured = Arrays.stream(history.force()).map(force -> force - offset).toArray();
    return new Comparison(
        history.name(),
        Optional.of(new Loops(history, measured, computed, offset)),
        history.cycles().stream()
            .map(
                span ->
                    new Pair(
                        CycleProperties.of(u, measured, span),
                        CycleProperties.of(u, computed, span)))
            .toList());
  }

  /** Compares each row of a summary with the third cycle of the springs at its amplitude. */
  static Comparison of(CycleSummary summary, List<Spring> springs) {
    return new Comparison(
        summary.name(),
        Optional.empty(),
        summary.rows().stream()
            .map(
                row -> {
                  Cycle cycle = SummaryEvidence.simulated(springs, row);
                  return new Pair(
                      effective(row.amplitude(), row.stiffness(), row.damping()),
                      effective(
                          row.amplitude(), cycle.effectiveStiffness(), cycle.effectiveDamping()));
                })
            .toList());
  }

  private static CycleProperties effective(double amplitude, double stiffness, double damping) {
    double force = stiffness * amplitude;
    return new CycleProperties(
        amplitude,
        force,
        force,
        stiffness,
        2 * Math.PI * damping * force * amplitude,
        damping,
        Double.NaN,
        Double.NaN);
  }
}
