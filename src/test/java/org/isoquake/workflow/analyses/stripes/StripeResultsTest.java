package org.isoquake.workflow.analyses.stripes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Statistic;
import org.isoquake.probability.Estimate;
import org.isoquake.workflow.setup.Variant;
import org.junit.jupiter.api.Test;

class StripeResultsTest {
  private static final IntensityLevel LEVEL = new IntensityLevel("high", 2);
  private static final double COLLAPSE = ShakenModel.COLLAPSE;

  private static StripeResults results(double[]... lowerNominalUpper) {
    Map<Variant, Alternatives<List<Map<String, Observations>>>> byVariant = new LinkedHashMap<>();
    for (int v = 0; v < 3; v++) {
      byVariant.put(
          StripeResults.BOUNDS.get(v),
          new Alternatives<>(
              List.of(Map.of("y", new Observations(lowerNominalUpper[v]))), List.of()));
    }
    return new StripeResults(List.of(LEVEL), byVariant);
  }

  private static double[] runs(double... values) {
    return values;
  }

  @Test
  void theLargestMeanGovernsTheEnvelope() {
    StripeResults.Envelope envelope =
        results(runs(3, 5), runs(1, 6), runs(2, 2)).envelope(LEVEL, "y");
    assertThat(envelope.governing()).isEqualTo(Variant.LOWER);
    assertThat(envelope.largest().value()).isEqualTo(4);
    assertThat(envelope.alike()).isFalse();
    assertThat(envelope.tied()).containsExactly(Variant.LOWER);
    double collapse = Double.POSITIVE_INFINITY;
    assertThat(
            results(runs(1, collapse), runs(2, collapse), runs(3, 3)).envelope(LEVEL, "y").tied())
        .containsExactly(Variant.LOWER, Variant.OWN);
    assertThat(results(runs(1, 2), runs(2, 1), runs(1, 2)).envelope(LEVEL, "y").alike()).isTrue();
  }

  @Test
  void moreCollapsesGovernAndAMissingRunLeavesTheEnvelopeUnknown() {
    StripeResults.Envelope collapsing =
        results(runs(9, COLLAPSE), runs(1, Double.NaN), runs(COLLAPSE, COLLAPSE))
            .envelope(LEVEL, "y");
    assertThat(collapsing.governing()).isEqualTo(Variant.UPPER);
    assertThat(collapsing.largest())
        .isEqualTo(new Estimate.Unknown(Estimate.Reason.COLLAPSE, 2, 2));
    assertThat(results(runs(9, 9), runs(1, Double.NaN), runs(2, 2)).envelope(LEVEL, "y").largest())
        .isEqualTo(new Estimate.Unknown(Estimate.Reason.NO_RESULT, 1, 2));
  }

  @Test
  void aCollapseExceedsALimitAndIsLeftOutOfTheStatistics() {
    double[] runs = runs(1, 3, COLLAPSE, Double.NaN);
    StripeResults results = results(runs, runs, runs);
    assertThat(results.exceedance(new Limit("limit", "y", 2), LEVEL).value()).isEqualTo(2 / 3.0);
    assertThat(results.statistic(Statistic.MEAN, Variant.OWN, LEVEL, "y").value()).isEqualTo(2);
    // Clopper and Pearson's lower end where all n runs fail is 0.025^(1/n).
    assertThat(
            results.exceedance(new Limit("limit", "y", 0), LEVEL).interval().orElseThrow().lower())
        .isCloseTo(Math.cbrt(0.025), within(1e-9));
  }
}
