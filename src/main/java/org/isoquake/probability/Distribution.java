package org.isoquake.probability;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** The distribution of one variable, as a function of a standard normal score. */
public sealed interface Distribution {
  /** The value that is exceeded as often as a standard normal exceeds {@code z}. */
  double at(double z);

  /** The inverse of {@link #at}; infinite outside the range of values. */
  double score(double value);

  /** The mean, after any truncation. */
  double mean();

  /** The standard deviation. */
  double std();

  /** The family's name, as a study file spells it. */
  String family();

  /** The value at a score of zero. */
  default double median() {
    return at(0);
  }

  private static void requireSpread(double centre, double spread) {
    if (!(Double.isFinite(centre) && Double.isFinite(spread) && spread > 0)) {
      throw new IllegalArgumentException(
          "The mean or median must be finite, and the standard deviation must be above zero. If the"
              + " mean is zero, give 'std' instead of 'cov'.");
    }
  }

  /** The normal distribution. */
  record Normal(double mean, double std) implements Distribution {
    /** Refuses a deviation that is not above zero. */
    public Normal {
      requireSpread(mean, std);
    }

    @Override
    public double at(double z) {
      return mean + std * z;
    }

    @Override
    public double score(double value) {
      return (value - mean) / std;
    }

    @Override
    public String family() {
      return "normal";
    }
  }

  /** The lognormal distribution; {@code dispersion} is the deviation of the logarithm. */
  record Lognormal(double median, double dispersion) implements Distribution {
    /** Refuses a median or a dispersion that is not above zero. */
    public Lognormal {
      if (!(median > 0)) {
        throw new IllegalArgumentException(
            "The mean or median of a lognormal variable must be above zero.");
      }
      requireSpread(median, dispersion);
    }

    /** By the mean and the standard deviation. */
    public static Lognormal ofMean(double mean, double std) {
      double cov = std / mean;
      return ofMedianAndCov(mean / Math.sqrt(1 + cov * cov), cov);
    }

    /** By the median and the coefficient of variation. */
    public static Lognormal ofMedianAndCov(double median, double cov) {
      return new Lognormal(median, Math.sqrt(FastMath.log1p(cov * cov)));
    }

    /** By the median and the standard deviation. */
    public static Lognormal ofMedianAndStd(double median, double std) {
      double ratio = std / median;
      return ofMedianAndCov(median, Math.sqrt(Math.sqrt(0.25 + ratio * ratio) - 0.5));
    }

    @Override
    public double at(double z) {
      return median * FastMath.exp(dispersion * z);
    }

    @Override
    public double score(double value) {
      return value > 0 ? FastMath.log(value / median) / dispersion : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double mean() {
      return median * FastMath.exp(dispersion * dispersion / 2);
    }

    @Override
    public double std() {
      return mean() * Math.sqrt(FastMath.expm1(dispersion * dispersion));
    }

    @Override
    public String family() {
      return "lognormal";
    }
  }

  /** The uniform distribution. */
  record Uniform(double min, double max) implements Distribution {
    /** Refuses ends that are not in order. */
    public Uniform {
      requireSpread(min, max - min);
    }

    /** By the mean and the standard deviation. */
    public static Uniform ofMean(double mean, double std) {
      return new Uniform(mean - Math.sqrt(3) * std, mean + Math.sqrt(3) * std);
    }

    @Override
    public double at(double z) {
      return min + (max - min) * StandardNormal.probability(z);
    }

    @Override
    public double score(double value) {
      return StandardNormal.score(Math.min(1, Math.max(0, (value - min) / (max - min))));
    }

    @Override
    public double mean() {
      return (min + max) / 2;
    }

    @Override
    public double std() {
      return (max - min) / Math.sqrt(12);
    }

    @Override
    public String family() {
      return "uniform";
    }
  }

  /** Gumbel's distribution of largest values. */
  record Gumbel(double mean, double std) implements Distribution {
    /** Refuses a deviation that is not above zero. */
    public Gumbel {
      requireSpread(mean, std);
    }

    @Override
    public double at(double z) {
      double logProbability =
          z < 0
              ? FastMath.log(StandardNormal.probability(z))
              : FastMath.log1p(-StandardNormal.probability(-z));
      return mean - scale() * (Gamma.GAMMA + FastMath.log(-logProbability));
    }

    @Override
    public double score(double value) {
      return StandardNormal.score(
          FastMath.exp(-FastMath.exp((mean - value) / scale() - Gamma.GAMMA)));
    }

    @Override
    public String family() {
      return "gumbel";
    }

    private double scale() {
      return std * Math.sqrt(6) / Math.PI;
    }
  }

  /** A distribution cut off at two bounds, either of which may be infinite. */
  record Truncated(Distribution whole, double min, double max) implements Distribution {
    /** Refuses bounds that leave next to none of the distribution. */
    public Truncated {
      if (!(below(whole, max) - below(whole, min) > 1e-6)) {
        throw new IllegalArgumentException(
            "The range from 'min' to 'max' has a probability of almost zero. Widen it, or check the"
                + " units.");
      }
    }

    private static double below(Distribution whole, double value) {
      return StandardNormal.probability(whole.score(value));
    }

    @Override
    public double at(double z) {
      // Each tail is counted from its own end, where the probability has its digits.
      double side = z < 0 ? 1 : -1;
      double beyond = StandardNormal.probability(side * whole.score(z < 0 ? min : max));
      double tail = beyond + kept() * StandardNormal.probability(side * z);
      return Math.min(max, Math.max(min, whole.at(side * StandardNormal.score(tail))));
    }

    @Override
    public double score(double value) {
      return StandardNormal.score(
          Math.min(1, Math.max(0, (below(whole, value) - below(whole, min)) / kept())));
    }

    @Override
    public double mean() {
      return NormalQuadrature.expectation(this::at);
    }

    @Override
    public double std() {
      double mean = mean();
      return Math.sqrt(NormalQuadrature.expectation(z -> Math.pow(at(z) - mean, 2)));
    }

    @Override
    public String family() {
      return "truncated " + whole.family();
    }

    private double kept() {
      return below(whole, max) - below(whole, min);
    }
  }
}
