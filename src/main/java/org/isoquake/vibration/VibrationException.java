package org.isoquake.vibration;

/** A building or an excitation for which a stationary result does not exist. */
public final class VibrationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  VibrationException(String message) {
    super(message);
  }
}
