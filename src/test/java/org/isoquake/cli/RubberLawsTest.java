package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.isoquake.law.Cycle;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Frame;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.testing.DeviceStudies;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.isoquake.testing.Setups;
import org.isoquake.testing.Tables;
import org.isoquake.text.Words;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The further terms of rubber and the ranges of their laws, together with other features. */
@Tag("slow")
class RubberLawsTest {
  private static final String LEAD = DeviceStudies.BEARINGS.get("bilinear");
  private static final String RECORDS =
      """
      records: {synthetic: {count: 4, duration: 10 s, spectrum: {code: eurocode8, ag: 0.3 g, ground: C}}}
      intensity: {levels: {one: 0.5 g}}
      responses: [isolator_displacement]
      """;

  @TempDir Path folder;

  private String run(String study, Object... options) throws IOException {
    return Invocation.withoutPage(
            Stream.concat(
                    Stream.of("run", Samples.study(folder, study), "--cross-check", "none"),
                    Stream.of(options))
                .toArray())
        .exits(0)
        .out();
  }

  private static String shear(String bearing) {
    return DeviceStudies.shear(bearing, 2, "", "");
  }

  @Test
  void theRunsBeyondTheCalibratedRangeAreCountedAndStayStored() throws IOException {
    assertThat(run(shear(DeviceStudies.bearing("stiffening")) + RECORDS))
        .doesNotContain("calibrated");
    double[] peaks =
        Tables.read(folder.resolve("study-results/runs.csv")).stream()
            .mapToDouble(row -> Tables.number(row, "isolator_displacement"))
            .sorted()
            .toArray();
    assertThat(
            run(
                shear(
                        DeviceStudies.bearing("stiffening")
                            + ", calibrated_to: "
                            + (peaks[0] + peaks[1]) / 2
                            + " m")
                    + RECORDS))
        .containsIgnoringWhitespaces(
            "In 3 of 4 runs, a bearing moved up to "
                + Words.number(1e3 * peaks[3])
                + " mm, beyond its calibrated range")
        .doesNotContain("4 new");
  }

  @Test
  void collapsedAndCorrectedRunsAreNotForgotten() throws IOException {
    String calibrated = LEAD + ", calibrated_to: 10 mm";
    assertThat(run(shear(calibrated + ", rubber_thickness: 30 mm, rupture_strain: 1") + RECORDS))
        .containsIgnoringWhitespaces("beyond its calibrated range in the 4 runs that collapsed");
    String varied = shear(calibrated).replace("600 t", "600 t * w");
    String printed =
        run(
            "variables: {w: {distribution: lognormal, median: 1, cov: 0.1}}\n"
                + varied
                + RECORDS
                + "analyses: {monte_carlo: {samples: 10}}\nmulti_fidelity:\n  exact_runs: 16\n"
                + varied.replace("1.2 kN/mm", "1.3 kN/mm").indent(2));
    int runs = Tables.read(folder.resolve("study-results/runs.csv")).size();
    assertThat(printed)
        .contains("are predictions", "In " + runs + " of " + runs + " runs, a bearing moved");
  }

