package org.isoquake.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isoquake.analysis.surface.DesignPoint;
import org.isoquake.analysis.surface.DualResponseSurface;
import org.isoquake.analysis.surface.Form;
import org.isoquake.analysis.surface.Quadratic;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.probability.Correlation;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.Interval;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Variable;
import org.junit.jupiter.api.Test;

class SurfaceTest {
  private static final List<IntensityLevel> LEVELS =
      List.of(new IntensityLevel("a", 1), new IntensityLevel("b", 2), new IntensityLevel("c", 4));
  private static final RandomSpace SPACE =
      new RandomSpace(
          List.of(
              new Variable("x", new Distribution.Normal(0, 1)),
              new Variable("y", new Distribution.Normal(0, 1))),
          List.of(new Correlation("x", "y", 0.5)));

  /** Three records, whose scatter of -1, 0 and 1 has a deviation of 1. */
  private static Surface fit(Form form, ToDoubleFunction<Trial> response) {
    return new DualResponseSurface(
            SPACE, SPACE.names(), form, LEVELS, Collections.nCopies(3, Stripe.allRecords(3)))
        .run(ShakenModel.of("r", response))
        .surfaces()
        .get(0);
  }

  @Test
  void fiveFactorsTake43Points() {
    RandomSpace four =
        new RandomSpace(
            Stream.of("a", "b", "c", "d")
                .map(name -> new Variable(name, new Distribution.Normal(0, 1)))
                .toList(),
            List.of());
    List<DesignPoint> design =
        new DualResponseSurface(four, four.names(), Form.NORMAL, LEVELS, List.of()).design();
    assertThat(design).hasSize(43);
    assertThat(design.stream().mapToDouble(point -> point.scores()[0]).max().orElseThrow())
        .isCloseTo(2.378414, within(1e-6));
  }

  @Test
  void aQuadraticIsRecoveredExactly() {
    Surface surface =
        fit(
            Form.NORMAL,
            trial ->
                5
                    + 2 * trial.point().get("x") * trial.intensity()
                    - Math.pow(trial.point().get("y"), 2)
                    + (trial.record() - 1) * trial.intensity());
    assertThat(Quadratic.termNames(List.of("x", "y", "i")))
        .containsExactly("1", "x", "y", "i", "x^2", "x*y", "x*i", "y^2", "y*i", "i^2");
    assertThat(surface.of(Statistic.MEAN).fit().coefficients())
        .containsExactly(new double[] {5, 0, 0, 0, 0, 0, 2, -1, 0, 0}, within(1e-9));
    assertThat(surface.of(Statistic.STD).fit().coefficients())
        .containsExactly(new double[] {0, 0, 0, 1, 0, 0, 0, 0, 0, 0}, within(1e-9));
  }

  @Test
  void theLognormalFormGivesTheClosedFormFragilityOfCorrelatedVariables() {
    Surface surface =
        fit(
            Form.LOGNORMAL,
            trial ->
                trial.intensity()
                    * Math.exp(
                        0.3 * trial.point().get("x")
                            + 0.2 * trial.point().get("y")
                            + 0.4 * (trial.record() - 1)));
    double dispersion = Math.sqrt(0.09 + 0.04 + 0.06 + 0.16);
    assertThat(surface.exceedance(3, 1.5).probability())
        .isCloseTo(StandardNormal.probability(Math.log(0.5) / dispersion), within(2e-4));
  }

  @Test
  void theChanceOfCollapseIsIntegratedOverTheVariables() {
    // A third of the design's corners at the highest level collapse, and few buildings do.
    ToDoubleFunction<Trial> margin =
        trial ->
            0.6 * trial.point().get("x")
                + 0.5 * StandardNormal.score((trial.record() + 0.5) / 200)
                + Math.log(trial.intensity() / 4)
                - 1.1;
    Surface surface =
        new DualResponseSurface(
                SPACE,
                SPACE.names(),
                Form.NORMAL,
                LEVELS,
                Collections.nCopies(3, Stripe.allRecords(200)))
            .run(
                ShakenModel.of(
                    "r",
                    trial ->
                        margin.applyAsDouble(trial) > 0 ? ShakenModel.COLLAPSE : trial.record()))
            .surfaces()
            .get(0);
    assertThat(surface.exceedance(1e9, 4).probability())
        .isCloseTo(StandardNormal.probability(-1.1 / Math.hypot(0.6, 0.5)), withinPercentage(5));
  }

  @Test
  void theLeaveOneOutErrorIsThatOfRefitting() {
    // Lines through two of (0, 0), (1, 0) and (2, 3) miss the third by 3, 1.5 and 3.
    LeastSquares line =
        LeastSquares.fit(new double[][] {{1, 0}, {1, 1}, {1, 2}}, new double[] {0, 0, 3});
    assertThat(line.leaveOneOut()).isCloseTo(Math.sqrt((9 + 2.25 + 9) / 3), within(1e-12));
    assertThat(line.rSquared()).isCloseTo(0.75, within(1e-12));
  }

  @Test
  void theConfidenceIntervalDoesNotDependOnTheOrderOfManyRecords() {
    IntFunction<Interval> withStride =
        stride ->
            new DualResponseSurface(
                    SPACE,
                    SPACE.names(),
                    Form.LOGNORMAL,
                    LEVELS,
                    Collections.nCopies(3, Stripe.allRecords(17)))
                .run(
                    ShakenModel.of(
                        "r",
                        trial ->
                            trial.intensity()
                                * Math.exp(
                                    0.3 * trial.point().get("x")
                                        + 0.4 * Math.sin(trial.record() * stride % 17))))
                .surfaces()
                .get(0)
                .interval(3, 2)
                .orElseThrow();
    Interval listed = withStride.apply(1);
    Interval permuted = withStride.apply(5);
    assertThat(listed.width()).isGreaterThan(0.01);
    assertThat(permuted.lower()).isCloseTo(listed.lower(), within(1e-9));
    assertThat(permuted.upper()).isCloseTo(listed.upper(), within(1e-9));
  }
}
