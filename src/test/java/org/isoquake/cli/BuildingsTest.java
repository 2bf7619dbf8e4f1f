package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isoquake.testing.Invocation.isoquake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.engine.fem.FrameEngine;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.structure.ConfinedCore;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.fem.Centres;
import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.FrameMesher;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.DeviceStudies;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Irregular frames, bounds and the further responses, against closed forms; and the errors that
 * guard them.
 */
class BuildingsTest {
  private static final String SHAKING =
      "records: {synthetic: {count: 2, duration: 10 s, spectrum: {code: gb50011,"
          + " characteristic_period: 0.45 s}}}\n"
          + "intensity: {levels: {one: 3 m/s2}}\n";
  private static final String LAYER =
      DeviceStudies.layer(DeviceStudies.BEARINGS.get("bilinear"), "");

  @TempDir Path folder;

  private Path study(String text) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), text + SHAKING);
  }

  private Frame frame(String text) throws IOException {
    return (Frame) StudyFormat.setup(StudyFormat.open(study(text))).median();
  }

  private Path run(String text) throws IOException {
    isoquake("run", study(text), "--cross-check", "none").exits(0);
    return folder.resolve("study-results");
  }

  private static double period(Frame frame) {
    return new FrameEngine().inspect(frame).modes().get(0).period();
  }

  @Test
  void aSetbackAndAFacadeWeighWhatTheirPartsDo() throws IOException {
    Frame frame =
        frame(
            DeviceStudies.frame(
                1,
                true,
                "",
                DeviceStudies.storey("edge_load: 10 kN/m"),
                DeviceStudies.storey("omit_columns: [[3, 1], [3, 2]], corner_columns: round")));
    double floors = 12e3 * (14 * 8 + 7 * 8) + 10e3 * 2 * (14 + 8);
    double members =
        25e3
            * (0.4 * 0.85 * (4 * 7 + 3 * 8 + 2 * 7 + 2 * 8)
                + 3.6 * (6 * 0.49 + 4 * Math.PI * 0.75 * 0.75 / 4));
    assertThat(new FrameEngine().inspect(frame).reactions())
        .isCloseTo(floors + members, withinPercentage(0.001));
  }

  @Test
  void aLayerCarriesTheMassOfASetBackTower() throws IOException {
    FiniteElementModel mesh =
        FrameMesher.mesh(
            frame(
                DeviceStudies.frame(
                        1,
                        true,
                        "",
                        LAYER,
                        DeviceStudies.storey(""),
                        DeviceStudies.storey("repeat: 2, omit_columns: [[3, 1], [3, 2]]"))
                    .replace("25 kN/m3", "1e-6 kN/m3")));
    Centres centres =
        Centres.of(mesh, mesh.floors().get(0), new double[] {1e6, 1e6, 1e6, 1e6, 1e6, 1e6});
    // Two floors of two bays about x = 7 m, under two floors of one bay about 3.5 m.
    assertThat(centres.mass().x()).isCloseTo((4 * 7 + 2 * 3.5) / 6, withinPercentage(0.001));
    assertThat(centres.stiffness().x()).isCloseTo(7, withinPercentage(0.001));
  }

  @Test
  void aFloorTurnsWithItsSlabsInertia() throws IOException {
    String text =
        DeviceStudies.frame(2, true, "floor_inertia: slab", DeviceStudies.storey(""))
            .replace("25 kN/m3", "1e-6 kN/m3");
    ToDoubleFunction<FiniteElementModel> gyration =
        mesh ->
            mesh.nodes().stream()
                    .mapToDouble(
                        node ->
                            node.mass()
                                * (Math.pow(node.place().x() - 7, 2)
                                    + Math.pow(node.place().y() - 8, 2)))
                    .sum()
                / mesh.mass(mesh.floors().get(0));
    double slab = (14 * 14 + 16 * 16) / 12.0;
    assertThat(gyration.applyAsDouble(FrameMesher.mesh(frame(text))))
        .isCloseTo(slab, withinPercentage(0.1));
    assertThat(gyration.applyAsDouble(FrameMesher.mesh(frame(text.replace("slab", "joints")))))
        .isCloseTo(1.5 * slab, withinPercentage(0.1));
  }

  /** Frames of members that hardly bend, so that the bracing alone resists. */
  @Test
  void bracesAndWallsHaveTheirStiffness() throws IOException {
    String limp =
        "model:\n"
            + "  type: frame\n"
            + "  bays: {x: 4 m}\n"
            + "  tributary_width: 10 m\n"
            + "  concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 1e-6 kN/m3}\n"
            + "  sections: {bar: {area: %s m2, inertia: 1e4 mm4, modulus: 200 GPa, unit_weight:"
            + " 1e-6 kN/m3}, brace: {area: 2000 mm2, modulus: 200 GPa, unit_weight: 1e-6 kN/m3}}\n"
            + "  levels: [{storey: {height: %s m, columns: bar, beams: bar, floor_load: 0 kPa,"
            + " edge_load: 10 kN/m, %s}}]\n";
    double mass = 200e3 / 9.80665;
    double braced = 200e9 * 0.002 / 5 * 0.64 - 200e3 / 3;
    assertThat(period(frame(limp.formatted(10, 3, "braces: [{from: 1, to: 2, section: brace}]"))))
        .isCloseTo(2 * Math.PI * Math.sqrt(mass / braced), withinPercentage(0.1));
    // A cantilever of six storeys, with its mass at the top, in bending and in shear.
    String wall = limp.formatted(1e-6, 3, "walls: [{from: 1, to: 2, thickness: 200 mm}]");
    String under =
        wall.substring(wall.indexOf("{storey"), wall.lastIndexOf(']'))
            .replace("edge_load: 10 kN/m", "repeat: 5");
    double cantilever =
        1 / (Math.pow(18, 3) / (3 * 30e9 * 0.2 * 64 / 12) + 1.2 * 18 / (12.5e9 * 0.8));
    assertThat(period(frame(wall.replace("[{storey", "[" + under + ", {storey"))))
        .isCloseTo(2 * Math.PI * Math.sqrt(mass / cantilever), withinPercentage(2));
  }

  @Test
  void hoopsConfineByMandersEquations() throws IOException {
    MemberSection.Round round =
        (MemberSection.Round)
            ((FrameLevel.Storey)
                    frame(
                            DeviceStudies.frame(
                                0,
                                false,
                                "",
                                DeviceStudies.storey("")
                                    .replace("columns: column", "columns: round")))
                        .levels()
                        .get(0))
                .columns();
    // ds = 660 mm, ke = 0.9125, rho = 0.00595, and so a pressure of 1.086 MPa.
    assertThat(ConfinedCore.of(round, round.reinforcement().orElseThrow()).strength())
        .isCloseTo(36.93e6, withinPercentage(0.1));
  }

  @Test
  void aQuarterTurnOfTheShakingIsAQuarterTurnOfTheBuilding() throws IOException {
    String text =
        DeviceStudies.frame(1, true, "angle: 90 deg", LAYER, DeviceStudies.storey(""))
            .replace("y: [8 m]", "y: [7 m]");
    double turned = Tables.value(run(text).resolve("stripe-statistics.csv"), "mean", "max_drift");
    assertThat(
            Tables.value(
                run(text.replace("x: [7 m, 7 m], y: [7 m]", "x: [7 m], y: [7 m, 7 m]")
                        .replace("90 deg", "0 deg"))
                    .resolve("stripe-statistics.csv"),
                "mean",
                "max_drift"))
        .isCloseTo(turned, withinPercentage(0.5));
  }

  @Test
  void aRigidFloorHasTheGroundsSpectrumAndItsOwnInertia() throws IOException {
    Path out =
        run(
            "model: {type: shear, damping: {ratio: 0.2}, levels: [{storey: {height: 4 m, mass: 100"
                + " t, stiffness: 1e7 kN/mm}}]}\n"
                + "oscillators: {pump: {period: 0.5 s}}\n"
                + "responses: [pump, floor_acceleration, storey_shear, overturning_moment,"
                + " roof_displacement, drift_1]\n"
                + "analyses: {floor_spectra: {periods: [0.5 s, 1 s]}}\n");
    Suite suite = StudyFormat.setup(StudyFormat.open(folder.resolve("study.yaml"))).suite();
    double ground =
        IntStream.range(0, 2)
                .mapToDouble(
                    r ->
                        suite.scale(r, 3)
                            * ResponseSpectrum.at(suite.recordings().get(r).first(), 0.5))
                .sum()
            / 2;
    Path means = out.resolve("stripe-statistics.csv");
    assertThat(Tables.value(means, "mean", "pump")).isCloseTo(ground, withinPercentage(0.1));
    assertThat(Tables.value(out.resolve("floor-spectra.csv"), "mean", "0.5"))
        .isCloseTo(ground, withinPercentage(0.1));
    assertThat(Tables.value(means, "mean", "storey_shear")).isCloseTo(3e5, withinPercentage(1));
    assertThat(Tables.value(means, "mean", "overturning_moment"))
        .isCloseTo(12e5, withinPercentage(1));
    assertThat(Tables.value(means, "mean", "roof_displacement"))
        .isCloseTo(4 * Tables.value(means, "mean", "drift_1"), withinPercentage(1e-6));
  }

  @Test
  void pDeltaLengthensThePeriod() throws IOException {
    Path out =
        run(
            "model: {type: shear, p_delta: true, damping: {ratio: 0.05}, levels: [{storey: {height:"
                + " 4 m, mass: 100 t, stiffness: 2 kN/mm}}]}\n");
    assertThat(Tables.value(out.resolve("modes.csv"), "period", "1"))
        .isCloseTo(
            2 * Math.PI * Math.sqrt(1e5 / (2e6 - 1e5 * 9.80665 / 4)), withinPercentage(1e-6));
  }

  @Test
  void aBoundIsTheBearingWithItsFactors() throws IOException {
    String model = DeviceStudies.shear(DeviceStudies.BEARINGS.get("bilinear"), 3, "", "");
    double stronger =
        Tables.value(
            run(model.replace("200 kN", "300 kN")).resolve("stripe-statistics.csv"),
            "mean",
            "base_shear");
    Map<String, String> row =
        Tables.where(
                run(model + "bounds: {lower: {stiffness: 0.8}, upper: {strength: 1.5}}\n")
                    .resolve("bounds.csv"),
                "base_shear")
            .get(0);
    assertThat(Tables.number(row, "upper")).isCloseTo(stronger, withinPercentage(1e-6));
    assertThat(Tables.number(row, "envelope"))
        .isEqualTo(
            Stream.of("lower", "nominal", "upper")
                .mapToDouble(column -> Tables.number(row, column))
                .max()
                .orElseThrow());
  }

  @Test
  void highDampingRubberGivesBackItsDataSheetInATest() throws IOException {
    isoquake(
            "bearing",
            study(
                DeviceStudies.shear(
                    "type: high-damping-rubber, effective_stiffness: 1.7 kN/mm, effective_damping:"
                        + " 21 %, strain: 100 %, rubber_thickness: 200 mm",
                    3, "", "")),
            "--amplitude",
            "200mm",
            "--cycles",
            "1")
        .exits(0);
    Path cycles = folder.resolve("study-bearings/bearing-cycles.csv");
    assertThat(Tables.value(cycles, "effective_stiffness", "1"))
        .isCloseTo(1.7e6, withinPercentage(0.01));
    assertThat(Tables.value(cycles, "effective_damping", "1"))
        .isCloseTo(0.21, withinPercentage(0.05));
  }

  @Test
  void aYieldForceIsNotTheCharacteristicStrength() throws IOException {
    isoquake(
            "bearing",
            study(
                DeviceStudies.shear(
                    DeviceStudies.BEARINGS
                        .get("bilinear")
                        .replace("characteristic_strength", "yield_force"),
                    3,
                    "",
                    "")),
            "--amplitude",
            "8in",
            "--cycles",
            "1")
        .exits(0);
    assertThat(
            Tables.value(
                folder.resolve("study-bearings/bearing-cycles.csv"),
                "characteristic_strength",
                "1"))
        .isCloseTo(180e3, withinPercentage(1e-6));
  }

  @Test
  void checkDrawsEachSectionUnderItsOwnName() throws IOException {
    Invocation check =
        isoquake(
                "check",
                study(
                    DeviceStudies.frame(
                        1,
                        true,
                        "",
                        DeviceStudies.storey("corner_columns: round"),
                        DeviceStudies.storey("placed: [{at: [[1,1]], columns: round}]"))))
            .exits(0);
    assertThat(check.out()).contains("column: 700 x 700 mm", "round: ");
    assertThat(check.out() + check.err()).doesNotContain("comma");
  }

  static Stream<Arguments> faults() {
    String geometry = DeviceStudies.BEARINGS.get("geometry");
    Function<String, String> shear = bearing -> DeviceStudies.shear(bearing, 3, "", "");
    return Stream.of(
        Arguments.of(
            shear.apply(geometry.replace("core_diameter: 160", "core_diameter: 900")),
            "core is too wide"),
        Arguments.of(
            shear.apply(DeviceStudies.TRIPLE.replace("0.02", "0.08")),
            "friction coefficient of 'inner' must not exceed"),
        Arguments.of(
            shear.apply(geometry + ", post_yield_stiffness: 1 kN/mm"), "only one of the two"),
        Arguments.of(
            shear.apply(geometry + ", " + DeviceStudies.CORE.replace("217", "300")),
            "differ from those of the lead core that 'geometry' gives"),
        Arguments.of(
            shear.apply(DeviceStudies.TRIPLE)
                + "bounds: {lower: {stiffness: 0.8}, upper: {friction: 1.2}}\n",
            "change no bearing"),
        Arguments.of(
            shear.apply(DeviceStudies.TRIPLE)
                + "limits: {rim: {response: travel_used, value: 80}}\n",
            "1 at most"),
        Arguments.of(
            DeviceStudies.frame(
                1,
                true,
                "",
                DeviceStudies.storey("omit_columns: [[3, 1], [3, 2]]"),
                DeviceStudies.storey("")),
            "column at [3, 1] of level 2 has no support"),
        Arguments.of(
            DeviceStudies.frame(
                1, true, "", DeviceStudies.storey("omit_columns: [[2, 1], [2, 2]]")),
            "two pieces: no beams join the column at [3, 1]"),
        Arguments.of(
            "variables: {m: {distribution: normal, mean: 1, cov: 0.05}}\n"
                + DeviceStudies.shear(
                    DeviceStudies.TRIPLE, 3, "dampers: [{" + DeviceStudies.DAMPER + "}]", ""),
            "'m' is read as the study's variable"),
        Arguments.of(DeviceStudies.frame(1, true, "angle: 5", DeviceStudies.storey("")), "30 deg"),
        Arguments.of(
            DeviceStudies.frame(0, true, "", "storey: {height: 3 m, columns: column, beams: none}"),
            "an isolation layer must follow"),
        Arguments.of(
            DeviceStudies.frame(0, true, "", DeviceStudies.storey("corner_columns: brace")),
            "needs an 'inertia'"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void impossibleDataAreRefused(String text, String message) throws IOException {
    assertThat(isoquake("check", study(text)).exits(2).err()).contains(message);
  }
}
