package org.isoquake.analysis.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.probability.StandardNormal;
import org.junit.jupiter.api.Test;

class LossModelTest {
  private static final ComponentGroup WALLS =
      new ComponentGroup(
          "walls",
          ComponentGroup.Driver.DRIFT,
          0.6,
          List.of(new DamageState(0.01, 0.5, 0.2), new DamageState(0.02, 0.5, 1)));
  private static final LossModel MODEL =
      new LossModel(List.of(WALLS), Optional.of(new DamageState(0.01, 0.3, 1)), 0.05);
  private static final Hazard HAZARD = Hazard.powerLaw(2, 0.01, 2);

  private static StoreyDemands run(double drift, double residual, boolean impact) {
    return new StoreyDemands(
        StoreyDemands.Ending.COMPLETED,
        new StoreyDemands.Profile(new double[] {drift, 0}, new double[3]),
        List.of(),
        residual,
        impact);
  }

  @Test
  void aFragilityIsLognormalOrASharpLimit() {
    for (double score = -9; score < 9; score += 0.0137) {
      assertThat(new DamageState(2, 0.4, 1).fragility(2 * Math.exp(0.4 * score)))
          .isCloseTo(StandardNormal.probability(score), within(1e-10));
    }
    assertThat(new DamageState(2, 0, 1).fragility(2)).isOne();
    assertThat(new DamageState(2, 0, 1).fragility(1.99)).isZero();
  }

  @Test
  void theCausesOfARunFollowTheirClosedForm() {
    double repair = 0.3 * (0.2 * 0.5 + 0.8 * StandardNormal.probability(Math.log(0.5) / 0.5));
    assertThat(MODEL.loss(run(0.01, 0, false)).byCause())
        .containsExactly(new double[] {repair, 0, 0, 0}, within(1e-9));
    assertThat(MODEL.loss(run(0.01, 0.01, true)).byCause())
        .containsExactly(new double[] {0, (repair + 0.05) / 2, 0.5, 0}, within(1e-9));
    assertThat(MODEL.loss(StoreyDemands.without(StoreyDemands.Ending.COLLAPSED)).total()).isOne();
    assertThat(MODEL.loss(StoreyDemands.without(StoreyDemands.Ending.NO_RESULT)).total()).isNaN();
  }

  @Test
  void theIntegralMeetsItsClosedForm() {
    // The rate is 0.04 / s^2, and the mean is 0.1 + ln(s) from 1 to 4, and constant above.
    double[] means = {0.1 + Math.log(4), 0.1, 0.1 + Math.log(2)};
    HazardIntegral integral = new HazardIntegral(HAZARD, new double[] {4, 1, 2});
    assertThat(integral.annual(means)).isCloseTo(0.004 + 0.02 * 15 / 16, within(1e-14));
    assertThat(integral.above(means)).isCloseTo(means[0] * 0.0025, within(1e-14));
    // A mean of 0.1 s^3 gives 0.008 per unit of s, down to 0.2, which is exceeded once a year.
    assertThat(integral.omittedBelow(new double[] {1, 0.1, 0.8}))
        .isCloseTo(0.0064, withinPercentage(0.1));
  }

  @Test
  void theAreaUnderTheExceedanceCurveIsTheAnnualLoss() {
    Random random = new Random(1);
    List<List<StoreyDemands>> byLevel = new ArrayList<>();
    for (int level = 1; level <= 2; level++) {
      List<StoreyDemands> runs = new ArrayList<>();
      for (int i = 0; i < 18; i++) {
        double drift = 0.006 * level * Math.exp(random.nextGaussian() / 2);
        runs.add(run(drift, drift / 3, i % 4 == 0));
      }
      runs.add(StoreyDemands.without(StoreyDemands.Ending.COLLAPSED));
      runs.add(StoreyDemands.without(StoreyDemands.Ending.NO_RESULT));
      byLevel.add(runs);
    }
    List<Integer> order = IntStream.range(0, 20).boxed().toList();
    LevelRuns<StoreyDemands> runs =
        new LevelRuns<>(byLevel, new Resampling(1, List.of(order, order), true, 1));
    HazardIntegral integral = new HazardIntegral(HAZARD, new double[] {1, 2});
    LossCurve curve = LossCurve.of(MODEL, runs, integral);
    double least = 0;
    double most = 0;
    for (int i = 1; i < curve.ratios().length; i++) {
      least += curve.rates()[i] * (curve.ratios()[i] - curve.ratios()[i - 1]);
      most += curve.rates()[i - 1] * (curve.ratios()[i] - curve.ratios()[i - 1]);
    }
    double annual = integral.annual(runs.means(run -> MODEL.loss(run).total()));
    assertThat(annual).isBetween(least, most);
    // On ratios that hold every possible loss, the area is exact.
    double[] ratios = IntStream.rangeClosed(1, 100).mapToDouble(i -> i / 100.0).toArray();
    double area =
        integral.annual(
            runs.means(
                run ->
                    run.status() == StoreyDemands.Ending.NO_RESULT
                        ? Double.NaN
                        : Arrays.stream(MODEL.exceedance(run, ratios)).sum() / 100));
    assertThat(area).isCloseTo(annual, within(1e-14));
  }

  @Test
  void replicatesArePairedAndHaveTheSpreadOfAMean() {
    List<Integer> order = IntStream.range(0, 100).boxed().toList();
    LevelRuns<Integer> runs =
        new LevelRuns<>(List.of(order), new Resampling(1, List.of(order), true, 1));
    Replicated mean = runs.replicated(run -> run).get(0);
    assertThat(mean.estimate().interval().orElseThrow().width())
        .isCloseTo(2 * 1.96 * Math.sqrt(9999 / 1200.0), withinPercentage(10));
    assertThat(runs.replicated(run -> 2.0 * run).get(0).with(mean, (a, b) -> a / b).replicates())
        .containsOnly(2);
  }
}
