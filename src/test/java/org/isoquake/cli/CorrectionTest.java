package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.io.function.Uncheck;
import org.isoquake.probability.Interval;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.study.StudyResults;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies with a corrected twin, against the same studies with every run exact. */
@Tag("slow")
class CorrectionTest {
  private static final String BUILDING =
      """
      type: shear
      damping: {ratio: 0.05}
      levels:
        - isolation:
            mass: 500 t * w
            bearings: [{type: lead-rubber, count: 12, initial_stiffness: 15 kN/mm, post_yield_stiffness: 1.3 kN/mm * k, characteristic_strength: 120 kN}]
        - storey: {repeat: 3, height: 3.5 m, mass: 450 t * w, stiffness: 600 kN/mm%s}
      """;
  private static final String REST =
      """
      variables:
        w: {distribution: lognormal, median: 1, cov: 0.1}
        k: {distribution: lognormal, median: 1, cov: 0.15}
        f: {distribution: lognormal, median: 1, cov: 0.1}
      records: {synthetic: {count: 8, duration: 12 s, scatter: 0.25, spectrum: {code: eurocode8, ag: 0.3 g, ground: C}}}
      intensity: {levels: {low: 0.2 g, middle: 0.35 g, high: 0.5 g}}
      responses: [max_drift, isolator_displacement]
      limits:
        drift: {response: max_drift, value: 0.4 %}
        bearing: {response: isolator_displacement, value: 200 mm}
      """;
  private static final String YIELDING =
      "model:\n"
          + BUILDING.formatted(", yield_force: 2400 kN * f, hardening: 0.1").indent(2)
          + REST;

  @TempDir Path folder;

  private static String corrected(int runs) {
    return "multi_fidelity:\n  exact_runs: "
        + runs
        + "\n  model:\n"
        + BUILDING.formatted("").indent(4);
  }

  private Invocation run(String name, String study) throws IOException {
    return Invocation.withoutPage(arguments(name, study));
  }

  private Invocation runWithPage(String name, String study) throws IOException {
    return Invocation.isoquake(arguments(name, study));
  }

  private Object[] arguments(String name, String study) throws IOException {
    return new Object[] {
      "run", Samples.study(folder, study), "--out", folder.resolve(name), "--cross-check", "none"
    };
  }

  private Path table(String results, String name) {
    return folder.resolve(results).resolve(name + ".csv");
  }

  private List<String> exactIds(String results) throws IOException {
    return Tables.where(table(results, "runs"), "builtin").stream()
        .map(row -> row.get("id"))
        .toList();
  }

  @Test
  void everyMethodComesNearTheExactStudyAndSaysWhatItRestsOn() throws IOException {
    String study =
        YIELDING
            + "analyses: {tornado: {}, response_surface: {}, monte_carlo: {samples: 30}, fragility:"
            + " {methods: [ida]}, reliability: {level: high, methods: [moments]}}\n";
    run("exact", study).exits(0);
    assertThat(runWithPage("few", study + corrected(60)).exits(0).out())
        .contains("are predictions, not time-history analyses");
    List<Map<String, String>> exact = Tables.read(table("exact", "runs"));
    assertThat(exactIds("few")).hasSize(60);
    assertThat(Tables.where(table("few", "runs"), "corrected").size())
        .isGreaterThanOrEqualTo(exact.size() - 60);
    // An exact run has the same row in both studies, but for the analyses that use it.
    List<Map<String, String>> few = Tables.where(table("few", "runs"), "builtin");
    assertThat(few).allMatch(row -> row.get("analysis").startsWith("multi_fidelity"));
    for (List<Map<String, String>> rows : List.of(exact, few)) {
      rows.forEach(row -> row.keySet().removeAll(List.of("analysis", "sample")));
    }
    List<String> ids = exactIds("few");
    assertThat(exact.stream().filter(row -> ids.contains(row.get("id"))))
        .isNotEmpty()
        .isSubsetOf(few);
    for (String level : List.of("low", "middle", "high")) {
      for (String response : List.of("max_drift", "isolator_displacement")) {
        assertThat(Tables.value(table("few", "monte-carlo"), "value", level, response, "mean"))
            .isCloseTo(
                Tables.value(table("exact", "monte-carlo"), "value", level, response, "mean"),
                withinPercentage(3));
      }
      for (String limit : List.of("drift", "bearing")) {
        for (String name : List.of("monte-carlo-exceedance", "response-surface-exceedance")) {
          assertThat(Tables.value(table("few", name), "probability", level, limit))
              .as(name + level + limit)
              .isCloseTo(
                  Tables.value(table("exact", name), "probability", level, limit), within(0.02));
        }
      }
    }
    assertThat(Tables.value(table("few", "multi-fidelity"), "twin_error", "max_drift"))
        .isGreaterThan(0.3);
    assertThat(Tables.value(table("exact", "reliability"), "probability", "drift"))
        .isBetween(
            Tables.value(table("few", "reliability"), "lower", "drift"),
            Tables.value(table("few", "reliability"), "upper", "drift"));
    assertThat(Tables.value(table("exact", "fragility"), "value", "drift", "median"))
        .isCloseTo(
            Tables.value(table("few", "fragility"), "value", "drift", "median"),
            withinPercentage(3));
  }

