package org.isoquake.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectralComponentTest {
  private static final GroundMotion MOTION = Samples.motion(3, 400, 0.01);
  private static final double[] PERIODS = {0, 0.05, 0.3, 2};

  @ParameterizedTest
  @CsvSource({
    "ROTD100, 1, 2",
    "SRSS, 1, 2",
    "ROTD100, 0, 1",
    "SRSS, 0, 1",
    "ROTD100, 2, 5",
    "SRSS, 2, 5"
  })
  void aMotionAlongOneLineHasTheSpectrumOfItsResultant(
      SpectralComponent component, double second, double square) {
    Recording pair = new Recording("", List.of(MOTION, MOTION.scaled(second)));
    assertThat(ResponseSpectrum.of(pair, component, PERIODS, 0.05))
        .containsExactly(
            MathArrays.scale(Math.sqrt(square), ResponseSpectrum.of(MOTION, PERIODS, 0.05)),
            within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"ROTD50, 1", "ROTD100, 1", "SRSS, 2"})
  void aCircularMotionResonatesEquallyInEveryDirection(SpectralComponent component, double square) {
    Recording circle =
        new Recording(
            "",
            List.of(
                sampled(i -> Math.cos(Math.PI * i / 100)),
                sampled(i -> Math.sin(Math.PI * i / 100))));
    // The steady amplification at resonance is 1 / (2 x 5%).
    assertThat(ResponseSpectrum.of(circle, component, new double[] {1}, 0.05)[0])
        .isCloseTo(10 * Math.sqrt(square), withinPercentage(0.05));
  }

  @Test
  void theLowestRatioIsFoundBetweenTheGridPoints() {
    TargetSpectrum flat = new TabulatedSpectrum("", new double[] {0.1, 10}, new double[] {2, 2});
    // The deeper notch is the sharper one, so the grid alone favours the other.
    MeanSpectrum mean =
        MeanSpectrum.of(
            periods ->
                Arrays.stream(periods)
                    .map(
                        t ->
                            Math.min(
                                1 + 8 * Math.abs(Math.log(t / 1.2345)),
                                1.001 + 0.1 * Math.abs(t - 3)))
                    .toArray(),
            flat,
            1,
            4,
            new double[] {0.5, 2.5});
    assertThat(mean.lowestRatio()).isCloseTo(0.5, within(1e-4));
    assertThat(mean.periodOfLowest()).isCloseTo(1.2345, within(1e-4));
    assertThat(mean.periods()).isSorted().startsWith(1).endsWith(4).contains(2.5);
  }

  private static GroundMotion sampled(IntToDoubleFunction sample) {
    return new GroundMotion(0.005, IntStream.range(0, 8000).mapToDouble(sample).toArray());
  }
}
