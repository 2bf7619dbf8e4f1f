package org.isoquake.probability;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Samples of independent standard normals. */
public final class Sampling {
  private Sampling() {}

  /** A generator whose numbers depend on the seed alone, on any Java. */
  public static RandomGenerator generator(long seed) {
    return new MersenneTwister(seed);
  }

  /** Sobol's evenly spread points, for integrating a cheap function. */
  public static double[][] sobol(int count, int dimension) {
    double[][] points = new double[count][dimension];
    if (dimension > 0) {
      SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
      // Half a cell's shift keeps the first point off the cube's corner, whose score is infinite.
      double shift = 0.25 / Integer.highestOneBit(Math.max(1, count - 1));
      for (double[] point : points) {
        double[] uniform = sequence.nextVector();
        Arrays.setAll(point, i -> StandardNormal.score(uniform[i] + shift));
      }
    }
    return points;
  }

  /**
   * A Latin hypercube: each dimension has one point in each of {@code count} equally likely strata.
   */
  public static double[][] latinHypercube(int count, int dimension, RandomGenerator random) {
    double[][] points = new double[count][dimension];
    for (int d = 0; d < dimension; d++) {
      int[] strata = MathArrays.natural(count);
      MathArrays.shuffle(strata, random);
      for (int i = 0; i < count; i++) {
        points[i][d] =
            StandardNormal.score((strata[i] + 1e-6 + (1 - 2e-6) * random.nextDouble()) / count);
      }
    }
    return points;
  }

  /** The indices of one bootstrap resample of {@code count} items. */
  public static int[] resample(int count, RandomGenerator random) {
    int[] picks = new int[count];
    Arrays.setAll(picks, i -> random.nextInt(count));
    return picks;
  }

  /**
   * A bootstrap resample of records that are taken in an order, or in their own if that is empty.
   */
  public static int[] resample(int count, List<Integer> order, RandomGenerator random) {
    int[] picks = resample(count, random);
    return order.isEmpty() ? picks : Arrays.stream(picks).map(order::get).toArray();
  }
}
