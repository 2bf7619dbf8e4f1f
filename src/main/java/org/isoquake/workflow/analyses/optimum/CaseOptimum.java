package org.isoquake.workflow.analyses.optimum;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.isoquake.report.CaseResult;
import org.isoquake.report.Display;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.workflow.sweep.CaseComparison;
import org.isoquake.workflow.sweep.SweepChapter;

/**
 * What a sweep compares of each case's optimum.
 *
 * @param design a row for each design value
 * @param onBound how many design values lie on a bound
 * @param plainTunedMass whether the best inertance is zero; absent unless the design decides that
 */
record CaseOptimum(
    ResultProvenance provenance,
    List<KeyedEstimate> design,
    Display objectiveUnit,
    double objective,
    boolean converged,
    boolean feasible,
    int onBound,
    Optional<Boolean> plainTunedMass)
    implements CaseComparison {
  CaseOptimum {
    // A stored case that lacks it is then unreadable, and is run again.
    Objects.requireNonNull(provenance);
  }

  /** The objective of the design that is tuned to the median model, over the optimum's. */
  record MedianDesignRatio(double ratio) implements CaseResult {}

  boolean plain() {
    return plainTunedMass.orElse(false);
  }

  /** An inertance of zero is a design of its own, and is not marked as a bound. */
  String marks() {
    return (plain() ? "+" : "")
        + (onBound > (plain() ? 1 : 0) ? "*" : "")
        + (converged ? "" : "?")
        + (feasible ? "" : "!");
  }

  @Override
  public void compare(SweepChapter sweep) {
    new SweepOptima(sweep, objectiveUnit).add();
  }
}
