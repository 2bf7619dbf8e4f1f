package org.isoquake.report;

/** What a result rests on, the weakest first. A report leads with the strongest that it has. */
public enum EvidenceRank {
  /** A simplified method, without time histories. */
  PRELIMINARY,
  MEDIAN_MODEL,
  /** Includes the random variables, but not record-to-record variability. */
  MEAN_RESPONSE,
  FITTED,
  SAMPLED,
  /** A study that has a design check is read for its verdict. */
  DESIGN_CHECK,
  /** Sets the leading result beside those of the other isolation systems. */
  COMPARISON
}
