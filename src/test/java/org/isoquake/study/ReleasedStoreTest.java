package org.isoquake.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs of every kind that the first release stored. */
@Tag("slow")
class ReleasedStoreTest {
  @TempDir Path folder;

  @BeforeEach
  void copyStore() throws IOException {
    PathUtils.copyDirectory(Path.of("fixtures/store-1-kinds"), folder);
  }

  private StudyResults run(String name, EngineChoice engine, Path out) throws IOException {
    return Study.read(folder.resolve(name + ".yaml"))
        .run(
            new RunOptions().page(false).out(out).engine(engine).crossCheck(CrossCheckChoice.NONE));
  }

  /** If this fails after a script was changed on purpose, raise that kind's revision. */
  @ParameterizedTest
  @ValueSource(strings = {"devices", "tuned", "plane", "two-way", "building", "program"})
  void runsOnOpenSeesAreReusedAndTodaysScriptsStillGiveThem(String name) throws IOException {
    Outside.upstream();
    assertThat(run(name, EngineChoice.OPENSEES, folder).newRuns()).isEqualTo(runsWithImpact(name));
    assertThat(run(name, EngineChoice.OPENSEES, folder.resolve("anew")).newRuns()).isPositive();
    assertThat(Tables.read(folder.resolve("anew/runs.csv")))
        .isNotEmpty()
        .zipSatisfy(Tables.read(folder.resolve("runs.csv")), ReleasedStoreTest::agree);
  }

  /** That release did not divide the steps in which a moat is struck. */
  private static int runsWithImpact(String name) {
    return name.equals("devices") ? 1 : 0;
  }

  /** Within the share of the weight to which the scripts for frames iterate. */
  private static void agree(Map<String, String> now, Map<String, String> then) {
    then.forEach(
        (column, cell) -> {
          if (!cell.equals(now.get(column))) {
            assertThat(Tables.number(now, column))
                .as(column)
                .isCloseTo(Double.parseDouble(cell), withinPercentage(0.01));
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"devices", "tuned", "plane", "two-way"})
  void theDefaultEngineRepeatsNone(String name) throws IOException {
    assertThat(run(name, EngineChoice.AUTO, folder).newRuns()).isEqualTo(runsWithImpact(name));
    assertThat(Tables.read(folder.resolve("runs.csv")))
        .extracting(row -> row.get("engine"))
        .containsOnly(List.of("plane", "two-way").contains(name) ? "opensees" : "builtin");
  }

  @ParameterizedTest
  @CsvSource({
    "moat, BUILTIN",
    "moat, OPENSEES",
    "uplift, BUILTIN",
    "uplift, OPENSEES",
    "column-tops, BUILTIN"
  })
  void onlyTheRunWhoseResultHasChangedIsDoneAgain(String name, EngineChoice engine)
      throws IOException {
    if (engine == EngineChoice.OPENSEES) {
      Outside.upstream();
    }
    PathUtils.copyDirectory(
        Path.of("fixtures/store-1-contacts"), folder, StandardCopyOption.REPLACE_EXISTING);
    assertThat(run(name, engine, folder).newRuns()).isEqualTo(1);
    assertThat(run(name, engine, folder).newRuns()).isZero();
  }

  @Test
  void theBuiltinEngineByNameDoesAFramesRunsItself() throws IOException {
    assertThat(run("plane", EngineChoice.BUILTIN, folder).newRuns()).isEqualTo(2);
    assertThat(isoquake("status", folder.resolve("plane.yaml"), "--out", folder).exits(0).out())
        .containsOnlyOnce("On OpenSees 3.8.0:");
  }

  @ParameterizedTest
  @CsvSource({
    "NOT_CONVERGED, the frame buckles under gravity",
    "COLLAPSED, the drift of level 1 passed 10%",
    "COMPLETED, steps retried: 2"
  })
  void aFramesRunThatMayBeFalseIsDoneAgain(String status, String note) throws Exception {
    Outside.upstream();
    try (Connection store =
        DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("store.sqlite"))) {
      store
          .createStatement()
          .execute("UPDATE runs SET status = '%s', note = '%s'".formatted(status, note));
    }
    assertThat(run("two-way", EngineChoice.AUTO, folder).newRuns()).isEqualTo(1);
    StudyResults results = run("plane", EngineChoice.OPENSEES, folder);
    assertThat(List.of(results.newRuns(), results.failedRuns())).containsExactly(2L, 0L);
  }
}
