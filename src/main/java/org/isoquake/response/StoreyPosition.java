package org.isoquake.response;

/** Where a storey stands in relation to the lowest isolation layer. */
public enum StoreyPosition {
  SUBSTRUCTURE,
  ISOLATION,
  /** Also every storey of a building that was never isolated. */
  SUPERSTRUCTURE
}
