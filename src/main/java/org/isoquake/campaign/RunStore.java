package org.isoquake.campaign;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.EnumUtils;
import org.isoquake.engine.Digest;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** The outcomes of runs in an SQLite file. One thread of one process uses it at a time. */
public final class RunStore implements Closeable {
  /** The store's name in a results folder. */
  public static final String FILE_NAME = "store.sqlite";

  private static final int FORMAT_VERSION = 1;
  private static final String KEY = "engine = ? AND model = ? AND shaking = ?";
  private static final List<String> SCHEMA =
      List.of(
          "CREATE TABLE engines (id INTEGER PRIMARY KEY, identity TEXT NOT NULL UNIQUE)",
          """
          CREATE TABLE runs (engine INTEGER NOT NULL, model BLOB NOT NULL, shaking BLOB NOT NULL,
            status TEXT NOT NULL, gauges BLOB, note TEXT NOT NULL,
            PRIMARY KEY (engine, model, shaking)) WITHOUT ROWID\
          """,
          """
          CREATE TABLE details (engine INTEGER NOT NULL, model BLOB NOT NULL, shaking BLOB NOT NULL,
            log TEXT NOT NULL, time BLOB, displacement BLOB, force BLOB, roof_acceleration BLOB,
            PRIMARY KEY (engine, model, shaking))\
          """,
          "PRAGMA user_version = " + FORMAT_VERSION);

  /**
   * It is made when the first history is kept. Earlier releases pass it over, so the format stays
   * the same.
   */
  private static final String HISTORIES =
      "CREATE TABLE IF NOT EXISTS histories (engine INTEGER NOT NULL, model BLOB NOT NULL, shaking"
          + " BLOB NOT NULL, channels BLOB NOT NULL, PRIMARY KEY (engine, model, shaking))";

  private final Path file;
  private final Connection connection;
  private final Set<RunId> damagedRuns = new HashSet<>();

  private interface Work<T> {
    T run() throws SQLException, IOException;
  }

  private interface RowReader<T> {
    Optional<T> read(ResultSet row) throws SQLException;
  }

  /** Refuses a store of a newer format, before anything beside it is touched. */
  public static void requireReadable(Path file) throws IOException {
    if (Files.exists(file) && Files.size(file) > 0 && !StoreRepair.truncated(file)) {
      new RunStore(file).close();
    }
  }

  /** Whether two identities name one engine. */
  public static boolean sameEngine(String identity, String other) {
    return FirstRelease.current(identity).equals(FirstRelease.current(other));
  }

