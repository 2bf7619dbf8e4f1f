package org.isoquake.analysis.fragility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.ShakenModel;
import org.isoquake.analysis.Trial;
import org.isoquake.probability.Point;
import org.isoquake.probability.Sampling;

/**
 * Every point on every record. Each such pair is a specimen, the records changing fastest.
 *
 * @param recordOrder in which the resampling takes the records; empty for their own
 * @param levelOrders if each level has its own records, their order at each; the records of the
 *     population are then those of all levels in a row. It is empty if the levels share them.
 */
public record Population(
    List<Point> points,
    int recordCount,
    long seed,
    List<Integer> recordOrder,
    List<List<Integer>> levelOrders) {
  /** One whose records serve at every intensity. */
  public Population(List<Point> points, int recordCount, long seed, List<Integer> recordOrder) {
    this(points, recordCount, seed, recordOrder, List.of());
  }

  /** One that resamples the records in their own order. */
  public Population(List<Point> points, int recordCount, long seed) {
    this(points, recordCount, seed, List.of());
  }

  /** One for stripes whose levels have their own records, which are resampled level by level. */
  public static Population byLevel(List<Point> points, long seed, List<List<Integer>> orders) {
    return new Population(
        points, orders.stream().mapToInt(List::size).sum(), seed, List.of(), orders);
  }

  /** The number of records at the level of this place. */
  int recordCount(int level) {
    return levelOrders.isEmpty() ? recordCount : levelOrders.get(level).size();
  }

  /** The specimen of each run at a level, the records changing fastest. */
  int[] specimens(int level) {
    int count = recordCount(level);
    int first = levelOrders.stream().limit(level).mapToInt(List::size).sum();
    return IntStream.range(0, points.size() * count)
        .map(run -> run / count * recordCount + first + run % count)
        .toArray();
  }

  /** The number of pairs of a point and a record. */
  public int size() {
    return points.size() * recordCount;
  }

  Trial trial(int specimen, double intensity) {
    return new Trial(points.get(specimen / recordCount), specimen % recordCount, intensity);
  }

  /**
   * Which specimens exceed a ratio of 1 with all but no excitation. Only points at which every run
   * did, by {@code alwaysFailed} of their specimens, are tried.
   */
  IntPredicate atRest(
      ShakenModel ratios, String limit, double leastIntensity, IntPredicate alwaysFailed) {
    int[] suspects =
        IntStream.range(0, points.size())
            .filter(
                p -> IntStream.range(p * recordCount, (p + 1) * recordCount).allMatch(alwaysFailed))
            .toArray();
    List<double[]> found =
        ratios.respond(
            Arrays.stream(suspects)
                .mapToObj(p -> trial(p * recordCount, 1e-6 * leastIntensity))
                .toList());
    BitSet failing = new BitSet();
    for (int s = 0; s < suspects.length; s++) {
      failing.set(suspects[s], found.get(s)[ratios.responses().indexOf(limit)] > 1);
    }
    return specimen -> failing.get(specimen / recordCount);
  }

  /**
   * Fits a curve to the specimens that stand when at rest, each with a weight of 1, and then to
   * bootstrap resamples. Records and points are resampled apart, since specimens that share either
   * are not independent.
   */
  Bootstrap fit(IntPredicate atRest, Function<double[], Curve> ofStanding) {
    return fit(atRest, ofStanding, weights -> CurveRange.UNKNOWN);
  }

  /** The same, where {@code limiting} gives the curves that a resample without a fit allows. */
  Bootstrap fit(
      IntPredicate atRest,
      Function<double[], Curve> ofStanding,
      Function<double[], CurveRange> limiting) {
    int[] fallen = IntStream.range(0, size()).filter(atRest).toArray();
    double[] weights = new double[size()];
    Arrays.fill(weights, 1);
    double fraction = remove(fallen, weights);
    Curve curve;
    try {
      curve = ofStanding.apply(weights);
    } catch (AnalysisException e) {
      String rest = fraction == 1 ? "" : ", and among the other buildings " + e.getMessage();
      return Bootstrap.none(
          fraction == 0
              ? String.valueOf(e.getMessage())
              : Math.round(100 * fraction)
                  + "% of the buildings exceed the limit without any ground motion"
                  + rest);
    }
    int resamples =
        recordCount < 2 || levelOrders.stream().anyMatch(order -> order.size() < 2)
            ? 0
            : size() > 5000 ? 200 : 1000;
    RandomGenerator random = Sampling.generator(seed);
    List<Bootstrap.Replicate> replicates = new ArrayList<>();
    for (int i = 0; i < resamples; i++) {
      int[] records =
          levelOrders.isEmpty()
              ? tally(recordCount, recordOrder, random)
              : levelOrders.stream()
                  .flatMapToInt(order -> Arrays.stream(tally(order.size(), order, random)))
                  .toArray();
      int[] buildings = tally(points.size(), List.of(), random);
      Arrays.setAll(
          weights, specimen -> records[specimen % recordCount] * buildings[specimen / recordCount]);
      double resampledFraction = remove(fallen, weights);
      try {
        replicates.add(
            new Bootstrap.Replicate(
                CurveRange.of(ofStanding.apply(weights)).withAtRest(resampledFraction), true));
      } catch (AnalysisException e) {
        replicates.add(
            new Bootstrap.Replicate(limiting.apply(weights).withAtRest(resampledFraction), false));
      }
    }
    return new Bootstrap(
        Optional.of(new Curve(curve.median(), curve.dispersion(), fraction)), "", replicates);
  }

  /** Sets the weights of some specimens to zero, and gives the fraction of the weight they had. */
  private static double remove(int[] specimens, double[] weights) {
    double total = StatUtils.sum(weights);
    Arrays.stream(specimens).forEach(specimen -> weights[specimen] = 0);
    return 1 - StatUtils.sum(weights) / total;
  }

  private static int[] tally(int count, List<Integer> order, RandomGenerator random) {
    int[] times = new int[count];
    for (int pick : Sampling.resample(count, order, random)) {
      times[pick]++;
    }
    return times;
  }
}
