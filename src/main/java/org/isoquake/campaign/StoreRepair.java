package org.isoquake.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.engine.Outcome;
import org.isoquake.text.Words;

/**
 * Finds out whether the file of a store is damaged, and saves what can still be trusted of one that
 * is.
 */
public final class StoreRepair {
  private static final byte[] MAGIC = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
  // Places in SQLite's header.
  private static final int PAGE_SIZE = 16;
  private static final int PAGE_COUNT = 28;
  private static final int HEADER = 100;

  /**
   * A larger store takes too long to go through at every start. Its rows are still checked as they
   * are read.
   */
  private static final long MOST_BYTES_CHECKED = 100 << 20;

  private static final int KEY_RANGES = 256;

  private StoreRepair() {}

  /**
   * Replaces a damaged store by one with its readable runs, and says so. The caller must hold its
   * folder.
   */
  public static Optional<String> repairIfDamaged(Path file) throws IOException {
    if (!damaged(file)) {
      return Optional.empty();
    }
    Path kept =
        file.resolveSibling(
            "store-damaged-" + Files.getLastModifiedTime(file).toMillis() + ".sqlite");
    Path pages = file.resolveSibling("store-pages.tmp");
    Path repaired = file.resolveSibling("store-repaired.tmp");
    long saved;
    try {
      Files.copy(file, pages, StandardCopyOption.REPLACE_EXISTING);
      // SQLite would fill a page that is cut off with zeros, and refuses a file that lacks pages.
      try (FileChannel channel = FileChannel.open(pages, StandardOpenOption.WRITE)) {
        int size = pageSize(header(file));
        int count = (int) (channel.size() / size);
        channel.truncate((long) size * count);
        channel.write(ByteBuffer.allocate(Integer.BYTES).putInt(0, count), PAGE_COUNT);
      }
      Files.deleteIfExists(repaired);
      try (RunStore store = new RunStore(repaired)) {
        saved = salvage(pages, store);
      }
    } finally {
      Files.deleteIfExists(pages);
    }
    Files.move(file, kept, StandardCopyOption.REPLACE_EXISTING);
    Files.move(repaired, file);
    return Optional.of(
        "The store of runs was damaged, for example by an interrupted copy. It was repaired with"
            + " the "
            + Words.count(saved, "run")
            + " that could still be read, and any other runs that the study needs were computed"
            + " again. The damaged file is kept as "
            + kept.getFileName()
            + ".");
  }

  /** Whether a file is an SQLite database that is shorter than its header says. */
  static boolean truncated(Path file) throws IOException {
    ByteBuffer header = header(file);
    // With a journal beside it, a write is under way, or SQLite will undo one.
    return header.hasRemaining()
        && !Files.exists(file.resolveSibling(file.getFileName() + "-journal"))
        && Files.size(file) < (long) pageSize(header) * header.getInt(PAGE_COUNT);
  }

  private static boolean damaged(Path file) throws IOException {
    if (truncated(file)) {
      return true;
    } else if (!header(file).hasRemaining() || Files.size(file) > MOST_BYTES_CHECKED) {
      return false;
    }
    try (Connection connection = RunStore.connect(file);
        Statement check = connection.createStatement();
        ResultSet verdict = check.executeQuery("PRAGMA quick_check(1)")) {
      return !"ok".equals(verdict.getString(1));
    } catch (SQLException e) {
      return RunStore.corrupt(e);
    }
  }

  /** Empty unless the file starts as an SQLite database does. */
  private static ByteBuffer header(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return ByteBuffer.allocate(0);
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(HEADER);
      return ByteBuffer.wrap(
          bytes.length == HEADER && Arrays.equals(MAGIC, Arrays.copyOf(bytes, MAGIC.length))
              ? bytes
              : new byte[0]);
    }
  }

  private static int pageSize(ByteBuffer header) {
    int size = header.getChar(PAGE_SIZE);
    return size <= 1 ? 1 << 16 : size;
  }

  /**
   * The runs are read in ranges of their keys, so that a bad page costs only the rest of its range.
   */
  private static long salvage(Path damaged, RunStore into) throws IOException {
    Map<Long, String> engines = new HashMap<>();
    long saved = 0;
    try (Connection connection = RunStore.connect(damaged);
        Statement statement = connection.createStatement()) {

      try (ResultSet rows = statement.executeQuery("SELECT id, identity FROM engines")) {
        while (rows.next()) {
          engines.put(rows.getLong(1), rows.getString(2));
        }
      }
      for (Map.Entry<Long, String> engine : engines.entrySet()) {
        Map<RunId, Outcome> runs = new HashMap<>();
        for (int range = 0; range < KEY_RANGES; range++) {
          read(connection, engine.getKey(), range, runs);
        }
        into.save(engine.getValue(), runs);
        saved += runs.size();
      }
    } catch (SQLException nothingMoreIsReadable) {
      return saved;
    }
    return saved;
  }

  private static void read(
      Connection connection, long engine, int range, Map<RunId, Outcome> runs) {
    try (PreparedStatement select =
        connection.prepareStatement(
            "SELECT shaking, status, gauges, note, model FROM runs WHERE engine = ? AND model"
                + " >= ?")) {
      select.setLong(1, engine);
      select.setBytes(2, new byte[] {(byte) range});
      try (ResultSet rows = select.executeQuery()) {
        while (rows.next()) {
          Optional<RunId> id = RunStore.id(rows.getBytes(5), rows.getBytes(1));
          if (id.isPresent() && id.get().model().high() >>> 56 != range) {
            return;
          }
          // In a damaged file, a row without a checksum cannot be trusted.
          if (id.isPresent() && Checksum.present(ArrayUtils.nullToEmpty(rows.getBytes(3)))) {
            RunStore.outcome(id.get(), rows).ifPresent(outcome -> runs.put(id.get(), outcome));
          }
        }
      }
    } catch (SQLException badPage) { // The runs that are lost are done again.
    }
  }
}