  /** Opens the store, or makes an empty one. */
  public RunStore(Path file) throws IOException {
    this.file = file;
    if (StoreRepair.truncated(file)) {
      throw damaged();
    }
    try {
      connection = connect(file);
    } catch (SQLException e) {
      throw new IOException("The store " + file + " cannot be opened: " + e.getMessage(), e);
    }
    try {
      transaction(this::prepare);
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  static Connection connect(Path file) throws SQLException {
    // The default rollback journal, unlike WAL, works on network file systems.
    Properties settings = new Properties();
    // `isoquake status` may be reading it.
    settings.setProperty("busy_timeout", "60000");
    // In KiB. Keys are digests, so a save touches pages all over the file.
    settings.setProperty("cache_size", "-32768");
    // SQLite refuses a server as the host of a URI, and takes it as the start of the path.
    String uri = file.toUri().toString().replaceFirst("^file://(?!/)", "file:////");
    return DriverManager.getConnection("jdbc:sqlite:" + uri, settings);
  }

  /** How many of the runs that were looked for had a damaged row, and so were not found. */
  public int damagedRuns() {
    return damagedRuns.size();
  }

  /** The stored outcomes of those runs that have one, without logs and histories. */
  public Map<RunId, Outcome> find(String engine, Set<RunId> ids) throws IOException {
    return transaction(
        () -> {
          Map<RunId, Outcome> found = new HashMap<>();
          try (PreparedStatement select =
              connection.prepareStatement(
                  "SELECT shaking, status, gauges, note FROM runs WHERE engine = ? AND model ="
                      + " ?")) {
            select.setLong(1, engineId(engine));
            for (Digest model : ids.stream().map(RunId::model).distinct().toList()) {
              select.setBytes(2, model.bytes());
              try (ResultSet rows = select.executeQuery()) {
                while (rows.next()) {
                  Optional<RunId> id = id(model.bytes(), rows.getBytes(1)).filter(ids::contains);
                  if (id.isPresent()) {
                    outcome(id.get(), rows)
                        .ifPresentOrElse(
                            outcome -> found.put(id.get(), outcome),
                            () -> damagedRuns.add(id.get()));
                  }
                }
              }
            }
          }
          return found;
        });
  }

  /** The identity of each engine that has been used. */
  public List<String> engines() throws IOException {
    return transaction(
        () -> {
          List<String> identities = new ArrayList<>();
          try (Statement select = connection.createStatement();
              ResultSet rows = select.executeQuery("SELECT identity FROM engines ORDER BY id")) {
            while (rows.next()) {
              identities.add(FirstRelease.current(rows.getString(1)));
            }
          }
          return identities;
        });
  }

  /**
   * Goes through an engine's time histories, a page at a time so that a campaign is not kept
   * waiting.
   */
  public void forEach(String engine, BiConsumer<RunId, Outcome> action) throws IOException {
    RunId after = new RunId(Digest.NONE, Digest.NONE);
    for (Map<RunId, Outcome> page = page(engine, after);
        !page.isEmpty();
        page = page(engine, after)) {
      for (Map.Entry<RunId, Outcome> run : page.entrySet()) {
        after = run.getKey();
        if (!after.shaking().equals(Digest.NONE)) {
          action.accept(after, run.getValue());
        }
      }
    }
  }

  private Map<RunId, Outcome> page(String engine, RunId after) throws IOException {
    return transaction(
        () -> {
          Map<RunId, Outcome> page = new LinkedHashMap<>();
          try (PreparedStatement select =
              connection.prepareStatement(
                  "SELECT shaking, status, gauges, note, model FROM runs WHERE engine = ? AND"
                      + " (model, shaking) > (?, ?) ORDER BY model, shaking LIMIT 10000")) {
            bindKey(select, engineId(engine), after);
            try (ResultSet rows = select.executeQuery()) {
              while (rows.next()) {
                Optional<RunId> id = id(rows.getBytes(5), rows.getBytes(1));
                if (id.isPresent()) {
                  outcome(id.get(), rows).ifPresent(outcome -> page.put(id.get(), outcome));
                }
              }
            }
          }
          return page;
        });
  }

  static Optional<RunId> id(byte @Nullable [] model, byte @Nullable [] shaking) {
    return model != null
            && shaking != null
            && model.length == Digest.BYTES
            && shaking.length == Digest.BYTES
        ? Optional.of(new RunId(Digest.from(model), Digest.from(shaking)))
        : Optional.empty();
  }

  /** The outcome in a row, unless that is damaged. */
  static Optional<Outcome> outcome(RunId id, ResultSet row) throws SQLException {
    String status = String.valueOf(row.getString(2));
    byte[] demands = ArrayUtils.nullToEmpty(row.getBytes(3));
    String note = String.valueOf(row.getString(4));
    return EnumUtils.isValidEnum(Status.class, status)
            && (!Checksum.present(demands) || Checksum.matches(id, status, note, demands))
        ? Optional.of(
            new StoredOutcome(
                    Status.valueOf(status), Doubles.unpack(demands), note, "", Optional.empty())
                .restore())
        : Optional.empty();
  }

  static boolean corrupt(SQLException failure) {
    return failure.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code;
  }

  /** A stored outcome with its log added. */
  public Outcome detailed(String engine, RunId id, Outcome outcome) throws IOException {
    String log =
        transaction(
                () ->
                    first(
                        "SELECT log FROM details",
                        engine,
                        id,
                        row -> Optional.of(row.getString(1))))
            .orElse(outcome.log());
    return new Outcome(
        outcome.status(),
        outcome.values(),
        outcome.note(),
        log,
        outcome.history(),
        outcome.cause());
  }

  /** A run's history, if one is kept. */
  public Optional<History> history(String engine, RunId id) throws IOException {
    return transaction(
        () -> {
          try (ResultSet tables =
              connection.getMetaData().getTables(null, null, "histories", null)) {
            Optional<History> kept =
                tables.next()
                    ? first(
                        "SELECT channels FROM histories",
                        engine,
                        id,
                        row -> StoredHistory.unpack(row.getBytes(1)))
                    : Optional.empty();
            return kept.isPresent()
                ? kept
                : first(
                    "SELECT time, displacement, force, roof_acceleration FROM details",
                    engine,
                    id,
                    row ->
                        StoredHistory.released(
                            Doubles.unpack(row.getBytes(1)),
                            Doubles.unpack(row.getBytes(2)),
                            Doubles.unpack(row.getBytes(3)),
                            Doubles.unpack(row.getBytes(4))));
          }
        });
  }

  /** Keeps a run's history, and leaves its stored outcome as it is. */
  public void saveHistory(String engine, RunId id, History history) throws IOException {
    transaction(() -> insertHistory(register(engine), id, history));
  }

  /** Keeps these outcomes: all of them, or none if it fails. A failure never replaces a result. */
  public void save(String engine, Map<RunId, Outcome> runs) throws IOException {
    transaction(
        () -> {
          long engineId = register(engine);
          try (PreparedStatement insert =
                  connection.prepareStatement(
                      "INSERT OR REPLACE INTO runs VALUES (?, ?, ?, ?, ?, ?)");
              PreparedStatement details =
                  connection.prepareStatement(
                      "INSERT OR REPLACE INTO details (engine, model, shaking, log) VALUES (?, ?,"
                          + " ?, ?)")) {
            for (Map.Entry<RunId, Outcome> run : runs.entrySet()) {
              StoredOutcome outcome = StoredOutcome.of(run.getValue());
              if (outcome.status().failed() && hasResult(engineId, run.getKey())) {
                continue;
              }
              bindKey(insert, engineId, run.getKey());
              insert.setString(4, outcome.status().name());
              insert.setBytes(5, Checksum.seal(run.getKey(), outcome));
              insert.setString(6, outcome.note());
              insert.addBatch();
              if (outcome.history().isPresent()) {
                insertHistory(engineId, run.getKey(), outcome.history().get());
              }
              if (!outcome.log().isEmpty()) {
                bindKey(details, engineId, run.getKey());
                details.setString(4, outcome.log());

                details.executeUpdate();
              }
            }
            return insert.executeBatch();
          }
        });
  }

  @Override
  public void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw new IOException("The store " + file + " could not be closed: " + e.getMessage(), e);
    }
  }

