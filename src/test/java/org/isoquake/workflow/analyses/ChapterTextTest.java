package org.isoquake.workflow.analyses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.isoquake.report.Chapter;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Report;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Synopsis;
import org.isoquake.report.Topic;
import org.isoquake.response.Response;
import org.isoquake.response.ResponseKind;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Setups;
import org.isoquake.workflow.runs.ResponseProvider;
import org.isoquake.workflow.runs.TrialResponses;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sentences of the summary and the chapters, each where it is true and where it must not appear.
 * The drift is 0.002 I f a, where I is the intensity, f is 1 + s (r - 2) for the record r from 0 to
 * 4, and a is normal with a mean of 1 and a standard deviation of 0.01.
 */
class ChapterTextTest {
  private static final String STUDY =
      Setups.STOREY.replace("100 t", "100 t * a * b")
          + """
          variables:
            a: {distribution: normal, mean: 1, std: 0.01}
            b: {distribution: normal, mean: 1, std: 0.05}
          responses: [base_shear, max_drift]
          records: {files: 'r*.AT2'}
          intensity: {levels: {low: 1 m/s2, high: 2 m/s2, top: 3 m/s2}}
          """;
  private static final String LIMIT = "limits: {sway: {response: max_drift, value: 0.41 %}}\n";
  private static final String RECORDS_LEAD = "): record-to-record variability";

  @TempDir Path folder;

  // The s of the formula.
  private double recordStep = 0.1;
  // What the first record gives at the top level, if not its drift.
  private OptionalDouble failure = OptionalDouble.empty();

  /** The base shear stands for numerical noise, which follows b. */
  private final class ClosedForm implements ResponseProvider {
    @Override
    public List<TrialResponses> read(
        Variant variant, List<Trial> trials, List<Response> responses) {
      FinishedRun run = new FinishedRun(null, null, Outcome.without(Status.COMPLETED, "", ""));
      return trials.stream()
          .map(
              trial ->
                  new TrialResponses(
                      run,
                      responses.stream().mapToDouble(response -> value(trial, response)).toArray(),
                      true))
          .toList();
    }

    @Override
    public List<ResponseProvider> alternatives() {
      return List.of();
    }

    private double value(Trial trial, Response response) {
      if (failure.isPresent() && trial.record() == 0 && trial.intensity() > 2.5) {
        return failure.getAsDouble();
      }
      return response.kind() == ResponseKind.DRIFT
          ? 0.002
              * trial.intensity()
              * (1 + recordStep * (trial.record() - 2))
              * trial.point().get("a")
          : 1e-11 * trial.point().get("b");
    }
  }

  private Report report(String more, String analyses) throws IOException {
    for (int r = 0; r < 5; r++) {
      Setups.writeRecord(folder.resolve("r" + r + ".AT2"), r + 1, 1);
    }
    Setup setup =
        StudyFormat.setup(
            StudyFormat.open(
                Files.writeString(
                    folder.resolve("study.yaml"),
                    STUDY + more + "analyses: {" + analyses + "}\n")));
    List<Task> tasks = StudyFormat.tasks(setup);
    setup.file().requireSound();
    Session session = new Session(setup, null, new ClosedForm(), Optional.empty());
    return new Report("", tasks.stream().map(task -> task.run(session)).toList());
  }

  private static String console(Report report) {
    return String.join(" ", Synopsis.of(report, List.of(), 30)).replaceAll(" +", " ");
  }

  private String page(Report report) throws IOException {
    report.writePage(folder, (figure, figures) -> "<svg/>");
    return Files.readString(folder.resolve(Report.PAGE)).replace("&#39;", "'");
  }