  @Test
  void tooFewRunsSaySoAndWidenTheIntervalsAndMoreRepeatNone() throws IOException {
    String study = YIELDING + "analyses: {tornado: {}, monte_carlo: {samples: 100}}\n";
    run("exact", study).exits(0);
    assertThat(run("few", study + corrected(13)).exits(0).out())
        .containsPattern("13 exact runs are too few.*Allow about \\d+ more");
    for (String level : List.of("low", "middle", "high")) {
      Function<String, Interval> mean =
          results ->
              Uncheck.get(
                  () ->
                      new Interval(
                          Tables.value(
                              table(results, "monte-carlo"), "lower", level, "max_drift", "mean"),
                          Tables.value(
                              table(results, "monte-carlo"), "upper", level, "max_drift", "mean")));
      assertThat(mean.apply("few").width()).isGreaterThan(1.3 * mean.apply("exact").width());
      assertThat(Tables.value(table("exact", "monte-carlo"), "value", level, "max_drift", "mean"))
          .isBetween(mean.apply("few").lower(), mean.apply("few").upper());
    }
    List<String> first = exactIds("few");
    StudyResults more =
        Study.read(Samples.study(folder, study + corrected(30)))
            .run(
                new RunOptions()
                    .page(false)
                    .out(folder.resolve("few"))
                    .jobs(1)
                    .crossCheck(CrossCheckChoice.NONE));
    assertThat(more.newRuns()).isEqualTo(17);
    assertThat(exactIds("few")).startsWith(first.toArray(String[]::new));
    run("again", study + corrected(30)).exits(0);
    assertThat(Tables.texts(folder.resolve("again")))
        .isEqualTo(Tables.texts(folder.resolve("few")));
  }

