package org.isoquake.workflow.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Labels;
import org.isoquake.report.Report;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Synopsis;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Figure;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Setups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepChapterTest {
  @TempDir Path folder;

  /** A sweep over mu = 1, 2 and 3, with each line's estimate in each case. */
  private Chapter sweep(Trend.Lines kind, List<String> lines, Estimate[]... byLine)
      throws IOException {
    List<SweepCase> cases =
        SweepReader.read(
            StudyFormat.open(
                Files.writeString(
                    folder.resolve("study.yaml"), Setups.STOREY + "sweep: {mu: [1, 2, 3]}\n")));
    Map<SweepCase, CaseSummary> summaries = new LinkedHashMap<>();
    for (int c = 0; c < cases.size(); c++) {
      Chapter chapter = new Chapter("");
      chapter.summaryFile("table", "value");
      for (int l = 0; l < lines.size(); l++) {
        new Trend("table", kind, EvidenceRank.SAMPLED, ResultProvenance.medianModel("stripes"))
            .add(chapter, "drift", lines.get(l), Display.plain("value"), byLine[l][c]);
      }
      // Each passes through its file, as a finished case does.
      new CaseSummary("key", List.of(), chapter.caseResults()).write(folder.resolve("case"));
      summaries.put(cases.get(c), CaseSummary.read(folder.resolve("case"), "key").orElseThrow());
    }
    return new SweepChapter(
            summaries,
            folder,
            Units.SI,
            new Labels(Map.of("mu", "Friction", "drift", "Cracking", "a", "Alpha")))
        .chapter();
  }

  private static Estimate[] values(double... values) {
    return Arrays.stream(values).mapToObj(Estimate::of).toArray(Estimate[]::new);
  }

  private static String head(Chapter chapter) {
    return String.join("\n", Synopsis.of(new Report("", List.of(chapter)), List.of(), 20));
  }

  @Test
  void theHighestLevelIsDescribedWhateverItIsCalled() throws IOException {
    assertThat(
            sweep(
                    Trend.Lines.INTENSITY_LEVELS,
                    List.of("counted", "NaN"),
                    values(1, 2, 3),
                    values(6, 4, 5))
                .findings())
        .containsExactly(
            "Stripes, median model: for drift (NaN), the value ranges from 4 at mu = 2 to 6 at mu ="
                + " 1.");
  }

  @Test
  void theFirstMethodIsDescribedAndItsBoundStaysABound() throws IOException {
    Estimate[] first = {
      Estimate.of(1, Optional.of(new Interval(0.5, 1.5))),
      Estimate.of(2),
      new Estimate.LowerBound(3)
    };
    Chapter chapter = sweep(Trend.Lines.METHODS, List.of("subset", "form"), first, values(7, 8, 9));
    assertThat(chapter.findings())
        .containsExactly(
            "Stripes, median model: for drift (subset), the value ranges from 1 at mu = 1 to over 3"
                + " at mu = 3.");
    assertThat(head(chapter)).contains("over 3").doesNotContain("0.5");
  }

  @Test
  void aCollapseRanksHighestAndHasNoRange() throws IOException {
    Estimate[] collapsing = {
      Estimate.of(1), Estimate.of(2), new Estimate.Unknown(Estimate.Reason.COLLAPSE, 3, 8)
    };
    Chapter chapter =
        sweep(Trend.Lines.INTENSITY_LEVELS, List.of("minor", "major"), values(4, 5, 6), collapsing);
    assertThat(chapter.findings()).isEmpty();
    assertThat(head(chapter)).contains("drift (major)", "3 of 8 collapsed");
  }

  @Test
  void variablesAreRankedInEachCase() throws IOException {
    assertThat(
            sweep(
                    Trend.Lines.VARIABLES,
                    List.of("a", "b"),
                    values(3, 2, Double.NaN),
                    values(1, 1, 1))
                .findings())
        .containsExactly(
            "Stripes, median model: for drift, the variable with the largest value is a with mu = 1"
                + " and mu = 2; b with mu = 3.");
  }

  @Test
  void aSummaryOfAnotherStudyOrReleaseIsNotUsed() throws IOException {
    Path file = folder.resolve("case");
    assertThat(CaseSummary.read(file, "key")).isEmpty();
    new CaseSummary("other", List.of(), List.of()).write(file);
    assertThat(CaseSummary.read(file, "key")).isEmpty();
    assertThat(CaseSummary.read(Files.writeString(file, "A warning.\nkey\n"), "key")).isEmpty();
  }

  @Test
  void aValueThatDoesNotChangeHasNoRange() throws IOException {
    assertThat(sweep(Trend.Lines.METHODS, List.of("form"), values(2, 2, 2)).findings())
        .containsExactly("Stripes, median model: for drift (form), the value is 2 in every case.");
  }

  @Test
  void aVariableLeadsInEveryCaseOnlyIfEveryCaseHasARanking() throws IOException {
    List<String> names = List.of("a", "b");
    assertThat(sweep(Trend.Lines.VARIABLES, names, values(3, 3, 3), values(1, 1, 1)).findings())
        .singleElement()
        .asString()
        .endsWith("is a in every case.");
    assertThat(
            sweep(Trend.Lines.VARIABLES, names, values(3, 0, Double.NaN), values(1, 0, Double.NaN))
                .findings())
        .singleElement()
        .asString()
        .endsWith("is a with mu = 1.");
    assertThat(sweep(Trend.Lines.VARIABLES, names, values(0, 0, 0), values(0, 0, 0)).findings())
        .containsExactly(
            "Stripes, median model: every value that could be computed is zero for drift.");
  }

  private String drawn(Trend.Lines kind) throws IOException {
    Chapter chapter = sweep(kind, List.of("a", "b"), values(3, 2, 1), values(1, 2, 3));
    new Report("", List.of(chapter)).writePage(folder, Figure::save);
    return Files.readString(folder.resolve(Report.FIGURES).resolve("sweep-table.svg"));
  }

  @Test
  void figuresShowLabelsButAnIntensityLevelKeepsItsName() throws IOException {
    assertThat(drawn(Trend.Lines.VARIABLES)).contains("Friction", "Cracking", "Alpha");
    assertThat(drawn(Trend.Lines.INTENSITY_LEVELS)).contains("Friction").doesNotContain("Alpha");
  }
}
