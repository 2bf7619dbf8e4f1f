package org.isoquake.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MomentMatcherTest {
  private static final int PERIODS = 12;
  private static final double CORRELATION = 0.85;
  private static final double[] MEANS =
      IntStream.range(0, PERIODS).mapToDouble(p -> 1 - 0.15 * p).toArray();

  /** The pool's median is 35% too high and its sigma is 0.7, so a random suite would fail. */
  @Test
  void aLargePoolGivesTheMeanAndSigmaOfTheTarget() {
    List<MomentMatcher.Candidate> pool = pool(3000, 3000);
    int[] chosen = new MomentMatcher(MEANS, covariance(), 40, 40, 1).choose(pool);
    assertThat(chosen).hasSize(40).doesNotHaveDuplicates();
    for (int p = 0; p < PERIODS; p++) {
      int period = p;
      double[] logs =
          Arrays.stream(chosen)
              .mapToObj(pool::get)
              .mapToDouble(record -> record.logSpectra()[0][period] + record.logScales()[0])
              .toArray();
      assertThat(StatUtils.mean(logs)).isCloseTo(MEANS[p], within(0.02));
      assertThat(Math.sqrt(StatUtils.variance(logs))).isCloseTo(sigma(p), within(0.02));
    }
  }

  @Test
  void theLimitPerEarthquakeHoldsEvenIfItLeavesTheSuiteShort() {
    List<MomentMatcher.Candidate> pool = pool(200, 4);
    int[] chosen = new MomentMatcher(MEANS, covariance(), 10, 2, 1).choose(pool);
    assertThat(Arrays.stream(chosen).map(place -> pool.get(place).event()).toArray())
        .containsExactlyInAnyOrder(0, 0, 1, 1, 2, 2, 3, 3);
  }

  @Test
  void theSeedDecidesTheSuite() {
    List<MomentMatcher.Candidate> pool = pool(300, 300);
    IntFunction<int[]> suite =
        seed -> new MomentMatcher(MEANS, covariance(), 8, 8, seed).choose(pool);
    assertThat(suite.apply(1)).isEqualTo(suite.apply(1)).isNotEqualTo(suite.apply(2));
  }

  @Test
  void aSingleRecordIsTheOneNearestTheMean() {
    List<MomentMatcher.Candidate> pool = new ArrayList<>(pool(50, 50));
    pool.add(17, new MomentMatcher.Candidate(0, new double[][] {MEANS}, new double[1]));
    assertThat(new MomentMatcher(MEANS, covariance(), 1, 1, 1).choose(pool)).containsExactly(17);
  }

  private static double sigma(int period) {
    return 0.4 + 0.02 * period;
  }

  private static double[][] covariance() {
    return IntStream.range(0, PERIODS)
        .mapToObj(
            i ->
                IntStream.range(0, PERIODS)
                    .mapToDouble(j -> sigma(i) * sigma(j) * Math.pow(CORRELATION, Math.abs(i - j)))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static List<MomentMatcher.Candidate> pool(int size, int events) {
    Random random = new Random(7);
    List<MomentMatcher.Candidate> pool = new ArrayList<>();
    for (int r = 0; r < size; r++) {
      double logScale = random.nextGaussian();
      double deviation = random.nextGaussian();
      double[] logs = new double[PERIODS];
      for (int p = 0; p < PERIODS; p++) {
        deviation =
            CORRELATION * deviation
                + Math.sqrt(1 - CORRELATION * CORRELATION) * random.nextGaussian();
        logs[p] = MEANS[p] + 0.3 + 0.7 * deviation - logScale;
      }
      pool.add(
          new MomentMatcher.Candidate(r % events, new double[][] {logs}, new double[] {logScale}));
    }
    return pool;
  }
}
