package org.isoquake.analysis.fragility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.CrossedBootstrap;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.probability.StandardNormal;

/**
 * What the runs of a fragility show of the standard normal score of each specimen's capacity. The
 * scores of one building under two different records have a correlation, which is the modelling
 * share of the variance. It is found from the covariance of the observations, by Mehler's expansion
 * in Hermite polynomials. No curve is fitted to a single building, whose few runs seldom give one.
 */
final class CapacityScores {
  /** The correlation in one resample, and a number that is proportional to its total dispersion. */
  record Spread(double correlation, double scale) {}

  /** One record at one intensity: an observation for each building, or NaN. */
  private record Column(int record, int level, double[] values) {}

  private static final int TERMS = 60;
  private static final double MOST_CENSORED = 0.25;

  private final Fragility result;
  private final int records;
  private final List<Column> columns = new ArrayList<>();
  private final String note;
  private final double censored;

  CapacityScores(Fragility result, int buildings, List<int[]> numbers) {
    this.result = result;
    List<double[]> levels = observations(result);
    for (int level = 0; level < levels.size(); level++) {
      int[] ofLevel = numbers.get(numbers.size() == 1 ? 0 : level);
      double[] all = levels.get(level);
      int stride = all.length / buildings;
      for (int j = 0; j < ofLevel.length; j++) {
        int place = j;
        columns.add(
            new Column(
                ofLevel[j],
                level,
                IntStream.range(0, buildings).mapToDouble(i -> all[i * stride + place]).toArray()));
      }
    }
    records = 1 + columns.stream().mapToInt(Column::record).max().orElseThrow();
    long size = (long) columns.size() * buildings;
    long lost =
        columns.stream()
            .flatMapToDouble(column -> Arrays.stream(column.values))
            .filter(Double::isNaN)
            .count();
    censored = result instanceof IdaFragility ida ? ida.censored() / (double) (size - lost) : 0;
    String leftOut =
        lost
            + " of "
            + size
            + (result instanceof IdaFragility ? " curves" : " runs")
            + (result instanceof CloudFragility
                ? " collapsed or gave no result"
                : " gave no result");
    if (records < 2) {
      throw new AnalysisException("the split needs at least two records");
    } else if (lost > CrossedBootstrap.MOST_LEFT_OUT * size) {
      throw new AnalysisException(leftOut + ", so a split of the others would be biased");
    } else if (censored > MOST_CENSORED) {
      throw new AnalysisException(
          "more than a quarter of the curves do not reach the limit; raise 'cap'");
    }
    note = lost > 0 ? leftOut + ", and the split rests on the others" : "";
  }

  /** Exceedances for stripes, ln(capacity) for an IDA, and ln(demand) for a cloud. */
  private static List<double[]> observations(Fragility result) {
    if (result instanceof StripeFragility stripes) {
      return stripes.runs().stream()
          .map(
              runs ->
                  Arrays.stream(runs.all())
                      .map(ratio -> Double.isNaN(ratio) ? ratio : ratio > 1 ? 1 : 0)
                      .toArray())
          .toList();
    }
    DoubleStream values =
        result instanceof CloudFragility cloud
            ? Arrays.stream(cloud.ratios().all())
            : ((IdaFragility) result).curves().stream().mapToDouble(IdaCurve::capacity);
    return List.of(
        values.map(Math::log).map(log -> Double.isFinite(log) ? log : Double.NaN).toArray());
  }

  int records() {
    return records;
  }

  String note() {
    return note;
  }

  /**
   * With each building and each record counted so many times.
   *
   * @throws AnalysisException if these runs identify no curve
   */
  Spread spread(int[] buildings, int[] times) {
    double[] counts = new double[columns.size()];
    double[] means = new double[columns.size()];
    double[][] deviations = new double[records][buildings.length];
    double within = 0;
    for (int c = 0; c < counts.length; c++) {
      Column column = columns.get(c);
      int weight = times[column.record];
      for (int i = 0; i < buildings.length && weight > 0; i++) {
        if (!Double.isNaN(column.values[i])) {
          counts[c] += (double) weight * buildings[i];
          means[c] += column.values[i] * weight * buildings[i];
        }
      }
      if (counts[c] > 0) {
        means[c] /= counts[c];
        for (int i = 0; i < buildings.length; i++) {
          double deviation = column.values[i] - means[c];
          if (!Double.isNaN(deviation)) {
            deviations[column.record][i] += weight * deviation;
            within += deviation * deviation * weight * buildings[i];
          }
        }
      }
    }
    Expansion expansion =
        result instanceof StripeFragility stripes
            ? ofStripes(stripes, counts, means)
            : ofLine(counts, means, within);
    double[][] coefficients = new double[records][TERMS];
    for (int c = 0; c < counts.length; c++) {
      Column column = columns.get(c);
      for (int k = 0; k < TERMS && counts[c] > 0; k++) {
        coefficients[column.record][k] +=
            counts[c] / buildings.length * expansion.byLevel[column.level][k];
      }
    }
    double[] products = betweenRecords(deviations);
    double covariance =
        IntStream.range(0, buildings.length).mapToDouble(i -> buildings[i] * products[i]).sum()
            / (buildings.length - 1);
    return new Spread(correlation(betweenRecords(coefficients), covariance), expansion.scale);
  }

