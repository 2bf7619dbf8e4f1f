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
 */
public record Population(
    List<Point> points, int recordCount, long seed, List<Integer> recordOrder) {
  /** One that resamples the records in their own order. */
  public Population(List<Point> points, int recordCount, long seed) {
    this(points, recordCount, seed, List.of());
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
   * bootstrap resamples. Records and points are resampled apart, since specimens that fraction
   * either are not independent.
   */
  Bootstrap fit(IntPredicate atRest, Function<double[], Curve> ofStanding) {
    int[] fallen = IntStream.range(0, size()).filter(atRest).toArray();
    return fit(
        weights -> {
          double[] standing = weights.clone();
          Arrays.stream(fallen).forEach(specimen -> standing[specimen] = 0);
          double fraction = 1 - StatUtils.sum(standing) / StatUtils.sum(weights);
          try {
            Curve curve = ofStanding.apply(standing);
            return new Curve(curve.median(), curve.dispersion(), fraction);
          } catch (AnalysisException e) {
            String rest = fraction == 1 ? "" : ", and among the other buildings " + e.getMessage();
            throw fraction == 0
                ? e
                : new AnalysisException(
                    Math.round(100 * fraction)
                        + "% of the buildings exceed the limit without any ground motion"
                        + rest);
          }
        });
  }

  private Bootstrap fit(Function<double[], Curve> fitter) {
    double[] weights = new double[size()];
    Arrays.fill(weights, 1);
    Curve curve;
    try {
      curve = fitter.apply(weights);
    } catch (AnalysisException e) {
      return Bootstrap.none(String.valueOf(e.getMessage()));
    }
    int resamples = recordCount < 2 ? 0 : size() > 5000 ? 200 : 1000;
    RandomGenerator random = Sampling.generator(seed);
    List<Optional<Curve>> replicates = new ArrayList<>();
    for (int i = 0; i < resamples; i++) {
      int[] records = tally(recordCount, recordOrder, random);
      int[] buildings = tally(points.size(), List.of(), random);
      Arrays.setAll(
          weights, specimen -> records[specimen % recordCount] * buildings[specimen / recordCount]);
      try {
        replicates.add(Optional.of(fitter.apply(weights)));
      } catch (AnalysisException e) {
        replicates.add(Optional.empty());
      }
    }
    return new Bootstrap(Optional.of(curve), "", replicates);
  }

  private static int[] tally(int count, List<Integer> order, RandomGenerator random) {
    int[] times = new int[count];
    for (int pick : Sampling.resample(count, order, random)) {
      times[pick]++;
    }
    return times;
  }
}
