package org.isoquake.calibration.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.probability.Interval;

/**
 * A one-way random-effects analysis of the logarithms of one or two properties: ln x = μ + b + w,
 * where all bearings of a lot share b. With a single lot, b is left out.
 */
public final class LotAnalysis {
  /** The draws from which a report's intervals are taken. */
  public static final int DRAWS = 10_000;

  /** Covariances of the logarithms, of lots and of the specimens in a lot. */
  private record Components(double[][] between, double[][] within) {}

  /** The 95% confidence intervals of the c.o.v. of each property, and of their correlation. */
  public record Intervals(List<Interval> covs, Optional<Interval> correlation) {}

  /** Which average is described: that of so many bearings, with or without the error of μ. */
  public record Scope(int bearings, boolean withErrorOfMean) {
    public static final Scope ONE_BEARING = new Scope(1, false);

    /** The mean of so many untested bearings of one new lot. */
    public static Scope layer(int bearings) {
      return new Scope(bearings, true);
    }
  }

  private final int properties;
  private final int together;
  private final int[] sizes;
  private final int lotFreedom;
  private final int withinFreedom;

  /** The multiple of the between-lot covariance in the expected mean square of the lots. */
  private final double lotSize;

  private final double[][] lotSquares;
  private final double[][] withinSquares;
  private final Components estimate;

  /** By property and lot. */
  private final double[][] lotMeans;

  private final double[][] weights;

  /** By property and specimen. */
  private final double[][] residuals;

  /**
   * Analyses specimens, of which at least one lot has several.
   *
   * @param values positive, by property and specimen
   * @param lots the lot of each specimen, numbered from 0 without gaps
   * @param together the bearings of which each specimen is the mean
   */
  public LotAnalysis(double[][] values, int[] lots, int together) {
    this.together = together;
    properties = values.length;
    int n = lots.length;
    int[] counts = new int[Arrays.stream(lots).max().orElseThrow() + 1];
    Arrays.stream(lots).forEach(lot -> counts[lot]++);
    sizes = counts;
    lotFreedom = sizes.length - 1;
    withinFreedom = n - sizes.length;
    lotSize =
        lotFreedom == 0
            ? n
            : (n - Arrays.stream(sizes).mapToDouble(m -> (double) m * m).sum() / n) / lotFreedom;
    lotMeans = new double[properties][sizes.length];
    residuals = new double[properties][n];
    double[][] ofLots = new double[properties][n];
    for (int p = 0; p < properties; p++) {
      double[] logs = Arrays.stream(values[p]).map(Math::log).toArray();
      double grand = StatUtils.mean(logs);
      for (int i = 0; i < n; i++) {
        lotMeans[p][lots[i]] += logs[i] / sizes[lots[i]];
      }
      for (int i = 0; i < n; i++) {
        residuals[p][i] = logs[i] - lotMeans[p][lots[i]];
        ofLots[p][i] = lotMeans[p][lots[i]] - grand;
      }
    }
    lotSquares = meanSquares(ofLots, Math.max(1, lotFreedom));
    withinSquares = meanSquares(residuals, withinFreedom);
    estimate = components(lotSquares, withinSquares);
    weights = new double[properties][];
    for (int p = 0; p < properties; p++) {
      double between = estimate.between[p][p];
      double within = estimate.within[p][p];
      weights[p] =
          MathArrays.normalizeArray(
              Arrays.stream(sizes)
                  .mapToDouble(size -> 1 / (between + within / size + 1e-30))
                  .toArray(),
              1);
      for (int i = 0; i < n; i++) {
        double variance = within * (1 - 1.0 / sizes[lots[i]]);
        residuals[p][i] = variance > 1e-24 ? residuals[p][i] / Math.sqrt(variance) : Double.NaN;
      }
    }
  }

  /** The arithmetic mean of a property, which is the same for one bearing and for a layer. */
  public double mean(int p) {
    return Math.exp(
        MathArrays.linearCombination(weights[p], lotMeans[p]) + specimenVariance(p) / 2);
  }

  /** Cox's interval of a lognormal mean, with Student's t for the number of lots or specimens. */
  public Interval meanInterval(int p) {
    int freedom = lotFreedom > 0 ? lotFreedom : withinFreedom;
    double half =
        student(freedom)
            * Math.sqrt(
                errorOfMean(estimate, p, p) + Math.pow(specimenVariance(p), 2) / (2 * freedom));
    return new Interval(mean(p) * Math.exp(-half), mean(p) * Math.exp(half));
  }

  /** The coefficient of variation of a property itself. */
  public double cov(Scope scope, int p) {
    return covOf(covariance(estimate, scope, p, p));
  }

  /** The c.o.v. of the bearings of one lot. */
  public double covWithinLot(int p) {
    return covOf(withinLot(estimate, 1, p, p));
  }

  /** The c.o.v. of the means of lots, or NaN with a single lot. */
  public double covBetweenLots(int p) {
    return lotFreedom == 0 ? Double.NaN : covOf(estimate.between[p][p]);
  }

  /** The standard error of the mean, as a fraction of it. */
  public double covOfEstimatedMean(int p) {
    return covOf(errorOfMean(estimate, p, p));
  }

  /**
   * The linear correlation of the two properties themselves, not of their logarithms. That of the
   * logarithms is kept within ±0.995, so that Nataf's model has a solution.
   */
  public double correlation(Scope scope) {
    return physical(scope, Math.max(-0.995, Math.min(0.995, logCorrelation(estimate, scope))));
  }

