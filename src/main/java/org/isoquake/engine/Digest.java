package org.isoquake.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The first 128 bits of a SHA-256 hash. */
public record Digest(long high, long low) {
  /** The length of {@link #bytes}. */
  public static final int BYTES = 16;

  /** Stands for nothing, such as the excitation of a model's trial. */
  public static final Digest NONE = new Digest(0, 0);

  /** The digest of plain data: numbers, text, lists, and records of those. */
  public static Digest of(Object... values) {
    return spelt(CacheKeyPart::of, values);
  }

  /** The same, with another spelling of the parts. */
  public static Digest spelt(Function<Record, CacheKeyPart> spelling, Object... values) {
    try {
      MessageDigest hash = MessageDigest.getInstance("SHA-256");
      for (Object value : values) {
        add(hash, spelling, value);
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

  private static void add(
      MessageDigest hash, Function<Record, CacheKeyPart> spelling, Object value) {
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
      add(hash, spelling, bytes.length);
      hash.update(bytes);
    } else if (value instanceof String || value instanceof Boolean) {
      add(hash, spelling, value.toString().getBytes(UTF_8));
    } else if (value instanceof Enum<?> constant) {
      add(hash, spelling, constant.name());
    } else if (value instanceof Optional<?> optional) {
      add(hash, spelling, optional.stream().toList());
    } else if (value instanceof List<?> list) {
      add(hash, spelling, list.size());
      for (Object item : list) {
        add(hash, spelling, item);
      }
    } else if (value instanceof Record source) {
      CacheKeyPart written = source instanceof CacheKeyPart spelt ? spelt : spelling.apply(source);
      add(hash, spelling, written.kind());
      for (Map.Entry<String, Object> part : written.parts().entrySet()) {
        add(hash, spelling, part.getKey());
        add(hash, spelling, part.getValue());
      }
      add(hash, spelling, "");
    } else {
      throw new IllegalArgumentException(value.getClass() + " is not plain data");
    }
  }
}
