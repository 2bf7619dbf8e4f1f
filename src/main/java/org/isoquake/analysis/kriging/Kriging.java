package org.isoquake.analysis.kriging;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.data.DMatrixRMaj;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian process through the values of any function, with a Matérn 5/2 covariance that has a
 * length for each variable, a linear trend and a nugget, all fitted (Rasmussen and Williams 2006).
 * It is immutable.
 *
 * <pre>{@code
 * Kriging fit = Kriging.fit(points, values);
 * Prediction there = fit.predict(new double[] {0.3, 1.2});
 * }</pre>
 */
public final class Kriging {
  /**
   * The most points that it holds. Its time grows with their cube, and its memory with their
   * square.
   */
  public static final int MOST_POINTS = 3000;

  private final double[][] points;
  private final double[] values;
  // For each point as given, its place among those that differ.
  private final int[] places;
  private final FactoredCovariance factored;
  private final FactoredCovariance.Solution solution;
  private @Nullable List<Prediction> leftOut;

  private Kriging(
      double[][] given, double[] theirs, BiFunction<double[][], double[], Kernel> kernel) {
    require(given, theirs);
    // A repeat would pass for proof that there is no noise, and would predict itself when left out.
    Map<List<Double>, Integer> different = new LinkedHashMap<>();
    places = new int[theirs.length];
    for (int i = 0; i < places.length; i++) {
      places[i] =
          different.computeIfAbsent(
              Arrays.stream(ArrayUtils.add(given[i], theirs[i])).boxed().toList(),
              key -> different.size());
    }
    if (different.size() < 3) {
      throw new AnalysisException(
          "Kriging needs at least three different points, but has " + different.size());
    }
    points = new double[different.size()][];
    values = new double[different.size()];
    for (int i = 0; i < places.length; i++) {
      points[places[i]] = given[i].clone();
      values[places[i]] = theirs[i];
    }
    factored = new FactoredCovariance(kernel.apply(points, values), points);
    solution = factored.solve(values);
  }

  /**
   * Fits to a value at each point.
   *
   * @throws AnalysisException at once, if there are under three points or over {@link
   *     #MOST_POINTS}, or a number is not finite
   */
  public static Kriging fit(double[][] points, double[] values) {
    return new Kriging(
        points,
        values,
        (sites, theirs) -> new Likelihood(sites, theirs, ColumnRoles.NONE, sites).best());
  }

  /**
   * The same, where some columns have a second part to play.
   *
   * @param region points over which it will be used, which say how far each variable ranges. It
   *     then knows that it has not seen a variable move
   */
  public static Kriging fit(
      double[][] points, double[] values, ColumnRoles roles, double[][] region) {
    return new Kriging(
        points,
        values,
        (sites, theirs) ->
            new Likelihood(sites, theirs, roles, ArrayUtils.addAll(region, sites)).best());
  }

  /**
   * With a kernel that is known, as that of a saved or a like fit. Only the variance and the
   * constant are fitted.
   */
  public static Kriging of(Kernel kernel, double[][] points, double[] values) {
    return new Kriging(points, values, (sites, theirs) -> kernel);
  }

  /** The fitted kernel. */
  public Kernel kernel() {
    return factored.kernel;
  }

  /** The points that differ. */
  public double[][] points() {
    return Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
  }

  /** Their values. */
  public double[] values() {
    return values.clone();
  }

  /** The expected value at a point, which is much quicker than {@link #predict}. */
  public double mean(double[] point) {
    return mean(solution, factored.covariances(kernel().site(point)));
  }

  /** The expected value at a point, and its error. */
  public Prediction predict(double[] point) {
    KernelPoint site = kernel().site(point);
    double[] covariances = factored.covariances(site);
    double mean = mean(solution, covariances);
    double[] explained = factored.explained(covariances);
    double constant = factored.ofConstant(explained);
    return prediction(
        mean,
        kernel().between(site, site) - Kernel.dot(explained, explained) + constant * constant,
        site);
  }

  /** The deviation of a single value about the function at a point. */
  public double noise(double[] point) {
    return prediction(0, 0, kernel().site(point)).noise();
  }

