package org.isoquake.analysis.fragility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isoquake.probability.Interval;
import org.isoquake.probability.RandomSpace;
import org.junit.jupiter.api.Test;

class UnfittedResamplesTest {
  private static final double[] LEVELS = {1, 2, 4};
  private static final double[] RUNS = {7, 7, 7};

  @Test
  void resamplesWithoutTheOnlyWeakRecordSetTheLowerBound() {
    // A third of the resamples, (6/7)^7, lack the one record that exceeds the limit at 2.
    double[] capacities = {1.5, 3, 3, 3, 5, 5, 5};
    Function<double[], double[]> failures =
        weights ->
            Arrays.stream(LEVELS)
                .map(
                    level ->
                        IntStream.range(0, 7)
                            .mapToDouble(r -> capacities[r] < level ? weights[r] : 0)
                            .sum())
                .toArray();
    Bootstrap bootstrap =
        new Population(List.of(new RandomSpace(List.of(), List.of()).median()), 7, 1)
            .fit(
                specimen -> false,
                weights ->
                    StripeFragility.maximiseLikelihood(LEVELS, RUNS, failures.apply(weights)),
                weights -> StripeFragility.limitingCurves(LEVELS, RUNS, failures.apply(weights)));
    Fit fit = Bootstrap.fits(List.of("a"), List.of(bootstrap), limit -> false).get(0);

    assertThat(fit.unfittedFraction()).isBetween(0.3, 0.42);
    assertThat(fit.probability(2).interval().orElseThrow().lower()).isZero();
    // Their step at 4 has the rate of the hazard there.
    assertThat(fit.interval(Hazard.powerLaw(4, 0.001, 3)::annualRate).orElseThrow().lower())
        .isCloseTo(0.001, within(1e-9));
  }

  @Test
  void separatedCountsAllowAnyStepBetweenTheirLevels() {
    CurveRange jump = StripeFragility.limitingCurves(LEVELS, RUNS, new double[] {0, 0, 7});
    assertThat(jump.span(Curve::median).lower()).isCloseTo(2, within(1e-6));
    assertThat(jump.span(Curve::median).upper()).isCloseTo(4, within(1e-6));
    CurveRange mixed = StripeFragility.limitingCurves(LEVELS, RUNS, new double[] {0, 2, 7});
    assertThat(mixed.weakest().probability(2)).isCloseTo(2 / 7.0, within(1e-5));
    CurveRange none = StripeFragility.limitingCurves(LEVELS, RUNS, new double[3]);
    assertThat(none.span(curve -> curve.probability(4))).isEqualTo(new Interval(0, 0));
    assertThat(none.span(curve -> curve.probability(5))).isEqualTo(new Interval(0, 1));
  }

  @Test
  void resamplesThatAllowAnyCurveCountAgainstBothBounds() {
    List<Curve> fitted =
        IntStream.range(0, 90).mapToObj(i -> new Curve(1 + i / 100.0, 0.3)).toList();
    Fit fit = new Fit(Optional.of(new Curve(1.5, 0.3)), "", fitted, 10);
    assertThat(fit.probability(1.5).interval()).contains(new Interval(0, 1));
    assertThat(fit.median().interval()).isEmpty();
  }
}
