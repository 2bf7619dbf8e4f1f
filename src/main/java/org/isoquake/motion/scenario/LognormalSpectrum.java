package org.isoquake.motion.scenario;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.motion.IntensityMeasure;

/**
 * A table of the mean and standard deviation of ln(Sa in m/s²), at rising periods. Both are linear
 * in the logarithm of the period between its rows. The median keeps its acceleration below the
 * first period and its displacement above the last.
 */
public record LognormalSpectrum(double[] periods, double[] logMeans, double[] sigmas) {
  /** The same spectrum at other periods. */
  public LognormalSpectrum at(double[] others) {
    double last = periods[periods.length - 1];
    return new LognormalSpectrum(
        others,
        Arrays.stream(others)
            .map(
                period ->
                    interpolate(logMeans, period) - 2 * StrictMath.log(Math.max(1, period / last)))
            .toArray(),
        Arrays.stream(others).map(period -> interpolate(sigmas, period)).toArray());
  }

  /** The number of standard deviations by which an intensity lies above the measure's median. */
  public double epsilon(IntensityMeasure.Spectral measure, double intensity) {
    LognormalSpectrum averaged = at(measure.periods());
    return (StrictMath.log(intensity) - StatUtils.mean(averaged.logMeans))
        / averaged.sigmaOfAverage();
  }

  /**
   * The spectrum given an intensity. The logarithm of average Sa is a mean of jointly normal
   * variables, so one conditioning serves it (Kohrangi and others 2017) and Sa at one period.
   */
  public ConditionalSpectrum given(
      IntensityMeasure.Spectral measure, double intensity, double[] wanted) {
    LognormalSpectrum own = at(wanted);
    double[] shifts = own.shiftsPerEpsilon(at(measure.periods()));
    double[][] covariance = new double[wanted.length][wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = own.covariance(i, own, j) - shifts[i] * shifts[j];
        covariance[j][i] = covariance[i][j];
      }
    }
    return new ConditionalSpectrum(
        wanted,
        MathArrays.ebeAdd(own.logMeans, MathArrays.scale(epsilon(measure, intensity), shifts)),
        covariance);
  }

  /**
   * For a table that is already conditional: its own means and standard deviations, with the
   * correlations that conditioning leaves in a spectrum of uniform dispersion. For Sa at one
   * period, those do not depend on the dispersions.
   */
  public ConditionalSpectrum asConditional(IntensityMeasure.Spectral measure, double[] wanted) {
    LognormalSpectrum own = at(wanted);
    double[] ones = new double[periods.length];
    Arrays.fill(ones, 1);
    ConditionalSpectrum unit =
        new LognormalSpectrum(periods, logMeans, ones).given(measure, 1, wanted);
    double[] scales =
        IntStream.range(0, wanted.length)
            .mapToDouble(i -> unit.sigma(i) < 1e-6 ? 0 : own.sigmas[i] / unit.sigma(i))
            .toArray();
    double[][] covariance = new double[wanted.length][wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      for (int j = 0; j < wanted.length; j++) {
        covariance[i][j] = scales[i] * scales[j] * unit.covariance()[i][j];
      }
    }
    return new ConditionalSpectrum(wanted, own.logMeans, covariance);
  }

  /**
   * ρ σ at each period, where ρ is the correlation with the mean of ln Sa over another's periods.
   */
  private double[] shiftsPerEpsilon(LognormalSpectrum averaged) {
    double sigma = averaged.sigmaOfAverage();
    return IntStream.range(0, periods.length)
        .mapToDouble(i -> covarianceWithAverage(i, averaged) / sigma)
        .toArray();
  }

  private double sigmaOfAverage() {
    return Math.sqrt(
        IntStream.range(0, periods.length).mapToDouble(i -> covarianceWithAverage(i, this)).sum()
            / periods.length);
  }

  private double covarianceWithAverage(int i, LognormalSpectrum averaged) {
    return IntStream.range(0, averaged.periods.length)
            .mapToDouble(j -> covariance(i, averaged, j))
            .sum()
        / averaged.periods.length;
  }

  private double covariance(int i, LognormalSpectrum other, int j) {
    return BakerJayaram.correlation(periods[i], other.periods[j]) * sigmas[i] * other.sigmas[j];
  }

  private double interpolate(double[] values, double period) {
    int found = Arrays.binarySearch(periods, period);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next == 0 || next == periods.length) {
      return values[Math.min(next, periods.length - 1)];
    }
    double share =
        StrictMath.log(period / periods[next - 1])
            / StrictMath.log(periods[next] / periods[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }
}
