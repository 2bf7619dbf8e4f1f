package org.isoquake.workflow.sweep;

import org.isoquake.report.CaseResult;

/** A result of a case that a sweep compares in a way of its own. */
public interface CaseComparison extends CaseResult {
  /**
   * Adds what the results of this class show across the cases. The sweep calls it on the first of
   * them only.
   */
  void compare(SweepChapter sweep);
}