  @Test
  void collapsesThatTheTwinNeverHasAreLearnt() throws IOException {
    String study =
        YIELDING
            + "time_history: {collapse_drift: 0.6 %}\nanalyses: {monte_carlo: {samples: 30}}\n";
    run("exact", study).exits(0);
    run("few", study + corrected(60)).exits(0);
    int collapsed = Tables.where(table("exact", "runs"), "high", "collapsed").size();
    assertThat(collapsed).isGreaterThan(40);
    assertThat(Tables.where(table("few", "runs"), "high", "collapsed").size() / 248.0)
        .isCloseTo(collapsed / 248.0, within(0.04));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMoatIsStruckOnlyWhereItIsAndAFixedBaseFeelsNoBearing(boolean twinHasIt) throws IOException {
    UnaryOperator<String> walled =
        text ->
            text.replaceFirst(
                "( +)bearings:",
                "$1moat: {gap: 180 mm, stiffness: 100 kN/mm, yield_force: 9000 kN}\n$1bearings:");
    String study =
        walled
                .apply(YIELDING)
                .replace("isolator_displacement]", "moat_force]")
                .replace("isolator_displacement, value: 200 mm", "moat_force, value: 0 kN")
            + "analyses: {tornado: {compare_fixed_base: true}, monte_carlo: {samples: 20},"
            + " response_surface: {variables: [k], response_distribution: normal}}\n";
    assertThat(run("exact", study).exits(0).out()).contains("is exactly zero in some runs");

    run("few", study + (twinHasIt ? walled.apply(corrected(70)) : corrected(70))).exits(0);
    assertThat(
            Tables.value(table("few", "monte-carlo-exceedance"), "probability", "low", "bearing"))
        .isZero();

    assertThat(
            Tables.value(
                table("exact", "monte-carlo-exceedance"), "probability", "high", "bearing"))
        .isGreaterThan(0.2);
    for (String level : List.of("low", "middle", "high")) {
      assertThat(
              Tables.value(table("few", "monte-carlo-exceedance"), "probability", level, "bearing"))
          .isCloseTo(
              Tables.value(
                  table("exact", "monte-carlo-exceedance"), "probability", level, "bearing"),
              within(0.04));
      assertThat(
              Tables.value(
                  table("few", "tornado"), "swing", "fixed-base", level, "max_drift", "mean", "k"))
          .isZero();
    }
  }

  @Test
  void aFrameHasATwinOfItsOwnAndEnoughRunsMakeEveryRowExact() throws IOException {
    String study =
        Files.readString(Path.of("fixtures/frames/square.yaml"))
            .replace(", y: [6 m, 6 m, 6 m]}", "}\n  tributary_width: 6 m")
            .replace("count: 1,", "count: 8, scatter: 0.25,")
            .replace("[0.4 g]", "[0.1 g, 0.2 g, 0.3 g, 0.4 g, 0.5 g]");
    run("exact", study).exits(0);
    runWithPage("few", study + "multi_fidelity: {exact_runs: 20}\n").exits(0);
    for (String level :
        Tables.read(table("exact", "stripe-statistics")).stream()
            .map(row -> row.get("level"))
            .distinct()
            .toList()) {
      assertThat(Tables.value(table("few", "stripe-statistics"), "mean", level, "max_drift"))
          .isCloseTo(
              Tables.value(table("exact", "stripe-statistics"), "mean", level, "max_drift"),
              withinPercentage(3));
    }
    run("few", study + "multi_fidelity: {exact_runs: 50}\n").exits(0);
    assertThat(Files.readString(table("few", "stripes")))
        .isEqualTo(Files.readString(table("exact", "stripes")));
    assertThat(Tables.where(table("few", "runs"), "corrected")).isEmpty();
  }

  /**
   * The model is 2·exp(0.3a + 0.2b), whose mean is 2·exp(0.065). The cheap script knows nothing of
   * b.
   */
  @Test
  void aScriptIsCorrectedFromACheaperScript() throws IOException {
    String script =
        "pset a 0.0\npset b 0.0\nset out [open results.out w]\nputs $out [expr {%s}]\nclose $out\n";
    Files.writeString(
        Files.createDirectory(folder.resolve("m")).resolve("m.tcl"),
        script.formatted("2 * exp(0.3 * $a + 0.2 * $b)"));
    Files.writeString(
        Files.createDirectory(folder.resolve("c")).resolve("c.tcl"),
        script.formatted("exp(0.25 * $a)"));
    Path study =
        Samples.study(
            folder,
            """
            variables: {a: {distribution: normal, mean: 0, std: 1}, b: {distribution: normal, mean: 0, std: 1}}
            model: {type: tcl, script: m/m.tcl, units: {force: N, length: m}, outputs: [demand]}
            analyses: {monte_carlo: {samples: 100}}
            multi_fidelity:
              exact_runs: 14
              model: {type: tcl, script: c/c.tcl, units: {force: N, length: m}, outputs: [demand]}
            """);
    Invocation.isoquake("run", study, "--opensees", Outside.opensees().command().get(0)).exits(0);
    List<Map<String, String>> correctedRows =
        Tables.where(table("study-results", "runs"), "corrected");
    // The sample and the median model, less the exact runs.
    assertThat(correctedRows).hasSize(101 - 14);
    for (Map<String, String> row : correctedRows) {
      assertThat(Tables.number(row, "demand"))
          .isCloseTo(
              2 * Math.exp(0.3 * Tables.number(row, "a") + 0.2 * Tables.number(row, "b")),
              withinPercentage(3));
    }
    assertThat(Tables.value(table("study-results", "monte-carlo"), "value", "mean"))
        .isCloseTo(2 * Math.exp(0.065), withinPercentage(1));
    Files.writeString(folder.resolve("c/c.tcl"), script.formatted("$nothing"));
    assertThat(Invocation.isoquake("run", study).exits(2).err())
        .contains("The trial run of the low-fidelity model failed", "nothing");
  }

  @Test
  void whatCannotBeCorrectedIsRefused() throws IOException {
    assertThat(run("a", YIELDING + "multi_fidelity: {exact_runs: 20}\n").exits(2).err())
        .contains("needs a low-fidelity 'model'");
    assertThat(run("a", YIELDING + corrected(3)).exits(2).err()).contains("exact_runs", "12");
    assertThat(
            run("a", YIELDING + corrected(20) + "analyses: {floor_spectra: {}}\n").exits(2).err())
        .contains("cannot serve 'floor_spectra'");
  }
}