  @Test
  void theSourcesOfVarianceAreNamedUnlessCollapsesWouldBiasThem() throws IOException {
    failure = OptionalDouble.of(ShakenModel.COLLAPSE);
    assertThat(page(report(LIMIT, "monte_carlo: {samples: 20}, fragility: {}")))
        .contains(
            "drift at high, the structure",
            "so here the ground motion outweighs the structure",
            "Of 100 runs, 20 collapsed and 0 gave no result, so a split of the others would be"
                + " biased.",
            "The response does not vary, apart from round-off.",
            "The dispersion is record-to-record alone.");
    failure = OptionalDouble.empty();
    recordStep = 0.2;
    assertThat(page(report(LIMIT.replace("0.41", "0.45"), "fragility: {samples: 6}")))
        .contains("Parts of the dispersion")
        .doesNotContain("record-to-record alone");
  }

  @Test
  void eachHeadlineNamesItsAnalysisAndItsBuildings() throws IOException {
    String table = "Monte Carlo, 8 sampled buildings: probability of exceedance";
    String limit = LIMIT.replace("0.41", "0.45");
    recordStep = 0.2;
    Report mixed = report(limit, "monte_carlo: {samples: 8}, fragility: {}");
    assertThat(console(mixed)).contains(table, "Result (fragility by stripes, median model): ");
    assertThat(page(mixed)).contains(table, "Result (fragility by stripes, median model)");
    assertThat(console(report(limit, "fragility: {samples: 4}")))
        .contains("Result (fragility by stripes, 4 sampled buildings): ")
        .doesNotContain("median model");
    assertThat(console(report(limit, "")))
        .contains("Stripe analysis, median model: probability of exceedance");
  }

  @Test
  void aResultWithoutItsProvenanceIsRefused() {
    assertThatThrownBy(() -> new Chapter("").lead(Topic.RESULT, EvidenceRank.FITTED, "1%%"))
        .hasMessageContaining("provenance");
    Chapter labelled =
        new Chapter("")
            .lead(Topic.RESULT, EvidenceRank.FITTED, ResultProvenance.overVariables("FORM"), "1%%");
    assertThat(console(new Report("", List.of(labelled))))
        .contains("Result (FORM, over the random variables): 1%");
  }

