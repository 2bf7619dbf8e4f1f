package org.isoquake.workflow.analyses.design;

/** The outcome of a check, from the best to the worst. */
enum Verdict {
  PASS,
  /** Some runs gave no result, and the others do not fail. */
  INCOMPLETE,
  FAIL;

  /** For a table on the page, where only a pass should not catch the eye. */
  String word() {
    return this == PASS ? "pass" : name();
  }
}
