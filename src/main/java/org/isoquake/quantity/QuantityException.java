package org.isoquake.quantity;

/** An expression that cannot be read, or whose dimensions do not agree. */
public final class QuantityException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final boolean unknownUnit;

  QuantityException(String message) {
    this(message, false);
  }

  QuantityException(String message, boolean unknownUnit) {
    super(message);
    this.unknownUnit = unknownUnit;
  }

  /** Whether it is about a word that is no unit, for which only the reader knows what would do. */
  public boolean ofUnknownUnit() {
    return unknownUnit;
  }
}
