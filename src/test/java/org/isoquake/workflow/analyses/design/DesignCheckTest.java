package org.isoquake.workflow.analyses.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.analysis.Observations;
import org.isoquake.probability.Estimate;
import org.isoquake.study.CrossCheckChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.study.StudyResults;
import org.isoquake.testing.DataPackages;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignCheckTest {
  private static final String BOUNDS =
      "bounds: {lower: {stiffness: 0.8, strength: 0.7}, upper: {stiffness: 1.2, strength: 1.5}}\n";
  private static final String SHEAR =
      Samples.STUDY.replace("analyses:\n  tornado: {}\n", "") + BOUNDS;
  private static final String FRAME =
      """
      model:
        type: frame
        bays: {x: [10 m], y: [6 m]}
        concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
        sections: {member: {width: 600 mm, depth: 600 mm, elastic: true}}
        damping: {ratio: 0.02}
        levels:
          - isolation: {beams: member, floor_load: 9 kPa, eccentricity: {ECCENTRICITY}, bearing: {type: lead-rubber, initial_stiffness: STIFFNESS * 3 kN/mm, post_yield_stiffness: STIFFNESS * 0.3 kN/mm, characteristic_strength: STRENGTH * 30 kN}}
          - storey: {height: 3 m, columns: member, beams: member, floor_load: 9 kPa, eccentricity: {ECCENTRICITY}}
      records: {files: [a.AT2, c.AT2], files_y: [d.AT2, e.AT2]}
      intensity: {levels: {maximum: 0.4 g}}
      limits: {moat: {response: isolator_displacement, value: 1 m}}
      """;

  @TempDir Path folder;

  /**
   * The reference is a separate study for each case, with the factors and the eccentricity written
   * into the model.
   */
  @Test
  void theCasesOfAFrameAreThoseOfStudiesWrittenOutInFull() throws IOException {
    writeRecords();
    run(frame(1, 1, 0.2, 0) + BOUNDS + "analyses: {design_check: {}}\n");
    assertThat(DataPackages.faults(folder.resolve("study-results"))).isEmpty();
    List<Map<String, String>> cases = Tables.read(table("design-check-cases"));
    assertThat(cases).hasSize(12);
    double largest =
        cases.stream().mapToDouble(row -> Tables.number(row, "demand")).max().orElseThrow();
    assertThat(Tables.value(table("design-check"), "demand", "moat"))
        .isEqualTo(largest)
        .isEqualTo(Tables.value(table("design-moat"), "required_clearance", "maximum"));
    String governing = Tables.read(table("design-check")).get(0).get("case");
    assertThat(governing).startsWith("lower bound");
    assertThat(
            Study.read(folder.resolve("study.yaml"))
                .history(
                    Tables.read(table("design-check")).get(0).get("run"),
                    new RunOptions().page(false),
                    Optional.empty())
                .get(0))
        .contains("completed");
    double bearing =
        Tables.number(Tables.read(table("design-bearings")).get(3), "largest_displacement");
    Map<String, Double> demands = new HashMap<>();
    cases.forEach(row -> demands.put(row.get("case"), Tables.number(row, "demand")));
    double shear = Tables.value(table("design-storey-shears"), "shear", "2", "y");
    double floor =
        Tables.read(table("design-floor-spectra")).stream()
            .filter(row -> row.get("floor").equals("2"))
            .mapToDouble(row -> Tables.number(row, "spectral_acceleration"))
            .reduce((first, last) -> last)
            .orElseThrow();
    DoubleSummaryStatistics shears = new DoubleSummaryStatistics();
    DoubleSummaryStatistics floors = new DoubleSummaryStatistics();
    DoubleSummaryStatistics bearings = new DoubleSummaryStatistics();
    Map<String, double[]> positions =
        Map.of(
            "+5% x",
            new double[] {0.7, 0},
            "-5% x",
            new double[] {-0.3, 0},
            "+5% y",
            new double[] {0.2, 0.3},
            "-5% y",
            new double[] {0.2, -0.3});
    for (Map.Entry<String, double[]> bound :
        Map.of(
                "lower bound",
                new double[] {0.8, 0.7},
                "nominal",
                new double[] {1, 1},
                "upper bound",
                new double[] {1.2, 1.5})
            .entrySet()) {
      for (Map.Entry<String, double[]> position : positions.entrySet()) {
        run(
            frame(
                    bound.getValue()[0],
                    bound.getValue()[1],
                    position.getValue()[0],
                    position.getValue()[1])
                + "oscillators: {slow: {period: 5 s, damping: 0.05}}\n"
                + "responses: [storey_shear_y_2, slow_2, bearing_displacement_4]\n");
        assertThat(demands.get(bound.getKey() + ", mass at " + position.getKey()))
            .isCloseTo(mean("isolator_displacement"), withinPercentage(1e-3));
        shears.accept(mean("storey_shear_y_2"));
        floors.accept(mean("slow_2"));
        bearings.accept(
            Tables.where(table("stripes"), "bearing_displacement_4").stream()
                .mapToDouble(row -> Tables.number(row, "value"))
                .max()
                .orElseThrow());
      }
    }
    assertThat(shear).isCloseTo(shears.getMax(), withinPercentage(1e-3));
    assertThat(floor).isCloseTo(floors.getMax(), withinPercentage(1e-3));
    assertThat(bearing).isCloseTo(bearings.getMax(), withinPercentage(1e-3));
  }

  @Test
  void aLimitThatFailsOnlyWithoutEccentricityGetsACaution() throws IOException {
    writeRecords();
    String study =
        frame(1, 1, 0, 0).replace("isolator_displacement, value: 1 m", "base_shear, value: LIMIT")
            + "analyses: {design_check: {accidental_eccentricity: 15 %}}\n";
    assertThat(run(study.replace("LIMIT", "1e9 N")).warnings())
        .noneMatch(text -> text.contains("without any accidental"));
    double eccentric = Tables.value(table("design-check"), "demand", "moat");
    assertThat(eccentric).isLessThan(mean("base_shear"));
    assertThat(run(study.replace("LIMIT", (eccentric + mean("base_shear")) / 2 + " N")).warnings())
        .anyMatch(text -> text.contains("without any accidental"));
  }

  @Test
  void aShearModelPassesOrFailsByItsStatisticAtTheChosenLevels() throws IOException {
    run(SHEAR);
    double mean = Tables.value(table("bounds"), "envelope", "moderate", "isolator_displacement");
    double peak =
        Tables.where(table("stripes"), "moderate", "isolator_displacement").stream()
            .mapToDouble(row -> Tables.number(row, "value"))
            .max()
            .orElseThrow();
    String study = SHEAR.replace("value: 100 mm", "value: " + (mean + peak) / 2 + " m");
    List<String> passed =
        run(study + "analyses: {design_check: {levels: [minor, moderate]}}\n")
            .summary(24, List.of());
    assertThat(passed.get(1)).startsWith("Verdict (design check, median model): PASS.");
    assertThat(String.join(" ", passed))
        .contains(
            "Design displacement: " + Words.number(1000 * mean) + " mm at moderate",
            "Effect of isolation: base shear",
            "no accidental eccentricity");
    assertThat(Tables.read(table("design-check")))
        .extracting(row -> row.get("level"))
        .containsExactly("minor", "moderate");
    assertThat(Tables.value(table("design-check"), "demand", "moderate"))
        .isCloseTo(mean, withinPercentage(1e-6));
    assertThat(Tables.value(table("design-isolation"), "fixed_base", "max_drift"))
        .isEqualTo(
            Tables.value(
                table("stripe-statistics"), "mean", "fixed-base", "moderate", "max_drift"));
    assertThat(
            run(study + "analyses: {design_check: {statistic: max, levels: moderate}}\n")
                .summary(24, List.of())
                .get(1))
        .contains("FAIL. 1 of 1 check fails");
    assertThat(Tables.value(table("design-check"), "demand", "fail"))
        .isCloseTo(peak, withinPercentage(1e-6));
  }

  @Test
  void aCollapseFailsEveryLimitAndLeavesNoDemand() throws IOException {
    String study =
        SHEAR
            .replace("value: 100 mm", "value: 2 m")
            .replace(
                "characteristic_strength: 80 kN",
                "characteristic_strength: 80 kN\n"
                    + "            rubber_thickness: 20 mm\n"
                    + "            rupture_strain: 2");
    assertThat(
            String.join(
                " ",
                run(study + "analyses: {design_check: {levels: major}}\n").summary(24, List.of())))
        .contains("FAIL.", "collapsed", "Design displacement: unknown");
    assertThat(Tables.read(table("design-check")).get(0))
        .containsEntry("verdict", "fail")
        .containsEntry("demand", "")
        .containsEntry("ratio", "");
  }

  @Test
  void aLevelWithoutALimitStillGivesTheDisplacementAndFailsOnACollapse() throws IOException {
    String study =
        SHEAR.replace("value: 100 mm", "value: 2 m")
            + "analyses: {design_check: {limits: {bearing: minor}}}\n";
    assertThat(String.join(" ", run(study).summary(24, List.of())))
        .contains(
            "PASS.",
            Words.number(
                    1000
                        * Tables.value(
                            table("bounds"), "envelope", "major", "isolator_displacement"))
                + " mm at major");
    double smallEnough = 1.5 * Tables.value(table("design-moat"), "largest", "minor");
    assertThat(
            run(study.replace(
                    "characteristic_strength: 80 kN",
                    "characteristic_strength: 80 kN\n            rubber_thickness: "
                        + smallEnough
                        + " m\n            rupture_strain: 1"))
                .summary(24, List.of())
                .get(1))
        .contains("FAIL.", "collapsed");
    assertThat(Tables.read(table("design-check")))
        .extracting(row -> row.get("verdict"))
        .containsExactly("pass", "fail", "fail");
  }

  @Test
  void aStruckMoatGivesNoRequiredClearance() throws IOException {
    String study =
        SHEAR.replace(
            "        mass: 300 t * weight\n",
            "        mass: 300 t * weight\n"
                + "        moat: {gap: 70 mm, stiffness: 100 kN/mm, yield_force: 9000 kN}\n");
    assertThat(run(study + "analyses: {design_check: {}}\n").warnings())
        .anyMatch(text -> text.contains("at major") && text.contains("strikes the moat wall"))
        .noneMatch(text -> text.contains("at minor") && text.contains("strikes"));
    assertThat(Tables.where(table("design-moat"), "major").get(0))
        .containsEntry("required_clearance", "");
    assertThat(Tables.value(table("design-moat"), "required_clearance", "minor")).isLessThan(0.07);
  }

  @Test
  void aSweepOpensWithTheVerdictOfEachCase() throws IOException {
    assertThat(
            run(SHEAR.replace("value: 100 mm", "value: room")
                    + "sweep: {room: [10 mm, 2 m]}\n"
                    + "analyses: {design_check: {levels: minor}}\n")
                .summary(24, List.of())
                .get(1))
        .endsWith("PASS with room = 2 m. FAIL with room = 10 mm.");
  }

  @Test
  void runsWithoutAResultNeverPass() {
    Function<RecordStatistic, CaseDemand> demand =
        statistic ->
            new CaseDemand(
                Variant.OWN, new Observations(new double[] {2, Double.NaN}), statistic, List.of());
    assertThat(demand.apply(RecordStatistic.MEAN).against(3)).isEqualTo(Verdict.INCOMPLETE);
    assertThat(demand.apply(RecordStatistic.MEAN).against(1)).isEqualTo(Verdict.INCOMPLETE);
    assertThat(demand.apply(RecordStatistic.MAX).against(1)).isEqualTo(Verdict.FAIL);
    assertThat(new Envelope(List.of(demand.apply(RecordStatistic.MAX))).demand())
        .isInstanceOf(Estimate.Unknown.class);
  }

  @Test
  void recordsThatAreWeakerThanTheDesignSpectrumGetACaution() throws IOException {
    String study =
        SHEAR + "analyses: {equivalent_linear: {spectrum: {code: asce7, sds: 3 g, sd1: %s g}}}\n";
    assertThat(run(study.replace("%s", "2")).warnings())
        .anyMatch(text -> text.contains("weaker than the design spectrum"));
    assertThat(
            Tables.value(
                table("equivalent-linear-comparison"), "mean_displacement", "major", "lower"))
        .isCloseTo(
            Tables.value(table("bounds"), "lower", "major", "isolator_displacement"),
            withinPercentage(1e-9));
    assertThat(run(study.replace("%s", "0.1")).warnings())
        .noneMatch(text -> text.contains("weaker than the design spectrum"));
  }

  @Test
  void theReferenceHospitalMeetsItsExpectedTables() throws Exception {
    Path shared = Outside.shared("");
    Study.read(shared.resolve("studies/design/hospital.yaml"))
        .run(
            new RunOptions()
                .out(folder.resolve("study-results"))
                .page(false)
                .crossCheck(CrossCheckChoice.NONE));
    assertThat(
            Outside.execute(
                    folder,
                    List.of(
                        shared.resolve("compare").toString(),
                        shared.resolve("expected/design/hospital").toString(),
                        "study-results"))
                .out())
        .contains("18 of 18 values agree");
    // The table of bearings on the page includes the lower bound.
    assertThat(
            Tables.read(table("bounds-bearings")).stream()
                .mapToDouble(row -> Tables.number(row, "displacement"))
                .max()
                .orElseThrow())
        .isEqualTo(
            Tables.where(table("stripes"), "lower bound", "isolator_displacement").stream()
                .mapToDouble(row -> Tables.number(row, "value"))
                .max()
                .orElseThrow());
  }

  private static String frame(double stiffness, double strength, double x, double y) {
    return FRAME
        .replace("STIFFNESS", "" + stiffness)
        .replace("STRENGTH", "" + strength)
        .replace("ECCENTRICITY", "x: " + x + " m, y: " + y + " m");
  }

  private double mean(String response) throws IOException {
    return Tables.value(table("stripe-statistics"), "mean", "isolated", response);
  }

  private StudyResults run(String study) throws IOException {
    return Study.read(Samples.study(folder, study))
        .run(new RunOptions().page(false).crossCheck(CrossCheckChoice.NONE));
  }

  private Path table(String name) {
    return folder.resolve("study-results/" + name + ".csv");
  }

  private void writeRecords() throws IOException {
    for (String name : List.of("c", "d", "e")) {
      Files.writeString(
          folder.resolve(name + ".AT2"), Samples.at2(Samples.motion(name.charAt(0), 150, 0.02)));
    }
  }
}
