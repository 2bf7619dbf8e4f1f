package org.isoquake.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoquake.analysis.optimum.DesignValue;
import org.isoquake.analysis.optimum.FailureIntegral;
import org.isoquake.analysis.optimum.Optimum;
import org.isoquake.analysis.optimum.RobustDesign;
import org.isoquake.analysis.optimum.TradeOff;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Variable;
import org.junit.jupiter.api.Test;

class OptimumTest {
  private static final List<DesignValue> SQUARE =
      List.of(new DesignValue("x", 0, 4), new DesignValue("y", 0.1, 10));

  private static PointModel model(ToDoubleFunction<Point> cost, ToDoubleFunction<Point> limited) {
    return new PointModel(
        List.of("cost", "limited"),
        points ->
            points.stream()
                .map(
                    point -> new double[] {cost.applyAsDouble(point), limited.applyAsDouble(point)})
                .toList());
  }

  @Test
  void anOptimumOnALimitIsLagrangesAndCollapsesArePassedOver() {
    // The least x + 2y with xy at least 2 is 4, at x = 2 and y = 1.
    Optimum found =
        TradeOff.find(
                model(
                    p -> p.get(0) > 3 ? ShakenModel.COLLAPSE : p.get(0) + 2 * p.get(1),
                    p -> 1 / (p.get(0) * p.get(1))),
                SQUARE,
                "cost",
                List.of(new Limit("limit", "limited", 0.5)),
                64)
            .optimum();
    assertThat(found.objective()).isBetween(4.0, 4.002);
    assertThat(found.design().get("x")).isCloseTo(2, withinPercentage(2));
    assertThat(found.converged() && found.feasible() && found.onBound().isEmpty()).isTrue();
  }

  @Test
  void aBoundAndALimitThatCannotBeMetAreSaid() {
    PointModel model = model(p -> 1 + p.get(0) + Math.pow(p.get(1) - 3, 2), p -> 1 + 1 / p.get(1));
    assertThat(TradeOff.find(model, SQUARE, "cost", List.of(), 64).optimum().onBound())
        .containsExactly("x");
    Optimum unmet =
        TradeOff.find(model, SQUARE, "cost", List.of(new Limit("limit", "limited", 1)), 64)
            .optimum();
    assertThat(unmet.feasible()).isFalse();
    assertThat(unmet.design().get("y")).isEqualTo(10);
  }

  @Test
  void aSearchThatNeverSettlesSaysSo() {
    double[] falling = {1};
    assertThat(
            TradeOff.find(model(p -> falling[0] *= 0.99, p -> 1), SQUARE, "cost", List.of(), 8)
                .optimum()
                .converged())
        .isFalse();
  }

  @Test
  void aRobustDesignHasItsClosedForm() {
    // E exp(-d + 2u) + E exp(d + v) = exp(2 - d) + exp(d + 1/2), which is least at d = 3/4.
    RandomSpace space =
        RandomSpace.of(
            new Variable("u", new Distribution.Normal(0, 1)),
            new Variable("v", new Distribution.Normal(0, 1)));
    RobustDesign found =
        RobustDesign.find(
            new FailureIntegral(
                model(
                    p -> 1e-4 * Math.exp(2 * p.get("u") - p.get("d")),
                    p -> 1e-4 * Math.exp(p.get("d") + p.get("v"))),
                new double[] {1, 1},
                space),
            List.of(new DesignValue("d", 0, 3)),
            8192,
            1);
    assertThat(found.optimum().design().get("d")).isCloseTo(0.75, within(0.1));
    assertThat(found.optimum().objective())
        .isCloseTo(1e-4 * Math.exp(1.25), within(3 * found.optimum().error()));
    assertThat(found.medianDesign().get("d")).isCloseTo(0, within(0.01));
    assertThat(found.ofMedianDesign().mean())
        .isCloseTo(
            0.5e-4 * (Math.exp(2) + Math.exp(0.5)), within(3 * found.ofMedianDesign().error()));
  }

  @Test
  void modesThatFailInOppositeDirectionsAreBothCounted() {
    // E Φ(a u - b) = Φ(-b/√(1 + a²)).
    FailureIntegral integral =
        new FailureIntegral(
            model(
                p -> StandardNormal.probability(3 * p.get(0) - 10),
                p -> StandardNormal.probability(-3 * p.get(0) - 11)),
            new double[] {1, 3},
            RandomSpace.of(new Variable("u", new Distribution.Normal(0, 1))));
    FailureIntegral.Estimate estimate = integral.estimate(new Point(List.of()), 10_000, 1);
    double exact =
        (StandardNormal.probability(-10 / Math.sqrt(10))
                + 3 * StandardNormal.probability(-11 / Math.sqrt(10)))
            / 4;
    assertThat(estimate.mean()).isCloseTo(exact, within(3 * estimate.error()));
    assertThat(estimate.error()).isLessThan(0.02 * exact);
  }

  @Test
  void laplacesApproximationIsExactForAGaussianIntegrand() {
    RandomSpace space =
        RandomSpace.of(
            new Variable("u", new Distribution.Normal(0, 1)),
            new Variable("v", new Distribution.Normal(0, 1)));
    // u + v has variance 2, so E exp(-(u + v - 3)²/2) = exp(-9/6)/√3.
    PointModel model =
        PointModel.of(
            "chance", p -> Math.exp(-Math.pow(p.get("u") + p.get("v") - 3, 2) / 2) * p.get("d"));
    assertThat(
            RobustDesign.find(
                    new FailureIntegral(model, new double[] {1}, space),
                    List.of(new DesignValue("d", 0.5, 1)),
                    100,
                    1)
                .laplace())
        .isCloseTo(0.5 * Math.exp(-1.5) / Math.sqrt(3), withinPercentage(0.01));
  }
}
