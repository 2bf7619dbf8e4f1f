package org.isoquake.workflow.analyses.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.StandardModel;
import org.isoquake.analysis.reliability.FirstOrder;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.probability.StandardNormal;
import org.junit.jupiter.api.Test;

class LinearisedLimitsTest {
  /** Student's t with two degrees of freedom, times the error in β of 0.05 / 0.5. */
  private static final double HALF_WIDTH = 0.4302653;

  private static final Limit LIMIT = new Limit("gap", "y", Math.E);

  /** The logarithm of y has a standard deviation of 0.5, so β is 2. */
  private static StandardModel model(double shift) {
    return new StandardModel(
        List.of("y"),
        2,
        points ->
            points.stream()
                .map(z -> new double[] {Math.exp(shift + 0.3 * z[0] + 0.4 * z[1])})
                .toList());
  }

  private static Reliability widened(Function<StandardModel, Reliability> method) {
    LinearisedLimits linearised = new LinearisedLimits(List.of(LIMIT));
    return linearised
        .widen(
            List.of(method.apply(linearised.recording(model(0)))),
            new Alternatives<>(model(0), List.of(model(0.05), model(-0.05))))
        .get(0);
  }

  @Test
  void formGainsAnIntervalAroundItsBeta() {
    Reliability found = widened(model -> FirstOrder.run(model, LIMIT, 8));
    assertThat(found.beta()).isCloseTo(2, within(1e-3));
    Interval interval = found.interval().orElseThrow();
    assertThat(StandardNormal.score(interval.lower()) + found.beta())
        .isCloseTo(-HALF_WIDTH, within(1e-6));
    assertThat(StandardNormal.score(interval.upper()) + found.beta())
        .isCloseTo(HALF_WIDTH, within(1e-6));
  }

  @Test
  void anUpperBoundRisesAndStaysABound() {
    Reliability found =
        widened(
            model ->
                Reliability.sampled("gap", "monte-carlo", 0.5, new Interval(0, 0.5), "")
                    .as(Reliability.Qualifier.NO_FAILURE));
    assertThat(found.estimate()).isInstanceOf(Estimate.UpperBound.class);
    assertThat(found.index()).isInstanceOf(Estimate.LowerBound.class);
    assertThat(found.beta()).isCloseTo(-HALF_WIDTH, within(1e-6));
    assertThat(found.interval()).contains(new Interval(0, found.probability()));
  }

  @Test
  void aUsersLimitMayHaveTheNameOfTheSystem() {
    Reliability bound =
        Reliability.sampled(Reliability.SYSTEM, "subset", 0.9, new Interval(0.9, 1), "")
            .as(Reliability.Qualifier.ALL_FAILED);
    List<LimitReliability> results =
        LimitReliability.of(
            ReliabilityMethod.SUBSET,
            List.of(new Limit(Reliability.SYSTEM, "y", 1)),
            List.of(bound, bound),
            List.of(bound, bound));
    assertThat(results)
        .extracting(LimitReliability::name)
        .containsExactly(Reliability.SYSTEM, "any limit");
    assertThat(results).extracting(LimitReliability::incomplete).containsExactly(false, true);
  }
}
