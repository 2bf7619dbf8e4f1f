package org.isoquake.motion.format;

import java.util.Locale;
import java.util.Optional;

/** A record file that cannot be read, or must not be used as ground acceleration. */
public final class RecordException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String kind;

  RecordException(String message) {
    this(message, "");
  }

  private RecordException(String message, String kind) {
    super(message);
    this.kind = kind;
  }

  /** For a sound file that is no accelerogram. */
  static RecordException otherKind(String message) {
    return new RecordException(message, "no accelerogram");
  }

  /** For a sound file in a format that is not read. */
  static RecordException unsupported(String format, String advice) {
    return new RecordException(
        "the file is in an unsupported format: " + format + ". " + advice,
        "unsupported format: " + format);
  }

  static RecordException cutOffInHeader() {
    return new RecordException("the file is truncated in the header of a channel.");
  }

  /** Refuses a file that holds another quantity than acceleration. */
  static void refuse(Optional<String> otherQuantity) {
    if (otherQuantity.isPresent()) {
      throw holds(otherQuantity.get());
    }
  }

  static RecordException spectra() {
    return unsupported(
        "spectra", "It contains no accelerogram, so use the record's acceleration file.");
  }

  static RecordException holds(String quantity) {
    return otherKind(
        "the file contains "
            + (quantity.toUpperCase(Locale.ROOT).startsWith("V") ? "velocity" : "displacement")
            + ", not acceleration. Use the record's acceleration file.");
  }

  /** Whether the file is something else than an accelerogram, rather than a damaged one. */
  public boolean ofOtherKind() {
    return !kind.isEmpty();
  }

  /** What such a file is, in a few words. */
  public String kind() {
    return kind;
  }
}
