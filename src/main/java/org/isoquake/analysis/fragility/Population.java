package org.isoquake.analysis.fragility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.random.RandomGenerator;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.Trial;
import org.isoquake.probability.Point;
import org.isoquake.probability.Sampling;

/** Every point on every record. Each such pair is a specimen, the records changing fastest. */
public record Population(List<Point> points, int recordCount, long seed) {
  /** The number of pairs of a point and a record. */
  public int size() {
    return points.size() * recordCount;
  }

  Trial trial(int specimen, double intensity) {
    return new Trial(points.get(specimen / recordCount), specimen % recordCount, intensity);
  }

  /**
   * Fits a curve to the specimens, each with a weight of 1, and then to bootstrap resamples.
   * Records and points are resampled apart, since specimens that share either are not independent.
   */
  Fit fit(Function<double[], Curve> fitter) {
    double[] weights = new double[size()];
    Arrays.fill(weights, 1);
    Curve curve;
    try {
      curve = fitter.apply(weights);
    } catch (AnalysisException e) {
      return new Fit(Optional.empty(), String.valueOf(e.getMessage()), List.of(), 0);
    }
    int resamples = recordCount < 2 ? 0 : size() > 5000 ? 200 : 1000;
    RandomGenerator random = Sampling.generator(seed);
    List<Curve> replicates = new ArrayList<>();
    int unfitted = 0;
    for (int i = 0; i < resamples; i++) {
      int[] records = tally(recordCount, random);
      int[] buildings = tally(points.size(), random);
      Arrays.setAll(
          weights, specimen -> records[specimen % recordCount] * buildings[specimen / recordCount]);
      try {
        replicates.add(fitter.apply(weights));
      } catch (AnalysisException e) {
        unfitted++;
      }
    }
    return new Fit(Optional.of(curve), "", replicates, unfitted);
  }

  private static int[] tally(int count, RandomGenerator random) {
    int[] times = new int[count];
    for (int pick : Sampling.resample(count, random)) {
      times[pick]++;
    }
    return times;
  }
}
