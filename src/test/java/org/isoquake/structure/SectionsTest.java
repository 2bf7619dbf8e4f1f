package org.isoquake.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.Spring;
import org.isoquake.probability.Statistics;
import org.junit.jupiter.api.Test;

class SectionsTest {
  @Test
  void confinementFollowsMandersChart() {
    // Equal pressures of 0.1 and 0.3 of the strength, on the diagonal of the paper's Fig. 4.
    assertThat(ConfinedCore.gain(0.1)).isCloseTo(1.57, within(0.01));
    assertThat(ConfinedCore.gain(0.3)).isCloseTo(2.3, within(0.02));
  }

  @Test
  void aLayerHasTheStiffnessAndDampingOfWangsTable() {
    EffectiveLayer layer =
        EffectiveLayer.at(
            0.138,
            List.of(new Bearing(new BilinearLaw(14.213e6, 1.093e6, 76e3), 1)),
            new double[] {9.80665e5});
    assertThat(layer.damping()).isCloseTo(0.204, within(0.001));
    assertThat(layer.period())
        .isCloseTo(2 * Math.PI * Math.sqrt(1e5 / 1.643e6), withinPercentage(0.1));
  }

  @Test
  void aBilinearPushoverIsRecovered() {
    double[] deformations = Statistics.spaced(0, 0.1, 101);
    Spring spring =
        StoreyFit.of(
            deformations,
            Arrays.stream(deformations).map(x -> Math.min(100 * x, 1.9 + 5 * x)).toArray());
    assertThat(spring.initialStiffness()).isCloseTo(100, within(1e-6));
    assertThat(((BilinearLaw) spring).yieldForce()).isCloseTo(2, within(1e-6));
  }
}