  /** The records' standard deviation is sqrt(2.5) s, against 0.01 for the variable a. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tornado: {}                                       | times the change caused by the leading variable, a
          response_surface: {response_distribution: normal} | 16 times that of the leading variable, a
          chaos: {level: high}                              | 16 times that due to the leading variable, a
          reliability: {level: high}                        | 16 times that due to the random variables
          monte_carlo: {samples: 200}                       | 16 times that between buildings
          """)
  void recordToRecordVariabilityIsNamedOnlyWhereItDominates(String analysis, String comparison)
      throws IOException {
    assertThat(console(report(LIMIT, analysis))).contains(RECORDS_LEAD, comparison);
    recordStep = 0.001;
    assertThat(console(report(LIMIT, analysis))).doesNotContain(RECORDS_LEAD);
  }

  /**
   * The peak of a stationary process varies by about a sixth, and the expected peak by less than
   * the mass does.
   */
  @ParameterizedTest
  @CsvSource({"0.001, true", "0.5, false"})
  void underARandomExcitationTheVariabilityOfThePeakIsCompared(double cov, boolean dominates)
      throws IOException {
    Setup setup =
        StudyFormat.setup(
            StudyFormat.open(
                Files.writeString(
                    folder.resolve("random.yaml"),
                    Setups.STOREY.replace("100 t", "100 t * m")
                        + """
                        variables: {m: {distribution: lognormal, median: 1, cov: %s}}
                        excitation: {type: white-noise, intensity: 10 cm2/s3, duration: 20 s}
                        responses: [max_drift]
                        analyses: {chaos: {}}
                        """
                            .formatted(cov))));
    List<Task> tasks = StudyFormat.tasks(setup);
    setup.file().requireSound();
    Chapter chapter =
        tasks
            .get(tasks.size() - 1)
            .run(new Session(setup, null, new ClosedForm(), Optional.empty()));
    assertThat(console(new Report("", List.of(chapter))).contains(RECORDS_LEAD))
        .isEqualTo(dominates);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tornado: {}", "response_surface: {}", "chaos: {level: high}"})
  void numericalNoiseDoesNotHeadTheRanking(String analysis) throws IOException {
    recordStep = 0.001;
    assertThat(console(report("", analysis)))
        .containsPattern("Matters most \\([^)]*\\): a, [^.]*storey drift");
  }

  @Test
  void theSurfaceExplainsOnlyItsOwnIntervals() throws IOException {
    String analyses = "response_surface: {}, monte_carlo: {samples: 4}";
    Report report = report(LIMIT, analyses);
    assertThat(report.findings())
        .anyMatch(
            finding ->
                finding.matches("By the response surface.*% \\([\\d.]+ to [\\d.]+\\) at high.*"));
    assertThat(page(report)).contains("this chapter's probabilities are 95% confidence intervals");
    assertThat(page(report(LIMIT.replace("0.41", "9"), analyses))).doesNotContain("jackknife");
  }

  @Test
  void collapsesAreMentionedOnlyWhereRunsCollapsed() throws IOException {
    String analyses = "response_surface: {}, monte_carlo: {samples: 4}";
    assertThat(page(report("", analyses)))
        .doesNotContain("No mean is drawn", "This mean excludes", "surfaces leave out");
    failure = OptionalDouble.of(ShakenModel.NO_RESULT);
    assertThat(page(report("", analyses)))
        .contains("No mean is drawn", "This mean excludes", "without a result.")
        .doesNotContain("probit", "0 collapses");
    failure = OptionalDouble.of(ShakenModel.COLLAPSE);
    assertThat(page(report("", analyses))).contains("probit").doesNotContain("without a result.");
  }

  @Test
  void reliabilityNamesOnlyWhatItsMethodsEvaluate() throws IOException {
    assertThat(page(report(LIMIT, "reliability: {level: high, methods: [form]}")))
        .contains("The method 'form' evaluates the model itself.")
        .doesNotContain("chaos", "first-passage");
    assertThat(page(report(LIMIT, "reliability: {level: high}")))
        .contains("'moments' evaluates a second-order")
        .doesNotContain("the model itself");
    assertThat(page(report(LIMIT, "chaos: {level: high}, reliability: {methods: [form, moments]}")))
        .contains("'form' and 'moments' evaluate the study's polynomial chaos expansion.");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void theSummaryFigureSaysSoOnlyIfItOmitsALimit(int count) throws IOException {
    String limits =
        IntStream.range(0, count)
            .mapToObj(i -> "l" + i + ": {response: max_drift, value: 0.4" + i + " %}")
            .collect(Collectors.joining(", ", "limits: {", "}\n"));
    assertThat(page(report(limits, "")).contains("five of the limits")).isEqualTo(count > 5);
  }

  @Test
  void aTornadoThatLostRecordsToCollapseRanksNoVariable() throws IOException {
    Report whole = report(LIMIT, "tornado: {}");
    assertThat(String.join(" ", whole.findings()))
        .contains("has the largest swing", "largest storey drift is 0.6%")
        .doesNotContain("uses only");
    failure = OptionalDouble.of(ShakenModel.COLLAPSE);
    Report collapsed = report(LIMIT, "tornado: {}");
    assertThat(String.join(" ", collapsed.findings()))
        .contains("uses only 4 of 5")
        .doesNotContain("has the largest swing", "largest storey drift is 0.");
    assertThat(console(collapsed)).doesNotContain("the swing of");
  }

  @Test
  void monteCarloExplainsItsIntervalOnlyWhereAllRunsAgree() throws IOException {
    String sentence = "counts all runs of one building as a single observation";
    assertThat(page(report(LIMIT, "monte_carlo: {samples: 8}"))).contains(sentence);
    // The drift is 0.002 I (1 + 0.49 (r - 2)), so at each level the first record stays below 0.1%,
    // and the last exceeds it.
    recordStep = 0.49;
    assertThat(page(report(LIMIT.replace("0.41", "0.1"), "monte_carlo: {samples: 8}")))
        .doesNotContain(sentence);
  }
}
