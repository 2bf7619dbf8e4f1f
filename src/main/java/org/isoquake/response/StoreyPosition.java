package org.isoquake.response;

/** Where a storey stands in relation to the lowest isolation layer. */
public enum StoreyPosition {
  SUBSTRUCTURE("SUBSTRUCTURE"),
  ISOLATION("ISOLATION"),
  /** Also every storey of a building that was never isolated. */
  SUPERSTRUCTURE("SUPERSTRUCTURE");

  private final String word;

  StoreyPosition(String word) {
    this.word = word;
  }

  /** As the keys of stored runs spell it. */
  public String word() {
    return word;
  }
}
