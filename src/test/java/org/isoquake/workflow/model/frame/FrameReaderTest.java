package org.isoquake.workflow.model.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.isoquake.testing.Setups.edit;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Fittings;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Level;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.Mode;
import org.isoquake.structure.Plan;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.Setups;
import org.isoquake.workflow.model.ModelSummary;
import org.isoquake.workflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FrameReaderTest {
  private static final String FRAME =
      """
      model:
        type: frame
        bays: {x: [6 m, 6 m], y: [5 m, 5 m]}
        damping: {ratio: 0.05}
        concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
        steel: {yield_strength: 400 MPa}
        sections:
          column: {width: 400 mm, depth: 400 mm, cover: 40 mm, bars: {diameter: 20 mm, top: 3, bottom: 3}, ties: {diameter: 10 mm, spacing: 100 mm}}
          beam: {width: 200 mm, depth: 500 mm, elastic: true}
          round: {diameter: 500 mm, cover: 40 mm, bars: {diameter: 20 mm, count: 8}, ties: {diameter: 10 mm, spacing: 80 mm}}
          tee: {width: 300 mm, depth: 600 mm, elastic: true, flange: {width: 1 m, thickness: 120 mm}}
          rod: {area: 0.002 m2, modulus: 200 GPa, unit_weight: 77 kN/m3}
          tube: {area: 0.01 m2, inertia: 2e-4 m4, modulus: 208 GPa, unit_weight: 77 kN/m3}
        levels:
          - isolation: {beams: beam, floor_load: 4 kPa, bearing: {type: linear, stiffness: 1 kN/mm, diameter: 1 m}}
          - storey: {height: 3 m, columns: column, beams: beam, floor_load: 5 kPa}
      """;
  private static final String PLANE = edit(FRAME, ", y: [5 m, 5 m]}", "}\n  tributary_width: 5 m");

  @TempDir Path folder;

  private static String storey(String study, String keys) {
    return edit(study, "storey: {", "storey: {" + keys + ", ");
  }

  private static String layer(String study, String keys) {
    return edit(study, "isolation: {", "isolation: {" + keys + ", ");
  }

  private static String model(String keys) {
    return edit(FRAME, "type: frame", "type: frame\n  " + keys);
  }

  private Frame frame(String study) throws IOException {
    return (Frame) Setups.onRecords(folder, study).median();
  }

  @Test
  void theWeightIsThatOfTheFloorsAndTheMembers() throws IOException {
    // Each floor has 3 x 12 m and 3 x 10 m of beams, or 12 m in the plane frame.
    assertThat(frame(FRAME).weight())
        .isCloseTo(9e3 * 120 + 25e3 * (2 * 66 * 0.1 + 9 * 3 * 0.16), within(1e-3));
    assertThat(frame(PLANE).weight())
        .isCloseTo(9e3 * 60 + 25e3 * (2 * 12 * 0.1 + 3 * 3 * 0.16), within(1e-3));
  }

  @Test
  void aNamedPlaceGoesBeforeACornerAndACornerBeforeAnEdge() throws IOException {
    Frame frame =
        frame(
            layer(
                FRAME,
                "edge_bearing: {type: linear, stiffness: 2 kN/mm}, corner_bearing: {type: linear,"
                    + " stiffness: 3 kN/mm}, placed: [{at: [[3, 1], [1, 2]], bearing: {type:"
                    + " linear, stiffness: 4 kN/mm}}]"));
    assertThat(frame.bearings())
        .extracting(support -> ((LinearLaw) support.bearing().law()).stiffness() / 1e6)
        .containsExactly(3.0, 2.0, 4.0, 4.0, 1.0, 2.0, 3.0, 2.0, 3.0);
  }

  @Test
  void aLayerOmitsTheColumnsThatTheStoreyAboveOmits() throws IOException {
    assertThat(frame(storey(FRAME, "omit_columns: [[3, 3]]")).bearings()).hasSize(8);
    assertThat(frame(model("omit_columns: [[3, 3], [1, 1]]")).bearings()).hasSize(7);
  }

  @Test
  void anElasticSectionTakesTheDefaultsOfAnOpenSteelSection() throws IOException {
    FrameLevel.Storey storey =
        (FrameLevel.Storey) frame(edit(FRAME, "columns: column", "columns: tube")).levels().get(1);
    // G = E / 2.6, and J is a hundredth of the inertia.
    assertThat(storey.columns())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 1e-12, Double.class)
        .isEqualTo(new MemberSection.Elastic(208e9, 0.01, 2e-4, 2e-4, 80e9 * 2e-6, 770));
  }

  @Test
  void fittingsStandWhereTheStudyPutsThem() throws IOException {
    Frame frame =
        frame(
            layer(
                storey(
                    FRAME,
                    "braces: [{from: [1, 1], to: [2, 1], section: rod, crossed: true}], walls:"
                        + " [{from: [3, 1], to: [3, 2], thickness: 200 mm, stiffness_factor: 0.5}],"
                        + " edge_beams: tee, corner_columns: round"),
                "dampers: [{at: [[1, 1], [3, 3]], along: y, coefficient: 100 kN s/m, exponent: 1,"
                    + " brace_stiffness: 100 kN/mm}], columns_above: {height: 1 m, columns:"
                    + " tube}"));
    Fittings fittings = frame.levels().get(1).fittings();
    assertThat(fittings.braces())
        .extracting(brace -> brace.from().i(), brace -> brace.to().i())
        .containsExactly(tuple(0, 1), tuple(1, 0));
    assertThat(fittings.walls())
        .containsExactly(
            new Fittings.Wall(new Plan.Crossing(2, 0), new Plan.Crossing(2, 1), 0.2, 15e9, 25e3));
    assertThat(fittings.beams()).hasSize(8);
    assertThat(fittings.columns())
        .extracting(Fittings.Member::from)
        .containsExactly(
            new Plan.Crossing(0, 0),
            new Plan.Crossing(2, 0),
            new Plan.Crossing(0, 2),
            new Plan.Crossing(2, 2));
    assertThat(frame.levels().get(0).fittings().dampers())
        .extracting(damper -> damper.from().j(), Fittings.Damper::direction)
        .containsExactly(tuple(0, 1), tuple(2, 1));
    assertThat(frame.elevation(1)).isEqualTo(4);
  }

  /** Three bars of 20 mm with gaps of 20 mm, ties of 10 mm and a cover of 40 mm take 200 mm. */
  @Test
  void barsFitToTheMillimetre() throws IOException {
    assertThat(frame(edit(FRAME, "width: 400 mm", "width: 200 mm")).levels()).hasSize(2);
    assertThatThrownBy(() -> frame(edit(FRAME, "width: 400 mm", "width: 199 mm")))
        .hasMessageContaining("3 bars do not fit in the width of 'column'");
  }

  /**
   * The bars' circle has a diameter of 380 mm, on which 29 chords are 41.1 mm and 30 are 39.7 mm.
   */
  @Test
  void theBarsOfARoundSectionFitOnTheirCircle() throws IOException {
    assertThat(frame(edit(FRAME, "count: 8", "count: 29")).levels()).hasSize(2);
    assertThatThrownBy(() -> frame(edit(FRAME, "count: 8", "count: 30")))
        .hasMessageContaining("30 bars do not fit in the diameter");
  }

  static Stream<Arguments> faults() {
    String top = "    - storey: {height: 3 m, columns: column, beams: beam, floor_load: 5 kPa}\n";
    return Stream.of(
        arguments(edit(FRAME, top, ""), "at least one storey"),
        arguments(edit(FRAME, "spacing: 100 mm", "spacing: 10 mm"), "The ties overlap"),
        arguments(edit(FRAME, "modulus: 30 GPa", "modulus: 30 MPa"), "here it is 50 times or less"),
        arguments(
            edit(FRAME, "width: 1 m", "width: 0.25 m"), "The flange must be wider than the beam"),
        arguments(edit(FRAME, "columns: column", "columns: rod"), "needs an 'inertia'"),
        arguments(edit(FRAME, "columns: column", "columns: colum"), "cannot be 'colum'"),
        arguments(edit(FRAME, "rod: {", "rod: {elastic: false, "), "is always elastic"),
        arguments(model("angle: 1.5"), "'angle' needs a unit"),
        arguments(model("omit_columns: [[2, 2]]"), "a column that supports no slab"),
        arguments(
            model(
                "omit_columns: [[1, 1], [1, 2], [1, 3], [2, 1], [2, 2], [2, 3], [3, 1], [3, 2], [3,"
                    + " 3]]"),
            "leaves no column."),
        arguments(storey(FRAME, "omit_columns: [[2, 1]]"), "the column at [1, 1] with no slab"),
        arguments(
            storey(FRAME, "omit_columns: [[2, 1], [2, 2], [2, 3]]"), "the floor in two pieces"),
        arguments(
            storey(FRAME, "omit_columns: [[3, 3]]") + top,
            "The column at [3, 3] of level 3 has no support"),
        arguments(
            storey(FRAME, "omit_columns: [[3, 3]], placed: [{at: [[3, 3]], columns: round}]"),
            "nothing can be placed at [3, 3]"),
        arguments(
            storey(FRAME, "placed: [{at: [[1, 1], [1, 1]], columns: round}]"), "is listed twice"),
        arguments(
            storey(FRAME, "placed: [{at: [1], columns: round}]"),
            "by its grid lines along x and y"),
        arguments(
            storey(PLANE, "placed: [{at: [[1, 1]], columns: round}]"), "by its number from 1"),
        arguments(
            storey(FRAME, "placed_beams: [{at: [[1, 1], [3, 1]], beams: tee}]"),
            "No beam joins two of those columns"),
        arguments(
            storey(FRAME, "braces: [{from: [1, 1], to: [2, 1], section: column}]"),
            "A brace must have an elastic section"),
        arguments(
            storey(FRAME, "braces: [{from: [1, 1], to: [1, 1], section: rod}]"),
            "two different columns"),
        arguments(
            storey(FRAME, "walls: [{from: [1, 1], to: [2, 2], thickness: 200 mm}]"),
            "between two adjacent columns"),
        // 1.2 / 12 + 0.6 / 10 = 16%.
        arguments(
            storey(FRAME, "eccentricity: {x: 1.2 m, y: -0.6 m}"), "may add up to 15% at most"),
        arguments(
            edit(FRAME, "beams: beam, floor_load: 5 kPa", "beams: none"),
            "an isolation layer must follow it"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultyFrameIsRefused(String study, String message) {
    assertThatThrownBy(() -> frame(study))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining(message);
  }

  /**
   * Gives every bearing 1,000 kN and every frame a period of 2 s, and pushes as a shear building.
   */
  private record Statics(double storeyStiffness) implements StaticAnalyses {
    @Override
    public Inspection inspect(Frame frame) {
      double[] loads = new double[frame.isolated() ? frame.bearings().size() : 0];
      Arrays.fill(loads, 1e6);
      return new Inspection(
          0,
          loads,
          List.of(new Mode(Math.PI, new double[frame.levels().size()], 0.9)),
          new double[] {0.05});
    }

    @Override
    public double[][] push(Frame frame, double[] fractions) {
      return IntStream.range(0, 20)
          .mapToObj(
              step -> {
                double[] row = new double[fractions.length + 1];
                row[0] = 1e4 * step;
                for (int level = 0; level < fractions.length; level++) {
                  double shear = row[0] * StatUtils.sum(fractions, level, fractions.length - level);
                  row[level + 1] = (level == 0 ? 0 : row[level]) + shear / storeyStiffness;
                }
                return row;
              })
          .toArray(double[][]::new);
    }
  }

  @Test
  void theSummaryGivesThePressuresTheLayersPeriodAndAPlan() throws IOException {
    ModelSummary summary =
        Setups.onRecords(
                folder,
                storey(
                    FRAME,
                    "omit_columns: [[3, 3]], corner_columns: round, edge_beams: tee, braces:"
                        + " [{from: [1, 1], to: [2, 1], section: rod}]"))
            .summarise(() -> Optional.of(new Statics(1)));
    // 1,000 kN on pi / 4 m2, and T = 2 pi sqrt(1,000 kN / (g 1 kN/mm)).
    assertThat(String.join("\n", summary.summary()))
        .contains(
            "1 storey and 8 columns, isolated at the base",
            "1.27 MPa",
            "effective period 2.01 s",
            "along x: 90.0%; along y: 5.0%");
    assertThat(summary.sketch())
        .containsSequence("    B  B  .", "    C  C  B", "    B  C  B")
        .contains("  B is round: round, 500 mm", "  C is column: 400 x 400 mm");
  }

  @Test
  void theEquivalentStoreyGetsBackWhatGravityTookFromThePushover() throws IOException {
    Setup setup = Setups.onRecords(folder, PLANE.replaceFirst("    - isolation.*\n", ""));
    ShearBuilding shear =
        setup.model().simplifier(setup.space().median()).orElseThrow().on(new Statics(5e7));
    assertThat(((Level.Storey) shear.levels().get(0)).spring().initialStiffness())
        .isCloseTo(5e7 + shear.weight() / 3, within(1.0));
    assertThat(shear.links().get(0).initialStiffness()).isCloseTo(5e7, within(1.0));
  }

  @Test
  void likeBearingsBecomeOneGroupOfTheEquivalentLayer() throws IOException {
    Setup setup =
        Setups.onRecords(
            folder,
            layer(PLANE, "corner_bearing: {type: friction-pendulum, radius: 2 m, friction: 0.05}"));
    ShearBuilding shear =
        setup.model().simplifier(setup.space().median()).orElseThrow().on(new Statics(5e7));
    List<Bearing> groups = ((Level.Isolation) shear.levels().get(0)).bearings();
    BilinearLaw pendulums = (BilinearLaw) groups.get(0).law();
    assertThat(groups.get(0).count()).isEqualTo(2);
    // W / R and mu W.
    assertThat(pendulums.postYieldStiffness()).isCloseTo(5e5, within(1e-3));
    assertThat(pendulums.characteristicStrength()).isCloseTo(5e4, within(1e-3));
    assertThat(groups.get(1)).isEqualTo(new Bearing(new LinearLaw(1e6), 1));
  }
}
