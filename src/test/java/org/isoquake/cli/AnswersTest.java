package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.SharedCases;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies that once gave a wrong number which looked right. */
@Tag("slow")
class AnswersTest {
  private static final String CONCRETE =
      """
      model:
        type: frame
        concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
        steel: {yield_strength: 400 MPa}
        damping: {ratio: 0.05}
      """;
  private static final String TWO_WAY =
      CONCRETE
          + """
            bays: {x: [6 m], y: [6 m]}
            sections: {s: {width: 500 mm, depth: 500 mm, elastic: true}}
            levels:
              - isolation: {beams: s, floor_load: 8 kPa, bearing: {type: linear, stiffness: 0.4 kN/mm}}
              - storey: {height: 3.4 m, columns: s, beams: s, floor_load: 8 kPa}
          intensity: {levels: [0.2 g]}
          responses: [isolator_displacement]
          """;

  @TempDir Path folder;

  private Invocation run(String study) throws IOException {
    return Invocation.isoquake("run", Samples.study(folder, study), "--cross-check", "none");
  }

  private Path table(String name) {
    return folder.resolve("study-results/" + name + ".csv");
  }

  @Test
  void theSharedCasesAreRight() throws Exception {
    Outside.opensees();
    SharedCases.areRight(folder, "answers");
    SharedCases.areRightWithoutPages(folder, "files", "agency-files");
  }

  @Test
  void aSampleThatCannotCarryItsWeightHasFailed() throws IOException {
    Invocation run =
        run("variables: {w: {distribution: lognormal, median: 1, cov: 0.4}}\n"
                + CONCRETE
                + """
                  bays: {x: [8 m]}
                  tributary_width: 7 m
                  sections:
                    c: {width: 600 mm, depth: 600 mm, elastic: true}
                    b: {width: 300 mm, depth: 600 mm, cover: 30 mm, bars: {diameter: 20 mm, top: 4, bottom: 4}, ties: {diameter: 10 mm, spacing: 100 mm, legs: 2}}
                  levels:
                    - storey: {height: 3.4 m, columns: c, beams: b, floor_load: 16 kPa * w}
                records: {files: a.AT2}
                intensity: {levels: [0.001 g]}
                limits: {sway: {response: max_drift, value: 0.02}}
                analyses: {monte_carlo: {samples: 10}}
                """)
            .exits(0);
    long fallen = Tables.where(table("runs"), "collapsed").size();
    assertThat(fallen).isBetween(1L, 4L);
    assertThat(Tables.value(table("monte-carlo-exceedance"), "probability", "sway"))
        .isEqualTo(fallen / 10.0);
    assertThat(run.out())
        .contains(
            fallen + " of 11 runs collapsed because the building could not carry its gravity load");
  }

  @Test
  void runsWithoutAResultAreAlsoCountedAsFailures() throws IOException {
    Outside.opensees();
    Files.createDirectories(folder.resolve("model"));
    Files.writeString(
        folder.resolve("model/m.tcl"),
        """
        pset x 0
        if {$x > 0.8} {error "no result"}
        set out [open results.out w]; puts $out $x; close $out
        """);
    Invocation run =
        run(
            """
            variables: {x: {distribution: uniform, min: 0, max: 1}}
            model: {type: tcl, script: model/m.tcl, units: {force: N, length: m}, outputs: [y]}
            limits: {high: {response: y, value: 0.7}}
            analyses: {monte_carlo: {samples: 10}}
            """);
    // A Latin hypercube has one point in each tenth.
    assertThat(Tables.value(table("monte-carlo-exceedance"), "probability", "high"))
        .isEqualTo(1 / 8.0);
    assertThat(Tables.value(table("monte-carlo-exceedance"), "probability_if_missing_fail", "high"))
        .isEqualTo(0.3);
    assertThat(run.out())
        .contains("counted as failures, the probability of exceeding the limit “high”", "30%");
  }

