package org.isoquake.analysis.variance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Stripe;
import org.isoquake.probability.Correlation;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.Statistics;
import org.isoquake.probability.Variable;
import org.junit.jupiter.api.Test;

/** Shares of functions whose variance is known in closed form. */
class VarianceSplitTest {
  private static final List<Variable> VARIABLES =
      Stream.of("a", "b", "c")
          .map(name -> new Variable(name, new Distribution.Normal(0, 1)))
          .toList();
  private static final RandomSpace SPACE = new RandomSpace(VARIABLES, List.of());

  private static double[] runs(
      List<Point> points, double[] records, ToDoubleBiFunction<Point, Double> log) {
    return points.stream()
        .flatMapToDouble(
            point ->
                Arrays.stream(records).map(record -> Math.exp(log.applyAsDouble(point, record))))
        .toArray();
  }

  private static List<VarianceSplit.Grid> grid(double[] runs, int records) {
    return List.of(new VarianceSplit.Grid(new Observations(runs), Stripe.allRecords(records)));
  }

  /** Under two records, whose effect is -1 and 1. */
  private static double[] shares(RandomSpace space, ToDoubleBiFunction<Point, Double> log) {
    List<Point> points = space.latinHypercube(20_000, 1);
    return new VarianceSplit(space, points, 1)
        .values(grid(runs(points, new double[] {-1, 1}, log), 2)).get(0).all().stream()
            .mapToDouble(Estimate::value)
            .toArray();
  }

  @Test
  void independentVariablesShareTheirProductEqually() {
    // The variances of the terms are 4, 1, 1, 2 and 2.
    assertThat(
            shares(
                SPACE,
                (x, r) ->
                    2 * r
                        + x.get(0)
                        + x.get(0) * x.get(1)
                        + x.get(2) * x.get(2)
                        + Math.sqrt(2) * r * x.get(1)))
        .containsExactly(new double[] {0.4, 0.4, 0.2, 0, 0.15, 0.05, 0.2}, within(0.01));
  }

  @Test
  void aCorrelatedVariableTakesHalfOfWhatItExplainsAlone() {
    RandomSpace space = new RandomSpace(VARIABLES, List.of(new Correlation("a", "b", 0.8)));
    // Alone, b explains 0.8² of the variance 1 of a, and 0.8⁴ of the variance 2 of a².
    double ofB = (0.64 + 2 * 0.4096) / 2 / 4;
    assertThat(shares(space, (x, r) -> r + x.get(0) + x.get(0) * x.get(0)))
        .containsExactly(new double[] {0.25, 0.75, 0, 0, 0.75 - ofB, ofB, 0}, within(0.01));
  }

  @Test
  void whatNoQuadraticFitsIsUnexplained() {
    // The sign of a normal score has a variance of 1, of which the score explains 2/π.
    assertThat(shares(SPACE, (x, r) -> r + Math.signum(x.get(0))))
        .containsExactly(
            new double[] {0.5, 0.5, 0, 0.5 - 1 / Math.PI, 1 / Math.PI, 0, 0}, within(0.01));
  }

  @Test
  void intervalsCoverTheTrueShares() {
    RandomGenerator random = Sampling.generator(3);
    int[] covered = new int[3];
    double[] truth = {1 / 1.34, 0.09 / 1.34, 0.25 / 1.34};
    int trials = 20;
    for (int trial = 0; trial < trials; trial++) {
      List<Point> points = SPACE.latinHypercube(20, trial);
      double[] records = DoubleStream.generate(random::nextGaussian).limit(20).toArray();
      double[] runs =
          runs(points, records, (x, r) -> r + 0.3 * x.get(0) + 0.5 * random.nextGaussian());
      Shares shares = new VarianceSplit(SPACE, points, trial).withIntervals(grid(runs, 20)).get(0);
      for (int s = 0; s < 3; s++) {
        Interval interval = shares.all().get(s).interval().orElseThrow();
        covered[s] += interval.lower() <= truth[s] && truth[s] <= interval.upper() ? 1 : 0;
        assertThat(interval.width()).isLessThan(0.7);
      }
    }
    assertThat(IntStream.of(covered).min().orElseThrow()).isGreaterThanOrEqualTo(trials * 85 / 100);
  }

  @Test
  void aFewCollapsesAreLeftOutAndManyPreventTheSplit() {
    List<Point> points = SPACE.latinHypercube(20, 1);
    VarianceSplit split = new VarianceSplit(SPACE, points, 1);
    double[] runs = runs(points, Statistics.spaced(-1, 1, 10), (x, r) -> r);
    // All of one building's runs, and another's under the most severe records.
    Arrays.fill(runs, 7, 20, ShakenModel.COLLAPSE);
    assertThat(split.withIntervals(grid(runs, 10)).get(0).records().value())
        .isCloseTo(1, within(1e-12));
    Arrays.fill(runs, 20, 28, ShakenModel.NO_RESULT);
    assertThat(split.values(grid(runs, 10)).get(0).obstacle()).contains(Shares.Obstacle.INCOMPLETE);
  }

  @Test
  void someResponsesHaveNoSplit() {
    VarianceSplit split = new VarianceSplit(SPACE, SPACE.latinHypercube(2, 1), 1);
    assertThat(split.values(grid(new double[] {1, 2, 0, 3}, 2)).get(0).obstacle())
        .contains(Shares.Obstacle.NO_LOGARITHM);
    assertThat(split.values(grid(new double[] {2, 2, 2, 2}, 2)).get(0).obstacle())
        .contains(Shares.Obstacle.CONSTANT);
    assertThat(split.values(grid(new double[] {1, 2}, 1)).get(0).obstacle())
        .contains(Shares.Obstacle.ONE_RECORD);
    Shares few = split.withIntervals(grid(new double[] {1, 2, 2, 4}, 2)).get(0);
    assertThat(few.structure().value()).isCloseTo(0.5, within(1e-12));
    assertThat(few.variables()).allMatch(Estimate.Unknown.class::isInstance);
  }
}
