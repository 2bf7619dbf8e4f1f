package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.testing.Browser;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class RunTest {
  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void findOpenSees() throws IOException {
    Outside.opensees();
    out = folder.resolve("study-results");
  }

  private Invocation run(String study, Object... more) throws IOException {
    return isoquake(
        Stream.concat(
                Stream.of("run", Samples.study(folder, study), "--engine", "opensees"),
                Arrays.stream(more))
            .toArray());
  }

  /** The real OpenSees, behind a line of shell that sees every batch. */
  private Path wrapped(String shell) throws IOException {
    return Outside.wrapped(folder, shell + "\nopensees");
  }

  @ParameterizedTest
  @ValueSource(strings = {"inter-storey", "pendulum"})
  void referenceStudiesAgree(String name) throws Exception {
    Invocation.withoutPage(
            "run",
            Outside.shared("studies/" + name + ".yaml"),
            "--engine",
            "opensees",
            "--cross-check",
            "none",
            "--out",
            out)
        .exits(0);
    Outside.compare(name, out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"base-isolated", "inter-storey", "pendulum", "fragility"})
  void referenceStudiesAgreeOnTheBuiltInEngine(String name) throws Exception {
    assertThat(
            Invocation.withoutPage(
                    "run",
                    Outside.shared("studies/" + name + ".yaml"),
                    "--engine",
                    "builtin",
                    "--out",
                    out)
                .exits(0)
                .out())
        .contains("Cross-check: OpenSees");
    Outside.compare(name, out);
    assertThat(Tables.read(out.resolve("cross-check.csv")))
        .singleElement()
        .matches(row -> Tables.number(row, "largest_difference") < 1e-4);
  }

  @Test
  void noRunIsDoneTwice() throws IOException {
    Path tally = folder.resolve("tally");
    Path counting = wrapped("ls *-run.tcl >> '" + tally + "'");
    run(Samples.STUDY, "--cross-check", "none", "--opensees", counting).exits(0);
    assertThat(Files.readAllLines(tally)).hasSize(5 * 3 * 2);
    String first = Files.readString(out.resolve("tornado.csv"));

    run(Samples.STUDY, "--cross-check", "none", "--opensees", counting, "--jobs", 1).exits(0);
    assertThat(out.resolve("tornado.csv")).hasContent(first);

    // The design has 15 points, of which the tornado has run the median model's three.
    run(
            Samples.STUDY
                .replace("tornado", "response_surface")
                .replace("[max_drift,", "[base_shear,")
                .replace("Small", "Edited"),
            "--cross-check",
            "none",
            "--opensees",
            counting)
        .exits(0);
    assertThat(Files.readAllLines(tally)).hasSize(30 + 12 * 2);
    assertThat(out.resolve("tornado.csv")).doesNotExist();
  }

  @Test
  void whateverDeterminesARunIsInItsKey() throws IOException {
    String stripes = Samples.STUDY.replace("tornado: {}", "");
    assertThat(run(stripes).out()).contains("of which 6 new");
    assertThat(run(stripes.replace("80 kN", "81 kN")).out()).contains("of which 6 new");
    assertThat(run(stripes.replace("0.1 g", "0.15 g")).out()).contains("of which 2 new");
    assertThat(run(stripes + "time_history: {time_step: 0.005 s}\n").out())
        .contains("of which 6 new");
    Path study = Samples.study(folder, stripes);
    Files.writeString(folder.resolve("a.AT2"), Samples.at2(Samples.motion(7, 400, 0.02)));
    assertThat(isoquake("run", study, "--engine", "opensees").out())
        .containsPattern("of which [34] new");
  }

  @Test
  void runsWithoutAResultAreCountedAndNeverZero() throws IOException {
    Path failing =
        wrapped("for f in $(grep -l 'motion: b.AT2' *-run.tcl); do echo 'error broken' > $f; done");
    String study =
        Samples.STUDY.replace("{minor: 0.1 g, moderate: 0.3 g, major: 0.5 g}", "{major: 0.5 g}");
    assertThat(run(study, "--opensees", failing).exits(3).out())
        .contains("5 of 10 runs gave no result");
    assertThat(Tables.where(out.resolve("runs.csv"), "b.AT2"))
        .hasSize(5)
        .allSatisfy(
            row -> {
              assertThat(row).containsEntry("status", "crashed").containsEntry("max_drift", "");
              assertThat(out.resolve("logs/" + row.get("id") + ".log"))
                  .content()
                  .contains("broken");
            });
    assertThat(Tables.value(out.resolve("tornado.csv"), "missing", "max_drift", "mean", "Kd"))
        .isEqualTo(3);
    assertThat(Tables.where(out.resolve("tornado.csv"), "std"))
        .isNotEmpty()
        .allMatch(row -> row.get("base").isEmpty());
    run(study).exits(3);
    assertThat(run(study, "--retry-failed").exits(0).out()).contains("of which 5 new");
  }

  @Test
  void anExportedRunGivesTheSamePeakOnPlainOpenSees() throws Exception {
    run(Samples.STUDY).exits(0);
    Map<String, String> row = Tables.read(out.resolve("runs.csv")).get(17);
    isoquake(
            "export",
            folder.resolve("study.yaml"),
            "--run",
            row.get("id"),
            "--to",
            folder.resolve("one"))
        .exits(0);
    assertThat(Outside.tcl(folder.resolve("one/run.tcl"))).contains("finished");
    double peak =
        Double.parseDouble(
            Files.readAllLines(folder.resolve("one/deformation.out")).get(2).strip().split(" ")[0]);
    assertThat(peak).isEqualTo(Tables.number(row, "isolator_displacement"));
    assertThat(isoquake("export", folder.resolve("study.yaml"), "--run", "7").exits(2).err())
        .contains("runs.csv");
  }

  @Test
  void usersTextStaysTextAndThePageOpensInABrowser() throws Exception {
    String title = "<script>document.title='x'</script> [exec touch hacked] {\\ ${1} 隔震";
    Path home = folder.resolve("a b 隔震");
    Path study =
        Samples.study(
            home,
            Samples.STUDY
                    .replace("Small", "|\n  " + title + "\n  exec touch hacked")
                    .replace("a.AT2", "'=1+[exit]{<b>.AT2'")
                    .replace("minor", "'@<i>&'")
                + "  response_surface: {}\n");
    Files.move(home.resolve("a.AT2"), home.resolve("=1+[exit]{<b>.AT2"));
    Path results = home.resolve("out");
    isoquake("run", study, "--out", results, "--engine", "opensees").exits(0);
    assertThat(Tables.where(results.resolve("stripes.csv"), "'=1+[exit]{<b>.AT2", "'@<i>&"))
        .hasSize(2);
    isoquake(
            "export",
            study,
            "--out",
            results,
            "--to",
            home.resolve("one"),
            "--run",
            Tables.read(results.resolve("runs.csv")).get(0).get("id"))
        .exits(0);
    assertThat(Outside.tcl(home.resolve("one/run.tcl"))).contains("finished");
    assertThat(home.resolve("one/hacked")).doesNotExist();

    // A script notes how many of its figures the browser could draw.
    String dom =
        Browser.dom(
            results.resolve("report.html"),
            "document.body.dataset.drawn = [...document.images].filter(i => i.naturalWidth >"
                + " 0).length",
            folder);
    int figures =
        results.resolve("figures").toFile().list((parent, name) -> name.endsWith(".png")).length;
    assertThat(figures).isGreaterThan(8);
    assertThat(dom)
        .contains("data-drawn=\"" + figures + "\"", "<h1>&lt;script&gt;", "隔震", "Summary")
        .doesNotContain("<title>x<", "<i>", "NaN");
  }

  @Test
  void aMissingOrBrokenOpenSeesSaysHowToGetOne() throws IOException {
    assertThat(run(Samples.STUDY, "--opensees", folder.resolve("none")).exits(2).err())
        .contains("could not be started", "isoquake engine install");
    assertThat(run(Samples.STUDY, "--opensees", "true").exits(2).err())
        .contains("does not work", "isoquake engine install");
    assertThat(isoquake("engine", "status").exits(0).out()).contains("It works");
  }

  @Test
  void everyStarterStudyChecksAndNoneOverwrites() {
    for (String kind : InitCommand.KINDS) {
      Path file = folder.resolve(kind + ".yaml");
      isoquake("init", kind, file).exits(0);
      assertThat(isoquake("check", file).exits(0).out())
          .contains("Estimated time")
          .doesNotContain("Warning");
      assertThat(isoquake("init", kind, file).exits(2).err()).contains("exists");
    }
  }
}
