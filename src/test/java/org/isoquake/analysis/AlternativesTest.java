package org.isoquake.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.analysis.Alternatives.Range;
import org.isoquake.analysis.fragility.Curve;
import org.isoquake.analysis.fragility.Fit;
import org.isoquake.analysis.tornado.Bar;
import org.isoquake.analysis.tornado.Diagram;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.junit.jupiter.api.Test;

class AlternativesTest {
  /** The 97.5% quantile of Student's t with two degrees of freedom, in closed form. */
  private static final double T = 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95));

  /** Two other models, whose errors give this half-width. */
  private static Alternatives<Double> around(double value, double halfWidth) {
    return new Alternatives<>(value, List.of(value + halfWidth / T, value - halfWidth / T));
  }

  private static void assertInterval(Optional<Interval> interval, double lower, double upper) {
    assertThat(interval.orElseThrow().lower()).isCloseTo(lower, within(1e-7));
    assertThat(interval.orElseThrow().upper()).isCloseTo(upper, within(1e-7));
  }

  @Test
  void theErrorIsAddedInQuadratureToEachSide() {
    Estimate widened =
        around(100, 12)
            .widen(
                Estimate.of(100, Optional.of(new Interval(95, 109))),
                Range.RESPONSE,
                value -> value);
    assertThat(widened.value()).isEqualTo(100);
    assertInterval(widened.interval(), 100 - 13, 100 + 15);
  }

  @Test
  void anIntervalStaysWithinItsRange() {
    Alternatives<Double> half = around(0.5, 0.8);
    assertInterval(half.estimate(Range.UNBOUNDED, value -> value).interval(), -0.3, 1.3);
    assertInterval(half.estimate(Range.RESPONSE, value -> value).interval(), 0, 1.3);
    assertInterval(half.estimate(Range.FRACTION, value -> value).interval(), 0, 1);
    assertInterval(around(0.1, 0.8).estimate(Range.RESPONSE, value -> value).interval(), -0.7, 0.9);
    assertInterval(around(0, Math.log(2)).estimate(Range.POSITIVE, Math::exp).interval(), 0.5, 2);
  }

  @Test
  void aBoundMovesOutward() {
    assertThat(around(5, 1).widen(new Estimate.UpperBound(5), Range.RESPONSE, value -> value))
        .isInstanceOfSatisfying(
            Estimate.UpperBound.class,
            bound -> assertThat(bound.value()).isCloseTo(6, within(1e-7)));
    assertThat(around(5, 1).widen(new Estimate.LowerBound(5), Range.RESPONSE, value -> value))
        .isInstanceOfSatisfying(
            Estimate.LowerBound.class,
            bound -> assertThat(bound.value()).isCloseTo(4, within(1e-7)));
  }

  @Test
  void exactRunsAndUnknownEstimatesAreLeftAlone() {
    assertThat(new Alternatives<>(3.0, List.of()).estimate(Range.RESPONSE, value -> value))
        .isEqualTo(new Estimate.Value(3, Optional.empty()));
    Estimate collapsed =
        new Observations(new double[] {1, ShakenModel.COLLAPSE, ShakenModel.NO_RESULT}).mean();
    assertThat(around(5, 1).widen(collapsed, Range.RESPONSE, value -> value))
        .isEqualTo(new Estimate.Unknown(Estimate.Reason.COLLAPSE, 1, 2));
  }

  @Test
  void aModelWithoutAValueIsLeftOut() {
    assertThat(new Alternatives<>(0.0, List.of(1.0, Double.NaN, -1.0)).halfWidth(value -> value))
        .isCloseTo(T, within(1e-7));
  }

  @Test
  void aFragilityCurveGainsTheErrorOfItsMedian() {
    List<Curve> replicates =
        IntStream.rangeClosed(0, 40)
            .mapToObj(i -> new Curve(Math.exp(0.3 * (i - 20) / 19), 0.4))
            .toList();
    Fit fit =
        Fit.of(
            around(0, 0.4)
                .map(
                    shift ->
                        new Fit(Optional.of(new Curve(Math.exp(shift), 0.4)), "", replicates, 0)));
    assertInterval(fit.median().interval(), Math.exp(-0.5), Math.exp(0.5));
  }

  @Test
  void barsThatTheErrorCanSwapAreNotRanked() {
    DoubleFunction<Diagram> diagram =
        swing ->
            new Diagram(
                new IntensityLevel("", 1),
                "y",
                Statistic.MEAN,
                10,
                Optional.empty(),
                List.of(bar("a", swing), bar("b", 2)));
    Bar clear = Diagram.of(around(3, 0.9).map(diagram::apply)).bars().get(0);
    assertThat(clear.clearOfNext()).isTrue();
    assertInterval(clear.swingInterval(), 2.1, 3.9);
    assertInterval(clear.highInterval(), 12.1, 13.9);
    assertThat(Diagram.of(around(3, 1.1).map(diagram::apply)).bars().get(0).clearOfNext())
        .isFalse();
  }

  private static Bar bar(String variable, double swing) {
    return new Bar(
        variable,
        10,
        10,
        10 + swing,
        swing,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        false,
        1,
        0,
        0);
  }
}
