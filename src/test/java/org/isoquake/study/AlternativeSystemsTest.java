package org.isoquake.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.structure.UserScript;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.folder.ResultsFolder;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.DataPackages;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Alternative isolation systems, against studies that are written out in full. */
class AlternativeSystemsTest {
  private static final String RUBBER =
      "bearings: [{type: lead-rubber, count: 4, initial_stiffness: 14 kN/mm, post_yield_stiffness:"
          + " 1.1 kN/mm * Kd, characteristic_strength: 80 kN}]";
  private static final String PENDULUM =
      "bearings: [{type: friction-pendulum, radius: 2.2 m, friction: 0.06 * mu}]";
  private static final String MOAT =
      "moat: {gap: 60 mm, stiffness: 50 kN/mm, yield_force: 6000 kN}";
  private static final String BEARING_LIMIT =
      "bearing: {response: isolator_displacement, value: 100 mm}";
  private static final String DRIFT_LIMIT = "drift: {response: max_drift, value: 0.1 %}";
  private static final String FRAGILITY =
      "fragility: {hazard: {intensity: 0.3 g, annual_rate: 1/475, exponent: 2.5}, methods: [ida],"
          + " cap: 2 g}";

  @TempDir Path folder;

  private static String study(String layer, String limits, String analyses) {
    return """
    variables:
      Kd: {distribution: normal, mean: 1, cov: 0.15}
      mu: {distribution: lognormal, median: 1, cov: 0.1}
    model:
      type: shear
      damping: {ratio: 0.05}
      levels:
        %s
        - storey: {repeat: 2, height: 3 m, mass: 250 t, stiffness: 300 kN/mm}
    records: {files: [a.AT2, b.AT2]}
    intensity: {levels: {minor: 0.1 g, major: 0.5 g}}
    limits: {%s}
    analyses: {%s}
    """
        .formatted(
            layer.isEmpty() ? "" : "- isolation: {mass: 300 t, " + layer + "}", limits, analyses);
  }

  private Study read(String name, String text) throws IOException {
    return Study.read(Samples.study(folder.resolve(name), text));
  }

  private StudyResults run(String name, String text) throws IOException {
    return read(name, text).run(options());
  }

  private static RunOptions options() {
    return new RunOptions().page(false).crossCheck(CrossCheckChoice.NONE);
  }

  private Path results(String name) {
    return folder.resolve(name).resolve("study-results");
  }

  @Test
  void eachSystemHasTheTablesOfItsStudyWrittenOutInFull() throws IOException {
    String analyses = "monte_carlo: {samples: 4}, tornado: {}";
    String own =
        study(
            RUBBER + ", damping_ratio: 0.02, " + MOAT,
            BEARING_LIMIT + ", " + DRIFT_LIMIT,
            analyses);
    String wider = BEARING_LIMIT.replace("100", "150");
    String bounds = "bounds: {lower: {friction: 0.8}, upper: {friction: 1.3}}";
    StudyResults all =
        run(
            "all",
            own
                + "alternatives: {rubber: {}, sliders: {isolation: {%s, moat: none}, limits: {%s}, %s}}"
                    .formatted(PENDULUM, wider, bounds));
    StudyResults first = run("own", own);
    StudyResults second =
        run(
            "full",
            study(PENDULUM + ", damping_ratio: 0.02", wider + ", " + DRIFT_LIMIT, analyses)
                + bounds);

    assertThat(Tables.texts(results("all").resolve("cases/sliders")))
        .isEqualTo(Tables.texts(results("full")));
    assertThat(Tables.texts(results("all"))).containsAllEntriesOf(Tables.texts(results("own")));
    assertThat(all.runs()).isEqualTo(first.runs() + second.runs());
    assertThat(
            all.table("comparison-monte-carlo").orElseThrow().rows().stream()
                .filter(row -> row.get(0).equals("sliders"))
                .map(row -> row.subList(1, row.size())))
        .containsExactlyElementsOf(second.table("monte-carlo").orElseThrow().rows());
    assertThat(DataPackages.faults(results("all"))).isEmpty();
    assertThat(first.warnings()).anyMatch(text -> text.contains("does not use the variable mu"));
    assertThat(all.warnings()).noneMatch(text -> text.contains("does not use the variable"));
  }

