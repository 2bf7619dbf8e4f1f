package org.isoquake.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunStore;
import org.isoquake.engine.Digest;
import org.isoquake.engine.JavaCommand;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.isoquake.study.folder.ResultsFolder;
import org.isoquake.testing.Child;
import org.isoquake.testing.Histories;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsFolderTest {
  private static final Path FIXTURE = Path.of("fixtures/store-1");

  @TempDir Path folder;

  /** Publishes one report after another, each file holding its report's number. */
  static final class Publisher {
    public static void main(String[] path) throws IOException {
      for (int number = 0; ; number++) {
        try (ResultsFolder results = ResultsFolder.take(Path.of(path[0]))) {
          for (int file = 0; file < 200; file++) {
            Files.writeString(
                results.staging().resolve(file == 0 ? "report.html" : (file + number % 2) + ".csv"),
                "" + number);
          }
          results.publish(Set.of());
        }
      }
    }
  }

  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    for (File file : folder.toFile().listFiles(File::isFile)) {
      contents.add(Files.readString(file.toPath()));
    }
    return contents;
  }

  @Test
  void aKillNeverLeavesTwoReportsMixedOrAPageWithoutItsTables() throws Exception {
    for (int kill = 0; kill < 6; kill++) {
      try (Child child =
          new Child(
              folder,
              Map.of(),
              Stream.concat(JavaCommand.of(Publisher.class).stream(), Stream.of(folder))
                  .toList())) {
        child.until("a report", () -> Files.exists(folder.resolve("report.html")));
        while (Files.exists(folder.resolve("report.html")) && child.handle().isAlive()) {
          Thread.onSpinWait();
        }
        Thread.sleep(kill);
      }
      assertThat(Set.copyOf(contents())).hasSizeLessThanOrEqualTo(1);
      assertThat(!Files.exists(folder.resolve("report.html")) || contents().size() == 200).isTrue();
      ResultsFolder.take(folder).close();
      assertThat(contents())
          .hasSize(200)
          .containsOnly(Files.readString(folder.resolve("report.html")));
    }
  }

  @Test
  void aStoreOfFormatOneOpensWhole() throws Exception {
    PathUtils.copyDirectory(FIXTURE, folder);
    Path file = folder.resolve(RunStore.FILE_NAME);
    Set<Status> seen = new HashSet<>();
    List<Integer> histories = new ArrayList<>();
    try (RunStore store = new RunStore(file);
        Connection raw =
            DriverManager.getConnection(
                "jdbc:sqlite:file:" + FIXTURE.resolve(RunStore.FILE_NAME) + "?mode=ro");
        ResultSet row =
            raw.createStatement()
                .executeQuery(
                    "SELECT identity, model, shaking, status, gauges, note, ifnull(log, ''), force"
                        + " FROM runs JOIN engines ON id = runs.engine LEFT JOIN details USING"
                        + " (engine, model, shaking)")) {
      while (row.next()) {
        RunId id = new RunId(Digest.from(row.getBytes(2)), Digest.from(row.getBytes(3)));
        Outcome outcome =
            store.detailed(row.getString(1), id, store.find(row.getString(1), Set.of(id)).get(id));
        assertThat(List.of(outcome.status().name(), outcome.note(), outcome.log()))
            .containsExactly(row.getString(4), row.getString(6), row.getString(7));
        assertThat(outcome.values()).containsExactly(doubles(row.getBytes(5)));
        assertThat(store.history(row.getString(1), id).map(Histories::force).orElse(new double[0]))
            .containsExactly(doubles(row.getBytes(8)));
        store
            .history(row.getString(1), id)
            .ifPresent(history -> histories.add(history.time().length));
        seen.add(outcome.status());
      }
    }
    assertThat(seen)
        .containsExactlyInAnyOrder(
            Status.COMPLETED,
            Status.COLLAPSED,
            Status.NOT_CONVERGED,
            Status.TIMED_OUT,
            Status.CRASHED);
    assertThat(histories).containsExactly(399, 399);
    // Its study must still find its runs under the same keys.
    Path written = Files.move(folder.resolve("runs.csv"), folder.resolve("runs.then"));
    assertThat(Study.read(folder.resolve("study.yaml")).run(new RunOptions().out(folder)).newRuns())
        .isZero();
    assertThat(Tables.read(folder.resolve("runs.csv")))
        .zipSatisfy(
            Tables.read(written), (now, then) -> assertThat(now).containsAllEntriesOf(then));
  }

  @ParameterizedTest
  @CsvSource({
    "PRAGMA user_version = 2, has format 2",
    "PRAGMA user_version = 0, is not an isoquake run store"
  })
  void aNewerOrForeignStoreIsRefusedUntouched(String change, String message) throws Exception {
    PathUtils.copyDirectory(FIXTURE, folder);
    Path file = folder.resolve(RunStore.FILE_NAME);
    try (Connection raw = DriverManager.getConnection("jdbc:sqlite:" + file)) {
      raw.createStatement().execute(change);
    }
    byte[] before = Files.readAllBytes(file);
    String[] names = folder.toFile().list();
    for (String command : List.of("run", "status")) {
      assertThat(
              Invocation.isoquake(command, folder.resolve("study.yaml"), "--out", folder)
                  .exits(2)
                  .err())
          .contains(message, "was not changed");
    }
    assertThat(file).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(names);
  }

  private static double[] doubles(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes == null ? new byte[0] : bytes);
    return DoubleStream.generate(buffer::getDouble).limit(buffer.capacity() / 8).toArray();
  }
}
