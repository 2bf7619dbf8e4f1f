package org.isoquake.calibration.fit;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.calibration.data.CycleSummary;
import org.isoquake.law.Cycle;
import org.isoquake.law.Spring;

/**
 * A supplier's effective stiffness and damping at several amplitudes, each taken as the third cycle
 * of a new bearing.
 */
record SummaryEvidence(CycleSummary summary) implements Evidence {
  private static final double USUAL_PERIOD = 3;

  /** The least error that is assumed of a value: a summary has too few values to show its own. */
  private static final double LEAST_ERROR = 0.03;

  /** A damping ratio below this one is compared absolutely. */
  static final double LEAST_DAMPING = 0.03;

  static Cycle simulated(List<Spring> springs, CycleSummary.Row row) {
    return Cycle.of(springs, row.amplitude(), row.period().orElse(USUAL_PERIOD), 3).get(2);
  }

  @Override
  public double[] residuals(List<Spring> springs) {
    return summary.rows().stream()
        .flatMapToDouble(
            row -> {
              Cycle cycle = simulated(springs, row);
              return DoubleStream.of(
                  cycle.effectiveStiffness() / row.stiffness() - 1,
                  (cycle.effectiveDamping() - row.damping())
                      / Math.max(row.damping(), LEAST_DAMPING));
            })
        .map(error -> error / Math.sqrt(summary.rows().size()))
        .toArray();
  }

  @Override
  public Scatter scatter(List<Spring> springs, RealMatrix jacobian) {
    double[] residuals = residuals(springs);
    double variance =
        Math.max(
            StatUtils.sumSq(residuals) / residuals.length,
            LEAST_ERROR * LEAST_ERROR / summary.rows().size());
    return new Scatter(
        jacobian.transpose().multiply(jacobian).scalarMultiply(variance), residuals.length, false);
  }
}
