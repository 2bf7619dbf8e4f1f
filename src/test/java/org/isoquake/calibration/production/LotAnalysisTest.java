package org.isoquake.calibration.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.isoquake.calibration.production.LotAnalysis.Scope;
import org.isoquake.probability.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LotAnalysisTest {
  private static final Scope ONE = Scope.ONE_BEARING;

  /** Bearings with known deviations of their logarithms, correlated by 0.6 and by -0.3. */
  private record Factory(double between, double within, Random random) {
    double[][] make(int[] lots) {
      double[][] values = new double[2][lots.length];
      double[] lot = new double[2];
      for (int i = 0; i < lots.length; i++) {
        if (i == 0 || lots[i] != lots[i - 1]) {
          lot = pair(between, 0.6);
        }
        double[] own = pair(within, -0.3);
        values[0][i] = Math.exp(lot[0] + own[0]);
        values[1][i] = 5 * Math.exp(lot[1] + own[1]);
      }
      return values;
    }

    private double[] pair(double deviation, double rho) {
      double z = random.nextGaussian();
      return new double[] {
        deviation * z,
        1.5 * deviation * (rho * z + Math.sqrt(1 - rho * rho) * random.nextGaussian())
      };
    }
  }

  private static int[] lots(int... sizes) {
    return IntStream.range(0, sizes.length)
        .flatMap(lot -> IntStream.generate(() -> lot).limit(sizes[lot]))
        .toArray();
  }

  private static double[][] ofLogs(double... logs) {
    return new double[][] {Arrays.stream(logs).map(Math::exp).toArray()};
  }

  private static double cov(double logVariance) {
    return Math.sqrt(Math.expm1(logVariance));
  }

  private static int covers(Interval interval, double truth) {
    return interval.lower() <= truth && truth <= interval.upper() ? 1 : 0;
  }

  @Test
  void oneLotHasTheTextbookIntervals() {
    LotAnalysis analysis = new LotAnalysis(ofLogs(-0.02, -0.01, 0, 0.01, 0.02), new int[5], 1);
    double variance = 2.5e-4;
    assertThat(analysis.mean(0)).isCloseTo(Math.exp(variance / 2), within(1e-12));
    assertThat(analysis.cov(ONE, 0)).isCloseTo(cov(variance), within(1e-12));
    assertThat(analysis.cov(Scope.layer(20), 0))
        .isCloseTo(Math.sqrt(variance * 0.25), withinPercentage(0.01));
    // With 4 degrees of freedom, t is 2.7764 and χ² is 0.4844 and 11.143.
    Interval ofCov = analysis.intervals(ONE, 1).covs().get(0);
    assertThat(ofCov.lower()).isCloseTo(cov(4 * variance / 11.143), withinPercentage(0.01));
    assertThat(ofCov.upper()).isCloseTo(cov(4 * variance / 0.4844), withinPercentage(0.01));
    assertThat(Math.log(analysis.meanInterval(0).upper() / analysis.mean(0)))
        .isCloseTo(
            2.7764 * Math.sqrt(variance / 5 + variance * variance / 8), withinPercentage(0.01));
    assertThat(Math.log(analysis.predictionFactors(1, 0).upper()))
        .isCloseTo(2.7764 * Math.sqrt(variance * 1.2), withinPercentage(0.01));
  }

  @Test
  void balancedLotsHaveTheComponentsOfTheAnalysisOfVariance() {
    // The mean squares are 0.02 between the lots and 0.0002 within them.
    LotAnalysis analysis =
        new LotAnalysis(ofLogs(-0.11, -0.09, -0.01, 0.01, 0.09, 0.11), lots(2, 2, 2), 1);
    assertThat(analysis.covBetweenLots(0)).isCloseTo(cov(0.0099), within(1e-9));
    assertThat(analysis.covWithinLot(0)).isCloseTo(cov(0.0002), within(1e-9));
    assertThat(analysis.cov(Scope.layer(10), 0))
        .isCloseTo(cov(0.0099 + 0.00002 + 0.02 / 6), within(1e-7));
  }

  @Test
  void bearingsTestedInPairsVaryMoreThanThePairs() {
    double[][] pairs = ofLogs(-0.02, -0.01, 0, 0.01, 0.02);
    assertThat(new LotAnalysis(pairs, new int[5], 2).cov(ONE, 0))
        .isCloseTo(Math.sqrt(2) * cov(2.5e-4), within(1e-12));
  }

  @Test
  void theLayerHasTheScatterAndTheCorrelationOfSimulatedLayers() {
    Factory factory = new Factory(0.1, 0.3, new Random(2));
    LotAnalysis analysis =
        new LotAnalysis(
            factory.make(IntStream.range(0, 60_000).map(i -> i / 6).toArray()),
            IntStream.range(0, 60_000).map(i -> i / 6).toArray(),
            1);
    for (Scope scope : List.of(ONE, Scope.layer(12))) {
      double[][] means = new double[2][30_000];
      for (int i = 0; i < means[0].length; i++) {
        double[][] layer = factory.make(new int[scope.bearings()]);
        means[0][i] = StatUtils.mean(layer[0]);
        means[1][i] = StatUtils.mean(layer[1]);
      }
      for (int p = 0; p < 2; p++) {
        double mean = StatUtils.mean(means[p]);
        assertThat(analysis.mean(p)).isCloseTo(mean, withinPercentage(1));
        assertThat(analysis.cov(scope, p))
            .isCloseTo(Math.sqrt(StatUtils.variance(means[p])) / mean, withinPercentage(3));
      }
      assertThat(analysis.correlation(scope))
          .isCloseTo(new PearsonsCorrelation().correlation(means[0], means[1]), within(0.03));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "0.05, 3 8 4 12 5", "0.01, 3 8 4 12 5"})
  void theIntervalsCoverTheTruth(double between, String sizes) {
    int[] lots = lots(Arrays.stream(sizes.split(" ")).mapToInt(Integer::parseInt).toArray());
    Factory factory = new Factory(between, 0.04, new Random(3));
    double ofLots = between * between;
    double variance = ofLots + 0.0016;
    int trials = 300;
    int[] hits = new int[5];
    double squaredError = 0;
    double stated = 0;
    for (int trial = 0; trial < trials; trial++) {
      LotAnalysis analysis = new LotAnalysis(factory.make(lots), lots, 1);
      LotAnalysis.Intervals intervals = analysis.intervals(ONE, 200);
      hits[0] += covers(analysis.meanInterval(0), Math.exp(variance / 2));
      hits[1] += covers(intervals.covs().get(1), cov(2.25 * variance));
      hits[2] +=
          covers(
              intervals.correlation().orElseThrow(),
              Math.expm1(1.5 * (0.6 * ofLots - 0.3 * 0.0016))
                  / cov(variance)
                  / cov(2.25 * variance));
      double[] layer = factory.make(new int[20])[0];
      double ratio = StatUtils.mean(layer) / analysis.mean(0);
      hits[3] += covers(analysis.predictionFactors(20, 0), ratio);
      hits[4] += covers(analysis.predictionFactors(1, 0), layer[0] / analysis.mean(0));
      squaredError += (ratio - 1) * (ratio - 1);
      stated += Math.pow(analysis.cov(Scope.layer(20), 0), 2);
    }
    // Three standard errors of 300 trials are 0.04. With lots, the intervals may be conservative.
    for (int hit : hits) {
      assertThat((double) hit / trials).isBetween(0.91, between == 0 ? 0.99 : 1);
    }
    assertThat(Math.sqrt(stated / squaredError)).isBetween(0.85, 1.25);
  }

  @Test
  void theChecksRejectAboutOneLognormalSampleInTwenty() {
    Factory factory = new Factory(0.1, 0.05, new Random(4));
    int[] lots = lots(6, 9, 1, 8);
    List<FitCheck> checks =
        Stream.generate(() -> new LotAnalysis(factory.make(lots), lots, 1).check(0))
            .limit(600)
            .toList();
    assertThat(checks.stream().filter(FitCheck::rejected).count()).isBetween(14L, 46L);
    assertThat(checks.stream().filter(check -> !check.outliers().isEmpty()).count())
        .isBetween(14L, 46L);
    double[][] values = factory.make(lots);
    values[0][7] *= 2;
    FitCheck check = new LotAnalysis(values, lots, 1).check(0);
    assertThat(check.outliers()).containsExactly(7);
    assertThat(check.rejected()).isTrue();
  }
}
