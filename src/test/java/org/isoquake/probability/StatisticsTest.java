package org.isoquake.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  /** Stored tables depend on these bits. */
  @Test
  void theMeanAndTheStandardDeviationAreThoseOfCommonsMathToTheBit() {
    Random random = new Random(1);
    for (int count = 0; count < 200; count++) {
      double[] values = random.doubles(count, 1e3, 1e3 + 1).toArray();
      assertThat(new double[] {Statistics.mean(values), Statistics.std(values)})
          .containsExactly(StatUtils.mean(values), Math.sqrt(StatUtils.variance(values)));
    }
  }

  @Test
  void aQuantileInterpolatesBetweenRanksInAnyOrder() {
    List<Double> ranks =
        new ArrayList<>(IntStream.rangeClosed(0, 1000).asDoubleStream().boxed().toList());
    Collections.shuffle(ranks, new Random(1));
    double[] values = ranks.stream().mapToDouble(rank -> rank).toArray();
    for (double probability : new double[] {0, 0.0255, 0.5, 0.9753, 1}) {
      assertThat(Statistics.quantile(values, probability))
          .isCloseTo(1000 * probability, within(1e-9));
    }
    assertThat(values[0]).isEqualTo(ranks.get(0));
  }

  @Test
  void infinityAndThenNanRankLast() {
    double[] values = {Double.NaN, 3, Double.POSITIVE_INFINITY, 1, 2};
    assertThat(Statistics.quantile(values, 0.5)).isEqualTo(3);
    assertThat(Statistics.quantile(values, 0.75)).isInfinite();
    assertThat(Statistics.quantile(Arrays.copyOfRange(values, 1, 5), 0.5)).isEqualTo(2.5);
  }
}
