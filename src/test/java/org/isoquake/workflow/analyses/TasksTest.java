package org.isoquake.workflow.analyses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Status;
import org.isoquake.probability.StandardNormal;
import org.isoquake.report.Report;
import org.isoquake.report.Synopsis;
import org.isoquake.report.Table;
import org.isoquake.response.Response;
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

/**
 * Each method on a closed form, with no time history. The drift is 0.001 I f (2a + b), where I is
 * the intensity, and f is 0.9 for one record and 1.1 for the other. The alternative corrections are
 * 1% above and below it.
 */
class TasksTest {
  private static final String STUDY =
      Setups.STOREY.replace("100 t", "100 t * a * b")
          + """
          variables:
            a: {distribution: normal, mean: 1, std: 0.1}
            b: {distribution: normal, mean: 1, std: 0.05}
          responses: [max_drift]
          limits: {sway: {response: max_drift, value: 0.7 %}}
          records: {files: [a.AT2, b.AT2]}
          intensity: {levels: {low: 1 m/s2, high: 2 m/s2, top: 3 m/s2}}
          """;

  /** Of the mean over the records at the level {@code high}. */
  private static final double MEAN = 0.006;

  private static final double STD = 0.002 * Math.hypot(0.2, 0.05);

  /** 1%, times the 97.5% quantile of Student's t with two degrees of freedom. */
  private static final double ERROR = 0.04302653;

  @TempDir Path folder;

  private record ClosedForm(double factor, List<ResponseProvider> alternatives)
      implements ResponseProvider {
    @Override
    public List<TrialResponses> read(
        Variant variant, List<Trial> trials, List<Response> responses) {
      FinishedRun run = new FinishedRun(null, null, Outcome.without(Status.COMPLETED, "", ""));
      return trials.stream()
          .map(
              trial -> {
                double[] values = new double[responses.size()];
                Arrays.fill(
                    values,
                    factor
                        * 0.001
                        * trial.intensity()
                        * (0.9 + 0.2 * trial.record())
                        * (2 * trial.point().get("a") + trial.point().get("b")));
                return new TrialResponses(run, values, true);
              })
          .toList();
    }
  }

  /** The report of one analysis, or of the stripes if there is none. */
  private Report report(String analysis, boolean corrected) throws IOException {
    Setups.writeRecord(folder.resolve("a.AT2"), 1, 1);
    Setups.writeRecord(folder.resolve("b.AT2"), 2, 1);
    Setup setup =
        StudyFormat.setup(
            StudyFormat.open(
                Files.writeString(
                    folder.resolve("study.yaml"), STUDY + "analyses: {" + analysis + "}\n")));
    List<Task> tasks = StudyFormat.tasks(setup);
    setup.file().requireSound();
    ResponseProvider provider =
        new ClosedForm(
            1,
            corrected
                ? List.of(new ClosedForm(1.01, List.of()), new ClosedForm(0.99, List.of()))
                : List.of());
    return new Report(
        "",
        List.of(
            tasks.get(tasks.size() - 1).run(new Session(setup, null, provider, Optional.empty()))));
  }

