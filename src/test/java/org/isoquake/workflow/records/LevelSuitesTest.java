package org.isoquake.workflow.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.Trial;
import org.isoquake.analysis.fragility.Population;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Point;
import org.isoquake.probability.StandardNormal;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.isoquake.workflow.runs.RunFinder;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A suite for each intensity level, and levels as return periods. */
class LevelSuitesTest {
  private static final String MODEL =
      """
      variables: {k: {distribution: lognormal, median: 1, cov: 0.15}}
      model:
        type: shear
        damping: {ratio: 0.04}
        levels: [{storey: {height: 3.5 m, mass: 300 t, stiffness: 100 kN/mm * k}}]
      limits: {damage: {response: max_drift, value: 0.5 %}}
      """;
  private static final String SUITES =
      "records: {by_level: {low: {files: low/*.AT2}, high: {files: high/*.AT2}}}\n";
  private static final String LEVELS = "intensity: {levels: {high: 0.4 g, low: 0.2 g}}\n";
  private static final String HAZARD =
      "hazard: {intensity: 3 m/s2, annual_rate: 0.002, exponent: 2}";

  @TempDir Path folder;

  /** The suites differ in size, and their files have the same names. */
  @BeforeEach
  void writeRecords() throws IOException {
    for (int r = 0; r < 5; r++) {
      Path suite = Files.createDirectories(folder.resolve(r < 3 ? "low" : "high"));
      Files.writeString(
          suite.resolve("r" + r % 3 + ".AT2"), Samples.at2(Samples.motion(r + 1, 150, 0.02)));
    }
  }

  private Path study(String text) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), MODEL + text);
  }

  private Path run(String name, String text) throws IOException {
    Path results = folder.resolve(name + "-results");
    Study.read(study(text + "analyses: {monte_carlo: {samples: 3}, fragility: {samples: 2}}\n"))
        .run(new RunOptions().out(results).page(false).crossCheck(CrossCheckChoice.NONE));
    return results;
  }

  @Test
  void eachLevelGivesWhatItsSuiteGivesAlone() throws IOException {
    Path both = run("both", SUITES + LEVELS);
    for (Map.Entry<String, String> level : Map.of("low", "0.2 g", "high", "0.4 g").entrySet()) {
      String name = level.getKey();
      Path alone =
          run(
              name,
              "records: {files: %s/*.AT2}\nintensity: {levels: {%<s: %s}}\n"
                  .formatted(name, level.getValue()));
      for (String table :
          List.of("runs", "stripes", "stripe-statistics", "monte-carlo", "fragility-counts")) {
        assertThat(Tables.where(both.resolve(table + ".csv"), name))
            .as(table)
            .isNotEmpty()
            .containsExactlyInAnyOrderElementsOf(Tables.where(alone.resolve(table + ".csv"), name));
      }
    }
    assertThat(Tables.where(both.resolve("records.csv"), "high")).hasSize(2);
    Setup setup = StudyFormat.setup(StudyFormat.open(study(SUITES + LEVELS)));
    for (Map<String, String> row : Tables.where(both.resolve("runs.csv"), "r1.AT2")) {
      assertThat(
              RunFinder.find(setup, row.get("id"), Stream.of(), both.resolve("runs.csv")).scale())
          .isEqualTo(Tables.number(row, "scale"));
    }
    assertThatIllegalStateException().isThrownBy(setup.suite()::recordings);
    assertThatIllegalStateException().isThrownBy(setup.suite()::size);
    assertThatIllegalArgumentException().isThrownBy(() -> setup.suite().at(3));
  }

  /**
   * With two levels the fit passes through both fractions, so the median's logarithm has a variance
   * in closed form by the delta method. Resampling the levels together would give 1.3 times as wide
   * an interval here.
   */
  @Test
  void theBootstrapResamplesEachLevelOnItsOwn() {
    int count = 400;
    ShakenModel ratios =
        new ShakenModel() {
          @Override
          public List<String> responses() {
            return List.of("limit");
          }

          @Override
          public List<double[]> respond(List<Trial> trials) {
            return trials.stream()
                .map(
                    trial ->
                        new double[] {
                          trial.record() < count * (trial.intensity() < 2 ? 0.4 : 0.6) ? 2 : 0
                        })
                .toList();
          }
        };
    List<Integer> order = Stripe.allRecords(count);
    Interval median =
        StripeFragility.run(
                ratios,
                Population.byLevel(List.of(new Point(List.of())), 1, List.of(order, order)),
                List.of(new IntensityLevel("low", 1), new IntensityLevel("high", Math.E)))
            .get(0)
            .fit()
            .median()
            .interval()
            .orElseThrow();
    double score = StandardNormal.score(0.6);
    double scoreError = Math.sqrt(0.4 * 0.6 / count) / StandardNormal.density(score);
    double logError = scoreError / Math.sqrt(2) / (2 * score);
    assertThat(Math.log(median.upper() / median.lower()))
        .isCloseTo(2 * 1.96 * logError, withinPercentage(12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2000 years | 6",
        "{return_period: 125} | 1.5",
        "{return_period: 500 years} | 3",
        "10 % in 50 years | 2.92268"
      })
  void aReturnPeriodIsReadOffTheHazardCurve(String level, double intensity) throws IOException {
    Setup setup =
        StudyFormat.setup(
            StudyFormat.open(
                study(
                    "records: {files: low}\nintensity: {"
                        + HAZARD
                        + ", levels: {one: "
                        + level
                        + "}}")));
    assertThat(setup.levels().get(0).intensity()).isCloseTo(intensity, within(1e-4));
  }

  @Test
  void checkListsTheLevelsAndWarnsOutsideTheCurve() throws IOException {
    Files.writeString(
        folder.resolve("hazard.csv"), "pga (g),annual rate\n0.1,0.01\n0.2,0.0025\n0.4,0.0003125\n");
    Invocation check =
        Invocation.isoquake(
                "check",
                study(
                    SUITES
                        + "intensity: {hazard: {file: hazard.csv}, levels: {low: 225 years, high:"
                        + " 25600 years}}"))
            .exits(0);
    assertThat(check.out() + check.err())
        .contains(
            "Records at low (PGA 0.15 g): 3",
            "Records at high (PGA 0.8 g): 2",
            "a return period of 225 years",
            "'high' is outside the hazard curve")
        .doesNotContain("'low' is outside");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "high: 0.4 g | fragility: {methods: [ida]} | for the methods ida and cloud",
        "high: 0.4 g | fragility: {methods: [stripes, cloud]} | for the methods ida and cloud",
        "high: 0.4 g | response_surface: {} | the same records at every intensity",
        "high: 0.4 g | confidence: {level: low, capacities: [damage]} | the same records at every"
            + " intensity",
        "high: 0.4 g | tornado: {} | 2 to 3 records",
        "high: as-given | '' | cannot be run as given",
        "high: 475 years | '' | needs the site's hazard curve",
        "high: 100 % in 50 years | '' | is not a return period",
        "top: 0.4 g | monte_carlo: {samples: 2} | The level 'top' has no records"
      })
  void whatCannotBeDoneIsRefused(String level, String analysis, String reason) throws IOException {
    Path study =
        study(
            SUITES
                + "intensity: {levels: {low: 0.2 g, "
                + level
                + "}}\nanalyses: {"
                + analysis
                + "}");
    assertThat(Invocation.isoquake("check", study).exits(2).err()).contains(reason);
  }
}
