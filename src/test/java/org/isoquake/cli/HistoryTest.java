package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.EngineChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.testing.Histories;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code isoquake history}, the report's governing run, and the directional responses. */
class HistoryTest {
  private static final String SHEAR =
      Samples.STUDY
          .replace("analyses:\n  tornado: {}\n", "")
          .replace(
              "[max_drift, isolator_displacement]",
              "[drift_*, acceleration_*, isolator_displacement, base_shear, velocity_*,"
                  + " storey_shear_*, overturning_moment_*, roof_displacement]");
  private static final String FRAME =
      """
      model:
        type: frame
        bays: {x: [6 m], y: [5 m]}
        sections:
          member: {width: 500 mm, depth: 500 mm, elastic: true}
        concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
        levels:
          - isolation:
              bearing: {type: friction-pendulum, radius: 2.5 m, friction: 0.06}
              moat: {gap: 50 mm, stiffness: 20 kN/mm, yield_force: 500 kN}
              beams: member
              floor_load: 8 kPa
          - storey: {height: 3 m, columns: member, beams: member, floor_load: 8 kPa, eccentricity: {x: 0.4 m}}
      records:
        files: [a.AT2]
        files_y: [c.AT2]
      intensity:
        levels: {major: 0.6 g}
      responses: [base_shear, base_shear_x, base_shear_y, storey_shear_y_2, max_drift, max_drift_x, drift_y_*, acceleration_x_*, isolator_displacement_y, moat_force_x, bearing_displacement_*, bearing_displacement_x_*, bearing_compression_*, bearing_tension_*]
      """;

  @TempDir Path folder;

  private List<Map<String, String>> run(String text, String engine) throws IOException {
    Files.writeString(
        folder.resolve("c.AT2"), Samples.at2(Samples.motion(3, 400, 0.02).scaled(0.7)));
    Study.read(Samples.study(folder, text))
        .run(
            new RunOptions()
                .page(false)
                .crossCheck(CrossCheckChoice.NONE)
                .engine(EngineChoice.valueOf(engine)));
    return Tables.read(folder.resolve("study-results/runs.csv"));
  }

  private Map<String, double[]> history(Map<String, String> run) throws IOException {
    Path to = folder.resolve(run.get("id"));
    Study.read(folder.resolve("study.yaml"))
        .history(run.get("id"), new RunOptions().page(false), Optional.of(to));
    return Histories.columns(to);
  }

