package org.isoquake.motion.format;

import java.util.Locale;

/** A record file that cannot be read, or must not be used as ground acceleration. */
public final class RecordException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final boolean otherKind;

  RecordException(String message) {
    this(message, false);
  }

  private RecordException(String message, boolean otherKind) {
    super(message);
    this.otherKind = otherKind;
  }

  /** For a sound file that is no accelerogram. */
  static RecordException otherKind(String message) {
    return new RecordException(message, true);
  }

  static RecordException holds(String quantity) {
    return otherKind(
        "it holds "
            + (quantity.toUpperCase(Locale.ROOT).startsWith("V") ? "velocity" : "displacement")
            + ", not acceleration. Use the record's acceleration file.");
  }

  /** Whether the file is something else than an accelerogram, rather than a damaged one. */
  public boolean ofOtherKind() {
    return otherKind;
  }
}
