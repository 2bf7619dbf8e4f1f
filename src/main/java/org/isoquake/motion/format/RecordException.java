package org.isoquake.motion.format;

/** A record file that cannot be read, or must not be used as ground acceleration. */
public final class RecordException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  RecordException(String message) {
    super(message);
  }
}
