package org.isoquake.analysis.kriging;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.Statistics;

/**
 * The shares of a function's variance that each variable gives. Both are zero for a constant.
 *
 * @param first each variable alone
 * @param total with all that it gives together with others
 */
public record SobolIndices(double[] first, double[] total) {
  private static final int POINTS = 1 << 13;

  /**
   * Of a cheap function of independent standard normals, by the estimators of Saltelli et al.
   * (2010).
   */
  public static SobolIndices of(ToDoubleFunction<double[]> function, int dimension) {
    double[][] pairs = Sampling.sobol(POINTS, 2 * dimension);
    // The first half of each pair, with the variables that pass the test from the second.
    Function<IntPredicate, double[]> mixed =
        swapped ->
            Arrays.stream(pairs)
                .parallel()
                .mapToDouble(
                    pair ->
                        function.applyAsDouble(
                            IntStream.range(0, dimension)
                                .mapToDouble(v -> pair[swapped.test(v) ? dimension + v : v])
                                .toArray()))
                .toArray();
    double[] one = mixed.apply(v -> false);
    double[] other = mixed.apply(v -> true);
    double mean = Statistics.mean(other);
    double variance = StatUtils.variance(ArrayUtils.addAll(one, other));
    SobolIndices found = new SobolIndices(new double[dimension], new double[dimension]);
    for (int v = 0; v < dimension && variance > 1e-20 * mean * mean; v++) {
      int moved = v;
      double[] change = MathArrays.ebeSubtract(mixed.apply(index -> index == moved), one);
      found.total[v] = Math.min(1, StatUtils.sumSq(change) / 2 / POINTS / variance);
      found.first[v] =
          Math.max(
              0,
              Math.min(
                  found.total[v],
                  (Kernel.dot(other, change) - mean * StatUtils.sum(change)) / POINTS / variance));
    }
    return found;
  }
}