  @Test
  void aTwoWayFrameIsShakenBothWaysOrSaysSo() throws IOException {
    Samples.study(folder, "");
    String text = Samples.at2(Samples.motion(3, 400, 0.02));
    Files.writeString(folder.resolve("c.AT2"), text.replace("Nowhere, 0", "Nowhere, 90"));
    Files.writeString(folder.resolve("far.AT2"), text.replace("Nowhere", "Elsewhere"));
    run(TWO_WAY + "records: {files: a.AT2, files_y: c.AT2}").exits(0);
    String paired = Files.readString(table("stripes"));
    assertThat(run(TWO_WAY + "records: {files: [a.AT2, c.AT2]}").exits(0).out())
        .doesNotContain("one way");
    assertThat(table("stripes")).hasContent(paired);
    assertThat(run(TWO_WAY + "records: {files: [a.AT2, far.AT2]}").exits(0).out())
        .contains("one way only");
    assertThat(run(TWO_WAY + "records: {files: a.AT2, files_y: a.AT2}").exits(0).out())
        .contains("paired with itself");
    Files.writeString(folder.resolve("list.csv"), "file x,file y\na.AT2,far.AT2\n");
    run(TWO_WAY + "records: {catalogue: list.csv}").exits(0);
    assertThat(Tables.read(table("stripes")))
        .singleElement()
        .satisfies(row -> assertThat(paired).contains(row.get("value")));
  }

  @Test
  void aPendulumBesideRubberCarriesItsShare() throws IOException {
    String study =
        """
        model:
          type: shear
          levels:
            - isolation:
                mass: 1000 t
                bearings:
                  - {type: linear, stiffness: 3 kN/mm}
                  - %s
        records: {files: a.AT2}
        intensity: {levels: [0.4 g]}
        responses: [isolator_displacement]
        """;
    // 0.4 W is 3922.66 kN: Kd = 0.4 W / R, Qd = 0.4 mu W, and K1 = Kd + Qd / 1 mm.
    run(study.formatted(
            "{type: lead-rubber, initial_stiffness: 198.09433 kN/mm, post_yield_stiffness: 1.96133"
                + " kN/mm, characteristic_strength: 196.133 kN}"))
        .exits(0);
    double byHand = Tables.value(table("stripes"), "value", "a.AT2");
    assertThat(
            run(study.formatted(
                    "{type: friction-pendulum, radius: 2 m, friction: 0.05, share: 0.4}"))
                .exits(0)
                .out())
        .doesNotContain("whole weight");
    assertThat(Tables.value(table("stripes"), "value", "a.AT2"))
        .isCloseTo(byHand, withinPercentage(1e-6));
    assertThat(
            run(study.formatted("{type: friction-pendulum, radius: 2 m, friction: 0.05}"))
                .exits(0)
                .out())
        .contains("whole weight", "'share'");
  }

  @Test
  void aMassRatioOfZeroIsNoTunedMass() throws IOException {
    run(Samples.STUDY).exits(0);
    String bare = Files.readString(table("stripes"));
    run(Samples.STUDY.replace(
            "  levels:\n    - isolation",
            "  devices: [{type: tuned-mass, floor: 3, mass_ratio: 0, frequency_ratio: 1,"
                + " damping_ratio: 0.1}]\n"
                + "  levels:\n"
                + "    - isolation"))
        .exits(0);
    assertThat(table("stripes")).hasContent(bare);
  }

  @Test
  void recordsThatAreScaledAlreadyKeepTheirFactors() throws IOException {
    Files.createDirectories(folder.resolve("lists"));
    Files.writeString(
        folder.resolve("lists/suite.csv"),
        "No,Scale factor (SF),File name,Remark\n1,2.5,a.AT2,near\n2,\"0,75\",b.AT2,far\n");
    String study =
        Samples.STUDY
            .replaceFirst("levels: \\{minor.*", "levels: as-given")
            .replace("  tornado: {}", "  {}");
    for (String records :
        List.of(
            "files: [{path: a.AT2, scale: 2.5}, {path: b.AT2, scale: 0.75}]",
            "{catalogue: lists/suite.csv, folder: .}")) {
      run(study.replace("files: [a.AT2, b.AT2]", records)).exits(0);
      assertThat(Tables.value(table("runs"), "scale", "a.AT2")).isEqualTo(2.5);
      assertThat(Tables.value(table("runs"), "scale", "b.AT2")).isEqualTo(0.75);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          height: 3 m   | height: 3500 m  | 'height' is 3500 m, which is unusually high
          major: 0.5 g  | major: 30 g     | unusually high
          300 kN/mm     | 3 kN/m          | The first period of the model is
          value: 100 mm | value: 100 m    | unusually high
          """)
  void aSlipOfTheUnitIsQuestioned(String right, String wrong, String warning) throws IOException {
    Invocation check =
        Invocation.isoquake("check", Samples.study(folder, Samples.STUDY.replace(right, wrong)))
            .exits(0);
    assertThat(check.out() + check.err()).contains(warning);
  }
}
