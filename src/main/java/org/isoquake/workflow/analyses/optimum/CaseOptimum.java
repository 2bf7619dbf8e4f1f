package org.isoquake.workflow.analyses.optimum;

import java.util.Map;
import java.util.Optional;
import org.isoquake.report.CaseResult;

/**
 * What a sweep compares of each case's optimum.
 *
 * @param onBound how many design values lie on a bound
 * @param plainTunedMass whether the best inertance is zero; absent unless the design decides that
 */
record CaseOptimum(
    Map<String, Double> design,
    double objective,
    boolean converged,
    boolean feasible,
    int onBound,
    Optional<Boolean> plainTunedMass)
    implements CaseResult {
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
}