  /**
   * The 95% prediction interval of the mean of so many new bearings, as factors on its median. Each
   * mean square has its own Student's t (Banerjee 1961), which is exact for a single lot.
   */
  public Interval predictionFactors(int bearings, int p) {
    double variance = covariance(estimate, Scope.layer(bearings), p, p);
    double square = Math.pow(student(withinFreedom), 2) * variance;
    if (lotFreedom > 0) {
      double ofLots =
          (1 + StatUtils.sumSq(weights[p]))
              * (estimate.between[p][p] + estimate.within[p][p] / lotSize);
      square =
          Math.pow(student(lotFreedom), 2) * ofLots
              + Math.pow(
                      student(
                          variance > ofLots ? withinFreedom : Math.max(withinFreedom, lotFreedom)),
                      2)
                  * (variance - ofLots);
    }
    return new Interval(Math.exp(-Math.sqrt(square)), Math.exp(Math.sqrt(square)));
  }

  /**
   * Generalised confidence intervals (Weerahandi 1993), from seeded draws of the true mean squares
   * that could have given the observed ones. The c.o.v. of a single lot has the χ² interval.
   */
  public Intervals intervals(Scope scope, int draws) {
    RandomGenerator random = new Well19937c(1);
    Pivot ofLots = new Pivot(lotSquares, lotFreedom, random);
    Pivot within = new Pivot(withinSquares, withinFreedom, random);
    double[][] variances = new double[properties][draws];
    for (int d = 0; d < draws; d++) {
      Components drawn = components(ofLots.variances(), within.variances());
      for (int p = 0; p < properties; p++) {
        variances[p][d] = covariance(drawn, scope, p, p);
      }
    }
    List<Interval> covs = new ArrayList<>();
    for (int p = 0; p < properties; p++) {
      Interval range =
          lotFreedom > 0
              ? Interval.ofReplicates(variances[p])
              : new Interval(varianceOfOneLot(scope, p, 0.975), varianceOfOneLot(scope, p, 0.025));
      covs.add(new Interval(covOf(range.lower()), covOf(range.upper())));
    }
    if (properties < 2) {
      return new Intervals(covs, Optional.empty());
    }
    // One degree of freedom says nothing about a correlation.
    Interval range =
        lotFreedom == 1 || withinFreedom == 1
            ? new Interval(-1, 1)
            : Interval.ofReplicates(
                DoubleStream.generate(
                        () -> logCorrelation(components(ofLots.pair(), within.pair()), scope))
                    .limit(draws)
                    .filter(Double::isFinite)
                    .toArray());
    return new Intervals(
        covs,
        Optional.of(new Interval(physical(scope, range.lower()), physical(scope, range.upper()))));
  }

  /** Checks the scatter of a property within the lots against the lognormal distribution. */
  public FitCheck check(int p) {
    return FitCheck.of(residuals[p], withinFreedom);
  }

  private double varianceOfOneLot(Scope scope, int p, double probability) {
    double scale =
        withinFreedom
            / new ChiSquaredDistribution(null, withinFreedom)
                .inverseCumulativeProbability(probability);
    return covariance(
        components(lotSquares, matrix((a, b) -> scale * withinSquares[a][b])), scope, p, p);
  }

  /** The estimates of the analysis of variance, reduced to a valid covariance between lots. */
  private Components components(double[][] ofLots, double[][] within) {
    double[][] raw =
        matrix((p, q) -> lotFreedom == 0 ? 0 : (ofLots[p][q] - within[p][q]) / lotSize);
    return new Components(
        matrix(
            (p, q) -> {
              double most = Math.sqrt(Math.max(0, raw[p][p]) * Math.max(0, raw[q][q]));
              return Math.max(-most, Math.min(most, raw[p][q]));
            }),
        within);
  }

  private double covariance(Components parts, Scope scope, int p, int q) {
    return parts.between[p][q]
        + withinLot(parts, scope.bearings, p, q)
        + (scope.withErrorOfMean ? errorOfMean(parts, p, q) : 0);
  }

  /** Forces add, so averaging divides the covariance of the values, not of their logarithms. */
  private double withinLot(Components parts, int bearings, int p, int q) {
    return Math.log1p(Math.expm1(parts.within[p][q]) * together / bearings);
  }

  private double errorOfMean(Components parts, int p, int q) {
    double sum = 0;
    for (int lot = 0; lot < sizes.length; lot++) {
      sum +=
          weights[p][lot]
              * weights[q][lot]
              * (parts.between[p][q] + parts.within[p][q] / sizes[lot]);
    }
    return sum;
  }

  private double specimenVariance(int p) {
    return estimate.between[p][p] + estimate.within[p][p];
  }

  private double logCorrelation(Components parts, Scope scope) {
    double ratio =
        covariance(parts, scope, 0, 1)
            / Math.sqrt(covariance(parts, scope, 0, 0) * covariance(parts, scope, 1, 1));
    return Math.max(-1, Math.min(1, ratio));
  }

  private double physical(Scope scope, double ofLogarithms) {
    double spread =
        Math.sqrt(covariance(estimate, scope, 0, 0) * covariance(estimate, scope, 1, 1));
    return Math.expm1(ofLogarithms * spread) / (cov(scope, 0) * cov(scope, 1));
  }

  private static double covOf(double logVariance) {
    return Math.sqrt(Math.expm1(logVariance));
  }

  private static double student(int freedom) {
    return new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
  }

  private double[][] meanSquares(double[][] deviations, int freedom) {
    return matrix((p, q) -> MathArrays.linearCombination(deviations[p], deviations[q]) / freedom);
  }

  private interface Cell {
    double at(int p, int q);
  }

  private double[][] matrix(Cell cell) {
    double[][] matrix = new double[properties][properties];
    for (int p = 0; p < properties; p++) {
      for (int q = 0; q < properties; q++) {
        matrix[p][q] = cell.at(p, q);
      }
    }
    return matrix;
  }
}
