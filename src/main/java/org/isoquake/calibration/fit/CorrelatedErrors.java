package org.isoquake.calibration.fit;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The errors that remain after a fit, as a stationary series with a slowly varying size. Where a
 * law departs from a bearing, neighbouring errors are alike, and thousands of samples are worth
 * only a few. The covariance is estimated with a lag window, as by Newey and West (1987).
 */
final class CorrelatedErrors {
  /** The size is averaged over this fraction of the series, on each side. */
  private static final double LOCAL = 0.05;

  private final double[] sizes;
  private final double[] correlations;

  CorrelatedErrors(double[] errors) {
    int count = errors.length;
    int half = Math.max(25, (int) (LOCAL * count));
    sizes = new double[count];
    Arrays.setAll(
        sizes,
        i -> {
          int from = Math.max(0, i - half);
          int length = Math.min(count, i + half + 1) - from;
          return Math.sqrt(StatUtils.sumSq(errors, from, length) / length) + Double.MIN_NORMAL;
        });
    double[] standard = MathArrays.ebeDivide(errors, sizes);
    int memory = 1;
    while (memory < count / 8 && product(standard, standard, memory) > 2 * Math.sqrt(count)) {
      memory++;
    }
    // Parzen's window keeps the covariance positive. It is wide, so that it loses little of the
    // correlation.
    int width = Math.min(count - 1, 8 * (memory - 1));
    correlations = new double[Math.max(1, width)];
    Arrays.setAll(
        correlations,
        lag -> {
          double x = (double) lag / correlations.length;
          return (x < 0.5 ? 1 - 6 * x * x * (1 - x) : 2 * Math.pow(1 - x, 3))
              * product(standard, standard, lag)
              / count;
        });
  }

  /** How many independent errors the series is worth. */
  double independent() {
    return sizes.length / Math.max(1, 2 * Arrays.stream(correlations).map(Math::abs).sum() - 1);
  }

  /** The covariance of some weighted sums of the errors. */
  double[][] covarianceOf(double[][] weights) {
    double[][] sized =
        Arrays.stream(weights)
            .map(row -> MathArrays.ebeMultiply(row, sizes))
            .toArray(double[][]::new);
    double[][] spread = Arrays.stream(sized).map(this::spread).toArray(double[][]::new);
    return Arrays.stream(sized)
        .map(row -> Arrays.stream(spread).mapToDouble(other -> product(row, other, 0)).toArray())
        .toArray(double[][]::new);
  }

  private double[] spread(double[] row) {
    double[] spread = MathArrays.scale(correlations[0], row);
    for (int lag = 1; lag < correlations.length; lag++) {
      for (int i = lag; i < row.length; i++) {
        spread[i] += correlations[lag] * row[i - lag];
        spread[i - lag] += correlations[lag] * row[i];
      }
    }
    return spread;
  }

  private static double product(double[] first, double[] second, int lag) {
    double sum = 0;
    for (int i = lag; i < first.length; i++) {
      sum += first[i] * second[i - lag];
    }
    return sum;
  }
}
