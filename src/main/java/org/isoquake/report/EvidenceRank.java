package org.isoquake.report;

/** What a result rests on, the weakest first. A report leads with the strongest that it has. */
public enum EvidenceRank {
  MEDIAN_MODEL,
  /** The variables' scatter, but not that of the motions. */
  MEAN_RESPONSE,
  FITTED,
  SAMPLED
}
