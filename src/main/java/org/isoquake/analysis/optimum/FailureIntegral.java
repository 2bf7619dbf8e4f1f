package org.isoquake.analysis.optimum;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.isoquake.analysis.PointModel;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.Statistics;

/**
 * The weighted mean of failure probabilities, over the variables: Eq. 13 of Giaralis and Taflanidis
 * (2016).
 *
 * @param probabilities gives each failure mode's probability at a point that has the design values
 *     too
 * @param weights of the modes, at any scale
 */
public record FailureIntegral(PointModel probabilities, double[] weights, RandomSpace space) {
  /**
   * The mean failure probability of one design.
   *
   * @param error its standard error
   * @param modes each mode's probability over the variables
   * @param median the mean of the median model alone
   */
  public record Estimate(
      double mean, double error, double[] modes, double median, double[] modesOfMedian) {}

  /** By importance sampling around the integrand's peaks, on a seeded random sample. */
  public Estimate estimate(Point design, int samples, long seed) {
    return estimate(design, ImportanceDensity.of(this, design), samples, seed);
  }

  Estimate estimate(Point design, ImportanceDensity proposal, int samples, long seed) {
    RandomGenerator random = Sampling.generator(seed);
    double[][] normals = new double[space.size() == 0 ? 1 : samples][space.size() + 1];
    for (double[] normal : normals) {
      Arrays.setAll(normal, i -> random.nextGaussian());
    }
    return sample(design, proposal, normals);
  }

  /** Their Eq. 23. */
  Estimate sample(Point design, ImportanceDensity proposal, double[][] normals) {
    List<double[]> points = Arrays.stream(normals).map(proposal::point).toList();
    List<double[]> answers = modes(design, points);
    double[] terms = new double[normals.length];
    double[] modes = new double[weights.length];
    for (int s = 0; s < terms.length; s++) {
      double ratio = proposal.weight(points.get(s));
      terms[s] = ratio * mean(answers.get(s));
      for (int m = 0; m < modes.length; m++) {
        modes[m] += ratio * answers.get(s)[m] / terms.length;
      }
    }
    double[] median = modes(design, List.of(new double[space.size()])).get(0);
    return new Estimate(
        Statistics.mean(terms),
        Statistics.std(terms) / Math.sqrt(terms.length),
        modes,
        mean(median),
        median);
  }

  /** Each mode's probability at points in standard-normal space. */
  List<double[]> modes(Point design, List<double[]> normals) {
    return probabilities.at(normals.stream().map(normal -> space.at(normal).and(design)).toList());
  }

  /** The weighted mean of the modes' probabilities. */
  public double mean(double[] modes) {
    return new Mean().evaluate(modes, weights);
  }

  /** A logarithm that stays finite where a probability has underflowed. */
  static double log(double probability) {
    return Math.log(Math.max(1e-300, probability));
  }

  /**
   * The same as {@link #probabilities}.
   *
   * @deprecated Use that method, whose name is the usual term.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public PointModel chances() {
    return probabilities;
  }
}
