package org.isoquake.analysis.fragility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Variable;
import org.junit.jupiter.api.Test;

/** The logarithm of the capacity has parts of 0.3 from the building and 0.4 from the record. */
class DispersionsTest {
  private static final RandomSpace SPACE =
      RandomSpace.of(new Variable("a", new Distribution.Normal(0, 1)));
  private static final List<IntensityLevel> LEVELS =
      DoubleStream.of(0.5, 0.8, 1.2, 2)
          .mapToObj(level -> new IntensityLevel("" + level, level))
          .toList();

  private static double[] scores(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> StandardNormal.score((i + 0.5) / count))
        .toArray();
  }

  private static List<int[]> common(int records) {
    return List.of(MathArrays.natural(records));
  }

  /** By building, then by record. */
  private static double[] capacities(double[] buildings, double[] records) {
    return Arrays.stream(buildings)
        .flatMap(a -> Arrays.stream(records).map(r -> Math.exp(0.3 * a + 0.4 * r)))
        .toArray();
  }

  private static Fit fit(Curve curve) {
    return new Fit(Optional.of(curve), "", List.of(), 0);
  }

  private static Fragility stripes(Supplier<double[]> capacities) {
    List<Observations> runs =
        LEVELS.stream()
            .map(
                level ->
                    new Observations(
                        Arrays.stream(capacities.get())
                            .map(capacity -> level.intensity() / capacity)
                            .toArray()))
            .toList();
    return new StripeFragility(
        "limit",
        fit(
            StripeFragility.maximiseLikelihood(
                LEVELS.stream().mapToDouble(IntensityLevel::intensity).toArray(),
                runs.stream().mapToDouble(Observations::known).toArray(),
                runs.stream().mapToDouble(level -> level.exceeding(1)).toArray())),
        LEVELS,
        runs);
  }

  private static void assertParts(Fragility result, List<int[]> records) {
    Dispersions split = Dispersions.of(result, 100, records, 1, false);
    assertThat(split.recordToRecord().value()).isCloseTo(0.4, within(0.01));
    assertThat(split.modelling().value()).isCloseTo(0.3, within(0.01));
    assertThat(split.total().value()).isCloseTo(0.5, within(0.01));
  }

  @Test
  void stripesWithOneSuiteOrOneForEachLevel() {
    Fragility result = stripes(() -> capacities(scores(100), scores(60)));
    assertParts(result, common(60));
    assertParts(
        result,
        IntStream.range(0, 4).mapToObj(level -> MathArrays.sequence(60, 60 * level, 1)).toList());
  }

  private static Fragility ida(double cap) {
    return new IdaFragility(
        "limit",
        fit(new Curve(1, 0.5)),
        Arrays.stream(capacities(scores(100), scores(60)))
            .mapToObj(
                capacity -> {
                  double top = Math.min(cap, 1.1 * capacity);
                  return new IdaCurve(
                      new double[] {top / 1.15, top},
                      new double[] {top / 1.15 / capacity, top / capacity});
                })
            .toList());
  }

  @Test
  void anIdaAllowsForCensoredCurvesUnlessTheyAreMany() {
    assertParts(ida(100), common(60));
    assertParts(ida(1.5), common(60));
    Dispersions none = Dispersions.of(ida(1), 100, common(60), 1, false);
    assertThat(none.modelling()).isInstanceOf(Estimate.Unknown.class);
    assertThat(none.note()).contains("raise 'cap'");
  }

  @Test
  void aCloudDividesByItsSlope() {
    double[] records = scores(30);
    // Each record's score occurs at two intensities, so it has no trend.
    double[] recorded = IntStream.range(0, 60).mapToDouble(r -> r < 30 ? 0.5 : 2).toArray();
    double[] capacities = capacities(scores(100), ArrayUtils.addAll(records, records));
    double[] intensities = IntStream.range(0, 6000).mapToDouble(s -> recorded[s % 60]).toArray();
    double[] ratios =
        IntStream.range(0, 6000)
            .mapToDouble(s -> Math.pow(intensities[s] / capacities[s], 1.5))
            .toArray();
    Fragility cloud =
        new CloudFragility(
            "limit",
            fit(new Curve(1, 0.5)),
            intensities,
            new Observations(ratios),
            Optional.empty());
    assertParts(cloud, common(60));
    Arrays.fill(ratios, 0, 601, ShakenModel.COLLAPSE);
    assertThat(Dispersions.of(cloud, 100, common(60), 1, false).note())
        .contains("601 of 6000 runs collapsed", "biased");
  }

  @Test
  void intervalsCoverTheTrueDispersions() {
    RandomGenerator random = Sampling.generator(5);
    int trials = 12;
    int[] covered = new int[2];
    for (int trial = 0; trial < trials; trial++) {
      double[] capacities =
          capacities(
              SPACE.latinHypercube(20, trial).stream().mapToDouble(point -> point.get(0)).toArray(),
              DoubleStream.generate(random::nextGaussian).limit(20).toArray());
      Dispersions split = Dispersions.of(stripes(() -> capacities), 20, common(20), trial, true);
      covered[0] += covers(split.recordToRecord(), 0.4);
      covered[1] += covers(split.modelling(), 0.3);
    }
    assertThat(IntStream.of(covered).min().orElseThrow()).isGreaterThanOrEqualTo(trials * 5 / 6);
  }

  private static int covers(Estimate estimate, double truth) {
    Interval interval = estimate.interval().orElseThrow();
    assertThat(interval.width()).isLessThan(0.6);
    return interval.lower() <= truth && truth <= interval.upper() ? 1 : 0;
  }
}
