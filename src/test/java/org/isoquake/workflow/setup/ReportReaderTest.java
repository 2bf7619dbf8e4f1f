package org.isoquake.workflow.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Style;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportReaderTest {
  private static final String STUDY =
      Setups.edit(Setups.STOREY, "100 kN/mm", "100 kN/mm * k_sub")
          + """
          variables: {k_sub: {distribution: lognormal, mean: 1, cov: 0.1}}
          limits: {storey: {response: drift_*, value: 0.01}}
          """;

  @TempDir Path folder;

  @Test
  void withoutKeysNamesStayAsTheyAre() throws IOException {
    Setup setup = Setups.onRecords(folder, STUDY);
    assertThat(setup.figureStyle()).isEqualTo(Style.DEFAULT);
    assertThat(setup.labels().of("k_sub")).isEqualTo("k_sub");
  }

  @Test
  void aWidthInInchesLeavesTheUnitsAndALimitsLabelIsNumbered() throws IOException {
    Setup setup =
        Setups.onRecords(
            folder,
            STUDY + "report: {figure_width: 3.5 in, font_size: 9, labels: {storey: '\\theta'}}");
    assertThat(setup.figureStyle().width().orElseThrow()).isCloseTo(252, within(1e-9));
    assertThat(setup.figureStyle().fontSize()).isEqualTo(9);
    assertThat(setup.vocabulary().units()).isEqualTo(Units.SI);
    assertThat(setup.labels().of("storey_1")).isEqualTo("θ 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          labels: {k_sbu: k}                  | Did you mean
          labels: {k_sub: k_sub}              | Write _{sub}
          labels: {k_sub: "\\nu"}             | single quotes
          figure_width: 90                    | must be a length
          font_size: 40 pt                    | from 5 pt to 16 pt
          figure_width: 60 mm, font_size: 12  | at least 85 mm
          """)
  void aMistakeIsExplained(String keys, String advice) {
    assertThatThrownBy(() -> Setups.onRecords(folder, STUDY + "report: {" + keys + "}"))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void anotherStyleChangesTheFiguresButNoRunAndNoTable() throws IOException {
    Setups.onRecords(folder, STUDY);
    Path study = folder.resolve("study.yaml");
    String plain = Files.readString(study) + "analyses: {tornado: {}}\n";
    Path results = folder.resolve("study-results");
    Invocation.isoquake("run", Files.writeString(study, plain), "--cross-check", "none").exits(0);
    String table = Files.readString(results.resolve("tornado.csv"));
    Files.writeString(study, plain + "report: {figure_width: 90 mm, labels: {k_sub: '\\kappa_s'}}");
    assertThat(Invocation.isoquake("run", study, "--cross-check", "none").exits(0).out())
        .containsPattern("\\b0 (are |were )?new");
    assertThat(results.resolve("tornado.csv")).hasContent(table);
    assertThat(Files.readString(results.resolve("figures/tornado-drift_1-mean.svg")))
        .contains("width=\"255.12pt\"", "κ<tspan")
        .doesNotContain("k_sub");
    assertThat(Files.readString(results.resolve("report.html")))
        .contains("figures/tornado-drift_1-mean.pdf");
    assertThat(results.resolve("figures/tornado-drift_1-mean.pdf")).isNotEmptyFile();
  }
}
