package org.isoquake.workflow.model.shear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.isoquake.testing.Setups.edit;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.law.Spring;
import org.isoquake.response.StoreyPosition;
import org.isoquake.structure.Level;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TunedMass;
import org.isoquake.study.Study;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Setups;
import org.isoquake.workflow.model.ModelSummary;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShearReaderTest {
  private static final String STOREY = "{storey: {height: 4 m, mass: 100 t, stiffness: 100 kN/mm}}";
  private static final String LAYER =
      "{isolation: {mass: 300 t, bearings: [{type: lead-rubber, count: 4, initial_stiffness: 10"
          + " kN/mm, post_yield_stiffness: 1 kN/mm, characteristic_strength: 50 kN}]}}";
  private static final String DEVICE =
      "devices: [{type: tuned-mass, floor: 1, mass_ratio: 0.02, frequency_ratio: 0.9,"
          + " damping_ratio: 0.1}], ";

  @TempDir Path folder;

  private static String model(String keys, String... levels) {
    return "model: {type: shear, damping: {ratio: 0.05}, "
        + keys
        + "levels: ["
        + String.join(", ", levels)
        + "]}";
  }

  private ShearBuilding building(String study) throws IOException {
    return (ShearBuilding) Setups.onRecords(folder, study).median();
  }

  @Test
  void repeatsAreWrittenOutAndPlacedAroundTheLayer() throws IOException {
    ShearBuilding building =
        building(
            model(
                "",
                edit(STOREY, "height", "repeat: 2, height"),
                edit(STOREY, "height", "repeat: 0, height"),
                LAYER,
                STOREY));
    assertThat(building.levels()).extracting(Level::number).containsExactly(1, 2, 3, 4);
    assertThat(building.levels())
        .filteredOn(Level.Storey.class::isInstance)
        .extracting("part")
        .containsExactly(
            StoreyPosition.SUBSTRUCTURE,
            StoreyPosition.SUBSTRUCTURE,
            StoreyPosition.SUPERSTRUCTURE);
    assertThat(building.masses()).containsExactly(1e5, 1e5, 3e5, 1e5);
  }

  @Test
  void aYieldingStoreyFollowsItsVariable() throws IOException {
    Setup setup =
        Setups.onRecords(
            folder,
            "variables: {f: {distribution: normal, mean: 1, cov: 0.1}}\n"
                + model(
                    "",
                    edit(STOREY, "height", "yield_force: 1000 kN * f, hardening: 0.25, height")));
    Spring spring =
        ((Level.Storey)
                ((ShearBuilding) setup.model().at(setup.space().atScores(new double[] {2})))
                    .levels()
                    .get(0))
            .spring();
    assertThat(spring.initialStiffness()).isEqualTo(1e8);
    assertThat(spring.postYieldStiffness()).isEqualTo(2.5e7);
    // Qd = Fy (1 - k2 / k1).
    assertThat(spring.characteristicStrength()).isCloseTo(1.2e6 * 0.75, within(1e-3));
  }

  /** Giaralis and Taflanidis (2016), Eq. 4. The storey has omega^2 = 1000 / s^2. */
  @Test
  void theRatiosOfATunedMassIncludeItsInerter() throws IOException {
    TunedMass device =
        building(
                model(
                    edit(DEVICE, "floor: 1", "floor: 1, inerter: {floor: 0, inertance_ratio: 0.3}"),
                    STOREY))
            .tunedMasses()
            .get(0);
    assertThat(device.mass()).isCloseTo(2000, within(1e-9));
    assertThat(device.inerter().orElseThrow().inertance()).isCloseTo(30_000, within(1e-9));
    assertThat(device.stiffness()).isCloseTo(32_000 * 0.81 * 1000, within(1e-3));
    assertThat(device.dashpot()).isCloseTo(2 * 0.1 * 32_000 * 0.9 * Math.sqrt(1000), within(1e-6));
  }

  @Test
  void aTunedMassOfNoMassIsLeftOut() throws IOException {
    Setup setup = Setups.onRecords(folder, model(edit(DEVICE, "0.02", "0"), STOREY));
    assertThat(((ShearBuilding) setup.median()).tunedMasses()).isEmpty();
    assertThat(setup.model().switchedOff("stroke")).isPresent();
    assertThat(setup.model().switchedOff("max_drift")).isEmpty();
  }

  @Test
  void theSummaryGivesTheWeightAndThePeriodsOfEachState() throws IOException {
    ModelSummary summary =
        Setups.onRecords(folder, model(edit(DEVICE, "floor: 1", "floor: 2"), LAYER, STOREY))
            .summarise(Optional::empty);
    assertThat(summary.summary().get(0))
        .isEqualTo("Shear building of 1 storey, isolated at the base.");
    List<List<Object>> modes = Setups.rows(summary.chapter(), "modes");
    assertThat(modes)
        .extracting(row -> row.get(0))
        .containsExactly(
            "bearings yielded",
            "bearings yielded",
            "bearings before yield",
            "bearings before yield",
            "fixed-base");
    assertThat((Double) modes.get(0).get(2)).isCloseTo(firstPeriod(4e6), within(1e-9));
    assertThat((Double) modes.get(2).get(2)).isCloseTo(firstPeriod(4e7), within(1e-9));
    assertThat((Double) modes.get(4).get(2)).isCloseTo(2 * Math.PI / Math.sqrt(1000), within(1e-9));
    assertThat(summary.summary())
        .last()
        .asString()
        .startsWith("Tuned mass on floor 2")
        .contains(": 8 t on");
  }

  /** The lower root of m1 m2 x^2 - (m1 k2 + m2 (k1 + k2)) x + k1 k2 = 0. */
  private static double firstPeriod(double layerStiffness) {
    double a = 3e5 * 1e5;
    double b = 3e5 * 1e8 + 1e5 * (layerStiffness + 1e8);
    return 2 * Math.PI / Math.sqrt((b - Math.sqrt(b * b - 4 * a * layerStiffness * 1e8)) / (2 * a));
  }

  @Test
  void aBuildingThatIsWrittenOutReadsBackTheSame() throws IOException {
    ShearBuilding building =
        building(
            model(
                "p_delta: true, ",
                edit(LAYER, "}]", "}, {type: linear, count: 2, stiffness: 3 kN/mm}]"),
                STOREY,
                edit(STOREY, "height", "yield_force: 1000 kN, hardening: 0.25, height")));
    assertThat(building("model: " + new ObjectMapper().writeValueAsString(ShearText.of(building))))
        .isEqualTo(building);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(
            model("", edit(STOREY, "height", "repeat: 0, height")), "The model has no storey"),
        arguments(model("", "{}"), "either a 'storey' or an 'isolation' layer"),
        arguments(
            model(
                "",
                edit(STOREY, "height", "repeat: 300, height"),
                edit(STOREY, "height", "repeat: 300, height")),
            "500 levels at most"),
        arguments(model("", edit(STOREY, "height", "hardening: 0.1, height")), "'hardening'"),
        arguments(
            edit(model("", LAYER, STOREY), "ratio: 0.05", "ratio: 0.05, type: modal"),
            "Modal damping would apply the damping ratio of the storeys"),
        // The weight over the height is 0.245 kN/mm.
        arguments(
            model("p_delta: true, ", edit(STOREY, "100 kN/mm", "0.24 kN/mm")), "A storey buckles"),
        arguments(
            model(edit(DEVICE, "floor: 1", "floor: 2"), STOREY),
            "is attached to floor 2, which does not exist. The floors are 1 to 1."),
        arguments(
            model(
                edit(DEVICE, "floor: 1", "floor: 1, inerter: {floor: -1, inertance_ratio: 1}"),
                STOREY),
            "and 0 is the ground"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultyModelIsRefused(String study, String message) {
    assertThatThrownBy(() -> building(study))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWarningNamesItsStoreyOrItsBearing() throws IOException {
    String tall = edit(STOREY, "height: 4 m", "repeat: 3, height: 400 m");
    String layer =
        edit(
            LAYER,
            "}]",
            "}, {type: rubber, stiffness: 1 kN/mm, rupture_strain: 4, rubber_thickness: 200 m}]");
    assertThat(
            Setups.warnings(
                Setups.onRecords(
                    folder, model("", layer, STOREY, tall, edit(STOREY, "4 m", "4 mm")))))
        .contains(
            "In the storeys at levels 3 to 5, 'height' is 400 m, which is unusually high.",
            "In the storey at level 6, 'height' is 4 mm, which is unusually low.",
            "In bearing group 2 of the isolation layer at level 1, 'rubber_thickness' is 200 m")
        .doesNotContain("level 2", "group 1");
  }

  @Test
  void aValueThatIsWrongAtTheMedianIsNotBlamedOnTheDispersion() {
    String study =
        "variables: {k: {distribution: normal, mean: %s, std: 1}}\nanalyses: {tornado: {}}\n"
            + Samples.STUDY.substring(
                Samples.STUDY.indexOf("records:"), Samples.STUDY.indexOf("responses:"))
            + model("", edit(STOREY, "100 kN/mm", "100 kN/mm * k"));
    assertThatThrownBy(() -> Study.read(Samples.study(folder, study.formatted(-1))))
        .hasMessageContaining("or the median of the variable")
        .hasMessageNotContaining("dispersion");
    assertThatThrownBy(() -> Study.read(Samples.study(folder, study.formatted(0.5))))
        .hasMessageContaining("Reduce the dispersion")
        .hasMessageNotContaining("median");
  }

  @Test
  void aMissingDriftIsPutDownToIsolationOnlyInAnIsolatedBuilding() {
    String asked = "responses: drift_7\n";
    assertThatThrownBy(() -> building(asked + model("", LAYER, STOREY, STOREY)))
        .hasMessageContainingAll("run from drift_2 to drift_3", "an isolation layer has");
    assertThatThrownBy(() -> building(asked + model("", STOREY)))
        .hasMessageContaining("of that kind is drift_1")
        .hasMessageNotContaining("isolation");
  }

  @Test
  void aPostYieldStiffnessIsCalledByItsKeyOnlyWhereItIsGiven() {
    String soft = edit(LAYER, "initial_stiffness: 10", "initial_stiffness: 0.1");
    String geometry =
        "geometry: {diameter: 600 mm, core_diameter: 90 mm, layers: 20, layer_thickness: 6 mm,"
            + " shim_thickness: 3 mm, shear_modulus: 0.4 MPa}";
    assertThatThrownBy(() -> building(model("", soft, STOREY)))
        .hasMessageContaining("'post_yield_stiffness' must be less");
    assertThatThrownBy(
            () ->
                building(model("", edit(soft, "post_yield_stiffness: 1 kN/mm", geometry), STOREY)))
        .hasMessageContaining("that 'geometry' gives must be less")
        .hasMessageNotContaining("'post_yield_stiffness'");
  }

  @ParameterizedTest
  @CsvSource({"0, They are independent.", "0.5, 1 pair of them is correlated."})
  void aCoefficientOfZeroIsNotCountedAsACorrelation(double coefficient, String sentence)
      throws IOException {
    Path study =
        Samples.study(
            folder,
            Samples.STUDY
                + "correlations: {variables: [Kd, weight], matrix: [[1, %s], [%<s, 1]]}"
                    .formatted(coefficient));
    Invocation.isoquake("run", study, "--cross-check", "none").exits(0);
    assertThat(folder.resolve("study-results/report.html")).content().contains(sentence);
  }

  @Test
  void slipsAreQuestionedAndSoundModelsAreNot() throws IOException {
    assertThat(
            Setups.warnings(
                Setups.onRecords(folder, edit(model("", STOREY), "damping: {ratio: 0.05}, ", ""))))
        .contains("has no 'damping'");
    assertThat(
            Setups.warnings(Setups.onRecords(folder, model(edit(DEVICE, "0.1}", "15}"), STOREY))))
        .contains("The tuned mass on floor 1 has a 'damping_ratio' of 15");
    assertThat(
            Setups.warnings(
                Setups.onRecords(
                    folder,
                    model("p_delta: true, " + DEVICE, edit(STOREY, "100 kN/mm", "0.25 kN/mm")))))
        .isEmpty();
  }
}
