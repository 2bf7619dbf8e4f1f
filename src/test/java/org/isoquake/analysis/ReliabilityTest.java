package org.isoquake.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.chaos.HermiteBasis;
import org.isoquake.analysis.confidence.Confidence;
import org.isoquake.analysis.reliability.FirstOrder;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.analysis.reliability.Sensitivity;
import org.isoquake.analysis.reliability.Simulation;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Variable;
import org.junit.jupiter.api.Test;

class ReliabilityTest {
  private static RandomSpace space(int count, Distribution distribution) {
    return new RandomSpace(
        IntStream.range(0, count).mapToObj(i -> new Variable("x" + i, distribution)).toList(),
        List.of());
  }

  private static PointModel sum(int count) {
    return PointModel.of("y", point -> IntStream.range(0, count).mapToDouble(point::get).sum());
  }

  @Test
  void collocationTakesOneIndependentPointForEachTerm() {
    assertThat(new HermiteBasis(6, 2).collocation())
        .hasSize(28)
        .allMatch(point -> Arrays.stream(point).allMatch(z -> Math.abs(z * (z * z - 3)) < 1e-9));
    Expansion cubic =
        new Chaos(new HermiteBasis(3, 3), 0, 30, 1)
            .run(
                PointModel.of("y", x -> Math.pow(x.get(0), 3) + x.get(1) * x.get(2))
                    .over(space(3, new Distribution.Normal(0, 1))))
            .get(0);
    assertThat(cubic.std()).isCloseTo(4, within(1e-9));
    assertThat(cubic.rSquared()).isCloseTo(1, within(1e-9));
  }

  @Test
  void ishigamisIndicesAreFound() {
    PointModel ishigami =
        PointModel.of(
            "y",
            x ->
                Math.sin(x.get(0)) * (1 + 0.1 * Math.pow(x.get(2), 4))
                    + 7 * Math.pow(Math.sin(x.get(1)), 2));
    RandomSpace space = space(3, new Distribution.Uniform(-Math.PI, Math.PI));
    Expansion fit =
        new Chaos(new HermiteBasis(space, 10), 600, 100, 1).run(ishigami.over(space)).get(0);
    assertThat(fit.terms()).isLessThan(150);
    assertThat(
            new double[] {
              fit.firstSobol(0), fit.firstSobol(1), fit.firstSobol(2), fit.totalSobol(2)
            })
        .containsExactly(new double[] {0.3139, 0.4424, 0, 0.2437}, within(0.001));
  }

  @Test
  void aLinearLimitStateHasABetaOfFour() {
    StandardModel model = sum(9).over(space(9, new Distribution.Normal(1, 1)));
    Limit limit = new Limit("limit", "y", 21);
    assertThat(FirstOrder.run(model, limit, 30).beta()).isCloseTo(4, within(1e-6));
    Reliability subset = new Simulation(20_000, 1).subset(model, List.of(limit)).get(0);
    assertThat(subset.beta()).isCloseTo(4, within(0.05));
    assertThat(3.167e-5)
        .isBetween(
            subset.interval().orElseThrow().lower(), subset.interval().orElseThrow().upper());
    Reliability few = new Simulation(100, 1).monteCarlo(model, List.of(limit)).get(0);
    assertThat(few.probability()).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-6));
    assertThat(few.note()).contains("upper bound");
    assertThat(
            FirstOrder.run(
                    PointModel.of("y", x -> Math.sin(x.get(0)))
                        .over(space(1, new Distribution.Normal(0, 1))),
                    limit,
                    30)
                .note())
        .contains("did not converge");
  }

  @Test
  void sensitivitiesAreTheFiniteDifferencesOfTheClosedForm() {
    // The product of independent variables has known moments, whatever their distributions.
    ToDoubleFunction<double[]> reliability =
        p ->
            StandardNormal.probability(
                (8 - p[0] * p[2])
                    / Math.sqrt(
                        (p[0] * p[0] + p[1] * p[1]) * (p[2] * p[2] + p[3] * p[3])
                            - Math.pow(p[0] * p[2], 2)));
    double[] given = {2, 0.3, 3, 0.3};
    RandomSpace space =
        RandomSpace.of(
            new Variable("a", new Distribution.Normal(2, 0.3)),
            new Variable("b", Distribution.Lognormal.ofMean(3, 0.3)));
    Expansion fit =
        new Chaos(new HermiteBasis(2, 4), 0, 0, 1)
            .run(PointModel.of("y", x -> x.get(0) * x.get(1)).over(space))
            .get(0);
    List<Sensitivity> found = Sensitivity.of(new Limit("limit", "y", 8), fit, space);
    for (int k = 0; k < 4; k++) {
      double[] moved = given.clone();
      moved[k] += 1e-6;
      assertThat(k % 2 == 0 ? found.get(k / 2).toMean() : found.get(k / 2).toStd())
          .isCloseTo(
              0.3 * (reliability.applyAsDouble(moved) - reliability.applyAsDouble(given)) / 1e-6,
              withinPercentage(1));
    }
  }

  @Test
  void equalLinearContributionsGiveAnAlphaOfRootN() {
    Confidence capacity =
        Confidence.run(sum(5), "y", true, space(5, new Distribution.Normal(10, 1)), 0.95);
    assertThat(capacity.alpha(capacity.adverse())).isCloseTo(Math.sqrt(5), within(1e-9));
    assertThat(capacity.fractile()).isCloseTo(50 - 1.644854 * Math.sqrt(5), within(1e-5));
  }
}
