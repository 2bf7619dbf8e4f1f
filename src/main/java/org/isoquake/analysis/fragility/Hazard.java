package org.isoquake.analysis.fragility;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.probability.StandardNormal;

/**
 * The annual rate at which each intensity is exceeded at a site. It is a straight line in
 * logarithms between its points, and its first and last lines go on beyond them.
 *
 * @param intensities rising, in SI
 * @param rates not rising, and above zero
 * @param tabulated whether the hazard is known only between the points; a power law is not
 */
public record Hazard(double[] intensities, double[] rates, boolean tabulated) {
  private static final int STEPS = 1200;
  private static final double REACH = 12;
  // Every resample of a bootstrap is integrated over the same scores.
  private static final double[] SCORES =
      IntStream.range(0, STEPS)
          .mapToDouble(step -> REACH * ((2.0 * step + 1) / STEPS - 1))
          .toArray();
  private static final double[] DENSITIES =
      Arrays.stream(SCORES).map(StandardNormal::density).toArray();

  /** The rate {@code rate} at {@code intensity}, falling with the given power of the intensity. */
  public static Hazard powerLaw(double intensity, double rate, double exponent) {
    return new Hazard(
        new double[] {intensity, 2 * intensity},
        new double[] {rate, rate * Math.pow(2, -exponent)},
        false);
  }

  /** The probability of at least one event in so many years, for a Poisson process. */
  public static double probabilityIn(double years, double rate) {
    return -Math.expm1(-rate * years);
  }

  /**
   * The probability of exceeding a limit in so many years, the buildings that do so at rest
   * included.
   */
  public double probabilityIn(double years, Curve curve) {
    return curve.atRest() + (1 - curve.atRest()) * probabilityIn(years, annualRate(curve));
  }

  /** The annual rate of exceeding an intensity in SI. */
  public double rateAt(double intensity) {
    return rateAt(intensity, this::exponent);
  }

  /**
   * The intensity that is exceeded at an annual rate; the highest, where the curve is flat at that
   * rate. It is not a positive finite number if the curve ends flat and never has that rate.
   */
  public double intensityAt(double rate) {
    int i = 0;
    while (i < rates.length - 2 && rates[i + 1] >= rate) {
      i++;
    }
    return rate == rates[i + 1]
        ? intensities[i + 1]
        : intensities[i] * Math.pow(rate / rates[i], 1 / exponent(i));
  }

  private double rateAt(double intensity, IntToDoubleFunction exponent) {
    int found = Arrays.binarySearch(intensities, intensity);
    int i = Math.max(0, Math.min(intensities.length - 2, found >= 0 ? found : -found - 2));
    return rates[i] * Math.pow(intensity / intensities[i], exponent.applyAsDouble(i));
  }

  /** That of the power law from one point of the table to the next. */
  private double exponent(int i) {
    return Math.log(rates[i + 1] / rates[i]) / Math.log(intensities[i + 1] / intensities[i]);
  }

  /**
   * The annual rate at which a building that stands at rest exceeds a limit: the hazard at the
   * capacity, averaged over capacities.
   */
  public double annualRate(Curve curve) {
    return integrate(curve, intensity -> true);
  }

  /**
   * The greatest annual rate that the curve supports: a table's first, and once a year for a power
   * law.
   */
  public double greatestRate() {
    return tabulated ? rates[0] : Math.max(1, rates[0]);
  }

  /** The share of the annual rate that comes from intensities beyond the table. */
  public double extrapolatedShare(Curve curve) {
    return tabulated
        ? integrate(
                curve,
                intensity ->
                    intensity < intensities[0] || intensity > intensities[intensities.length - 1])
            / annualRate(curve)
        : 0;
  }

  private double integrate(Curve curve, DoublePredicate counted) {
    double[] exponents = IntStream.range(0, rates.length - 1).mapToDouble(this::exponent).toArray();
    IntToDoubleFunction exponent = i -> exponents[i];
    double sum = 0;
    for (int step = 0; step < STEPS; step++) {
      double capacity = curve.capacity(SCORES[step]);
      sum += counted.test(capacity) ? rateAt(capacity, exponent) * DENSITIES[step] : 0;
    }
    return sum * 2 * REACH / STEPS;
  }

  /**
   * The same as {@link #probabilityIn(double, double)}.
   *
   * @deprecated Use that method, whose name is the usual term.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static double chanceIn(double years, double rate) {
    return probabilityIn(years, rate);
  }
}
