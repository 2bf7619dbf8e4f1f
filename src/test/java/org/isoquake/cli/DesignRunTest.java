package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.Trial;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.probability.Point;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Tables;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class DesignRunTest {
  private static final String OSCILLATOR =
      """
      design:
        tuning: {between: [0.5, 1.5]}
        damper: {between: [0, 1]}
      model:
        type: shear
        damping: {ratio: 0}
        levels:
          - storey: {height: 3 m, mass: 100 t, stiffness: 4 kN/mm}
        devices:
          - {type: tuned-mass, floor: 1, mass_ratio: mu, frequency_ratio: tuning, damping_ratio: damper}
      excitation: {type: white-noise, intensity: 10 cm2/s3, duration: 20 s}
      analyses:
        optimum: {minimise: drift_1, statistic: std}
      sweep:
        mu: [0.02, 10 %]
      """;

  @TempDir Path folder;

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("examples", name + ".yaml"));
  }

  private Invocation run(String study) throws IOException {
    return Invocation.isoquake("run", Samples.study(folder, study));
  }

  private Path table(String name) {
    return folder.resolve("study-results").resolve(name + ".csv");
  }

  @Test
  void theReferenceStudyAndTheBareBuildingHaveTheirFigures() throws Exception {
    Invocation.withoutPage(
            "run", Outside.shared("studies/tmdi.yaml"), "--out", folder.resolve("study-results"))
        .exits(0);
    Outside.compare("tmdi", folder.resolve("study-results"));
    double[][] expected = {{10.97, 13.22, 12.09}, {15.08, 15.57, 15.33}};
    List<Map<String, String>> bare = Tables.where(table("optimum-limits"), "no-device");
    for (int uncertain = 0; uncertain < 2; uncertain++) {
      String column = uncertain == 0 ? "median_model" : "probability";
      for (int group = 0; group < 3; group++) {
        String prefix = List.of("drift", "acceleration", "").get(group);
        double percent =
            100
                * bare.stream()
                    .filter(row -> row.get("limit").startsWith(prefix))
                    .mapToDouble(row -> Tables.number(row, column))
                    .average()
                    .orElseThrow();
        System.out.println("Bare building, " + column + " " + prefix + ": " + percent);
        assertThat(percent)
            .isCloseTo(expected[uncertain][group], withinPercentage(uncertain == 0 ? 1 : 3));
      }
    }
  }

  @Test
  void aGivenDeviceHasItsReferenceProbability() throws IOException {
    run(example("tmdi")
            .replace("[0, 4]", "[0, 4], value: 1.29")
            .replace("[0.3, 3]", "[0.3, 3], value: 0.9")
            .replace("[0.01, 3]", "[0.01, 3], value: 0.9")
            .replaceFirst("optimum: .*", "random_vibration: {}"))
        .exits(0);
    double percent =
        100
            * Tables.where(table("first-passage"), "taflanidis-beck").stream()
                .mapToDouble(row -> Tables.number(row, "probability"))
                .average()
                .orElseThrow();
    System.out.println("With the device: " + percent);
    assertThat(percent).isCloseTo(0.1443, withinPercentage(1));
    assertThat(
            Tables.read(table("modes")).stream()
                .mapToDouble(row -> Tables.number(row, "period"))
                .toArray())
        .containsExactly(new double[] {1.5, 0.545, 0.333}, within(0.001));
  }

  @Test
  void aSweepGivesWarburtonsTuningAndGoesOnWhereItStopped() throws IOException {
    assertThat(run(OSCILLATOR).exits(0).err())
        .contains("Case 1 of 2: mu = 0.02", "Case 2 of 2: mu = 10 %");
    for (double mu : new double[] {0.02, 0.1}) {
      assertThat(Tables.value(table("sweep-optimum"), "value", "" + mu, "tuning"))
          .isCloseTo(Math.sqrt(1 - mu / 2) / (1 + mu), withinPercentage(0.05));
      assertThat(Tables.value(table("sweep-optimum"), "value", "" + mu, "damper"))
          .isCloseTo(
              Math.sqrt(mu * (1 - mu / 4) / (4 * (1 + mu) * (1 - mu / 2))), withinPercentage(0.2));
    }
    String whole = Files.readString(table("sweep-optimum"));
    Files.delete(folder.resolve("study-results/cases/mu=0.1/optimum.csv"));
    assertThat(run(OSCILLATOR).exits(0).err()).contains("Case 2 of 2").doesNotContain("Case 1");
    assertThat(table("sweep-optimum")).hasContent(whole);
    assertThat(run(OSCILLATOR.replace("10 %", "0.1, 0.05")).exits(0).err())
        .contains("Case 3 of 3")
        .doesNotContain("Case 1", "Case 2");
    assertThat(run(OSCILLATOR.replace("[0.5, 1.5]", "[0.5, 0.8]")).exits(0).out())
        .contains("The optimum lies on a bound: tuning = 0.8");
  }

  @Test
  void aSweepSaysWhereAPlainTunedMassWins() throws IOException {
    // As in the paper's first row, the top storey gives an inerter too little to work on.
    String study =
        example("tmdi-sweep")
            .replaceFirst(
                "(?s)  floors:.*?0\\.1]",
                "  floors: [{at: 10, to: 9}, {at: 7, to: 5}]\n  mu: [0.03]")
            .replace("taflanidis-beck", "taflanidis-beck, samples: 128");
    assertThat(run(study).exits(0).out())
        .contains("without an inerter is best for at = 10, to = 9 at mu = 0.03.")
        .doesNotContain("best for at = 7");
    assertThat(Tables.value(table("sweep-optimum"), "value", "10.0", "objective"))
        .isCloseTo(0.0210, withinPercentage(6));
  }

  @Test
  void aSweepOfTimeHistoriesSaysWhatChangesAndExportsItsRuns() throws IOException {
    String study =
        Samples.STUDY
                .replace("80 kN", "strength")
                .replace("tornado: {}", "monte_carlo: {samples: 10}")
            + "sweep: {strength: [20 kN, 200 kN]}\n";
    assertThat(run(study).exits(0).out())
        .containsPattern(
            "isolator displacement.* ranges from .* at strength = 200 kN to .* at strength = 20"
                + " kN");
    assertThat(Tables.read(table("sweep-monte-carlo-exceedance"))).hasSize(2 * 3);
    assertThat(run(study).exits(0).out()).contains("of which 0 new");
    Path file = folder.resolve("study.yaml");
    assertThat(Invocation.isoquake("status", file).exits(0).out()).contains("2 of 2 cases");
    Invocation.isoquake(
            "export",
            file,
            "--run",
            Tables.read(table("cases/strength=200_kN/runs")).get(9).get("id"))
        .exits(0);
  }

  @Test
  void aSweepMovesAnIsolationLayer() throws IOException {
    String study = example("isolation-level").replace("[1, 3, 6, 9, 12, 15]", "[1, 6]");
    assertThat(run(study).exits(0).out())
        .contains("largest total Sobol index", "lowest reliability index β");
    List<Map<String, String>> swept = Tables.where(table("sweep-reliability"), "6.0");
    run(study.replaceFirst("sweep:\n.*\n", "").replace("below", "6")).exits(0);
    swept.forEach(row -> row.remove("below"));
    assertThat(swept).isNotEmpty().isEqualTo(Tables.read(table("reliability")));
  }

  @Test
  void bearingsAreChosenFromTimeHistoriesAndTheRestOfTheReportHasThem() throws IOException {
    String study = example("bearing-design").replace("count: 7", "count: 3");
    run(study).exits(0);
    double least = Tables.value(table("optimum"), "value", "objective");
    ToDoubleFunction<List<Map<String, String>>> mean =
        rows ->
            rows.stream().mapToDouble(row -> Tables.number(row, "value")).average().orElseThrow();
    assertThat(mean.applyAsDouble(Tables.where(table("stripes"), "base_shear")))
        .isCloseTo(least, withinPercentage(1e-9));
    assertThat(mean.applyAsDouble(Tables.where(table("stripes"), "isolator_displacement")))
        .isBetween(0.1194, 0.12);
    assertThat(folder.resolve("study-results/figures/trade-off.svg")).exists();
    Invocation.isoquake(
            "export",
            folder.resolve("study.yaml"),
            "--run",
            Tables.read(table("runs")).get(40).get("id"))
        .exits(0);
    // No design of a plain grid does better.
    Setup setup = StudyFormat.setup(StudyFormat.open(folder.resolve("study.yaml")));
    for (double strength = 30e3; strength <= 400e3; strength *= 1.1) {
      for (double stiffness = 0.6e6; stiffness <= 4e6; stiffness *= 1.25) {
        Point design = new Point(List.of("Qd", "Kd"), strength, stiffness);
        double[] sums = new double[19];
        for (int r = 0; r < 3; r++) {
          sums =
              MathArrays.ebeAdd(
                  sums,
                  new ShearEngine()
                      .run(setup.run(setup.building(Variant.OWN, design), new Trial(design, r, 4)))
                      .values());
        }
        assertThat(sums[0] / 3 > 0.12 || sums[18] / 3 >= least).as(design.toString()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          tmdi | floor: 7 | floor: 11 | is connected to floor 11, which does not exist
          tmdi | floor: 9 | floor: 0 | is attached to floor 0, which does not exist
          tmdi | [0, 4] | [4, 4] | empty range
          tmdi | [0, 4] | [4, 0] | empty range
          tmdi | [0.3, 3] | [0, 3] | Narrow the design range
          tmdi | stiffness: k3} | stiffness: k3, yield_force: 9 MN} | needs a linear shear model
          tmdi | damping_ratio: damper | damping_ratio: 0.5 | does not use the design value damper
          tmdi | mean_failure_probability | mean_failure_probabilty | Did you mean
          tmdi | taflanidis-beck | taflanidis-beck, weights: {drifts: 2} | no limit 'drifts'
          tmdi-sweep | at: 7, to: 5 | at: 7, to: 12 | case at = 7, to = 12
          tmdi-sweep | at: 7, to: 5 | at: 7 | the same names
          tmdi-sweep | mass_ratio: mu | mass_ratio: 0.01 | does not use the swept value mu
          tmdi-sweep | 0.07, 0.1 | 0.1, 0.1 | the same item twice
          wavelet | 35000 kN/m} | 35000 kN/m, yield_force: 900 kN} | needs a linear shear model
          isolation-level | {ratio: 0.05} | {ratio: 0.05, type: modal} | Modal damping would apply the damping ratio of the storeys
          isolation-level | 12, 15 | 12, 19 | whole number from 0
          bearing-design | minimise: base_shear | minimise: base_sheer | Did you mean 'base_shear'
          bearing-design | minimise: base_shear | minimise: mean_failure_probability | needs a random excitation
          """)
  void badInputNamesItsCause(String example, String right, String wrong, String message)
      throws IOException {
    assertThat(run(example(example).replace(right, wrong)).exits(2).err()).contains(message);
    assertThat(folder.resolve("study-results")).doesNotExist();
  }
}
