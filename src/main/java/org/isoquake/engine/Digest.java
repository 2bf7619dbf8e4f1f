package org.isoquake.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.structure.CacheKeyPart;

/** The first 128 bits of a SHA-256 hash. */
public record Digest(long high, long low) {
  /** The length of {@link #bytes}. */
  public static final int BYTES = 16;

  /** Stands for nothing, such as the shaking of a model's trial. */
  public static final Digest NONE = new Digest(0, 0);

  /** The digest of plain data: numbers, text, lists, and what can be {@link CacheKeyPart}. */
  public static Digest of(Object... values) {
    try {
      MessageDigest hash = MessageDigest.getInstance("SHA-256");
      for (Object value : values) {
        add(hash, value);
      }
      return from(hash.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The inverse of {@link #bytes}. */
  public static Digest from(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    return new Digest(buffer.getLong(), buffer.getLong());
  }

  public byte[] bytes() {
    return ByteBuffer.allocate(BYTES).putLong(high).putLong(low).array();
  }

  /** The first 48 bits, for people to read. */
  public String abbreviation() {
    return HexFormat.of().toHexDigits(high >>> 16, 12);
  }

  private static void add(MessageDigest hash, Object value) {
    if (value instanceof Number number) {
      hash.update(
          ByteBuffer.allocate(8)
              .putLong(
                  number instanceof Double real
                      ? Double.doubleToLongBits(real)
                      : number.longValue())
              .array());
    } else if (value instanceof double[] samples) {
      ByteBuffer buffer = ByteBuffer.allocate(4 + 8 * samples.length).putInt(samples.length);
      buffer.asDoubleBuffer().put(samples);
      hash.update(buffer.array());
    } else if (value instanceof byte[] bytes) {
      add(hash, bytes.length);
      hash.update(bytes);
    } else if (value instanceof String || value instanceof Boolean) {
      add(hash, value.toString().getBytes(UTF_8));
    } else if (value instanceof Optional<?> optional) {
      add(hash, optional.stream().toList());
    } else if (value instanceof List<?> list) {
      add(hash, list.size());
      for (Object item : list) {
        add(hash, item);
      }
    } else if (value instanceof CacheKeyPart.Source source) {
      CacheKeyPart written = source.keyText();
      add(hash, written.kind());
      for (Map.Entry<String, Object> part : written.parts()) {
        add(hash, part.getKey());
        add(hash, part.getValue());
      }
      add(hash, "");
    } else {
      throw new IllegalArgumentException(value.getClass() + " is not plain data");
    }
  }
}
