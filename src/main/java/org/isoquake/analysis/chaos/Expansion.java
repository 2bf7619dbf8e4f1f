package org.isoquake.analysis.chaos;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.probability.Statistics;

/**
 * One response as a sum of Hermite terms.
 *
 * @param exact the model's values at fresh points, which played no part in the fit
 * @param predicted the expansion's values there
 * @param rest the variance that is known to lie beyond the terms, in the creases of a largest
 */
public record Expansion(
    String response,
    HermiteBasis basis,
    double[] coefficients,
    double[] exact,
    double[] predicted,
    double rest) {
  /** One whose terms hold all its variance. */
  public Expansion(
      String response,
      HermiteBasis basis,
      double[] coefficients,
      double[] exact,
      double[] predicted) {
    this(response, basis, coefficients, exact, predicted, 0);
  }

  /** The response's mean over the variables. */
  public double mean() {
    return coefficients[0];
  }

  /** Zero where it is only rounding. */
  public double std() {
    double std = Math.sqrt(variance(variables -> true) + rest);
    return std > 1e-12 * Math.abs(mean()) ? std : 0;
  }

  /** The share of the variance that is due to a variable alone. */
  public double firstSobol(int variable) {
    return std() == 0
        ? 0
        : variance(variables -> variables.length == 1 && variables[0] == variable)
            / (std() * std());
  }

  /** The share that a variable has any part in. */
  public double totalSobol(int variable) {
    Predicate<int[]> involves =
        variables -> Arrays.stream(variables).anyMatch(index -> index == variable);
    Predicate<int[]> joint = variables -> variables.length > 1;
    // The rest is shared out as the joint terms are.
    double share = variance(joint) > 0 ? variance(involves.and(joint)) / variance(joint) : 1;
    return std() == 0 ? 0 : (variance(involves) + share * rest) / (std() * std());
  }

  /** How many terms are kept. */
  public int terms() {
    return (int) Arrays.stream(coefficients).filter(coefficient -> coefficient != 0).count();
  }

  /** At the fresh points. */
  public double rSquared() {
    return std() == 0
        ? 1
        : 1
            - StatUtils.sumSq(MathArrays.ebeSubtract(exact, predicted))
                / (StatUtils.variance(exact) * (exact.length - 1));
  }

  /**
   * Whether its standard deviation is over twice that of the fresh points, and so rests on tails
   * that no point reaches.
   */
  public boolean overdispersed() {
    return std() > 2 * Statistics.std(exact);
  }

  /** Eq. 21 of Zhang et al. (2020); NaN with no more fresh points than terms. */
  public double adjustedRSquared() {
    return exact.length <= terms()
        ? Double.NaN
        : 1 - (1 - rSquared()) * (exact.length - 1) / (exact.length - terms());
  }

  /** The value, from those of the basis's terms. */
  public double of(double[] terms) {
    return sum(coefficients, terms);
  }

  /** A weighted sum of terms. */
  public static double sum(double[] coefficients, double[] terms) {
    double sum = 0;
    for (int t = 0; t < terms.length; t++) {
      sum += coefficients[t] * terms[t];
    }
    return sum;
  }

  private double variance(Predicate<int[]> counted) {
    return IntStream.range(1, coefficients.length)
        .filter(t -> counted.test(basis.variablesOf(t)))
        .mapToDouble(t -> coefficients[t] * coefficients[t])
        .sum();
  }
}