  private int prepare() throws SQLException, IOException {
    try (Statement statement = connection.createStatement()) {
      int version;
      try (ResultSet row = statement.executeQuery("PRAGMA user_version")) {
        version = row.getInt(1);
      }
      if (version > FORMAT_VERSION) {
        throw new StoreException(
            "The store "
                + file
                + " has format "
                + version
                + ", but this version of isoquake reads formats up to "
                + FORMAT_VERSION
                + ". The store was not changed. Use a newer isoquake, or another results folder.");
      }
      if (version == 0) {
        try (ResultSet tables = statement.executeQuery("SELECT name FROM sqlite_master")) {
          if (tables.next()) {
            throw notAStore();
          }
        }
        for (String sql : SCHEMA) {
          statement.executeUpdate(sql);
        }
      }
      return version;
    }
  }

  private <T> Optional<T> first(String query, String engine, RunId id, RowReader<T> reader)
      throws SQLException {
    try (PreparedStatement select = connection.prepareStatement(query + " WHERE " + KEY)) {
      bindKey(select, engineId(engine), id);
      try (ResultSet row = select.executeQuery()) {
        return row.next() ? reader.read(row) : Optional.empty();
      }
    }
  }

  private int insertHistory(long engine, RunId id, History history)
      throws SQLException, IOException {
    try (Statement create = connection.createStatement()) {
      create.executeUpdate(HISTORIES);
    }
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT OR REPLACE INTO histories VALUES (?, ?, ?, ?)")) {
      bindKey(insert, engine, id);
      insert.setBytes(4, StoredHistory.pack(history));
      return insert.executeUpdate();
    }
  }

  private long register(String engine) throws SQLException {
    if (engineId(engine) < 0) {
      try (PreparedStatement insert =
          connection.prepareStatement("INSERT INTO engines (identity) VALUES (?)")) {
        insert.setString(1, FirstRelease.current(engine));
        insert.executeUpdate();
      }
    }
    return engineId(engine);
  }

  private long engineId(String identity) throws SQLException {
    try (PreparedStatement select =
        connection.prepareStatement(
            "SELECT id FROM engines WHERE identity IN (?, ?) ORDER BY id")) {
      select.setString(1, FirstRelease.current(identity));
      select.setString(2, FirstRelease.former(identity));
      try (ResultSet row = select.executeQuery()) {
        return row.next() ? row.getLong(1) : -1;
      }
    }
  }

  /** A cluster's node may report a failure after the same run has succeeded elsewhere. */
  private boolean hasResult(long engine, RunId id) throws SQLException {
    try (PreparedStatement select =
        connection.prepareStatement(
            "SELECT shaking, status, gauges, note FROM runs WHERE " + KEY)) {
      bindKey(select, engine, id);
      try (ResultSet row = select.executeQuery()) {
        return row.next() && outcome(id, row).filter(kept -> !kept.status().failed()).isPresent();
      }
    }
  }

  private static void bindKey(PreparedStatement statement, long engine, RunId id)
      throws SQLException {
    statement.setLong(1, engine);
    statement.setBytes(2, id.model().bytes());
    statement.setBytes(3, id.shaking().bytes());
  }

  private StoreException damaged() {
    return new StoreException(
        "The store "
            + file
            + " is damaged, and was not changed. `isoquake run` repairs a truncated store. If the"
            + " repair fails, move the file away, and the runs will be computed again.");
  }

  private StoreException notAStore() {
    return new StoreException(
        file
            + " is not an isoquake run store, or is damaged. It was not changed. Move it away, or"
            + " use another results folder.");
  }

  /**
   * SQLite ends a transaction itself on a full disk, which the driver's own commit and rollback do
   * not expect.
   */
  private <T> T transaction(Work<T> work) throws IOException {
    try (Statement control = connection.createStatement()) {
      control.execute("BEGIN");
      try {
        T result = work.run();
        control.execute("COMMIT");
        return result;
      } catch (SQLException | IOException e) {
        try {
          control.execute("ROLLBACK");
        } catch (SQLException rolledBackAlready) {
          e.addSuppressed(rolledBackAlready);
        }
        throw e;
      }
    } catch (SQLException e) {
      if (e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code) {
        throw notAStore();
      } else if (corrupt(e)) {
        throw damaged();
      }
      throw new IOException(
          "The store " + file + " could not be read or written: " + e.getMessage(), e);
    }
  }
}
