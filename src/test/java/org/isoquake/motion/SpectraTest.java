package org.isoquake.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectraTest {
  @Test
  void aSuddenAccelerationGivesTheClosedFormOvershoot() {
    double[] constant = new double[2001];
    Arrays.fill(constant, 1);
    assertThat(ResponseSpectrum.at(new GroundMotion(0.001, constant), 1))
        .isCloseTo(1 + Math.exp(-0.05 * Math.PI / Math.sqrt(1 - 0.0025)), within(1e-5));
  }

  @Test
  void theChineseCodeHasItsFourBranches() {
    TargetSpectrum code = new Gb50011Spectrum(1 / 9.80665, 0.4);
    assertThat(code.at(new double[] {0, 0.05, 0.3, 1, 2, 6}))
        .containsExactly(new double[] {0.45, 0.725, 1, 0.4384, 0.2349, 0.1549}, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.35, 0, 30, 7",
    "2, 0.45, 0.35, 25, 12",
    "3, 0.9, 0.2, 40, 5",
    "4, 0.25, 0, 20, 3"
  })
  void syntheticMotionsMatchTheirTargetAndDoNotDrift(
      long seed, double corner, double scatter, double duration, int count) {
    TargetSpectrum target = new Gb50011Spectrum(0.9, corner);
    List<Recording> suite = new SyntheticSuite(target, count, duration, scatter, seed).generate();
    for (double period : ResponseSpectrum.periods(0.1, 4, 150)) {
      assertThat(
              suite.stream()
                  .mapToDouble(recording -> ResponseSpectrum.at(recording.first(), period))
                  .average()
                  .orElseThrow())
          .as("at %s s", period)
          .isCloseTo(target.at(period), withinPercentage(10));
    }
    for (Recording recording : suite) {
      GroundMotion motion = recording.first();
      assertThat(motion.peak()).isCloseTo(target.at(0), withinPercentage(1e-9));
      assertThat(motion.velocity()[motion.size() - 1]).isCloseTo(0, within(1e-9));
      assertThat(GroundMotion.integrate(motion.velocity(), motion.timeStep())[motion.size() - 1])
          .isCloseTo(0, within(1e-9));
    }
    assertThat(
            new SyntheticSuite(target, count, duration, scatter, seed)
                .generate()
                .get(0)
                .first()
                .acceleration())
        .isEqualTo(suite.get(0).first().acceleration());
  }
}
