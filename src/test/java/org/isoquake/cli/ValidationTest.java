package org.isoquake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.isoquake.testing.Invocation;
import org.isoquake.testing.MeasuredData;
import org.isoquake.testing.Tables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The calibrated laws against the measurements of ../shared/measured. The tolerances are the
 * project's targets.
 */
@Tag("slow")
class ValidationTest {
  @TempDir Path folder;

  private static void areWithin(double[] ratios, int count, double tolerance) {
    assertThat(Arrays.stream(ratios).boxed())
        .hasSize(count)
        .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(tolerance)));
  }

  @Test
  void theBuildingOnTheShakeTable() throws IOException {
    Path study = new MeasuredData(folder).building(true);
    assertThat(Invocation.withoutPage("run", study, "--cross-check", "none").exits(0).out())
        .containsIgnoringWhitespaces("In 1 of 6 runs, a bearing moved up to");
    areWithin(
        MeasuredData.peakRatios(folder.resolve("calibrated-results"), "isolator_displacement"),
        4,
        0.12);
    areWithin(MeasuredData.peakRatios(folder.resolve("calibrated-results"), "base_shear"), 4, 0.17);
  }

  @Test
  void aCoreThatHeatsInTwentyFiveCycles() throws IOException {
    MeasuredData data = new MeasuredData(folder);
    assertThat(
            data.calibrate(
                    "all",
                    "lead-rubber",
                    List.of(MeasuredData.file("bearings/lead-heating")),
                    MeasuredData.CORE)
                .out())
        .doesNotContain("cannot separate");
    areWithin(data.ratios("all", "energy"), 25, 0.1);
  }

  @Test
  void threeCyclesCannotSeparateStrengthFromViscosity() throws IOException {
    Path three =
        Files.write(
            folder.resolve("three.csv"),
            Files.readAllLines(MeasuredData.file("bearings/lead-heating")).subList(0, 910));
    MeasuredData data = new MeasuredData(folder);
    assertThat(data.calibrate("three", "lead-rubber", List.of(three), MeasuredData.CORE).out())
        .contains(
            "in 3 cycles", "cannot separate the strength of the lead core from the viscosity");
    assertThat(Tables.where(folder.resolve("three-calibration/calibration-parameters.csv"), "no"))
        .extracting(row -> row.get("parameter"))
        .contains("characteristic_strength", "viscous_coefficient");
    assertThat(Files.readAllLines(folder.resolve("three.yaml")))
        .noneMatch(line -> line.startsWith("viscous_coefficient"));
  }

  @ParameterizedTest
  @CsvSource({
    "lead-large-strain, lead-rubber, 11, 0.15",
    "high-damping, high-damping-rubber, 27, 0.29"
  })
  void theOtherBearings(String name, String type, int cycles, double ofEnergy) throws IOException {
    MeasuredData data = new MeasuredData(folder);
    data.calibrate(name, type, List.of(MeasuredData.file("bearings/" + name)), List.of());
    areWithin(data.ratios(name, "peak_force"), cycles, 0.12);
    areWithin(data.ratios(name, "energy"), cycles, ofEnergy);
  }
}
