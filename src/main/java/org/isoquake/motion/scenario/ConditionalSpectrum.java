package org.isoquake.motion.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The distribution of ln Sa at some periods, given the value of an intensity measure.
 *
 * @param logMeans the means of ln(Sa in m/s²)
 * @param covariance of ln Sa between the periods; it is singular if they include those of the
 *     measure
 */
public record ConditionalSpectrum(double[] periods, double[] logMeans, double[][] covariance) {
  /** The standard deviation of ln Sa at the period with this index. */
  public double sigma(int i) {
    return Math.sqrt(Math.max(0, covariance[i][i]));
  }

  /** The median Sa in m/s² at the period with this index. */
  public double median(int i) {
    return StrictMath.exp(logMeans[i]);
  }

  /**
   * The mean and covariance of a mixture, after Lin, Harmsen, Baker and Luco (2013). The scatter
   * between the parts' means adds to their covariances.
   *
   * @param parts at the same periods
   * @param weights which add up to 1
   */
  public static ConditionalSpectrum mixture(List<ConditionalSpectrum> parts, double[] weights) {
    double[] periods = parts.get(0).periods;
    double[] means = new double[periods.length];
    Arrays.setAll(
        means,
        i ->
            IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * parts.get(k).logMeans[i])
                .sum());
    double[][] covariance = new double[periods.length][periods.length];
    for (int k = 0; k < weights.length; k++) {
      double[] offsets = MathArrays.ebeSubtract(parts.get(k).logMeans, means);
      for (int i = 0; i < periods.length; i++) {
        for (int j = 0; j < periods.length; j++) {
          covariance[i][j] +=
              weights[k] * (parts.get(k).covariance[i][j] + offsets[i] * offsets[j]);
        }
      }
    }
    return new ConditionalSpectrum(periods, means, covariance);
  }
}