  private static void assertPeaksAgree(
      Map<String, String> run, Map<String, double[]> columns, int responses) {
    assertThat(Histories.peaks(run, columns))
        .hasSize(responses)
        .allSatisfy(
            (name, pair) ->
                assertThat(pair[1])
                    .as(name)
                    .isPositive()
                    .isCloseTo(pair[0], withinPercentage(1e-6)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BUILTIN", "OPENSEES"})
  void aShearModelsColumnsAreSignedAndHaveThePeaksOfItsRun(String engine) throws IOException {
    if (engine.equals("OPENSEES")) {
      Outside.upstream();
    }
    Map<String, String> run = run(SHEAR, engine).get(5);
    Map<String, double[]> columns = history(run);
    assertPeaksAgree(run, columns, 17);
    assertThat(Histories.peak(columns.get("ground_acceleration")))
        .isCloseTo(0.5 * 9.80665, withinPercentage(1e-6));
    // Newton's second law, with the masses of the study. The layer has no dashpot, so its bearings
    // carry the whole shear.
    double[] inertia =
        IntStream.range(0, columns.get("time").length)
            .mapToDouble(
                i ->
                    -3e5 * columns.get("acceleration_1")[i]
                        - 2.5e5
                            * (columns.get("acceleration_2")[i] + columns.get("acceleration_3")[i]))
            .toArray();
    assertThat(columns.get("base_shear")).containsExactly(inertia, within(1.0));
    assertThat(columns.get("bearing_shear_1")).containsExactly(inertia, within(1.0));
    // At its peak the layer is on the yielded branch, with the force 4 (Qd + Kd u).
    double[] moved = columns.get("isolator_displacement");
    int top = ArrayUtils.indexOf(moved, StatUtils.max(moved));
    assertThat(inertia[top]).isCloseTo(4 * (8e4 + 1.1e6 * moved[top]), withinPercentage(0.01));
  }

  @Test
  void theBearingsAndTheMassTakeAllTheEnergyOfARigidBuilding() throws IOException {
    Map<String, double[]> columns =
        history(
            run(SHEAR.replaceFirst(" *- storey:.*\n", "").replace("drift_*, ", ""), "BUILTIN")
                .get(5));
    double[] input = columns.get("input_energy");
    assertThat(input[input.length - 1]).isGreaterThan(1e4);
    assertThat(MathArrays.ebeAdd(columns.get("kinetic_energy"), columns.get("bearing_energy")))
        .containsExactly(input, within(1e-6 * Histories.peak(input)));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"BUILTIN", "OPENSEES"})
  void aSpaceFrameHasColumnsAndResponsesForEachDirection(String engine) throws IOException {
    if (engine.equals("OPENSEES")) {
      Outside.upstream();
    }
    Map<String, String> run = run(FRAME, engine).get(0);
    Map<String, double[]> columns = history(run);
    assertPeaksAgree(run, columns, 19);
    assertThat(columns)
        .containsKeys("ground_acceleration_y", "bearing_shear_x_4")
        .doesNotContainKeys("base_shear", "drift_2");
    assertThat(StatUtils.max(columns.get("bearing_axial_force_2")))
        .isCloseTo(Tables.number(run, "bearing_compression_2"), withinPercentage(1e-4));
    assertThat(-StatUtils.min(columns.get("bearing_axial_force_2")))
        .isCloseTo(Tables.number(run, "bearing_tension_2"), withinPercentage(1e-4));
    // The bearings' own forces and the wall's balance the floors' inertia forces.
    for (String axis : List.of("x", "y")) {
      double[] carried =
          IntStream.rangeClosed(1, 4)
              .mapToObj(b -> columns.get("bearing_shear_" + axis + "_" + b))
              .reduce(columns.get("moat_force_" + axis + "_1"), MathArrays::ebeAdd);
      assertThat(carried)
          .containsExactly(
              columns.get("base_shear_" + axis), within(0.005 * Tables.number(run, "base_shear")));
    }
  }

  @Test
  void aPlaneModelHasNoDirectionalResponses() throws IOException {
    assertThat(
            Invocation.isoquake(
                    "check", Samples.study(folder, SHEAR.replace("base_shear,", "base_shear_x,")))
                .exits(2)
                .err())
        .contains("no response 'base_shear_x'");
  }

  @Tag("slow")
  @Test
  void aUsersScriptHasItsHistory() throws IOException {
    Outside.upstream();
    PathUtils.copyDirectory(
        Path.of("examples/own-model"), Files.createDirectories(folder.resolve("own-model")));
    String model =
        Files.readString(Path.of("examples/own-model.yaml"))
            .replaceAll(
                "(?m)^(records|intensity|responses|limits|analyses):.*\n([ #].*\n|\n)*", "");
    Map<String, String> run =
        run(
                model
                    + "records: {files: [a.AT2]}\n"
                    + "intensity: {levels: {major: 0.4 g}}\n"
                    + "responses: [drift_*, isolator_displacement, acceleration_*, base_shear]\n",
                "AUTO")
            .get(0);
    Map<String, double[]> columns = history(run);
    assertThat(Histories.peaks(run, columns))
        .containsKeys("isolator_displacement", "base_shear", "drift_2", "acceleration_1")
        .allSatisfy(
            (name, pair) ->
                assertThat(pair[1]).as(name).isCloseTo(pair[0], withinPercentage(1e-6)));
    assertThat(StatUtils.max(columns.get("input_energy")))
        .isGreaterThan(-10 * StatUtils.min(columns.get("input_energy")));
  }

  @Tag("slow")
  @Test
  void theReportShowsTheRunThatIsNearestItsLimitAndTheCommandDrawsIt() throws IOException {
    for (String limit :
        List.of("isolator_displacement, value: 100 mm", "acceleration_3, value: 0.2 g")) {
      String response = limit.split(",")[0];
      Path study =
          Samples.study(folder, SHEAR.replace("isolator_displacement, value: 100 mm", limit));
      Invocation.isoquake("run", study, "--cross-check", "none").exits(0);
      String governing =
          Collections.max(
                  Tables.where(folder.resolve("study-results/runs.csv"), "isolated"),
                  Comparator.comparingDouble(row -> Tables.number(row, response)))
              .get("id");
      assertThat(folder.resolve("study-results/report.html"))
          .content()
          .contains("--run " + governing, "largest demand-to-limit ratio");
      assertThat(folder.resolve("study-results/figures/history.svg"))
          .content()
          .contains("Energy balance");
    }
    String id = Tables.read(folder.resolve("study-results/runs.csv")).get(0).get("id");
    assertThat(
            Invocation.isoquake("history", folder.resolve("study.yaml"), "--run", id)
                .exits(0)
                .out())
        .contains("history.csv");
    assertThat(folder.resolve("study-results/history/" + id + "/figures/bearing-loops.svg"))
        .content()
        .contains("Bearing 1");
    assertThat(
            Invocation.isoquake(
                    "history",
                    folder.resolve("study.yaml"),
                    "--run",
                    id,
                    "--to",
                    folder.resolve("study-results"))
                .exits(2)
                .err())
        .contains("already contains another report");
  }

  @Test
  void aRunThatCollapsedHasItsHistoryUpToTheCollapse() throws IOException {
    Map<String, String> run =
        run(
                SHEAR.replace(
                    "characteristic_strength: 80 kN",
                    "characteristic_strength: 80 kN\n"
                        + "            rubber_thickness: 20 mm\n"
                        + "            rupture_strain: 100 %"),
                "BUILTIN")
            .get(5);
    assertThat(run.get("status")).isEqualTo("collapsed");
    double[] moved = history(run).get("isolator_displacement");
    assertThat(Math.abs(moved[moved.length - 1])).isGreaterThanOrEqualTo(0.02);
    assertThat(Histories.peak(Arrays.copyOf(moved, moved.length - 1))).isLessThan(0.02);
  }

  @Test
  void aHistoryEndsWhereAStoreyCollapses() throws IOException {
    Map<String, String> run =
        run(SHEAR + "time_history: {collapse_drift: 0.001}\n", "BUILTIN").get(5);
    assertThat(run.get("status")).isEqualTo("collapsed");
    double[] drift = history(run).get("drift_2");
    assertThat(Math.abs(drift[drift.length - 1])).isGreaterThanOrEqualTo(0.001);
    assertThat(Histories.peak(Arrays.copyOf(drift, drift.length - 1))).isLessThan(0.001);
  }

  @Tag("slow")
  @Test
  void anIsolatorOfAScriptHasItsSignWhicheverNodeComesFirst() throws IOException {
    Outside.upstream();
    Files.writeString(
        folder.resolve("model.tcl"),
        """
        model basic -ndm 1 -ndf 1
        node 1 0.0
        node 2 0.0 -mass 1e5
        fix 1 1
        uniaxialMaterial Elastic 1 4e5
        element zeroLength 1 1 2 -mat 1 -dir 1
        element zeroLength 2 2 1 -mat 1 -dir 1
        """);
    Map<String, double[]> columns =
        history(
            run(
                    """
                    model:
                      type: tcl
                      script: model.tcl
                      units: {length: m, force: N}
                      direction: 1
                      supports: [1]
                      levels:
                        - isolation: {node: 2, elements: [2, 1]}
                    records: {files: [a.AT2]}
                    intensity: {levels: [0.3 g]}
                    """,
                    "AUTO")
                .get(0));
    double[] moved = columns.get("roof_displacement");
    assertThat(Histories.peak(moved)).isGreaterThan(0.01);
    for (String bearing : List.of("1", "2")) {
      assertThat(columns.get("bearing_displacement_" + bearing))
          .containsExactly(moved, within(1e-8));
      assertThat(columns.get("bearing_shear_" + bearing))
          .containsExactly(MathArrays.scale(4e5, moved), within(0.01));
    }
  }

  @Tag("slow")
  @Test
  void neitherALimitOfZeroNorTheMedianIntensityOfACloudChoosesTheGoverningRun() throws IOException {
    Files.writeString(folder.resolve("c.AT2"), Samples.at2(Samples.motion(3, 400, 0.02).scaled(4)));
    Files.writeString(folder.resolve("d.AT2"), Samples.at2(Samples.motion(4, 400, 0.02).scaled(2)));
    Path study =
        Samples.study(
            folder,
            SHEAR
                    .replace("[a.AT2, b.AT2]", "[a.AT2, c.AT2, d.AT2]")
                    .replaceFirst("levels: \\{minor.*", "measure: pga")
                    .replace(
                        "mass: 300 t * weight",
                        "mass: 300 t\n"
                            + "        moat: {gap: 20 mm, stiffness: 1 kN/mm, yield_force: 100 kN}")
                + "  hit: {response: moat_force, value: 0 kN}\n"
                + "analyses: {fragility: {methods: [cloud]}}\n");
    Invocation.isoquake("run", study, "--cross-check", "none").exits(0);
    String governing =
        Collections.max(
                Tables.where(folder.resolve("study-results/runs.csv"), "isolated"),
                Comparator.comparingDouble(row -> Tables.number(row, "isolator_displacement")))
            .get("id");
    assertThat(folder.resolve("study-results/report.html"))
        .content()
        .contains("--run " + governing, "the limit “bearing” is")
        .doesNotContain("at the highest intensity level");
  }
}
