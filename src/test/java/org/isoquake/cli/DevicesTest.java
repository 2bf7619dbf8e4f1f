package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.isoquake.campaign.RunStore;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.EngineChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.testing.DeviceStudies;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each device and each irregular frame, on the built-in engine against OpenSees's own elements. */
@Tag("slow")
class DevicesTest {
  private static final String FLOORS =
      "max_drift, isolator_displacement, floor_acceleration, base_shear";
  private static final String EXTRAS =
      FLOORS + ", roof_displacement, floor_velocity, storey_shear_2, overturning_moment, pump";
  private static final String PUMP = "oscillators: {pump: {period: 0.3 s}}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "lead-heating, builtin",
    "lead-heating, opensees",
    "triple-pendulum, builtin",
    "triple-pendulum, opensees"
  })
  void theReferenceStudiesAgree(String name, String engine) throws Exception {
    Outside.upstream();
    isoquake(
            "run",
            Outside.shared("studies/bearings/" + name + ".yaml"),
            "--engine",
            engine,
            "--cross-check",
            "none",
            "--out",
            folder.resolve("out"))
        .exits(0);
    Outside.compare("bearings/" + name, folder.resolve("out"));
  }

  /**
   * Where the share is large, OpenSees's element departs from the law: see
   * docs/reference/bearings.md.
   */
  @ParameterizedTest
  @CsvSource({
    "smooth, 0.001",
    "heating, 0.001",
    "geometry, 0.001",
    "geometry-heating, 0.05",
    "rubber, 0.001",
    "slider, 0.001",
    "speed, 0.001",
    "pressure, 0.001",
    "double, 0.001",
    "triple, 0.001",
    "viscous, 0.001",
    "stiffening, 0.001",
    "heating-terms, 0.001",
    "geometry-terms, 0.001",
    "grant, 0.001",
    "grant-terms, 0.001",
    "scragged, 0.001"
  })
  void aShearModel(String name, double share) throws Exception {
    agree(
        DeviceStudies.shear(DeviceStudies.bearing(name), 3, "", "")
            + shaking(1, false, 5)
            + "time_history: {time_step: 0.005 s}\n",
        margins(name),
        share,
        share);
  }

  /**
   * Each of two like surfaces slides at half the speed. OpenSees's own element is no reference
   * here, and says so.
   */
  @Test
  void aDoublePendulumWhoseFrictionRisesIsASingleOneWithHalfItsRate() throws Exception {
    Outside.upstream();
    String surface =
        "{radius: 1.25 m, travel: 1 m, friction: {slow: 0.04, fast: 0.08, rate: 60 s/m}}";
    String rest = shaking(1, false, 5) + "time_history: {time_step: 0.0025 s}\n";
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            DeviceStudies.shear(
                    "type: double-pendulum, yield_displacement: 0.01 mm, lower: "
                        + surface
                        + ", upper: "
                        + surface,
                    3,
                    "",
                    "")
                + rest);
    assertThat(isoquake("run", study, "--out", folder.resolve("double")).exits(0).out())
        .contains("oscillates numerically");
    Files.writeString(
        study,
        DeviceStudies.shear(
                DeviceStudies.BEARINGS.get("speed") + ", yield_displacement: 0.01 mm", 3, "", "")
            + rest);
    isoquake("run", study, "--engine", "opensees", "--out", folder.resolve("single")).exits(0);
    for (String response : List.of("isolator_displacement", "base_shear")) {
      assertThat(Tables.value(folder.resolve("double/stripes.csv"), "value", response))
          .isCloseTo(
              Tables.value(folder.resolve("single/stripes.csv"), "value", response),
              withinPercentage(0.5));
    }
    Files.writeString(
        study, DeviceStudies.shear(DeviceStudies.BEARINGS.get("triple-speed"), 3, "", "") + rest);
    assertThat(
            isoquake("run", study, "--engine", "opensees", "--out", folder.resolve("triple"))
                .exits(0)
                .out())
        .contains("Use the built-in engine for this model");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geometry", "triple"})
  void theForkIsRefusedWhatItGetsWrong(String name) throws Exception {
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            DeviceStudies.shear(DeviceStudies.BEARINGS.get(name), 1, "", "")
                + shaking(1, false, 3));
    assertThat(
            isoquake(
                    "run",
                    study,
                    "--engine",
                    "opensees",
                    "--opensees",
                    Outside.fork().command().stream()
                        .map(word -> '"' + word + '"')
                        .collect(Collectors.joining(" ")))
                .exits(2)
                .err())
        .contains("engine install");
  }

  @Test
  void aShearModelWithEverything() throws Exception {
    agree(
        DeviceStudies.shear(
                DeviceStudies.BEARINGS.get("smooth"),
                3,
                DeviceStudies.MOAT + "\n        dampers: [{" + DeviceStudies.DAMPER + "}]",
                "p_delta: true")
            + PUMP
            + shaking(1, false, 7)
            + "time_history: {time_step: 0.005 s}\n",
        EXTRAS + ", moat_force",
        0.005,
        0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "smooth, 1",
    "heating, 1",
    "geometry, 1",
    "geometry-heating, 0",
    "rubber, 0",
    "slider, 1",
    "speed, 0",
    "pressure, 1",
    "double, 0",
    "triple, 1",
    "heating-terms, 0",
    "stiffening, 0",
    "geometry-terms, 1",
    "grant, 1",
    "grant-terms, 0",
    "grant-terms, 1"
  })
  void aFrame(String name, int depth) throws Exception {
    agree(
        DeviceStudies.frame(
                depth,
                true,
                "",
                DeviceStudies.layer(DeviceStudies.bearing(name), ""),
                DeviceStudies.storey("repeat: 3"))
            + shaking(depth + 1, false, 3.5),
        margins(name) + ", bearing_compression",
        0.02,
        0.05);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aFrameShakenVerticallyWithAMoatAndDampers(int depth) throws Exception {
    String first = depth == 0 ? "1" : "[1, 1]";
    String second = depth == 0 ? "2" : "[2, 1]";
    agree(
        DeviceStudies.frame(
                depth,
                true,
                depth == 0 ? "" : "angle: 30 deg",
                DeviceStudies.layer(
                    DeviceStudies.BEARINGS.get("geometry"),
                    DeviceStudies.MOAT
                        + ", dampers: [{at: ["
                        + first
                        + "], "
                        + DeviceStudies.DAMPER
                        + "}]"),
                DeviceStudies.storey(
                    "repeat: 3, dampers: [{from: "
                        + first
                        + ", to: "
                        + second
                        + ", "
                        + DeviceStudies.DAMPER
                        + "}]"))
            + PUMP
            + shaking(depth + 1, true, 6),
        EXTRAS
            + ", moat_force, buckling_ratio, bearing_compression, bearing_tension, uplift"
            + (depth == 0 ? "" : ", layer_twist"),
        0.02,
        0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"geometry", "triple"})
  void aLargeElasticFrameIsReducedAndStillAgrees(String name) throws Exception {
    agree(
        DeviceStudies.frame(
                4,
                true,
                "",
                DeviceStudies.layer(DeviceStudies.BEARINGS.get(name), ""),
                DeviceStudies.storey("repeat: 8"))
            + DeviceStudies.shaking(2, false, 3)
                .replace("}\nintensity", ", prepare: {trim: [1 %, 80 %]}}\nintensity"),
        "isolator_displacement, max_drift",
        0.01,
        0.03);
    try (RunStore store = new RunStore(folder.resolve("builtin").resolve(RunStore.FILE_NAME))) {
      assertThat(store.engines()).anyMatch(engine -> engine.contains("reduced"));
    }
  }

  @Test
  void aSetbackWithPlacedMembersBracesAndAWall() throws Exception {
    agree(
        DeviceStudies.frame(
                2,
                true,
                "floor_inertia: slab",
                DeviceStudies.layer(
                    DeviceStudies.BEARINGS.get("bilinear") + ", height: 400 mm", "edge_beams: tee"),
                DeviceStudies.storey(
                    "corner_columns: round, edge_load: 8 kN/m, walls: [{from: [1, 1], to: [1, 2],"
                        + " thickness: 200 mm}]"),
                DeviceStudies.storey(
                    "omit_columns: [[3, 1], [3, 2], [3, 3]], placed: [{at: [[2, 2]], columns:"
                        + " steel}], braces: [{from: [1, 1], to: [2, 1], section: brace, crossed:"
                        + " true}]"))
            + PUMP
            + shaking(2, false, 4),
        EXTRAS + ", layer_twist, bearing_compression",
        0.02,
        0.05);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void fibresUnderBearingsThatStandOnColumns(int depth) throws Exception {
    agree(
        DeviceStudies.frame(
                depth,
                false,
                "",
                "storey: {height: 2.5 m, columns: round, beams: none}",
                DeviceStudies.layer(
                    DeviceStudies.BEARINGS.get("bilinear") + ", height: 300 mm",
                    "columns_above: {height: 0.8 m, columns: column}"),
                DeviceStudies.storey("").replace("beams: beam", "beams: tee"))
            + shaking(depth + 1, false, 4),
        FLOORS + ", steel_strain_*, concrete_strain_*",
        0.02,
        0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "geometry, -1, 22, buckled",
    "triple, -1, 22, reached its rim",
    "geometry, 0, 30, buckled",
    "triple, 0, 18, reached its rim"
  })
  void aBearingThatFailsEndsTheRunOnBothEngines(String name, int depth, double pga, String note)
      throws Exception {
    Outside.upstream();
    String bearing = DeviceStudies.BEARINGS.get(name).replace("800 mm", "560 mm");
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            (depth < 0
                    ? DeviceStudies.shear(bearing, 3, "", "")
                    : DeviceStudies.frame(
                        0,
                        true,
                        "",
                        DeviceStudies.layer(bearing, ""),
                        DeviceStudies.storey("repeat: 3")))
                + shaking(1, false, pga));
    for (String engine : List.of("builtin", "opensees")) {
      isoquake(
              "run",
              study,
              "--engine",
              engine,
              "--cross-check",
              "none",
              "--out",
              folder.resolve(engine))
          .exits(0);
      assertThat(Tables.where(folder.resolve(engine + "/runs.csv"), "collapsed").get(0).get("note"))
          .contains(note);
    }
  }

  /** The record up to the end of its strong phase, since the rest takes most of the time. */
  private static String shaking(int components, boolean vertical, double pga) {
    return DeviceStudies.shaking(components, vertical, pga)
        .replace("}\nintensity", ", prepare: {trim: [0.1 %, 95 %]}}\nintensity");
  }

  private static String margins(String name) {
    return FLOORS
        + (name.contains("heating") ? ", core_temperature" : "")
        + (name.matches("geometry.*|rubber") ? ", buckling_ratio" : "")
        + (name.matches("double|triple.*") ? ", travel_used" : "");
  }

  private void agree(String text, String responses, double ofDisplacements, double ofOthers)
      throws Exception {
    Outside.upstream();
    Path study =
        Files.writeString(folder.resolve("study.yaml"), text + "responses: [" + responses + "]\n");
    isoquake(
            "run",
            study,
            "--engine",
            "builtin",
            "--cross-check",
            "none",
            "--out",
            folder.resolve("builtin"))
        .exits(0);
    RunOptions onOpenSees =
        new RunOptions()
            .engine(EngineChoice.OPENSEES)
            .crossCheck(CrossCheckChoice.NONE)
            .page(false)
            .out(folder.resolve("opensees"));
    assertThat(Study.read(study).run(onOpenSees).failedRuns()).isZero();
    SoftAssertions softly = new SoftAssertions();
    for (Map<String, String> row :
        Tables.where(folder.resolve("opensees/stripes.csv"), "isolated")) {
      String response = row.get("response");
      double reference = Tables.number(row, "value");
      double builtIn =
          Tables.value(folder.resolve("builtin/stripes.csv"), "value", "isolated", response);
      softly
          .assertThat(builtIn)
          .as(response)
          .isCloseTo(
              reference,
              withinPercentage(
                  100 * (response.endsWith("displacement") ? ofDisplacements : ofOthers)));
    }
    softly.assertAll();
  }
}