  @Test
  void theCounterpartHasTheFragilityOfAStudyWithoutTheLayer() throws IOException {
    StudyResults both =
        run(
            "both",
            study(RUBBER, BEARING_LIMIT + ", " + DRIFT_LIMIT, FRAGILITY)
                + "bounds: {lower: {strength: 0.8}, upper: {strength: 1.3}}\n"
                + "compare_fixed_base: true");
    run("bare", study("", DRIFT_LIMIT, FRAGILITY));

    Path table = results("both").resolve("cases/fixed-base/fragility.csv");
    assertThat(table).hasSameTextualContentAs(results("bare").resolve("fragility.csv"));
    assertThat(Tables.value(table, "value", "median")).isPositive();
    List<String> summary = both.summary(30, List.of());
    assertThat(summary.get(1)).contains("probability of exceedance in 50 years of each system");
    assertThat(summary).anyMatch(line -> line.matches("  bearing .*not applicable"));
    assertThat(summary).noneMatch(line -> line.matches("  (drift|any) .*not applicable"));
    assertThat(both.warnings())
        .filteredOn(text -> text.contains("does not use the variable"))
        .containsExactly("The model does not use the variable mu, so it has no effect.");
  }

  @Test
  void whatDoesNotApplyIsLeftOut() throws IOException {
    Study study =
        read(
            "search",
            study(
                    RUBBER.replace("80 kN", "Q"),
                    BEARING_LIMIT,
                    "fragility: {}, optimum: {minimise: max_drift, level: major, samples: 4}")
                + "design: {Q: {between: [40 kN, 120 kN]}, f: {between: [0.03, 0.1]}}\n"
                + "alternatives: {fixed: fixed-base, sliders: {isolation: {"
                + PENDULUM.replace("0.06", "f")
                + "}}}");

    assertThat(study.warnings()).isEmpty();
    assertThat(study.describe(options()))
        .filteredOn(line -> line.contains("Not applicable"))
        .singleElement()
        .asString()
        .contains("the limit “bearing”", "the analysis optimum", "the analysis fragility");
  }

  @Test
  void anyBearingKeyOfAFrameReplacesAllItsBearings() throws IOException {
    String frame =
        """
        model:
          type: frame
          bays: {x: [5 m, 5 m]}
          tributary_width: 6 m
          concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
          damping: {ratio: 0.04}
          sections: {member: {width: 600 mm, depth: 600 mm, elastic: true}}
          levels:
            - isolation: {beams: member, floor_load: 9 kPa, %s}
            - storey: {height: 3 m, columns: member, beams: member, floor_load: 9 kPa}
        records: {files: [a.AT2]}
        intensity: {levels: [0.2 g]}
        """;
    String soft = "bearing: {type: rubber, stiffness: 0.5 kN/mm}";
    run(
        "all",
        frame.formatted(
                "bearing: {type: rubber, stiffness: 1 kN/mm}, edge_bearing: {type: rubber,"
                    + " stiffness: 2 kN/mm}")
            + "alternatives: {soft: {isolation: {"
            + soft
            + "}}}");
    run("full", frame.formatted(soft));

    assertThat(Tables.texts(results("all").resolve("cases/soft")))
        .isEqualTo(Tables.texts(results("full")));
  }

