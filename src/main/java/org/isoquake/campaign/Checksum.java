package org.isoquake.campaign;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/**
 * Guards a stored outcome against damage, which SQLite does not notice inside a row. It follows the
 * row's numbers as four more bytes, which earlier releases pass over. Their own rows have none.
 */
final class Checksum {
  private Checksum() {}

  /** The outcome's numbers, followed by their checksum. */
  static byte[] seal(RunId id, StoredOutcome outcome) {
    byte[] values = Doubles.pack(outcome.values());
    return ByteBuffer.allocate(values.length + Integer.BYTES)
        .put(values)
        .putInt(of(id, outcome.status().name(), outcome.note(), values, values.length))
        .array();
  }

  /** Whether a row has a checksum at all. */
  static boolean present(byte[] demands) {
    return demands.length % Double.BYTES != 0;
  }

  /** Whether a row agrees with its checksum. */
  static boolean matches(RunId id, String status, String note, byte[] demands) {
    int length = demands.length - Integer.BYTES;
    return length % Double.BYTES == 0
        && ByteBuffer.wrap(demands).getInt(length) == of(id, status, note, demands, length);
  }

  private static int of(RunId id, String status, String note, byte[] values, int length) {
    CRC32C sum = new CRC32C();
    sum.update(id.model().bytes());
    sum.update(id.shaking().bytes());
    sum.update((status + note).getBytes(StandardCharsets.UTF_8));
    sum.update(values, 0, length);
    return (int) sum.getValue();
  }
}
