package org.isoquake.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DistributionTest {
  private static final double DECILE = 1.2815515655;

  @Test
  void quantilesFollowTheClosedForms() {
    assertThat(StandardNormal.score(0.9)).isCloseTo(DECILE, within(1e-9));
    assertThat(StandardNormal.score(1e-20)).isCloseTo(-9.262340090, within(1e-8));
    assertThat(Distribution.Lognormal.ofMean(0.06, 0.015).median())
        .isCloseTo(0.06 / Math.sqrt(1.0625), within(1e-12));
    assertThat(Distribution.Lognormal.ofMedianAndStd(2, 0.7).std()).isCloseTo(0.7, within(1e-12));
    assertThat(Distribution.Uniform.ofMean(5, 1).at(DECILE))
        .isCloseTo(5 + 0.8 * Math.sqrt(3), within(1e-9));
    // Gumbel's frequency factor for a return period of ten years.
    assertThat(new Distribution.Gumbel(0, 1).at(DECILE)).isCloseTo(1.3046, within(1e-4));
  }

  @Test
  void aNormalCutAtItsMeanIsHalfNormal() {
    Distribution half =
        new Distribution.Truncated(new Distribution.Normal(0, 1), 0, Double.POSITIVE_INFINITY);
    assertThat(half.median()).isCloseTo(0.67448975, within(1e-7));
    assertThat(half.mean()).isCloseTo(Math.sqrt(2 / Math.PI), within(1e-7));
    assertThat(half.std()).isCloseTo(Math.sqrt(1 - 2 / Math.PI), within(1e-7));
  }

  @Property(seed = "1", tries = 200)
  void scoreUndoesAt(@ForAll @net.jqwik.api.constraints.DoubleRange(min = -4, max = 4) double z) {
    Distribution gumbel = new Distribution.Gumbel(3, 1);
    for (Distribution distribution :
        List.of(
            new Distribution.Normal(1, 2),
            new Distribution.Lognormal(2, 0.4),
            new Distribution.Uniform(1, 3),
            gumbel,
            new Distribution.Truncated(gumbel, 2, 7))) {
      assertThat(distribution.score(distribution.at(z))).isCloseTo(z, within(1e-7));
    }
  }

  @Test
  void correlatedLognormalsHaveTheKnownCorrelationOfScores() {
    Distribution lognormal = Distribution.Lognormal.ofMedianAndCov(1, 0.5);
    RandomSpace space =
        new RandomSpace(
            List.of(new Variable("a", lognormal), new Variable("b", lognormal)),
            List.of(new Correlation("a", "b", 0.6)));
    assertThat(space.correlate(new double[] {1, 0})[1])
        .isCloseTo(Math.log(1 + 0.6 * 0.25) / Math.log(1.25), within(1e-8));
  }
}
