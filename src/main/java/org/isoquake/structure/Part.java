package org.isoquake.structure;

/** Where a storey stands in relation to the lowest isolation layer. */
public enum Part {
  SUBSTRUCTURE,
  ISOLATION,
  /** Also every storey of a building that was never isolated. */
  SUPERSTRUCTURE
}
