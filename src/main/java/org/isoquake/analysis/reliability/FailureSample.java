package org.isoquake.analysis.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.probability.Statistics;

/**
 * Points of standard-normal space with the weights that make them a sample of it. A third are
 * spread wide, to find failure regions. The rest lie around the failures of the last sample, to
 * measure those.
 */
record FailureSample(double[][] points, double[] weights) {
  private static final int CENTRES = 48;

  /** A deviation that puts many points about four deviations out along any one direction. */
  static double wide(int dimension) {
    return Math.sqrt(1 + Math.min(5, 14.0 / dimension));
  }

  static FailureSample of(
      int count, int dimension, List<double[]> centres, RandomGenerator random) {
    double wide = wide(dimension);
    int spread = centres.isEmpty() ? count : count / 3;
    double[][] points = new double[count][dimension];
    for (int i = 0; i < count; i++) {
      double[] centre = i < spread ? new double[dimension] : centres.get(i % centres.size());
      double deviation = i < spread ? wide : 1;
      Arrays.setAll(points[i], v -> centre[v] + deviation * random.nextGaussian());
    }
    return new FailureSample(
        points,
        Arrays.stream(points)
            .parallel()
            .mapToDouble(
                point -> {
                  double squared = StatUtils.sumSq(point);
                  double drawn =
                      spread
                          * FastMath.exp(squared / 2 - squared / (2 * wide * wide))
                          / FastMath.pow(wide, dimension);
                  for (double[] centre : centres) {
                    drawn +=
                        (count - spread)
                            * FastMath.exp(
                                (squared - Math.pow(MathArrays.distance(point, centre), 2)) / 2)
                            / centres.size();
                  }
                  return 1 / drawn;
                })
            .toArray());
  }

  /** The integral of a value at each point. */
  double sum(double[] values) {
    return MathArrays.linearCombination(weights, values);
  }

  /** The deviation of that from sample to sample. */
  double error(double[] values) {
    return Statistics.std(MathArrays.ebeMultiply(weights, values)) * Math.sqrt(values.length);
  }

  /**
   * Points for the next sample to lie around, the same number for each event whose probability at
   * each point is given.
   */
  List<double[]> centres(List<double[]> probabilities) {
    return probabilities.stream()
        .flatMap(
            probability ->
                Arrays.stream(draw(probability, Math.max(8, CENTRES / probabilities.size())))
                    .mapToObj(i -> points[i]))
        .toList();
  }

  /**
   * The places of so many points, each as often as its weight times its value asks; none if all are
   * zero.
   */
  int[] draw(double[] values, int count) {
    double total = sum(values);
    IntStream.Builder places = IntStream.builder();
    double passed = 0;
    int drawn = 0;
    for (int i = 0; i < values.length && total > 0; i++) {
      passed += weights[i] * values[i] / total;
      for (; drawn < count && (drawn + 0.5) / count <= passed; drawn++) {
        places.add(i);
      }
    }
    return places.build().toArray();
  }
}
