package org.isoquake.report;

/** What a result rests on, the weakest first. A report leads with the strongest that it has. */
public enum EvidenceRank {
  MEDIAN_MODEL,
  /** Includes the random variables, but not record-to-record variability. */
  MEAN_RESPONSE,
  FITTED,
  SAMPLED
}
