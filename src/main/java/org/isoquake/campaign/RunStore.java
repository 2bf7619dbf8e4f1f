package org.isoquake.campaign;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.isoquake.engine.Digest;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;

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

  private final Path file;
  private final Connection connection;
  private final Map<String, Long> engines = new HashMap<>();

  private interface Work<T> {
    T run() throws SQLException, IOException;
  }

  /** Opens the store, or makes an empty one. */
  public RunStore(Path file) throws IOException {
    this.file = file;
    try {
      // The default rollback journal, unlike WAL, works on network file systems.
      connection = DriverManager.getConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
      connection.setAutoCommit(false);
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
                  RunId id = new RunId(model, Digest.from(rows.getBytes(1)));
                  if (ids.contains(id)) {
                    found.put(
                        id,
                        new Outcome(
                            Status.valueOf(rows.getString(2)),
                            Doubles.unpack(rows.getBytes(3)),
                            rows.getString(4),
                            "",
                            Optional.empty()));
                  }
                }
              }
            }
          }
          return found;
        });
  }

  /** A stored outcome with its log and history added. */
  public Outcome detailed(String engine, RunId id, Outcome outcome) throws IOException {
    return transaction(
        () -> {
          try (PreparedStatement select =
              connection.prepareStatement(
                  "SELECT log, time, displacement, force, roof_acceleration FROM details WHERE "
                      + KEY)) {
            bindKey(select, engineId(engine), id);
            try (ResultSet row = select.executeQuery()) {
              if (!row.next()) {
                return outcome;
              }
              History history =
                  new History(
                      Doubles.unpack(row.getBytes(2)),
                      Doubles.unpack(row.getBytes(3)),
                      Doubles.unpack(row.getBytes(4)),
                      Doubles.unpack(row.getBytes(5)));
              return new Outcome(
                  outcome.status(),
                  outcome.values(),
                  outcome.note(),
                  row.getString(1),
                  Optional.of(history).filter(kept -> kept.time().length > 0));
            }
          }
        });
  }

  /** Keeps these outcomes: all of them, or none if it fails. */
  public void save(String engine, Map<RunId, Outcome> runs) throws IOException {
    transaction(
        () -> {
          long engineId = engineId(engine);
          try (PreparedStatement insert =
                  connection.prepareStatement(
                      "INSERT OR REPLACE INTO runs VALUES (?, ?, ?, ?, ?, ?)");
              PreparedStatement details =
                  connection.prepareStatement(
                      "INSERT OR REPLACE INTO details VALUES (?, ?, ?, ?, ?, ?, ?, ?)")) {
            for (Map.Entry<RunId, Outcome> run : runs.entrySet()) {
              Outcome outcome = run.getValue();
              bindKey(insert, engineId, run.getKey());
              insert.setString(4, outcome.status().name());
              insert.setBytes(5, Doubles.pack(outcome.values()));
              insert.setString(6, outcome.note());
              insert.addBatch();
              if (!outcome.log().isEmpty() || outcome.history().isPresent()) {
                bindKey(details, engineId, run.getKey());
                details.setString(4, outcome.log());
                int column = 5;
                for (Function<History, double[]> series :
                    List.<Function<History, double[]>>of(
                        History::time,
                        History::displacement,
                        History::force,
                        History::roofAcceleration)) {
                  details.setBytes(
                      column++, outcome.history().map(series).map(Doubles::pack).orElse(null));
                }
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
        throw new IOException(
            "The store "
                + file
                + " has format "
                + version
                + ", and this isoquake reads up to "
                + FORMAT_VERSION
                + ". It was left as it is. Use a newer isoquake, or another results folder.");
      }
      if (version == 0) {
        for (String sql : SCHEMA) {
          statement.executeUpdate(sql);
        }
      }
      return version;
    }
  }

  private long engineId(String identity) throws SQLException {
    Long id = engines.get(identity);
    if (id == null) {
      try (PreparedStatement insert =
              connection.prepareStatement("INSERT OR IGNORE INTO engines (identity) VALUES (?)");
          PreparedStatement select =
              connection.prepareStatement("SELECT id FROM engines WHERE identity = ?")) {
        insert.setString(1, identity);
        insert.executeUpdate();
        select.setString(1, identity);
        try (ResultSet row = select.executeQuery()) {
          id = row.getLong(1);
        }
      }
      engines.put(identity, id);
    }
    return id;
  }

  private static void bindKey(PreparedStatement statement, long engine, RunId id)
      throws SQLException {
    statement.setLong(1, engine);
    statement.setBytes(2, id.model().bytes());
    statement.setBytes(3, id.shaking().bytes());
  }

  private <T> T transaction(Work<T> work) throws IOException {
    try {
      T result = work.run();
      connection.commit();
      return result;
    } catch (SQLException e) {
      throw new IOException(
          "The store " + file + " could not be read or written: " + e.getMessage(), e);
    }
  }
}