  @Test
  void theCommandsFindAnAlternativeInASweepUntilItIsRemoved() throws IOException {
    String text = study(RUBBER.replace("80 kN", "Q"), DRIFT_LIMIT, "") + "sweep: {Q: [80 kN]}\n";
    Study study =
        read(
            "sweep",
            text + "alternatives: {'../Con': fixed-base, con: {isolation: {" + PENDULUM + "}}}");
    StudyResults results = study.run(options());
    Path cases = ResultsFolder.withCases(results("sweep")).get(1).resolve("cases");
    Path table = cases.resolve("con-system-2/runs.csv");
    String id = Tables.read(table).get(0).get("id");

    assertThat(
            results.table("sweep-comparison-stripes").orElseThrow().rows().stream()
                .map(row -> row.get(1))
                .distinct())
        .containsExactly("as modelled", "../Con", "con");
    assertThat(DataPackages.faults(results("sweep"))).isEmpty();
    assertThat(cases.resolve("Con-system/runs.csv")).exists();
    assertThat(study.export(id, options(), Optional.empty()))
        .isEqualTo(cases.resolve("con-system-2/export/" + id));
    assertThat(study.history(id, options(), Optional.empty()).get(0)).contains("completed");
    run("sweep", text);
    assertThat(table).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a: {isolation: {bearings: [{type: rubber, stiffness: 2 m}]}} | 'stiffness' must be
          a: {isolation: {bearing: {type: rubber}}}                    | 'bearing' is not a key
          a: {isolation: {moot: none}}                                 | 'moot' cannot be removed
          a: {isolation: {}}                                           | 'isolation' is empty
          a: {limits: {x: {response: travel_used, value: 0.5}}}        | no response 'travel_used'
          a: {bounds: {lower: {friction: 0.8}, upper: {friction: 2}}}  | change no bearing
          a: {bounds: wide}                                            | 'bounds' must be a mapping
          a: {parameters: {k: 1}}                                      | this model is not one
          a: {isolaton: {}}                                            | Did you mean 'isolation'?
          a: fixed                                                     | must be a mapping of what it changes
          as modelled: fixed-base                                      | is the default name
          {a: {}, b: {}, c: fixed-base}                                | Both 'a' and 'b'
          {a: fixed-base, b: fixed-base}                               | already the fixed-base counterpart
          """)
  void badInputIsRefusedAtItsLine(String alternative, String message) {
    assertThatThrownBy(
            () -> read("bad", study(RUBBER, DRIFT_LIMIT, "") + "alternatives:\n  " + alternative))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("study.yaml:15: ")
        .hasMessageContaining(message);
  }

  @Test
  void aModelWithoutALayerHasNoAlternatives() {
    assertThatThrownBy(() -> read("bad", study("", DRIFT_LIMIT, "") + "compare_fixed_base: true"))
        .hasMessageContaining("this model has none");
    assertThatThrownBy(
            () ->
                read(
                    "bad",
                    study("", DRIFT_LIMIT, "")
                        + "alternatives: {a: {isolation: {"
                        + RUBBER
                        + "}}}"))
        .hasMessageContaining("must have exactly one");
  }

  @Test
  void aFixedBaseHasNoPreliminaryDesign() throws IOException {
    String text =
        study(
                RUBBER,
                DRIFT_LIMIT,
                "equivalent_linear: {spectrum: {code: asce7, sds: 1 g, sd1: 0.5 g}}")
            .replaceAll("(records|intensity):.*", "");
    StudyResults results = run("linear", text + "compare_fixed_base: true");

    assertThat(results.summary(30, List.of()))
        .anyMatch(line -> line.matches("  displacement.* mm +not applicable"));
    assertThat(results.table("comparison-equivalent-linear").orElseThrow().rows())
        .isNotEmpty()
        .allMatch(row -> row.get(0).equals("as modelled"));
  }

  @Test
  void eachSystemHasItsOwnVerdictAndItsOwnWarnings() throws IOException {
    StudyResults results =
        run(
            "check",
            study(RUBBER, DRIFT_LIMIT.replace("0.1", "9"), "design_check: {}")
                + "alternatives: {strict: {limits: {"
                + DRIFT_LIMIT.replace("0.1", "0.001")
                + "}}}");

    assertThat(results.summary(30, List.of()).get(1)).startsWith("Verdict").contains("PASS");
    assertThat(results.findings()).anyMatch(text -> text.startsWith("Verdict for “strict”: FAIL"));
    assertThat(results.warnings()).anyMatch(text -> text.startsWith("Alternative “strict”: "));
  }

  @Test
  void aScriptKeepsTheVariablesThatAnAlternativeDoesNotReplace() throws IOException {
    PathUtils.copyDirectory(
        Path.of("examples/own-model"), Files.createDirectories(folder.resolve("own-model")));
    String text =
        Files.readString(Path.of("examples/own-model.yaml")).replace("count: 7", "count: 1")
            + "alternatives: {weak: {parameters: {strength: 400 kN}}}";
    SingleStudy study =
        SingleStudy.read(StudyFormat.open(Files.writeString(folder.resolve("study.yaml"), text)));

    assertThat(
            study
                .others()
                .members()
                .get(0)
                .study()
                .setup()
                .median()
                .userScript()
                .orElseThrow()
                .parameters())
        .containsExactly(
            new UserScript.Parameter("strength", 400), new UserScript.Parameter("floorMass", 400));
  }
}
