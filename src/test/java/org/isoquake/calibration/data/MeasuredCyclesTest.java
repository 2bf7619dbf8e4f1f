package org.isoquake.calibration.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuredCyclesTest {
  private static double[] sines(int samples, double... amplitudes) {
    return IntStream.rangeClosed(0, samples * amplitudes.length)
        .mapToDouble(
            i ->
                amplitudes[Math.min(i / samples, amplitudes.length - 1)]
                    * Math.sin(2 * Math.PI * i / samples))
        .toArray();
  }

  /** The displacement and the force of a shared file, in SI. */
  private static double[][] measured(String file) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of("../shared/measured", file)).stream()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    return new double[][] {
      rows.stream().mapToDouble(row -> Double.parseDouble(row[row.length - 2]) / 1e3).toArray(),
      rows.stream().mapToDouble(row -> Double.parseDouble(row[row.length - 1]) * 1e3).toArray()
    };
  }

  @Test
  void growingCyclesAreFoundInEitherDirection() {
    for (double sign : new double[] {1, -1}) {
      assertThat(MeasuredCycles.of(MathArrays.scale(sign, sines(40, 0.03, 0.3, 1))))
          .containsExactly(new CycleSpan(0, 40), new CycleSpan(40, 80), new CycleSpan(80, 120));
    }
  }

  @Test
  void onlyANearlyCompleteCycleCounts() {
    double[] three = sines(200, 1, 1, 1);
    assertThat(MeasuredCycles.of(Arrays.copyOf(three, 598))).hasSize(3);
    assertThat(MeasuredCycles.of(Arrays.copyOf(three, 570))).hasSize(2);
    assertThat(MeasuredCycles.of(Arrays.copyOfRange(three, 50, 601)))
        .containsExactly(new CycleSpan(50, 250), new CycleSpan(250, 450));
    assertThat(MeasuredCycles.of(new double[9])).isEmpty();
    assertThat(MeasuredCycles.of(new double[0])).isEmpty();
  }

  @Test
  void noisePausesAndWigglesAreNotCycles() {
    Random random = new Random(1);
    for (double noise : new double[] {0, 0.002, 0.02}) {
      double[] history =
          Stream.of(
                  new double[300],
                  sines(20, -0.03),
                  sines(400, 1, 1),
                  new double[500],
                  sines(400, 1),
                  new double[300])
              .flatMapToDouble(Arrays::stream)
              .map(u -> u + noise * random.nextGaussian())
              .toArray();
      List<CycleSpan> cycles = MeasuredCycles.of(history);
      assertThat(cycles).as("noise %s", noise).hasSize(3);
      assertThat(cycles)
          .allSatisfy(span -> assertThat(span.last() - span.first()).isBetween(385, 425));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, -0.2})
  void aBilinearLoopFromRestHasItsClosedForms(double amplitude) {
    double[] u = sines(2000, amplitude, amplitude);
    double[] force = new double[u.length];
    double lead = 0;
    for (int i = 0; i < u.length; i++) {
      lead = Math.max(-100, Math.min(100, lead + 10_000 * (u[i] - u[Math.max(0, i - 1)])));
      force[i] = 37 + lead + 1000 * u[i];
    }
    for (CycleSpan span : MeasuredCycles.of(u)) {
      CycleProperties cycle = CycleProperties.of(u, force, span);
      // The first cycle lacks the triangle of its first loading.
      double energy = 4 * 100 * (0.2 - 0.01) - (span.first() == 0 ? 100 * 0.01 / 2 : 0);
      assertThat(cycle.amplitude()).isCloseTo(0.2, within(1e-9));
      assertThat(cycle.peakForce()).isCloseTo(300, within(1e-6));
      assertThat(cycle.effectiveStiffness()).isCloseTo(1500, within(1e-6));
      assertThat(cycle.energy()).isCloseTo(energy, within(0.01));
      assertThat(cycle.effectiveDamping()).isCloseTo(energy / (2 * Math.PI * 60), within(1e-4));
      assertThat(cycle.characteristicStrength()).isCloseTo(100, within(1e-6));
      assertThat(cycle.postYieldStiffness()).isCloseTo(1000, within(1e-5));
    }
  }

  @Test
  void noStrengthDiffersFromAnUnknownStrength() {
    double[] u = sines(13, 1);
    CycleSpan span = new CycleSpan(0, 13);
    assertThat(CycleProperties.of(u, u, span).characteristicStrength()).isCloseTo(0, within(1e-12));
    double[] oneSided = Arrays.stream(u).map(x -> x + 2).toArray();
    assertThat(CycleProperties.of(oneSided, u, span).characteristicStrength()).isNaN();
  }

  @Test
  void theHeatingTestHasItsPublishedEnergies() throws IOException {
    double[][] test = measured("bearings/lead-heating.csv");
    List<CycleSpan> cycles = MeasuredCycles.of(test[0]);
    assertThat(cycles).hasSize(25);
    assertThat(CycleProperties.of(test[0], test[1], cycles.get(0)).energy())
        .isCloseTo(93.1e3, withinPercentage(1));
    assertThat(CycleProperties.of(test[0], test[1], cycles.get(24)).energy())
        .isCloseTo(47.2e3, withinPercentage(1));
  }

  @Test
  void theOtherTestsHaveTheCyclesOfTheirPlots() throws IOException {
    assertThat(MeasuredCycles.of(measured("bearings/lead-large-strain.csv")[0])).hasSize(11);
    assertThat(MeasuredCycles.of(measured("bearings/high-damping.csv")[0])).hasSize(27);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LAC100", "ICA140"})
  void anEarthquakeGivesItsLargerCycles(String name) throws IOException {
    double[][] test = measured("shake-table/" + name + "-bearings.csv");
    double[] amplitudes =
        MeasuredCycles.of(test[0]).stream()
            .mapToDouble(span -> CycleProperties.of(test[0], test[1], span).amplitude())
            .toArray();
    assertThat(amplitudes).hasSizeGreaterThan(5);
    assertThat(StatUtils.min(amplitudes)).isGreaterThanOrEqualTo(0.1 * StatUtils.max(amplitudes));
    assertThat(StatUtils.max(amplitudes)).isGreaterThan(0.7 * StatUtils.max(test[0]));
  }
}
