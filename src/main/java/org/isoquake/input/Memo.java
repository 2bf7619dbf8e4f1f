package org.isoquake.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.isoquake.text.AtomicFiles;

/**
 * Numbers that are slow to compute while a study is read, such as the spectra of a pool of records,
 * each under a hash of all that it depends on. Reading a study only looks at the file; a command
 * that holds the results folder saves it. A missing or damaged file costs time and nothing else.
 */
public final class Memo {
  private static final int FORMAT = 1;

  private final Optional<Path> source;
  private final Map<String, double[]> values = new ConcurrentHashMap<>();
  private volatile boolean loaded;
  private volatile boolean grown;

  /** One that starts with what a file holds, if there is one. */
  public Memo(Optional<Path> source) {
    this.source = source;
  }

  /**
   * The numbers under a key, computed if they are not known. Several threads may ask at once, and
   * none may change the array.
   */
  public double[] get(String key, Supplier<double[]> compute) {
    if (!loaded) {
      load();
    }
    double[] known = values.get(key);
    if (known == null) {
      known = compute.get();
      values.put(key, known);
      grown = true;
    }
    return known;
  }

  /** Whether anything was computed since the file was read or saved. */
  public boolean unsaved() {
    return grown;
  }

  /** Writes all that is known, followed by its checksum. */
  public void save(Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CRC32C sum = new CRC32C();
    try (DataOutputStream out = new DataOutputStream(new CheckedOutputStream(bytes, sum))) {
      out.writeInt(FORMAT);
      for (Map.Entry<String, double[]> entry : values.entrySet()) {
        out.writeUTF(entry.getKey());
        out.writeInt(entry.getValue().length);
        for (double value : entry.getValue()) {
          out.writeDouble(value);
        }
      }
      out.writeInt((int) sum.getValue());
    }
    AtomicFiles.write(file, bytes.toByteArray());
    grown = false;
  }

  private synchronized void load() {
    if (!loaded) {
      source.map(Memo::read).ifPresent(values::putAll);
      loaded = true;
    }
  }

  private static Map<String, double[]> read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      int length = bytes.length - Integer.BYTES;
      if (length < Integer.BYTES) {
        return Map.of();
      }
      CRC32C sum = new CRC32C();
      sum.update(bytes, 0, length);
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 0, length));
      if (in.readInt() != FORMAT || ByteBuffer.wrap(bytes).getInt(length) != (int) sum.getValue()) {
        return Map.of();
      }
      Map<String, double[]> stored = new HashMap<>();
      while (in.available() > 0) {
        String key = in.readUTF();
        double[] numbers = new double[in.readInt()];
        for (int i = 0; i < numbers.length; i++) {
          numbers[i] = in.readDouble();
        }
        stored.put(key, numbers);
      }
      return stored;
    } catch (IOException e) {
      return Map.of();
    }
  }
}
