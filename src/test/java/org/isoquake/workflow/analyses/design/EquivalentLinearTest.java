package org.isoquake.workflow.analyses.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.study.StudyResults;
import org.isoquake.study.file.StudyException;
import org.isoquake.testing.DataPackages;
import org.isoquake.testing.Setups;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquivalentLinearTest {
  private static final double G = 9.80665;
  private static final String RUBBER =
      "{type: lead-rubber, count: 10, initial_stiffness: 10 kN/mm, post_yield_stiffness: 1 kN/mm,"
          + " characteristic_strength: 100 kN}";
  private static final String ASCE7 = "spectrum: {code: asce7, sds: 1.5 g, sd1: 0.75 g}";
  private static final String STUDY =
      """
      model:
        type: shear
        damping: {ratio: 0.02}
        levels:
          - isolation: {mass: 1000 t, bearings: [%s]}
          - storey: {height: 3 m, mass: 1000 t, stiffness: 2000 kN/mm}
      analyses: {equivalent_linear: {%s}}
      """;

  @TempDir Path folder;

  @Test
  void eachBoundSatisfiesTheEquationsOfABilinearLoop() throws IOException {
    StudyResults results =
        run(
            STUDY.formatted(
                    RUBBER,
                    "spectrum: {code: eurocode8, ag: 0.35 g, ground: C}, plan: {x: 40 m, y: 20 m}")
                + "bounds: {lower: {stiffness: 0.8, strength: 0.7}, upper: {stiffness: 1.2,"
                + " strength: 1.5}}\n");
    assertThat(results.runs()).isZero();
    assertThat(results.warnings()).isEmpty();
    assertThat(DataPackages.faults(folder.resolve("study-results"))).isEmpty();
    for (Map.Entry<String, double[]> bound :
        Map.of(
                "lower",
                new double[] {0.8, 0.7},
                "nominal",
                new double[] {1, 1},
                "upper",
                new double[] {1.2, 1.5})
            .entrySet()) {
      double postYield = 1e7 * bound.getValue()[0];
      double strength = 1e6 * bound.getValue()[1];
      double displacement = value(bound.getKey(), "displacement");
      double stiffness = postYield + strength / displacement;
      double period = 2 * Math.PI * Math.sqrt(2e6 / stiffness);
      double damping =
          2
              * strength
              * (displacement - strength / (9 * postYield))
              / (Math.PI * stiffness * displacement * displacement);
      double ordinate = 0.35 * G * 1.15 * 2.5 * 0.6 / period * Math.min(1, 2 / period);
      assertThat(displacement)
          .isCloseTo(
              Math.max(0.55, Math.sqrt(10 / (5 + 100 * damping)))
                  * ordinate
                  * period
                  * period
                  / (4 * Math.PI * Math.PI),
              withinPercentage(0.01));
      assertThat(value(bound.getKey(), "effective_damping"))
          .isCloseTo(damping, withinPercentage(0.01));
      assertThat(value(bound.getKey(), "base_shear"))
          .isCloseTo(stiffness * displacement, withinPercentage(0.01));
      assertThat(value(bound.getKey(), "restoring_force"))
          .isCloseTo(postYield * displacement / 2, withinPercentage(0.01));
      // 1 + 12 e y / (b² + d²), with e = 2 m and y = 20 m.
      assertThat(value(bound.getKey(), "displacement_with_torsion"))
          .isCloseTo(1.24 * displacement, withinPercentage(1e-6));
    }
  }

  /** The damping is that of the dashpot, and the period is 2π √(2000 t / 10 kN/mm) = 2.81 s. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.15 | code: asce7, sds: 1.5 g, sd1: 0.75 g              | 0.197712
          0.60 | code: asce7, sds: 1.5 g, sd1: 0.75 g              | 0.133455
          0.00 | code: asce7, sds: 1.5 g, sd1: 0.75 g              | 0.333639
          0.40 | code: eurocode8, ag: 0.3 g, ground: A             | 0.0417950
          0.20 | code: gb50011, alpha_max: 0.9, characteristic_period: 0.4 s | 0.151154
          """)
  void aLinearLayerTakesTheDampedOrdinateOfEachCode(
      double damping, String spectrum, double ordinate) throws IOException {
    run(
        STUDY
            .formatted("{type: linear, stiffness: 10 kN/mm}", "spectrum: {" + spectrum + "}")
            .replace("isolation: {", "isolation: {damping_ratio: " + damping + ", "));
    assertThat(value("nominal", "effective_damping")).isCloseTo(damping, within(1e-5));
    assertThat(value("nominal", "base_shear_ratio")).isCloseTo(ordinate, withinPercentage(0.01));
  }

  @Test
  void theBearingsOfAFrameGiveItsWeightAndItsTorsion() throws IOException {
    run(
        """
        model:
          type: frame
          bays: {x: [10 m], y: [6 m]}
          concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
          sections: {member: {width: 600 mm, depth: 600 mm, elastic: true}}
          damping: {ratio: 0.02}
          levels:
            - isolation: {beams: member, floor_load: 9 kPa, eccentricity: {x: 0.3 m}, bearing: {type: friction-pendulum, radius: 3 m, friction: 0.06}}
            - storey: {height: 3 m, columns: member, beams: member, floor_load: 9 kPa, eccentricity: {x: 0.3 m}}
        """
            + "analyses: {equivalent_linear: {"
            + ASCE7
            + "}}\n");
    double displacement = value("nominal", "displacement");
    double weight = 2 * (9e3 * 60 + 9e3 * 32) + 4 * 3 * 9e3;
    assertThat(value("nominal", "base_shear"))
        .isCloseTo(weight * (displacement / 3 + 0.06), withinPercentage(0.01));
    // Four like bearings at the corners: r² = 5² + 3², y = 5 m, and e = 0.3 m + 0.5 m.
    assertThat(value("nominal", "displacement_with_torsion"))
        .isCloseTo(displacement * (1 + 0.8 * 5 / 34), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          stiffness: 2000 kN/mm | stiffness: 20 kN/mm | too flexible to be taken as rigid
          levels:               | "levels:\\n    - storey: {height: 3 m, mass: 1000 t, stiffness: 9000 kN/mm}" | stands on 1 storey
          post_yield_stiffness: 1 kN/mm | post_yield_stiffness: 0.1 kN/mm | restoring-force check fails
          mass: 1000 t, bearings | mass: 1000 t, moat: {gap: 200 mm, stiffness: 100 kN/mm, yield_force: 9000 kN}, bearings | exceeds the moat clearance of 200 mm
          mass: 1000 t, bearings | mass: 1000 t, damping_ratio: 0.3, bearings | the largest force in the cycle
          """)
  void itWarnsOnlyWhereTheMethodDoesNotApply(String from, String to, String warning)
      throws IOException {
    String study = STUDY.formatted(RUBBER, ASCE7);
    assertThat(run(study).warnings()).isEmpty();
    assertThat(run(Setups.edit(study, from, to.replace("\\n", "\n"))).warnings())
        .anyMatch(text -> text.contains(warning));
  }

  @Test
  void aSpectrumThatTheBearingsCannotTakeIsRefusedWithTheFractionThatTheyCan() throws IOException {
    String pendulum =
        "{type: double-pendulum, lower: {radius: 2 m, friction: 0.05, travel: 100 mm}, upper:"
            + " {radius: 2 m, friction: 0.05, travel: 100 mm}}";
    // At 200 mm: Keff = W (1/4 + 0.05/0.2) per m, Teff = 2.837 s, ξ = 31.7%, B = 1.733, and the
    // demand is 305 mm.
    assertThatThrownBy(() -> run(STUDY.formatted(pendulum, ASCE7)))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("does not converge")
        .hasMessageContaining("(200 mm)")
        .hasMessageMatching("(?s).*at most 65\\.\\d% of this spectrum.*");
    run(STUDY.formatted(pendulum, "spectrum: {code: asce7, sds: 0.975 g, sd1: 0.4875 g}"));
    assertThat(value("nominal", "displacement")).isBetween(0.19, 0.2);
  }

  @Test
  void aPendulumIsNotTakenFarUpItsDish() throws IOException {
    String study =
        STUDY.formatted(
            "{type: friction-pendulum, radius: 1 m, friction: 0.05}",
            "spectrum: {code: asce7, sds: 9 g, sd1: SD1 g}");
    assertThat(run(study.replace("SD1", "0.5")).warnings())
        .noneMatch(text -> text.contains("radius"));
    assertThat(run(study.replace("SD1", "1.2")).warnings())
        .anyMatch(text -> text.contains("more than 30% of the pendulum's radius of 1000 mm"));
    assertThatThrownBy(() -> run(study.replace("SD1", "4")))
        .hasMessageContaining("the bearings allow (1000 mm)");
  }

  @Test
  void aSpectrumFromAFileNeedsARuleAndOtherAnalysesNeedRecords() throws IOException {
    Files.writeString(folder.resolve("site.csv"), "Period (s),Sa (g)\n0.1,1.5\n0.5,1.5\n6,0.125\n");
    assertThatThrownBy(() -> run(STUDY.formatted(RUBBER, "spectrum: {file: site.csv}")))
        .hasMessageContaining("lacks 'damping_rule'");
    run(STUDY.formatted(RUBBER, "spectrum: {file: site.csv}, damping_rule: asce7"));
    double tabulated = value("nominal", "displacement");
    run(STUDY.formatted(RUBBER, ASCE7));
    assertThat(tabulated).isCloseTo(value("nominal", "displacement"), withinPercentage(1e-6));
    assertThatThrownBy(() -> run(STUDY.formatted(RUBBER, ASCE7 + "}, design_check: {")))
        .hasMessageContaining("lacks 'records'");
  }

  private StudyResults run(String study) throws IOException {
    return Study.read(Files.writeString(folder.resolve("study.yaml"), study))
        .run(new RunOptions().page(false));
  }

  private double value(String bound, String parameter) throws IOException {
    return Tables.value(
        folder.resolve("study-results/equivalent-linear.csv"), "value", bound, parameter);
  }
}
