package org.isoquake.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.analysis.fragility.CloudFragility;
import org.isoquake.analysis.fragility.Curve;
import org.isoquake.analysis.fragility.Fit;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.analysis.fragility.Ida;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.Population;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.analysis.montecarlo.MonteCarlo;
import org.isoquake.analysis.montecarlo.Simulated;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FragilityTest {
  private static final List<Point> MEDIAN = List.of(new Point(List.of()));

  /**
   * Demand over limit is the intensity over a capacity, whose 200 values are lognormal quantiles.
   */
  private static double capacity(int record) {
    return 2 * Math.exp(0.5 * StandardNormal.score((record + 0.5) / 200));
  }

  private static ShakenModel twoResponses(
      String first, String second, Function<Trial, double[]> values) {
    return new ShakenModel() {
      @Override
      public List<String> responses() {
        return List.of(first, second);
      }

      @Override
      public List<double[]> respond(List<Trial> trials) {
        return trials.stream().map(values).toList();
      }
    };
  }

  private static IdaFragility ida(double cap, ToDoubleFunction<Trial> ratio, int records) {
    return (IdaFragility)
        IdaFragility.run(
                ShakenModel.of("limit", ratio),
                new Population(MEDIAN, records, 1),
                new Ida(1, DoubleStream.generate(() -> cap).limit(records).toArray()))
            .get(0);
  }

  @Test
  void stripesGiveBakersExample() {
    double[] runs = DoubleStream.generate(() -> 40).limit(8).toArray();
    Curve curve =
        StripeFragility.maximiseLikelihood(
            new double[] {0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 1.0},
            runs,
            new double[] {0, 0, 0, 4, 6, 13, 12, 16});
    assertThat(curve.median()).isCloseTo(1.0761, within(5e-5));
    assertThat(curve.dispersion()).isCloseTo(0.4292, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, above the highest",
    "9, 9, 9, below the lowest",
    "0, 0, 9, between those two",
    "0, 4, 9, each side",
    "0, 0, 4, each side",
    "6, 4, 2, does not rise"
  })
  void countsThatIdentifyNoCurveSayWhichLevelsToAdd(
      double low, double middle, double high, String advice) {
    assertThatThrownBy(
            () ->
                StripeFragility.maximiseLikelihood(
                    new double[] {1, 2, 3},
                    new double[] {9, 9, 9},
                    new double[] {low, middle, high}))
        .hasMessageContaining(advice);
  }

  @Test
  void anIdaFindsEachCapacityAndItsBandHasTheTextbookWidth() {
    IdaFragility result =
        ida(100, trial -> Math.pow(trial.intensity() / capacity(trial.record()), 2), 200);
    IntStream.range(0, 200)
        .forEach(
            r ->
                assertThat(result.curves().get(r).capacity())
                    .isCloseTo(capacity(r), withinPercentage(0.01)));
    assertThat(result.fit().curve().orElseThrow().median()).isCloseTo(2, within(1e-3));
    assertThat(result.fit().interval(curve -> Math.log(curve.median())).orElseThrow().width())
        .isCloseTo(2 * 1.96 * 0.5 / Math.sqrt(200), withinPercentage(10));
  }

  @Test
  void recordsBeyondTheCapAreCensoredAndStillCount() {
    IdaFragility result = ida(2, trial -> trial.intensity() / capacity(trial.record()), 200);
    assertThat(result.censored()).isEqualTo(100);
    assertThat(result.fit().curve().orElseThrow().median()).isCloseTo(2, withinPercentage(1));
    assertThat(result.fit().curve().orElseThrow().dispersion()).isCloseTo(0.5, withinPercentage(2));
    assertThat(ida(2, trial -> 0.5, 5).fit().curve()).isEmpty();
  }

  @Test
  void anIdaTakesTheFirstCrossingACollapseAndNoMissingRun() {
    List<ToDoubleFunction<Double>> shapes =
        List.of(
            x -> x > 2 && x < 3 || x > 9 ? 2 : 0.5,
            x -> x > 4 ? ShakenModel.COLLAPSE : 0.1,
            x -> x > 3 ? ShakenModel.NO_RESULT : 0.1);
    IdaFragility result =
        ida(20, trial -> shapes.get(trial.record()).applyAsDouble(trial.intensity()), 3);
    assertThat(result.curves().get(0).capacity()).isCloseTo(2, withinPercentage(1));
    assertThat(result.curves().get(1).capacity()).isCloseTo(4, withinPercentage(1));
    assertThat(result.missing()).isEqualTo(1);
  }

  @Test
  void aCloudIsAStraightLineInLogarithms() {
    // Residuals of 0.3, -0.3, -0.3 and 0.3 leave the line as it is, with a deviation of 0.3
    // sqrt(2).
    ShakenModel model =
        ShakenModel.of(
            "limit",
            trial ->
                Math.pow(trial.intensity() / 5, 1.5)
                    * Math.exp(trial.record() % 3 == 0 ? 0.3 : -0.3));
    Curve curve =
        CloudFragility.run(model, new Population(MEDIAN, 4, 1), new double[] {1, 2, 4, 8})
            .get(0)
            .fit()
            .curve()
            .orElseThrow();
    assertThat(curve.median()).isCloseTo(5, within(1e-9));
    assertThat(curve.dispersion()).isCloseTo(0.3 * Math.sqrt(2) / 1.5, within(1e-9));
  }

  @Test
  void aCloudsCollapsesArePastTheirOwnBound() {
    // ln(ratio) = ln(intensity / 5) + 0.4 z, and a ratio over 3 is a collapse.
    double[] intensities =
        IntStream.range(0, 4000).mapToDouble(r -> 2 * Math.pow(1.06, r % 40)).toArray();
    ShakenModel model =
        ShakenModel.of(
            "limit",
            trial -> {
              double ratio =
                  trial.intensity()
                      / 5
                      * Math.exp(
                          0.4
                              * StandardNormal.score(
                                  (Math.floorDiv(trial.record(), 40) + 0.5) / 100));
              return ratio > 3 ? ShakenModel.COLLAPSE : ratio;
            });
    Curve curve =
        CloudFragility.run(model, new Population(MEDIAN, 4000, 1), intensities, limit -> 3)
            .get(0)
            .fit()
            .curve()
            .orElseThrow();
    assertThat(curve.median()).isCloseTo(5, withinPercentage(0.5));
    assertThat(curve.dispersion()).isCloseTo(0.4, withinPercentage(1.5));
  }

  @Test
  void anyLimitIsTheLargestRatio() {
    ShakenModel ratios =
        Fragility.ratios(
            ShakenModel.of("y", Trial::intensity),
            List.of(new Limit("a", "y", 2), new Limit("b", "y", 4)));
    assertThat(ratios.responses()).containsExactly("a", "b", "any");
    assertThat(ratios.respond(List.of(new Trial(MEDIAN.get(0), 0, 3))).get(0))
        .containsExactly(1.5, 0.75, 1.5);
  }

  /** The first limit's ratio is the same at every intensity, so that no method fits it a curve. */
  @ParameterizedTest
  @CsvSource({"0.01, 0.01, true, true", "0.9, 0.9, true, false", "1.1, 0.01, false, false"})
  void anyLimitIsUnknownIfALimitThatMattersHasNoCurve(
      double first, double others, boolean byCounts, boolean byCloud) {
    ShakenModel model =
        twoResponses(
            "flat",
            "rising",
            trial ->
                new double[] {
                  trial.record() == 5 && trial.intensity() > 0.1 ? first : others,
                  trial.intensity() / capacity(37 * trial.record() % 200)
                });
    ShakenModel ratios =
        Fragility.ratios(model, List.of(new Limit("a", "flat", 1), new Limit("b", "rising", 1)));
    Population population = new Population(MEDIAN, 11, 1);
    List<Fragility> cloud =
        CloudFragility.run(
            ratios,
            population,
            IntStream.range(0, 11).mapToDouble(r -> Math.pow(1.3, r - 3)).toArray());
    List<Fragility> ida =
        IdaFragility.run(
            ratios, population, new Ida(1, DoubleStream.generate(() -> 20).limit(11).toArray()));
    List<Fragility> stripes =
        StripeFragility.run(
            ratios,
            population,
            DoubleStream.of(1, 2, 3).mapToObj(level -> new IntensityLevel("", level)).toList());
    for (List<Fragility> curves : List.of(cloud, ida, stripes)) {
      Fit any = curves.get(2).fit();
      assertThat(curves.get(0).fit().curve()).isEmpty();
      if (curves.get(2) instanceof CloudFragility ? byCloud : byCounts) {
        assertThat(any.curve().orElseThrow().median())
            .isCloseTo(curves.get(1).fit().curve().orElseThrow().median(), within(1e-9));
      } else {
        assertThat(any.curve()).isEmpty();
        assertThat(any.obstacle()).contains("the limit 'a'");
      }
    }
  }

  @Test
  void aPowerLawGivesCornellsClosedForm() {
    Curve curve = new Curve(6, 0.45);
    assertThat(Hazard.powerLaw(3, 0.002, 3).annualRate(curve))
        .isCloseTo(0.002 / 8 * Math.exp(9 * 0.45 * 0.45 / 2), withinPercentage(1e-6));
    assertThat(Hazard.probabilityIn(50, 1 / 474.6)).isCloseTo(0.1, within(1e-4));
  }

  @Test
  void monteCarloBracketsAKnownChanceAndTellsPointsFromRecords() {
    RandomSpace space = RandomSpace.of(new Variable("x", new Distribution.Normal(0, 1)));
    Simulated sample =
        new MonteCarlo(space, 4000, 1)
            .run(
                ShakenModel.of(
                    "y", trial -> trial.point().get("x") + (trial.record() % 2 == 0 ? 1 : -1)),
                List.of(new IntensityLevel("a", 1)),
                10)
            .get(0);
    Simulated.Estimate probability = sample.exceedance(1).orElseThrow();
    assertThat(probability.value()).isCloseTo((0.5 + 0.02275) / 2, within(3e-4));
    // A point's share of records is 0, 1/2 or 1, with a variance of 0.0737.
    assertThat(probability.forSuite().width())
        .isCloseTo(2 * 1.96 * Math.sqrt(0.0737 / 4000), withinPercentage(5));
    assertThat(probability.forSite().orElseThrow().width()).isGreaterThan(0.3);
    assertThat(sample.exceedance(99).orElseThrow().forSuite().upper())
        .isCloseTo(1 - Math.pow(0.025, 1 / 4000.0), withinPercentage(1e-3));
  }

  /** A steep curve and a shallow one cross, so that no single lognormal curve lies above both. */
  @Test
  void exceedingAnyLimitIsNeverLessLikelyThanExceedingOne() {
    double[] recorded = IntStream.range(0, 40).mapToDouble(r -> Math.exp(r / 13.0 - 1.5)).toArray();
    double[][] noise = Sampling.latinHypercube(40, 2, Sampling.generator(3));
    ShakenModel model =
        twoResponses(
            "steep",
            "shallow",
            trial ->
                new double[] {
                  Math.pow(trial.intensity(), 1.5) * Math.exp(0.2 * noise[trial.record()][0]),
                  Math.pow(trial.intensity(), 0.4) * Math.exp(0.35 * noise[trial.record()][1])
                });
    ShakenModel ratios =
        Fragility.ratios(
            model, List.of(new Limit("a", "steep", 1), new Limit("b", "shallow", 1.1)));
    Population population = new Population(List.of(RandomSpace.of().median()), 40, 1);
    Hazard site = Hazard.powerLaw(1, 1e-3, 3);
    for (List<Fragility> curves :
        List.of(
            CloudFragility.run(ratios, population, recorded),
            StripeFragility.run(
                ratios,
                population,
                DoubleStream.of(0.5, 0.8, 1, 1.3, 2)
                    .mapToObj(level -> new IntensityLevel("", level))
                    .toList()))) {
      Fit any = curves.get(2).fit();
      for (Fragility one : curves.subList(0, 2)) {
        Curve curve = one.fit().curve().orElseThrow();
        for (double intensity : recorded) {
          assertThat(any.curve().orElseThrow().probability(intensity))
              .isGreaterThanOrEqualTo(curve.probability(intensity));
        }
        assertThat(site.annualRate(any.curve().orElseThrow()))
            .isGreaterThanOrEqualTo(site.annualRate(curve));
        assertThat(any.curve().orElseThrow().median()).isLessThanOrEqualTo(curve.median());
      }
    }
  }
}
