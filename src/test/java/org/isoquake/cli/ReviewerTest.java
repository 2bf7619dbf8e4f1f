package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.testing.DataPackages;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What lets a reviewer check a report, and a researcher load its tables. */
class ReviewerTest {
  private static final String STUDY =
      Samples.STUDY.replace("tornado: {}", "tornado: {}\n  monte_carlo: {samples: 3}")
          + "bounds: {lower: {strength: 0.8}, upper: {strength: 1.375}}\n"
          + "# <b>A remark & more</b>\n";

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path results;
  private static String page;

  @BeforeAll
  static void run() throws IOException {
    isoquake("run", Samples.study(shared, STUDY), "--cross-check", "none").exits(0);
    results = shared.resolve("study-results");
    page = Files.readString(results.resolve("report.html"));
  }

  @Test
  void theReportIdentifiesItsStudyFileAndListsItAsText() throws Exception {
    String hash =
        Outside.execute(
                folder,
                List.of(Outside.program("sha256sum"), shared.resolve("study.yaml").toString()))
            .out()
            .substring(0, 64);
    assertThat(page)
        .containsPattern("Written on 20\\d\\d-\\d\\d-\\d\\d by isoquake .* from study.yaml")
        .contains(
            hash,
            "post_yield_stiffness: 1.1 kN/mm * Kd\n",
            "# &lt;b&gt;A remark &amp; more&lt;/b&gt;")
        .doesNotContain(shared.toString());
  }

  @Test
  void theInputsAreTabulated() {
    // Four bearings: 4 x 14 kN/mm, and a yield force of 4 x 80 x 14 / (14 - 1.1) kN. The records'
    // PGA is 1 m/s2.
    assertThat(page)
        .contains(
            row("1", "Isolation layer", "–", "300", "56", "347.29", "4.4"),
            row("2", "Storey", "3", "250", "300", "–", "–"),
            row("Characteristic strength", "80 kN"),
            row("Number of bearings", "4"),
            row("Characteristic strength", "0.8", "1.375"),
            row("a.AT2", "7.98", "0.02", "0.102", "0.981", "2.94", "4.9"))
        .doesNotContain("Friction coefficients");
  }

  @Test
  void eachRunNamesItsAnalysesAndItsSample() throws IOException {
    List<Map<String, String>> rows = Tables.read(results.resolve("runs.csv"));
    // Three levels and two records.
    assertThat(
            rows.stream()
                .filter(row -> row.get("model").equals("isolated"))
                .collect(
                    Collectors.groupingBy(
                        row -> row.get("analysis") + " " + row.get("sample"),
                        Collectors.counting())))
        .containsOnlyKeys(
            "stripes;tornado 0",
            "tornado 1",
            "tornado 2",
            "tornado 3",
            "tornado 4",
            "monte_carlo 1",
            "monte_carlo 2",
            "monte_carlo 3")
        .allSatisfy((key, count) -> assertThat(count).isEqualTo(6));
    assertThat(
            rows.stream()
                .filter(row -> row.get("analysis").equals("monte_carlo"))
                .map(row -> row.get("sample") + row.get("Kd"))
                .distinct())
        .hasSize(3);
  }

  @Test
  void theDataDictionaryDescribesEveryColumn() throws IOException {
    assertThat(DataPackages.faults(results)).isEmpty();
    assertThat(DataPackages.field(results, "runs", "isolator_displacement").path("unit").asText())
        .isEqualTo("m");
    assertThat(DataPackages.field(results, "runs", "intensity").path("unit").asText())
        .isEqualTo("m/s2");
    assertThat(DataPackages.read(results).at("/units/responses/base_shear").asText())
        .isEqualTo("N");
    isoquake(
            "history",
            shared.resolve("study.yaml"),
            "--run",
            Tables.read(results.resolve("runs.csv")).get(0).get("id"),
            "--to",
            folder)
        .exits(0);
    assertThat(DataPackages.faults(folder)).isEmpty();
    assertThat(DataPackages.field(folder, "history", "base_shear").path("unit").asText())
        .isEqualTo("N");
  }

  @Test
  void aVariableNamedSampleKeepsItsColumn() throws IOException {
    Study.read(Samples.study(folder, Samples.STUDY.replace("Kd", "sample")))
        .run(new RunOptions().page(false).crossCheck(CrossCheckChoice.NONE));
    assertThat(Tables.read(folder.resolve("study-results/runs.csv")).get(0))
        .containsEntry("sample", "1.0")
        .containsEntry("run_sample", "0");
    assertThat(
            DataPackages.field(folder.resolve("study-results"), "runs", "sample")
                .path("description")
                .asText())
        .contains("variable");
  }

  @Test
  void onlyExtremeScalingGetsACaution() throws IOException {
    assertThat(page).doesNotContain("The most extreme is");
    Path study = Samples.study(folder, Samples.STUDY.replace("major: 0.5 g", "major: 16 m/s2"));
    assertThat(isoquake("check", study).exits(0).out())
        .contains("2 of 2 records are scaled by more than 5", "scaled by 16 to a PGA of 1.63 g");
    assertThat(
            Study.read(study)
                .run(new RunOptions().page(false).crossCheck(CrossCheckChoice.NONE))
                .warnings())
        .anyMatch(warning -> warning.contains("scaled by 16 to a PGA of 1.63 g"));
  }

  @Test
  void aCautionHasItsLineOnTheConsoleButNotInTheReport() throws IOException {
    Path study =
        Samples.study(
            folder,
            Samples.STUDY
                .replace("  damping: {ratio: 0.05}\n", "")
                .replace("analyses:\n  tornado: {}\n", ""));
    Invocation run = Invocation.asTyped("run", study, "--cross-check", "none").exits(0);
    assertThat(run.err()).containsPattern("study.yaml:\\d+: .*'damping'");
    assertThat(run.out()).doesNotContain("'damping'");
    assertThat(Files.readString(folder.resolve("study-results/report.html")))
        .contains("&#39;damping&#39;")
        .doesNotContain("study.yaml:");
  }

  private static String row(String... cells) {
    return "<tr><td>" + String.join("</td><td>", cells) + "</td></tr>";
  }
}