  /** The Hermite coefficients of an observation at each level, from the first degree up. */
  private record Expansion(double[][] byLevel, double scale) {}

  private Expansion ofStripes(StripeFragility stripes, double[] counts, double[] means) {
    double[] intensities =
        stripes.levels().stream().mapToDouble(IntensityLevel::intensity).toArray();
    double[] runs = new double[intensities.length];
    double[] failures = new double[intensities.length];
    for (int c = 0; c < counts.length; c++) {
      runs[columns.get(c).level] += counts[c];
      failures[columns.get(c).level] += Math.rint(counts[c] * means[c]);
    }
    Curve curve = StripeFragility.maximiseLikelihood(intensities, runs, failures);
    return new Expansion(
        Arrays.stream(intensities)
            .mapToObj(
                intensity -> ofStep(Math.log(intensity / curve.median()) / curve.dispersion()))
            .toArray(double[][]::new),
        curve.dispersion());
  }

  /** The observation is the score times a standard deviation, cut off where an IDA is censored. */
  private Expansion ofLine(double[] counts, double[] means, double within) {
    double total = StatUtils.sum(counts);
    double[] xs =
        IntStream.range(0, counts.length)
            .mapToDouble(
                c -> result instanceof CloudFragility cloud ? Math.log(cloud.intensities()[c]) : 0)
            .toArray();
    double meanX = MathArrays.linearCombination(counts, xs) / total;
    double meanY = MathArrays.linearCombination(counts, means) / total;
    double xx = 0;
    double xy = 0;
    double yy = within;
    for (int c = 0; c < counts.length; c++) {
      xx += counts[c] * (xs[c] - meanX) * (xs[c] - meanX);
      xy += counts[c] * (xs[c] - meanX) * (means[c] - meanY);
      yy += counts[c] * (means[c] - meanY) * (means[c] - meanY);
    }
    boolean sloped = result instanceof CloudFragility;
    double slope = sloped ? xy / xx : 1;
    double deviation = Math.sqrt((sloped ? yy - slope * xy : yy) / total);
    if (!(slope > 0 && deviation > 0)) {
      throw new AnalysisException("the completed runs alone give no curve");
    }
    double[] coefficients = new double[TERMS];
    coefficients[0] = 1 - censored;
    double variance = 1;
    if (censored > 0) {
      double cut = StandardNormal.score(1 - censored);
      double[] step = ofStep(cut);
      for (int k = 1; k < TERMS; k++) {
        coefficients[k] = -step[k - 1] / Math.sqrt(k + 1);
      }
      variance = StatUtils.sumSq(coefficients);
    }
    return new Expansion(
        new double[][] {MathArrays.scale(deviation / Math.sqrt(variance), coefficients)},
        deviation / slope);
  }

  /** The coefficients of a unit step at a score, in orthonormal Hermite polynomials. */
  private static double[] ofStep(double score) {
    double[] coefficients = new double[TERMS];
    double previous = 0;
    double current = Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
    for (int k = 0; k < TERMS; k++) {
      coefficients[k] = current / Math.sqrt(k + 1);
      double next = (score * current - Math.sqrt(k) * previous) / Math.sqrt(k + 1);
      previous = current;
      current = next;
    }
    return coefficients;
  }

  /** For each item, the sum of the products of its values over all pairs of different records. */
  private static double[] betweenRecords(double[][] byRecord) {
    double[] sums = new double[byRecord[0].length];
    double[] products = new double[sums.length];
    for (double[] values : byRecord) {
      for (int i = 0; i < sums.length; i++) {
        products[i] += sums[i] * values[i];
        sums[i] += values[i];
      }
    }
    return products;
  }

  /** The correlation from 0 to 1 at which a power series without a constant gives a covariance. */
  private static double correlation(double[] series, double covariance) {
    if (!(series[0] > 0)) {
      throw new AnalysisException("fewer than two records bear on the curve");
    }
    PolynomialFunction excess = new PolynomialFunction(ArrayUtils.insert(0, series, -covariance));
    return covariance <= 0
        ? 0
        : excess.value(1) <= 0 ? 1 : new BrentSolver(1e-12).solve(200, excess, 0, 1);
  }
}
