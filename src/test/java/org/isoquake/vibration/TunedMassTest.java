package org.isoquake.vibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.shear.LinearRuns;
import org.isoquake.engine.shear.ShearEngine;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Pendulum;
import org.isoquake.law.Spring;
import org.isoquake.motion.CloughPenzien;
import org.isoquake.motion.Envelope;
import org.isoquake.motion.GroundMotion;
import org.isoquake.probability.Statistics;
import org.isoquake.response.Demand;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.Coupling;
import org.isoquake.structure.Level;
import org.isoquake.structure.Link;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.structure.TunedMass;
import org.isoquake.testing.Histories;
import org.isoquake.testing.Outside;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TunedMassTest {
  private static final Excitation SITE = StationaryTest.SITE;
  private static final Spring STOREY = new LinearLaw(6e7);

  @TempDir Path folder;

  private static TunedMass device(int floor, int linked) {
    return new TunedMass(
        linked < 0 ? 9 : floor,
        floor,
        2e4,
        9e6,
        9e5,
        linked < 0 ? Optional.empty() : Optional.of(new TunedMass.Inerter(linked, 2e5)));
  }

  private static ShearBuilding building(String kind, TunedMass... devices) {
    Spring spring = kind.equals("yielding") ? new BilinearLaw(6e7, 3e6, 4e5) : STOREY;
    Level lowest =
        switch (kind) {
          case "rubber" -> Samples.layer(1, 3e5, 0.1, new Bearing(new LinearLaw(5e6), 1));
          case "lead" ->
              Samples.layer(1, 3e5, 0, new Bearing(new BilinearLaw(14e6, 1.1e6, 8e4), 4));
          case "sliding" ->
              Samples.layer(
                  1,
                  3e5,
                  0,
                  new Bearing(new Pendulum(2, new FrictionLaw(0.03, 0.06, 40, 0, 0), 1e-3), 1));
          default -> Samples.storey(1, 3e5, spring);
        };
    return new ShearBuilding(
        List.of(lowest, Samples.storey(2, 2.5e5, spring), Samples.storey(3, 2.5e5, spring)),
        0.05,
        kind.equals("modal") || kind.equals("yielding"),
        List.of(devices));
  }

  @ParameterizedTest
  @CsvSource({
    "fixed,3,1",
    "modal,3,2",
    "modal,2,0",
    "yielding,3,1",
    "rubber,1,0",
    "lead,3,-1",
    "lead,2,3",
    "sliding,1,0",
    "sliding,3,1"
  })
  void theEnginesAgree(String kind, int floor, int linked) throws IOException {
    ShearBuilding building = building(kind, device(floor, linked), device(2, -1));
    Run run = Samples.run(building, Samples.motion(1, 1000, 0.01), 3).withTrace();
    Outcome ours = new ShearEngine().run(run);
    Outcome theirs = Outside.engine(folder).run(run);
    assertThat(theirs.status()).as(theirs.log()).isEqualTo(Status.COMPLETED);
    System.out.println("Tuned masses, " + kind + ": " + ours.differenceFrom(theirs, building));
    assertThat(ours.differenceFrom(theirs, building)).isLessThan(1e-3);
    assertThat(Histories.force(ours.history().orElseThrow()))
        .containsExactly(
            Histories.force(theirs.history().orElseThrow()), within(1e-3 * ours.values()[9]));
  }

  @ParameterizedTest
  @CsvSource({"modal,3,1", "rubber,1,0"})
  void timeHistoriesGiveTheStationaryDeviations(String kind, int floor, int linked) {
    ShearBuilding building = building(kind, device(floor, linked));
    List<GroundMotion> motions =
        new CloughPenzien(0.01, 18, 0.7, 2.7, 0.7).samples(200, new Envelope(1, 80, 80), 0.005, 1);
    List<Integer> demands = List.of(0, 2, 3, 5, 9, 10);
    double[][] squares = new double[demands.size()][motions.size()];
    new LinearRuns(Samples.run(building, motions.get(0), 1), demands)
        .run(
            motions,
            (steps, values) -> {
              for (int g = 0; g < values.length && steps > 4000; g++) {
                squares[g] =
                    MathArrays.ebeAdd(squares[g], MathArrays.ebeMultiply(values[g], values[g]));
              }
            });
    for (int g = 0; g < demands.size(); g++) {
      double[] variances = MathArrays.scale(1 / 12_000.0, squares[g]);
      assertThat(Math.pow(new Stationary(building, SITE).of(demands.get(g)).std(), 2))
          .isCloseTo(
              Statistics.mean(variances),
              within(3.5 * Statistics.std(variances) / Math.sqrt(variances.length)));
    }
  }

  @Test
  void linearRunsAreTheEnginesRuns() throws IOException {
    Run run = Samples.run(building("modal", device(3, 1)), Samples.motion(1, 500, 0.02), 2);
    double[] peak = new double[1];
    new LinearRuns(run, List.of(10))
        .run(
            List.of(run.recording().first()),
            (steps, values) -> peak[0] = Math.max(peak[0], Math.abs(values[0][0])));
    assertThat(peak[0])
        .isCloseTo(Outside.engine(folder).run(run).values()[10], withinPercentage(1e-6));
  }

  @Test
  void modalDampingIsTheSameInEveryMode() {
    assertThat(new Stationary(building("modal"), SITE).poles())
        .hasSize(3)
        .allSatisfy(
            pole -> assertThat(-pole.getReal() / pole.abs()).isCloseTo(0.05, within(1e-12)));
  }

  @Test
  void theTwinLosesADeviceOnTheLayerAndGroundsAnInerterToIt() {
    assertThat(building("rubber", device(1, 2), device(3, 1)).fixedBase().couplings())
        .containsExactly(
            new Coupling(1, 2, 9e6, 9e5, 0), new Coupling(Coupling.GROUND, 2, 0, 0, 2e5));
    assertThat(building("rubber", device(1, 2), device(3, 1)).fixedBase().demands())
        .map(Demand::name)
        .contains("stroke_3")
        .doesNotContain("stroke_1");
  }

  @Test
  void taflanidisAndBecksBandwidthTendsToTheDampingRatio() {
    assertThat(
            new Stationary(
                    Samples.building(0.001, Samples.storey(1, 1, new LinearLaw(100))),
                    new Excitation(1, Optional.empty(), Optional.empty(), 10))
                .of(0)
                .flatness())
        .isCloseTo(0.001, withinPercentage(0.2));
  }

  /** The oscillator is critically damped or has the soil's own poles, and the filters are alike. */
  @ParameterizedTest
  @CsvSource({
    "1,10,0.6,2,0.6",
    "0.6,10,0.6,2,1",
    "0.05,10,1,10,1",
    "0.3,10,0.3,10,0.3",
    "3,10,2,1,1.5"
  })
  void polesThatMeetDoNotSpoilTheClosedForms(
      double ratio, double soil, double soilDamping, double filter, double filterDamping) {
    Excitation site =
        new Excitation(
            1,
            Optional.of(new Excitation.Filter(soil, soilDamping)),
            Optional.of(new Excitation.Filter(filter, filterDamping)),
            10);
    double[] sums = new double[4];
    for (double frequency = 0.005; frequency < 3000; frequency += 0.01) {
      double density =
          site.density(frequency)
              / 9
              / (Math.pow(100 - frequency * frequency, 2) + Math.pow(20 * ratio * frequency, 2));
      sums =
          MathArrays.ebeAdd(
              sums,
              MathArrays.scale(
                  0.02 * density, new double[] {1, frequency, frequency * frequency, density}));
    }
    RandomResponse response =
        new Stationary(Samples.building(ratio, Samples.storey(1, 1, new LinearLaw(100))), site)
            .of(0);
    assertThat(response.std()).isCloseTo(Math.sqrt(sums[0]), withinPercentage(0.1));
    assertThat(response.crossingRate())
        .isCloseTo(Math.sqrt(sums[2] / sums[0]) / Math.PI, withinPercentage(0.1));
    assertThat(response.flatness())
        .isCloseTo(Math.pow(sums[0], 3) / (4 * Math.PI * sums[1] * sums[3]), withinPercentage(0.1));
  }

  /**
   * Storeys of very different stiffness and damping, against the direct solution at each frequency.
   */
  @Property(seed = "1", tries = 40)
  void complexModesGiveTheTransferFunction(
      @ForAll @IntRange(min = 1, max = 60) int count, @ForAll long seed) {
    Random random = new Random(seed);
    ShearBuilding building =
        new ShearBuilding(
            IntStream.rangeClosed(1, count)
                .mapToObj(
                    n ->
                        n == 1 + count / 3
                            ? Samples.layer(n, 1e6, 0.25, new Bearing(new LinearLaw(1e7), 1))
                            : Samples.storey(
                                n,
                                1e6 * Math.pow(3, random.nextDouble()),
                                new LinearLaw(
                                    1e9 * Math.pow(seed % 2 == 0 ? 1 : 30, random.nextDouble()))))
                .toList(),
            0.3 * random.nextDouble() + 0.01);
    Transfer transfer = ComplexModes.of(Chain.of(building, building.links()));
    for (double frequency : new double[] {0.5, 3, 12}) {
      // The force that everything above needs for a unit of displacement, from the roof down.
      Complex above = Complex.ZERO;
      for (int level = count - 1; level >= 0; level--) {
        Link link = building.links().get(level);
        Complex spring = new Complex(link.initialStiffness(), frequency * link.dashpot());
        Complex held = above.subtract(frequency * frequency * link.mass());
        above = spring.multiply(held).divide(spring.add(held));
      }
      assertThat(Math.sqrt(transfer.gain(3 * count, frequency)))
          .isCloseTo(above.abs() / (frequency * frequency), withinPercentage(1e-3));
    }
  }
}
