package org.isoquake.analysis.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.random.RandomGenerator;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;
import org.junit.jupiter.api.Test;

class KrigingTest {
  private static double[][] normals(int count, int dimension, long seed) {
    return Sampling.latinHypercube(count, dimension, Sampling.generator(seed));
  }

  private static double[] of(double[][] points, ToDoubleFunction<double[]> function) {
    return Arrays.stream(points).mapToDouble(function).toArray();
  }

  private static double wavy(double[] x) {
    return Math.sin(2 * x[0]) + 0.5 * x[1] * x[1];
  }

  @Test
  void aSmoothFunctionIsFoundBetweenItsPointsInAnyUnits() {
    double[][] points = normals(80, 3, 1);
    UnaryOperator<double[]> inUnits = x -> new double[] {3e10 + 1e9 * x[0], 1e-6 * x[1], x[2]};
    Kriging fit =
        Kriging.fit(
            Arrays.stream(points).map(inUnits).toArray(double[][]::new),
            of(points, x -> 1e7 * wavy(x)));
    for (double[] x : normals(40, 3, 2)) {
      double[] inside = Arrays.stream(x).map(z -> 0.6 * z).toArray();
      assertThat(fit.mean(inUnits.apply(inside)) / 1e7).isCloseTo(wavy(inside), within(0.02));
    }
    assertThat(fit.kernel().lengths()[2])
        .as("a variable with no effect")
        .isGreaterThan(20 * fit.kernel().lengths()[0]);
  }

  @Test
  void theNuggetIsTheNoiseAndIntervalsHoldNewValues() {
    RandomGenerator random = Sampling.generator(3);
    ToDoubleFunction<double[]> noisy = x -> wavy(x) + 0.2 * random.nextGaussian();
    double[][] points = normals(200, 2, 1);
    Kriging fit = Kriging.fit(points, of(points, noisy));
    assertThat(fit.predict(new double[2]).noise()).isCloseTo(0.2, within(0.03));
    long held =
        Arrays.stream(normals(1000, 2, 2))
            .filter(
                x -> Math.abs(noisy.applyAsDouble(x) - fit.mean(x)) < 1.96 * fit.predict(x).total())
            .count();
    assertThat(held).isBetween(915L, 980L);
  }

  @Test
  void leavingOutIsTheSameAsFittingWithout() {
    double[][] points = normals(25, 2, 1);
    double[] values = of(points, KrigingTest::wavy);
    Kriging fit = Kriging.fit(points, values);
    for (int i = 0; i < points.length; i++) {
      Kriging without =
          Kriging.of(fit.kernel(), ArrayUtils.remove(points, i), ArrayUtils.remove(values, i));
      assertThat(fit.leftOut().get(i).mean()).isCloseTo(without.mean(points[i]), within(1e-5));
    }
  }

  @Test
  void repeatsChangeNothingAndTwoValuesAtAPointAreNoise() {
    double[][] points = normals(30, 2, 1);
    double[] values = of(points, KrigingTest::wavy);
    double[][] twice = ArrayUtils.addAll(points, points);
    assertThat(Kriging.fit(twice, ArrayUtils.addAll(values, values)).leaveOneOut())
        .isCloseTo(Kriging.fit(points, values).leaveOneOut(), within(1e-12));
    Kriging apart =
        Kriging.fit(
            twice, ArrayUtils.addAll(of(points, x -> x[0] + 0.1), of(points, x -> x[0] - 0.1)));
    assertThat(apart.mean(points[0])).isCloseTo(points[0][0], within(0.01));
    assertThat(apart.predict(points[0]).noise()).isCloseTo(0.1, within(0.02));
  }

  @Test
  void aConstantResponseAndAConstantVariableAreSurvived() {
    double[][] points = normals(20, 2, 1);
    Kriging flat = Kriging.fit(points, of(points, x -> 0.3));
    assertThat(flat.predict(new double[] {5, -7})).isEqualTo(new Prediction(0.3, 0, 0));
    assertThat(flat.qSquared()).isEqualTo(1);
    Arrays.stream(points).forEach(x -> x[1] = 0.1);
    assertThat(Kriging.fit(points, of(points, x -> 2 + 3 * x[0])).mean(new double[] {4, 0.1}))
        .isCloseTo(14, within(0.01));
  }

  @Test
  void whatItCannotHoldIsRefused() {
    assertThatThrownBy(() -> Kriging.fit(new double[100_000][1], new double[100_000]))
        .hasMessageContaining("at most 3000 points");
    assertThatThrownBy(() -> Kriging.fit(normals(3, 1, 1), new double[] {1, Double.NaN, 2}))
        .hasMessageContaining("point 2");
    assertThatThrownBy(() -> Kriging.fit(new double[5][1], new double[5]))
        .hasMessageContaining("three different points");
  }

  @Test
  void drawsScatterAsItsErrorSays() {
    double[][] points = normals(12, 2, 1);
    Kriging fit = Kriging.fit(points, of(points, KrigingTest::wavy));
    double[] there = {1.7, -2.2};
    double[] drawn =
        IntStream.range(0, 2000).mapToDouble(seed -> fit.draw(seed).applyAsDouble(there)).toArray();
    Prediction expected = fit.predict(there);
    assertThat(Statistics.mean(drawn)).isCloseTo(expected.mean(), within(0.08 * expected.std()));
    assertThat(Statistics.std(drawn)).isCloseTo(expected.std(), within(0.08 * expected.std()));
  }

  @Test
  void aGroupsOwnPartAndAGrowingScatterAreLearnt() {
    RandomGenerator random = Sampling.generator(5);
    double[][] points = normals(200, 2, 1);
    IntStream.range(0, points.length).forEach(i -> points[i][1] = i % 10);
    Kriging fit =
        Kriging.fit(
            points,
            of(
                points,
                x ->
                    x[0]
                        + Math.exp(0.5 * x[0]) * (0.3 * (x[1] % 2) + 0.05 * random.nextGaussian())),
            new ColumnRoles(1, 0),
            points);
    assertThat(fit.mean(new double[] {0, 3}) - fit.mean(new double[] {0, 4}))
        .isCloseTo(0.3, within(0.06));
    assertThat(fit.kernel().growth()).isCloseTo(0.5, within(0.15));
  }

  /** Ishigami and Homma's (1990) function, whose indices have a closed form. */
  @Test
  void sobolIndicesOfAKrigingAreThoseOfItsFunction() {
    UnaryOperator<double[]> uniform =
        z ->
            Arrays.stream(z)
                .map(score -> Math.PI * (2 * StandardNormal.probability(score) - 1))
                .toArray();
    double[][] points = Arrays.stream(Sampling.sobol(200, 3)).map(uniform).toArray(double[][]::new);
    Kriging fit =
        Kriging.fit(
            points,
            of(
                points,
                x ->
                    Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4))
                        + 7 * Math.pow(Math.sin(x[1]), 2)));
    SobolIndices found = SobolIndices.of(z -> fit.mean(uniform.apply(z)), 3);
    assertThat(found.first()).containsExactly(new double[] {0.3139, 0.4424, 0}, within(0.02));
    assertThat(found.total()).containsExactly(new double[] {0.5576, 0.4424, 0.2437}, within(0.02));
  }
}