  private static Table table(Report report, String name) {
    return report.tables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double cell(Report report, String name, String column, Object... keys) {
    Table table = table(report, name);
    return (double)
        table.rows().stream()
            .filter(row -> row.containsAll(List.of(keys)))
            .findFirst()
            .orElseThrow()
            .get(table.columns().indexOf(column));
  }

  /** An estimate that has no error but the correction's. */
  private static void assertCorrected(
      Report report, String name, String statistic, double expected) {
    assertThat(cell(report, name, "value", statistic)).isCloseTo(expected, withinPercentage(1e-4));
    assertThat(cell(report, name, "lower", statistic))
        .isCloseTo(expected * (1 - ERROR), withinPercentage(1e-4));
    assertThat(cell(report, name, "upper", statistic))
        .isCloseTo(expected * (1 + ERROR), withinPercentage(1e-4));
  }

  @Test
  void stripes() throws IOException {
    Report report = report("", true);
    assertThat(cell(report, "stripe-statistics", "mean_upper", "high"))
        .isCloseTo(MEAN * (1 + ERROR), withinPercentage(1e-4));
    assertThat(cell(report, "stripe-statistics", "std_lower", "high"))
        .isCloseTo(0.1 * Math.sqrt(2) * MEAN * (1 - ERROR), withinPercentage(1e-4));
    assertThat(cell(report, "stripe-exceedance", "upper", "high"))
        .isCloseTo(1 - Math.sqrt(0.025), within(1e-9));
  }

  @Test
  void chaos() throws IOException {
    Report report = report("chaos: {level: high}", true);
    assertCorrected(report, "chaos", "mean", MEAN);
    assertCorrected(report, "chaos", "std", STD);
    assertThat(cell(report, "sobol", "total", "a")).isCloseTo(16 / 17.0, within(1e-9));
  }

  @Test
  void confidence() throws IOException {
    Report report = report("confidence: {level: high}", true);
    assertCorrected(report, "confidence", "base", MEAN);
    assertCorrected(report, "confidence", "fractile", MEAN + 1.6448536 * STD);
    assertThat(cell(report, "confidence", "value", "alpha"))
        .isCloseTo(0.002 * 0.25 / STD, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                        | stripe-statistics
          chaos: {level: high}      | chaos
          confidence: {level: high} | confidence
          """)
  void exactRunsGiveNoColumnsForTheCorrection(String analysis, String name) throws IOException {
    assertThat(table(report(analysis, false), name).columns())
        .isNotEmpty()
        .noneMatch(column -> column.endsWith("lower"));
  }

  @Test
  void monteCarlo() throws IOException {
    Report exact = report("monte_carlo: {samples: 50}", false);
    Report corrected = report("monte_carlo: {samples: 50}", true);
    double mean = cell(exact, "monte-carlo", "value", "high", "mean");
    assertThat(mean).isCloseTo(MEAN, withinPercentage(0.5));
    for (String end : List.of("upper", "site_upper")) {
      assertThat(cell(corrected, "monte-carlo", end, "high", "mean") - mean)
          .isCloseTo(
              Math.hypot(cell(exact, "monte-carlo", end, "high", "mean") - mean, ERROR * mean),
              withinPercentage(1e-4));
    }
  }

  @Test
  void tornado() throws IOException {
    double swing = 0.002 * 0.2 * 2;
    Report exact = report("tornado: {sigmas: 1}", false);
    assertThat(cell(exact, "tornado", "swing", "high", "mean", "a"))
        .isCloseTo(swing, withinPercentage(1e-6));
    // A resample of the two records gives at most 1.1 times the swing.
    assertThat(
            cell(
                report("tornado: {sigmas: 1}", true),
                "tornado",
                "swing_upper",
                "high",
                "mean",
                "a"))
        .isCloseTo(swing * (1 + Math.hypot(0.1, ERROR)), withinPercentage(1e-4));
  }

  @Test
  void reliabilityByEachMethod() throws IOException {
    Report report =
        report(
            "reliability: {level: high, methods: [moments, form, monte-carlo], samples: 4000}",
            true);
    double beta = (0.007 - MEAN) / STD;
    assertThat(cell(report, "reliability", "beta", "moments")).isCloseTo(beta, within(1e-6));
    assertThat(cell(report, "reliability", "beta", "form")).isCloseTo(beta, within(1e-3));
    for (String method : List.of("moments", "form", "monte-carlo")) {
      assertThat(cell(report, "reliability", "lower", method))
          .isLessThan(StandardNormal.probability(-(0.007 / 0.99 - MEAN) / STD));
      assertThat(cell(report, "reliability", "upper", method))
          .isGreaterThan(StandardNormal.probability(-(0.007 / 1.01 - MEAN) / STD));
    }
    assertThat(report.warnings()).noneMatch(warning -> warning.contains("disagree"));
  }

  @Test
  void aSampleWithoutAFailureIsShownAsABound() throws IOException {
    Report report =
        report("reliability: {level: low, methods: [monte-carlo], samples: 100}", false);
    assertThat(cell(report, "reliability", "probability", "sway"))
        .isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-9));
    assertThat(String.join("\n", Synopsis.of(report, List.of(), 20))).contains("under 3.6%");
  }

  @Test
  void fragilityByIda() throws IOException {
    double median = 0.007 / 0.003 / Math.sqrt(0.9 * 1.1);
    assertThat(cell(report("fragility: {methods: [ida]}", true), "fragility", "value", "median"))
        .isCloseTo(median, withinPercentage(1e-6));
  }
}
