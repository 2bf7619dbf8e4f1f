package org.isoquake.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.reliability.ActiveLearning;
import org.isoquake.analysis.reliability.Learning;
import org.isoquake.analysis.reliability.Reliability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActiveLearningTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private final List<Integer> batches = new ArrayList<>();

  private Learning learn(
      int dimension, int most, long seed, Function<double[], double[]> function, Limit... limits) {
    return new ActiveLearning(6, most, seed)
        .run(
            new StandardModel(
                List.of("y", "z"),
                dimension,
                points -> {
                  batches.add(points.size());
                  return points.stream().map(function).toList();
                }),
            List.of(limits));
  }

  private static void holds(Reliability found, double truth, double percent) {
    assertThat(found.probability()).isCloseTo(truth, withinPercentage(percent));
    assertThat(truth)
        .isBetween(found.interval().orElseThrow().lower(), found.interval().orElseThrow().upper());
  }

  /**
   * The example of Echard, Gayton and Lemaire (2011); integration in polar coordinates gives
   * 0.004459.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void fourSeparateFailureRegionsAreAllFound(int seed) {
    Learning learning =
        learn(
            2,
            300,
            seed,
            x ->
                new double[] {
                  -Math.min(
                      3 + 0.1 * Math.pow(x[0] - x[1], 2) - Math.abs(x[0] + x[1]) / Math.sqrt(2),
                      6 / Math.sqrt(2) - Math.abs(x[0] - x[1]))
                },
            new Limit("l", "y", 0));
    holds(learning.results().get(0), 0.004459, 5);
    assertThat(batches.stream().mapToInt(batch -> batch).sum()).isLessThanOrEqualTo(130);
    assertThat(batches.subList(1, batches.size())).containsOnly(6);
  }

  @Test
  void eachLimitAndTheirSystemShareThePoints() {
    List<Reliability> found =
        learn(
                8,
                300,
                1,
                x -> new double[] {Math.exp(0.1 * StatUtils.sum(x, 0, 4)), x[7]},
                new Limit("a", "y", Math.exp(0.7)),
                new Limit("b", "z", -1.5))
            .results();
    double first = NORMAL.cumulativeProbability(-3.5);
    double second = NORMAL.cumulativeProbability(1.5);
    holds(found.get(0), first, 6);
    holds(found.get(1), second, 0.5);
    holds(found.get(2), first + second - first * second, 0.5);
  }

  @Test
  void aCollapseFailsAndAnEarlyStopIsTold() {
    Reliability found =
        learn(
                2,
                70,
                1,
                x -> new double[] {x[1] > 2.5 ? ShakenModel.COLLAPSE : Math.exp(0.3 * x[0])},
                new Limit("l", "y", Math.exp(0.9)))
            .results()
            .get(0);
    holds(found, 1 - NORMAL.cumulativeProbability(3) * NORMAL.cumulativeProbability(2.5), 25);
    assertThat(found.note()).contains("stopped at 70 points");
  }

  @Test
  void aResponseThatRestsAtZeroUntilContactOrAfterItIsLearnt() {
    holds(
        learn(3, 300, 1, x -> new double[] {Math.max(0, x[0] - 2.5)}, new Limit("l", "y", 0))
            .results()
            .get(0),
        NORMAL.cumulativeProbability(-2.5),
        5);
    holds(
        learn(3, 300, 1, x -> new double[] {Math.min(0, x[0] - 2.5)}, new Limit("l", "y", -1e-6))
            .results()
            .get(0),
        NORMAL.cumulativeProbability(-2.5),
        5);
    assertThat(
            learn(3, 300, 1, x -> new double[] {Math.max(0, x[0] - 4.9)}, new Limit("l", "y", 0))
                .results()
                .get(0)
                .note())
        .contains("the same at every point");
  }

  @Test
  void noFailureIsAnUpperBoundAndNoResultIsNoNumber() {
    assertThat(
            learn(3, 300, 1, x -> new double[] {x[0]}, new Limit("l", "y", 20))
                .results()
                .get(0)
                .note())
        .contains("upper bound");
    assertThat(
            learn(3, 300, 1, x -> new double[] {Double.NaN}, new Limit("l", "y", 20))
                .results()
                .get(0)
                .probability())
        .isNaN();
  }
}
