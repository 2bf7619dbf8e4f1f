package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.testing.Child;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class FramesRunTest {
  @TempDir Path folder;
  private Path plane;
  private Path out;

  @BeforeEach
  void copyStudies() throws IOException {
    PathUtils.copyDirectory(Path.of("fixtures/store-1-kinds"), folder);
    plane = folder.resolve("plane.yaml");
    out = folder.resolve("plane-results");
  }

  private Invocation withoutOpenSees(Object... arguments) throws Exception {
    try (Child child =
        Child.isoquake(
            folder,
            Map.of(
                "XDG_CACHE_HOME",
                folder.toString(),
                "ISOQUAKE_OPENSEES",
                "",
                "PATH",
                "/usr/bin:/bin"),
            arguments)) {
      return child.end();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "frame, builtin",
    "two-way-rubber, builtin",
    "two-way-pendulum, builtin",
    "wang-one-run, builtin",
    "two-way-pendulum, opensees"
  })
  void theReferenceFramesAgree(String name, String engine) throws Exception {
    Outside.opensees();
    isoquake(
            "run",
            Outside.shared("studies/" + name + ".yaml"),
            // One plane frame and one space frame are drawn.
            "--no-page=" + !List.of("frame", "two-way-rubber").contains(name),
            "--engine",
            engine,
            "--cross-check",
            "none",
            "--out",
            out)
        .exits(0);
    Outside.compare(name, out);
    if (name.equals("frame")) {
      assertThat(Tables.value(out.resolve("modes.csv"), "period", "bearings before yield", "1"))
          .isCloseTo(1.35, within(0.01));
      assertThat(Tables.value(out.resolve("modes.csv"), "period", "fixed-base", "1"))
          .isCloseTo(0.94, within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "opensees"})
  void aSquareFrameHasTwoNearlyEqualPeriods(String engine) throws IOException {
    Outside.opensees();
    assertThat(isoquake("check", "fixtures/frames/square.yaml", "--engine", engine).exits(0).out())
        .containsPattern("fixed-base: 0\\.650\\d, 0\\.650\\d");
  }

  @Test
  void aFrameNeedsNoOpenSeesAndAnUnconvergedRunGoesThereIfItCan() throws Exception {
    assertThat(withoutOpenSees("check", plane).exits(0).out())
        .contains("Periods under gravity", "on the built-in engine");
    assertThat(withoutOpenSees("run", plane).exits(0).out()).contains("OpenSees was not found");
    Path runs = out.resolve("runs.csv");
    double drift = Tables.value(runs, "max_drift", "a.txt", "builtin");
    try (Connection store =
        DriverManager.getConnection("jdbc:sqlite:" + out.resolve("store.sqlite"))) {
      store
          .createStatement()
          .execute("UPDATE runs SET status = 'NOT_CONVERGED', gauges = NULL, note = 'stuck'");
    }
    withoutOpenSees("run", plane).exits(3);
    assertThat(Tables.where(runs, "builtin", "not converged")).hasSize(2);
    Outside.opensees();
    assertThat(isoquake("run", plane).exits(0).out())
        .contains("2 runs did not converge on the built-in engine, so OpenSees was used instead");
    assertThat(Tables.value(runs, "max_drift", "a.txt", "opensees", "completed"))
        .isCloseTo(drift, withinPercentage(2));
    assertThat(Tables.read(runs))
        .allSatisfy(row -> assertThat(row.get("note")).contains("did not converge (stuck)"));
  }

  @Test
  void tablesDoNotDependOnTheJobsOrOnWhatWasStored() throws IOException {
    Outside.opensees();
    Files.writeString(
        plane,
        Files.readString(plane).replace("6 kPa", "6 kPa * load")
            + "variables: {load: {distribution: normal, mean: 1, cov: 0.1}}\n"
            + "analyses: {tornado: {compare_fixed_base: true}}\n");
    isoquake("run", plane, "--jobs", 1).exits(0);
    Map<String, String> tables = Tables.texts(out);
    assertThat(tables).containsKey("cross-check.csv");
    isoquake("run", plane, "--jobs", 5, "--out", folder.resolve("five")).exits(0);
    assertThat(Tables.texts(folder.resolve("five"))).isEqualTo(tables);
    assertThat(isoquake("run", plane).exits(0).out()).contains("of which 0 new");
    assertThat(Tables.texts(out)).isEqualTo(tables);
  }

  @Test
  void theCrossCheckSaysWhatItRepeated() throws IOException {
    Outside.opensees();
    Path study = folder.resolve("two-way.yaml");
    Path table = folder.resolve("two-way-results/cross-check.csv");
    assertThat(isoquake("run", study, "--cross-check", "none").exits(0).out())
        .contains("--cross-check none was given");
    assertThat(table).doesNotExist();
    assertThat(isoquake("run", study).exits(0).out())
        .containsPattern("of the built-in engine: a.txt \\+ b.txt from [\\d.]+ to [\\d.]+ s")
        .doesNotContain("disagree");
    assertThat(Tables.value(table, "shortened_to_s", "1")).isBetween(1.0, 3.9);
    assertThat(isoquake("run", study, "--cross-check", "full").exits(0).out())
        .contains("repeated 1 run", "in drift", "in isolator displacement");
    assertThat(Tables.value(table, "largest_difference", "1")).isBetween(1e-9, 0.02);
  }

  @Test
  void theCrossCheckNoticesAnotherAnswer() throws IOException {
    Path softer =
        Outside.wrapped(folder, "sed -i 's/ -factor / -factor 1.0 ;# /' *-run.tcl; opensees");
    assertThat(isoquake("run", plane, "--opensees", softer).exits(0).out())
        .contains("The engines disagree")
        .containsPattern("%, in [a-z ]+ for [ab].txt scaled by");
  }

  @Test
  void aFrameTooLargeIsRefusedWithItsUnknowns() throws IOException {
    String bays = List.of("6 m").toString().replace("6 m", "6 m, ".repeat(29) + "6 m");
    Path study =
        Files.writeString(
            folder.resolve("huge.yaml"),
            Files.readString(Path.of("fixtures/frames/square.yaml"))
                .replace("[6 m, 6 m, 6 m]", bays)
                .replace("repeat: 4", "repeat: 99"));
    // 31 by 31 columns on 100 levels, with six unknowns at each joint.
    assertThat(isoquake("run", study).exits(2).err()).contains("too large", "576,600 unknowns");
  }
}