  /** The covariance of its errors at some points, with each one's noise on the diagonal. */
  public double[][] covariance(double[][] at) {
    KernelPoint[] sites = kernel().sites(at);
    double[][] explained =
        Arrays.stream(sites)
            .map(factored::covariances)
            .map(factored::explained)
            .toArray(double[][]::new);
    double[] constants = Arrays.stream(explained).mapToDouble(factored::ofConstant).toArray();
    double[][] matrix = new double[at.length][at.length];
    for (int i = 0; i < at.length; i++) {
      for (int j = 0; j <= i; j++) {
        double unit =
            kernel().between(sites[i], sites[j])
                - Kernel.dot(explained[i], explained[j])
                + constants[i] * constants[j];
        matrix[i][j] =
            solution.variance() * (i == j ? Math.max(0, unit) + kernel().noise(sites[i]) : unit);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** One of the functions that the points leave possible, without noise (Wilson et al. 2020). */
  public ToDoubleFunction<double[]> draw(long seed) {
    RandomGenerator random = Sampling.generator(seed);
    PriorDraw prior = new PriorDraw(kernel(), random);
    double std = Math.sqrt(solution.variance());
    double[] rest = new double[values.length];
    Arrays.setAll(
        rest,
        i ->
            values[i]
                - std
                    * (prior.at(factored.sites[i])
                        + Math.sqrt(kernel().noise(factored.sites[i])) * random.nextGaussian()));
    FactoredCovariance.Solution update = factored.solve(rest);
    return point -> {
      KernelPoint site = kernel().site(point);
      return std * prior.at(site) + mean(update, factored.covariances(site));
    };
  }

  /** Each point as it was given, predicted from the others with the same kernel (Dubrule 1983). */
  public synchronized List<Prediction> leftOut() {
    if (leftOut == null) {
      DMatrixRMaj precision = factored.precision();
      leftOut =
          Arrays.stream(places)
              .mapToObj(
                  i ->
                      prediction(
                          values[i] - solution.weights()[i] / precision.get(i, i),
                          1 / precision.get(i, i) - kernel().noise(factored.sites[i]),
                          factored.sites[i]))
              .toList();
    }
    return leftOut;
  }

  /** The root-mean-square error of {@link #leftOut}. */
  public double leaveOneOut() {
    List<Prediction> predicted = leftOut();
    return Math.sqrt(
        IntStream.range(0, places.length)
            .mapToDouble(i -> Math.pow(predicted.get(i).mean() - values[places[i]], 2))
            .average()
            .orElseThrow());
  }

  /** The share of the values' variance that {@link #leftOut} explains; 1 for a constant. */
  public double qSquared() {
    return solution.variance() == 0
        ? 1
        : 1
            - Math.pow(leaveOneOut(), 2)
                / StatUtils.populationVariance(Statistics.pick(values, places));
  }

  private Prediction prediction(double mean, double unitVariance, KernelPoint site) {
    return new Prediction(
        mean,
        Math.sqrt(solution.variance() * Math.max(0, unitVariance)),
        Math.sqrt(solution.variance() * kernel().noise(site)));
  }

  private static double mean(FactoredCovariance.Solution of, double[] covariances) {
    return of.constant() + Kernel.dot(covariances, of.weights());
  }

  private static void require(double[][] points, double[] values) {
    if (points.length != values.length) {
      throw new IllegalArgumentException(
          points.length + " points for " + values.length + " values");
    }
    if (points.length > MOST_POINTS) {
      throw new AnalysisException(
          "Kriging accepts at most " + MOST_POINTS + " points, but was given " + points.length);
    }
    for (int i = 0; i < points.length; i++) {
      if (points[i].length != points[0].length) {
        throw new IllegalArgumentException(
            "Point "
                + (i + 1)
                + " has "
                + points[i].length
                + " values, and the first has "
                + points[0].length
                + ".");
      }
      if (!Double.isFinite(values[i]) || !Arrays.stream(points[i]).allMatch(Double::isFinite)) {
        throw new AnalysisException("point " + (i + 1) + " or its value is not a finite number");
      }
    }
  }
}
