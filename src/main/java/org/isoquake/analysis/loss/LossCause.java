package org.isoquake.analysis.loss;

/** The causes of loss. They exclude each other, so their losses add up to the total. */
public enum LossCause {
  /** The repair of components after a run without impact. */
  REPAIR,
  /** The repair of components and of the wall after a run that struck a moat wall. */
  IMPACT,
  /** The replacement of a building that stands, but leans too far to be repaired. */
  DEMOLITION,
  COLLAPSE
}
