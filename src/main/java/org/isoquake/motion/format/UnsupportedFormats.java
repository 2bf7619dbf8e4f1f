package org.isoquake.motion.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/**
 * Names the sound files that lie among records and are not read, so that none passes for damaged.
 */
final class UnsupportedFormats {
  private static final int SAC_VERSION_AT = 304;
  private static final int SAC_HEADER_BYTES = 632;
  private static final String CONVERT =
      "Export its accelerations as text, with their unit and time step.";

  private UnsupportedFormats() {}

  /** Refuses the binary formats that are known by their first bytes. */
  static void refuseBinary(byte[] content) {
    String start =
        new String(content, 0, Math.min(content.length, 64), StandardCharsets.ISO_8859_1);
    boolean binary = start.chars().anyMatch(code -> code < '\t');
    if (binary && start.matches("(?s)([\\d ]{6}[DRQM][ \\x00]|MS\\x03).*")) {
      throw RecordException.unsupported("miniSEED", CONVERT);
    } else if (binary && isSac(content)) {
      throw RecordException.unsupported("SAC", CONVERT);
    } else if (start.startsWith("\u0089HDF")) {
      throw RecordException.unsupported("HDF5 or ASDF", CONVERT);
    } else if (start.matches("(?s)MATLAB \\d\\.\\d MAT-file.*")) {
      throw RecordException.unsupported("MATLAB's MAT", CONVERT);
    } else if (start.startsWith("PK\u0003")
        && !new String(content, StandardCharsets.ISO_8859_1).contains("[Content_Types].xml")) {
      throw RecordException.unsupported("a zip inside a zip, or one of another name", "Unpack it.");
    }
  }

  /** Refuses any other binary file, and the text formats that hold no accelerogram. */
  static void refuseOthers(Lines lines) {
    Lines first = lines.between(0, Math.min(1, lines.size()));
    if (lines.text().indexOf('\0') >= 0) {
      throw RecordException.unsupported("binary", "Records are read from text and xlsx.");
    } else if (first.has("^\\s*<(\\?xml|!DOCTYPE|html)")) {
      throw RecordException.unsupported("XML or HTML", CONVERT);
    } else if (first.has("^\\s*(Response|Fourier)( and Fourier)?( amplitude)? spectr")) {
      throw RecordException.spectra();
    } else if (lines.has("Time Series Search Report")) {
      throw RecordException.otherKind(
          "the file is a PEER search report, which is a catalogue of records and not a record.");
    }
  }

  private static boolean isSac(byte[] content) {
    return content.length >= SAC_HEADER_BYTES
        && Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
            .map(order -> ByteBuffer.wrap(content).order(order).getInt(SAC_VERSION_AT))
            .anyMatch(version -> version == 6 || version == 7);
  }
}
