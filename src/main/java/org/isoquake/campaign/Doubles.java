package org.isoquake.campaign;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Arrays of numbers as the bytes that the store keeps: IEEE 754 doubles, big-endian. */
final class Doubles {
  private Doubles() {}

  static byte[] pack(double[] values) {
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * values.length);
    buffer.asDoubleBuffer().put(values);
    return buffer.array();
  }

  static double[] unpack(byte @Nullable [] bytes) {
    if (bytes == null) {
      return new double[0];
    }
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return values;
  }
}
