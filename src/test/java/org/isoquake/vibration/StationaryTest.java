package org.isoquake.vibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Spring;
import org.isoquake.motion.CloughPenzien;
import org.isoquake.motion.Envelope;
import org.isoquake.motion.GroundMotion;
import org.isoquake.response.Response;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.testing.Histories;
import org.isoquake.testing.Samples;
import org.isoquake.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StationaryTest {
  static final Excitation SITE =
      new Excitation(
          0.01,
          Optional.of(new Excitation.Filter(18, 0.7)),
          Optional.of(new Excitation.Filter(2.7, 0.7)),
          20);
  private static final Spring STOREY = new LinearLaw(3e8);

  private static ShearBuilding on(Bearing bearing, double damping) {
    return Samples.building(
        0.05,
        Samples.layer(1, 3e5, damping, bearing),
        Samples.storey(2, 2.5e5, STOREY),
        Samples.storey(3, 2.5e5, STOREY));
  }

  /** The layer's deviation in 200 time histories, once they have become stationary. */
  private static double simulated(ShearBuilding building, double intensity) throws IOException {
    double sum = 0;
    for (GroundMotion motion :
        new CloughPenzien(intensity, 18, 0.7, 2.7, 0.7)
            .samples(200, new Envelope(1, 80, 80), 0.01, 1)) {
      sum +=
          StatUtils.sumSq(
                  Histories.displacement(
                      new ShearEngine()
                          .run(Samples.run(building, motion, 1).withTrace())
                          .history()
                          .orElseThrow()),
                  2000,
                  6000)
              / 6000;
    }
    return Math.sqrt(sum / 200);
  }

  @Test
  void anOscillatorInWhiteNoiseHasItsClosedForms() {
    Stationary solved =
        new Stationary(
            Samples.building(0.03, Samples.storey(1, 1, new LinearLaw(100))),
            new Excitation(0.02, Optional.empty(), Optional.empty(), 10));
    assertThat(3 * solved.of(0).std())
        .isCloseTo(Math.sqrt(Math.PI * 0.02 / (2 * 0.03 * 1000)), withinPercentage(1e-6));
    assertThat(solved.of(0).crossingRate()).isCloseTo(10 / Math.PI, withinPercentage(1e-6));
    assertThat(solved.of(0).bandwidth())
        .isCloseTo(
            Math.sqrt(1 - Math.pow(1 - 2 / Math.PI * Math.asin(0.03), 2) / (1 - 0.0009)),
            withinPercentage(1));
    assertThat(solved.poles().get(0).getReal()).isCloseTo(-0.3, within(1e-9));
    assertThatThrownBy(
            () -> solved.governing(Response.catalogue(solved.demands()).get("base_shear")))
        .hasMessageContaining("infinite");
    assertThatThrownBy(
            () ->
                new Stationary(Samples.building(0, Samples.storey(1, 1, new LinearLaw(90))), SITE))
        .hasMessageContaining("no damping");
  }

  @Test
  void theCovarianceIsTheIntegralOverFrequency() {
    Stationary solved = new Stationary(on(new Bearing(new LinearLaw(5e6), 1), 0.2), SITE);
    for (int demand : new int[] {0, 2, 4, 9}) {
      assertThat(
              IntStream.range(0, 40_000)
                  .mapToDouble(k -> 0.02 * solved.density(demand, 0.01 * (k + 0.5)))
                  .sum())
          .isCloseTo(Math.pow(solved.of(demand).std(), 2), withinPercentage(0.01));
    }
  }

  @Test
  void timeHistoriesAgreeWithinSamplingError() throws IOException {
    // 12,000 s of a mode with a decay rate of 0.5/s give the deviation to 0.65%; this is three
    // times that.
    ShearBuilding building = on(new Bearing(new LinearLaw(5e6), 1), 0.2);
    assertThat(new Stationary(building, SITE).of(0).std())
        .isCloseTo(simulated(building, 0.01), withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.01, 0.05})
  void theLinearisationIsAsNearAsTheManualSays(double intensity) throws IOException {
    ShearBuilding building = on(new Bearing(new BilinearLaw(14e6, 1.1e6, 8e4), 4), 0);
    double error =
        new Stationary(building, new Excitation(intensity, SITE.soil(), SITE.highPass(), 20))
                    .of(0)
                    .std()
                / simulated(building, intensity)
            - 1;
    System.out.println("Linearisation at S0 = " + intensity + ": " + Words.percent(error));
    assertThat(Math.abs(error)).isLessThan(0.3);
  }
}