  /** With c1 = 1000 / m³, a fifth of the stiffness is left at (ln 5 / c1)^(1/3) = 117 mm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "| keeps a stiffness, which is 117 mm",
        ", scragged_to: 20 mm | beyond the range of its 'scragged_to'"
      })
  void scraggingHasItsRanges(String more, String warning) throws IOException {
    String bearing =
        "type: high-damping-rubber, hysteresis: grant, a1: 1 kN/mm, b1: 30 kN, b3: 50 m^-1, c1:"
            + " 1000 m^-3";
    assertThat(run(shear(bearing + Objects.toString(more, "")) + RECORDS))
        .containsIgnoringWhitespaces(warning);
  }

  /** A damping ratio of 0.1 is the dashpot 2 × 0.1 × √(k m) = 400 kN s/m. */
  @Test
  void viscousRubberDampsARandomVibration() throws IOException {
    String model =
        "model: {type: shear, levels: [{isolation: {mass: 1000 t, %s bearings: [{type: linear,"
            + " count: 4, stiffness: 1 kN/mm%s}]}}]}\n"
            + "excitation: {type: clough-penzien, intensity: 40 cm2/s3, ground_frequency: 17.95"
            + " rad/s, ground_damping: 0.72, filter_frequency: 0.5 rad/s, filter_damping: 0.72,"
            + " duration: 20 s}\n"
            + "responses: [isolator_displacement]\n"
            + "analyses: {random_vibration: {}}\n";
    run(model.formatted("damping_ratio: 0.1,", ""), "--out", folder.resolve("ratio"));
    assertThat(
            run(
                model.formatted("", ", viscous_coefficient: 100 kN s/m, calibrated_to: 10 mm"),
                "--out",
                folder.resolve("rubber")))
        .containsIgnoringWhitespaces("calibrated only up to 10 mm");
    assertThat(
            Tables.value(
                folder.resolve("rubber/random-vibration.csv"),
                "value",
                "isolator_displacement",
                "std"))
        .isCloseTo(
            Tables.value(
                folder.resolve("ratio/random-vibration.csv"),
                "value",
                "isolator_displacement",
                "std"),
            withinPercentage(1e-6));
  }

  @Test
  void aSimplifiedFrameKeepsItsRubber() throws IOException {
    String frame =
        DeviceStudies.frame(
                0,
                true,
                "",
                DeviceStudies.layer(
                    DeviceStudies.bearing("grant-terms") + ", calibrated_to: 300 mm", ""),
                DeviceStudies.storey("repeat: 2"))
            + RECORDS;
    Path simple = folder.resolve("simple.yaml");
    Invocation.asTyped("simplify", Samples.study(folder, frame), "--to", simple, "--records", "1")
        .exits(0);
    Bearing original = ((Frame) Setups.read(folder, frame).median()).bearings().get(0).bearing();
    Bearing kept =
        ((ShearBuilding) Setups.read(folder, Files.readString(simple)).median())
            .groups()
            .get(0)
            .bearing();
    assertThat(kept.calibratedTo()).contains(0.3);
    assertThat(Cycle.of(kept.law().springs(1, 0), 0.3, 3, 1).get(0).force())
        .containsExactly(
            Cycle.of(original.law().springs(1, 0), 0.3, 3, 1).get(0).force(), within(1.0));
  }

  /** On OpenSees the force of such a bearing is the sum of those of four elements. */
  @Test
  void theRecordedShearOfABearingHasAllItsTerms() throws IOException {
    Outside.upstream();
    String frame =
        DeviceStudies.frame(
                0,
                true,
                "",
                DeviceStudies.layer(DeviceStudies.bearing("grant-terms"), ""),
                DeviceStudies.storey("repeat: 1"))
            + RECORDS.replace("count: 4", "count: 1");
    Map<String, Double> peaks = new HashMap<>();
    for (String engine : List.of("builtin", "opensees")) {
      Path results = folder.resolve(engine);
      run(frame, "--engine", engine, "--out", results);
      String id = Tables.read(results.resolve("runs.csv")).get(0).get("id");
      assertThat(
              Invocation.asTyped(
                      "history",
                      folder.resolve("study.yaml"),
                      "--run",
                      id,
                      "--engine",
                      engine,
                      "--to",
                      results.resolve("history"))
                  .exits(0)
                  .out())
          .contains(engine.equals("builtin") ? "built-in" : "OpenSees");
      peaks.put(
          engine,
          Tables.read(results.resolve("history/history.csv")).stream()
              .mapToDouble(row -> Tables.number(row, "bearing_shear_1"))
              .max()
              .orElseThrow());
    }
    assertThat(peaks.get("builtin"))
        .isGreaterThan(1e5)
        .isCloseTo(peaks.get("opensees"), withinPercentage(0.5));
  }
}
