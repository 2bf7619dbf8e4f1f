package org.isoquake.quantity;

/** An expression that cannot be read, or whose dimensions do not agree. */
public final class QuantityException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  QuantityException(String message) {
    super(message);
  }
}
