package org.isoquake.calibration.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.StandardNormal;

/**
 * Whether the logarithms of a property scatter normally within the lots, at the 5% level.
 *
 * @param andersonDarling the statistic with Stephens's correction for an estimated mean and
 *     variance, or NaN for fewer than 8 specimens
 * @param outliers the places of the specimens that Grubbs's test rejects
 */
public record FitCheck(double andersonDarling, List<Integer> outliers) {
  /** The 5% point of the statistic. */
  public static final double CRITICAL = 0.752;

  private static final int FEWEST = 8;

  /** Whether the data contradict the lognormal distribution. */
  public boolean rejected() {
    return andersonDarling > CRITICAL;
  }

  /** A residual has unit variance, and is NaN for the only specimen of its lot. */
  static FitCheck of(double[] residuals, int freedom) {
    double[] sorted = Arrays.stream(residuals).filter(Double::isFinite).sorted().toArray();
    int n = sorted.length;
    double limit = Double.POSITIVE_INFINITY;
    if (freedom > 1 && n > 0) {
      double t = new TDistribution(null, freedom - 1).inverseCumulativeProbability(1 - 0.025 / n);
      limit = t * Math.sqrt(freedom / (freedom - 1 + t * t));
    }
    List<Integer> outliers = new ArrayList<>();
    for (int i = 0; i < residuals.length; i++) {
      if (Math.abs(residuals[i]) > limit) {
        outliers.add(i);
      }
    }
    return new FitCheck(n < FEWEST ? Double.NaN : andersonDarling(sorted), outliers);
  }

  private static double andersonDarling(double[] sorted) {
    int n = sorted.length;
    double deviation = Math.sqrt(StatUtils.variance(sorted));
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum +=
          (2 * i + 1)
              * (Math.log(StandardNormal.probability(sorted[i] / deviation))
                  + Math.log(StandardNormal.probability(-sorted[n - 1 - i] / deviation)));
    }
    return (-n - sum / n) * (1 + 0.75 / n + 2.25 / n / n);
  }
}
