package org.isoquake.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.chaos.HermiteBasis;
import org.isoquake.analysis.chaos.Largest;
import org.isoquake.analysis.reliability.FirstOrder;
import org.isoquake.analysis.reliability.Plane;
import org.isoquake.analysis.reliability.SeriesSystem;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Several ways to fail, and collapses among the responses, on functions whose answers are known.
 */
class SeriesTest {
  private static double tail(double beta) {
    return new NormalDistribution().cumulativeProbability(-beta);
  }

  /** Margins that share one normal by {@code correlation}, and have one each of their own. */
  private static List<Plane> planes(double correlation, double... betas) {
    return IntStream.range(0, betas.length)
        .mapToObj(
            i -> {
              double[] normal = new double[betas.length + 1];
              normal[0] = Math.sqrt(correlation);
              normal[i + 1] = Math.sqrt(1 - correlation);
              return new Plane(betas[i], normal);
            })
        .toList();
  }

  /** Dunnett and Sobel's single integral. */
  private static double exact(double correlation, double... betas) {
    double sum = 0;
    for (double z = -9; z < 9; z += 0.002) {
      double safe = 1;
      for (double beta : betas) {
        safe *= 1 - tail((beta - Math.sqrt(correlation) * z) / Math.sqrt(1 - correlation));
      }
      sum += 0.002 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * (1 - safe);
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9, 0.99})
  void aSeriesSystemHasItsExactChance(double correlation) {
    for (double[] betas : new double[][] {{2, 2, 2}, {4.5, 4.6, 4.4, 5, 4.7}, {0.3, -0.5}}) {
      assertThat(new SeriesSystem(planes(correlation, betas)).probability())
          .isCloseTo(exact(correlation, betas), withinPercentage(1.5));
    }
  }

  @Test
  void partsThatCoincideCountOnce() {
    assertThat(new SeriesSystem(planes(1, 3, 3, 3)).probability())
        .isCloseTo(tail(3), withinPercentage(1e-6));
  }

  @Test
  void theLargestOfTenNormalsHasItsTabulatedMoments() {
    List<String> names = IntStream.range(0, 10).mapToObj(i -> "x" + i).toList();
    RandomSpace space =
        new RandomSpace(
            names.stream().map(name -> new Variable(name, new Distribution.Normal(0, 1))).toList(),
            List.of());
    HermiteBasis basis = new HermiteBasis(space, 1);
    List<Expansion> parts =
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    new Expansion(
                        names.get(i),
                        basis,
                        IntStream.range(0, 11).mapToDouble(t -> t == i + 1 ? 1 : 0).toArray(),
                        new double[0],
                        new double[0]))
            .toList();
    Expansion largest = Largest.of("largest", parts).projected(parts.get(0), space, List.of());
    // Teichroew (1956).
    assertThat(largest.mean()).isCloseTo(1.53875, withinPercentage(0.5));
    assertThat(largest.std()).isCloseTo(0.58681, withinPercentage(2));
  }

  @Test
  void formFindsThePartThatDoesNotLeadAtTheMedians() {
    StandardModel model =
        new StandardModel(
            List.of("stiff", "loose"),
            2,
            points ->
                points.stream()
                    .map(
                        u ->
                            new double[] {0.8 * Math.exp(0.05 * u[0]), 0.5 * Math.exp(0.35 * u[1])})
                    .toList());
    double first = tail(Math.log(1 / 0.8) / 0.05);
    double second = tail(Math.log(2) / 0.35);
    assertThat(
            FirstOrder.ofAny(
                    model,
                    "any",
                    List.of(new Limit("any", "stiff", 1), new Limit("any", "loose", 1)),
                    7)
                .probability())
        .isCloseTo(first + second - first * second, withinPercentage(0.5));
  }
}
