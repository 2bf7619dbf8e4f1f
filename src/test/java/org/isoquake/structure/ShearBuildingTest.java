package org.isoquake.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.law.Pendulum;
import org.isoquake.law.Spring;
import org.isoquake.testing.Samples;
import org.junit.jupiter.api.Test;

class ShearBuildingTest {
  private static final Spring SPRING = new LinearLaw(4e8);

  private static double uniformFrequency(int storeys, int mode) {
    return 2 * Math.sqrt(4e8 / 2e5) * Math.sin((2 * mode - 1) * Math.PI / (4 * storeys + 2));
  }

  @Test
  void aUniformBuildingHasTheClosedFormFrequencies() {
    List<Mode> modes =
        Samples.building(
                0,
                IntStream.rangeClosed(1, 5)
                    .mapToObj(n -> Samples.storey(n, 2e5, SPRING))
                    .toArray(Level[]::new))
            .modes(false);
    for (int mode = 1; mode <= 5; mode++) {
      assertThat(modes.get(mode - 1).frequency())
          .isCloseTo(uniformFrequency(5, mode), withinPercentage(1e-9));
    }
    assertThat(modes.stream().mapToDouble(Mode::massShare).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void eachRunOfStoreysIsDampedByItselfAndTheLayerByWhatItCarries() {
    ShearBuilding building =
        Samples.building(
            0.05,
            Samples.storey(1, 2e5, SPRING),
            Samples.layer(
                2, 1e5, 0.2, new Bearing(new Pendulum(2, FrictionLaw.constant(0.05), 0.001), 1)),
            Samples.storey(3, 2e5, SPRING),
            Samples.storey(4, 2e5, SPRING));
    List<Link> links = building.links();
    double weight = 5e5 * 9.80665;
    assertThat(links.get(0).dashpot())
        .isCloseTo(0.1 * 4e8 / uniformFrequency(1, 1), withinPercentage(1e-9));
    assertThat(links.get(3).dashpot())
        .isCloseTo(0.1 * 4e8 / uniformFrequency(2, 1), withinPercentage(1e-9));
    assertThat(links.get(1).dashpot())
        .isCloseTo(0.4 * Math.sqrt(5e5 * weight / 2), withinPercentage(1e-9));
    assertThat(links.get(1).initialStiffness())
        .isCloseTo(weight / 2 + 50 * weight, withinPercentage(1e-9));
    assertThat(building.fixedBase().levels()).extracting(Level::number).containsExactly(1, 3, 4);
    assertThat(building.fixedBase().links().get(0).dashpot())
        .isCloseTo(0.1 * 4e8 / uniformFrequency(3, 1), withinPercentage(1e-9));
  }
}
