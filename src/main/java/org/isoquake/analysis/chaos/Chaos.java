package org.isoquake.analysis.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.LeastSquares;
import org.isoquake.analysis.StandardModel;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.Statistics;

/**
 * The fitting of Hermite expansions.
 *
 * @param samples Latin-hypercube points for a sparse least-squares fit; 0 for collocation
 * @param freshPoints how many more points test the fit
 */
public record Chaos(HermiteBasis basis, int samples, int freshPoints, long seed) {
  /** The points of the fit, then the fresh ones, as independent standard normals. */
  public List<double[]> points() {
    RandomGenerator random = Sampling.generator(seed);
    List<double[]> fresh = List.of(Sampling.latinHypercube(freshPoints, basis.dimension(), random));
    return Stream.concat(
            (samples == 0
                    ? basis.collocation()
                    : List.of(Sampling.latinHypercube(samples, basis.dimension(), random)))
                .stream(),
            fresh.stream())
        .toList();
  }

  /** An expansion of each response. */
  public List<Expansion> run(StandardModel model) {
    List<double[]> points = points();
    List<double[]> answers = model.at(points);
    int fitted = points.size() - freshPoints;
    long lacking =
        answers.stream().filter(row -> !Arrays.stream(row).allMatch(Double::isFinite)).count();
    if (lacking > 0) {
      throw new AnalysisException(
          lacking
              + " of the "
              + points.size()
              + " points of the polynomial chaos expansion collapsed or gave no result, which a"
              + " polynomial cannot represent. Use a lower intensity level, or sample the model"
              + " itself.");
    }
    double[][] terms = points.stream().map(basis::at).toArray(double[][]::new);
    double[][] design = Arrays.copyOf(terms, fitted);
    Optional<DecompositionSolver> square =
        Optional.of(design)
            .filter(matrix -> samples == 0)
            .map(matrix -> new LUDecomposition(MatrixUtils.createRealMatrix(matrix)).getSolver());
    return IntStream.range(0, model.responses().size())
        .mapToObj(
            r -> {
              double[] all = answers.stream().mapToDouble(row -> row[r]).toArray();
              double[] values = Arrays.copyOf(all, fitted);
              double[] coefficients =
                  square
                      .map(solver -> solver.solve(new ArrayRealVector(values)).toArray())
                      .orElseGet(() -> sparse(design, values));
              return new Expansion(
                  model.responses().get(r),
                  basis,
                  coefficients,
                  Arrays.copyOfRange(all, fitted, all.length),
                  Arrays.stream(terms)
                      .skip(fitted)
                      .mapToDouble(row -> Expansion.sum(coefficients, row))
                      .toArray());
            })
        .toList();
  }

  /** The expansions as a model that costs next to nothing. */
  public static StandardModel surrogate(List<Expansion> expansions) {
    HermiteBasis basis = expansions.get(0).basis();
    return new StandardModel(
        expansions.stream().map(Expansion::response).toList(),
        basis.dimension(),
        points ->
            points.stream()
                .map(
                    point -> {
                      double[] terms = basis.at(point);
                      double[] values = new double[expansions.size()];
                      Arrays.setAll(values, r -> expansions.get(r).of(terms));
                      return values;
                    })
                .toList());
  }

  /**
   * Adds the term that explains most, again and again, and keeps the set with the least
   * leave-one-out error.
   */
  private static double[] sparse(double[][] design, double[] values) {
    double[][] columns = MatrixUtils.createRealMatrix(design).transpose().getData();
    double[] residual = values.clone();
    double[] leverage = new double[values.length];
    List<Integer> chosen = new ArrayList<>();
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int next = 0; next >= 0 && chosen.size() < Math.min(values.length - 1, 2 * best + 10); ) {
      chosen.add(next);
      double[] direction =
          MathArrays.scale(1 / Math.sqrt(StatUtils.sumSq(columns[next])), columns[next]);
      Stream.concat(Arrays.stream(columns), Stream.of(residual))
          .forEach(
              column -> {
                double along = Expansion.sum(direction, column);
                Arrays.setAll(column, i -> column[i] - along * direction[i]);
              });
      Arrays.setAll(leverage, i -> leverage[i] + direction[i] * direction[i]);
      double error =
          IntStream.range(0, values.length)
                  .mapToDouble(i -> Math.pow(residual[i] / (1 - leverage[i]), 2))
                  .sum()
              / (values.length - chosen.size());
      if (error < least && least > 1e-26 * StatUtils.sumSq(values) / values.length) {
        least = error;
        best = chosen.size();
      }
      double[] gains =
          Arrays.stream(columns)
              .mapToDouble(
                  column ->
                      StatUtils.sumSq(column) < 1e-10
                          ? -1
                          : Math.pow(Expansion.sum(column, residual), 2) / StatUtils.sumSq(column))
              .toArray();
      next =
          IntStream.range(0, gains.length)
              .filter(t -> gains[t] >= 0)
              .boxed()
              .max(Comparator.comparingDouble(t -> gains[t]))
              .orElse(-1);
    }
    int[] kept = chosen.stream().limit(best).mapToInt(t -> t).toArray();
    double[] fit =
        LeastSquares.fit(
                Arrays.stream(design)
                    .map(row -> Statistics.pick(row, kept))
                    .toArray(double[][]::new),
                values)
            .coefficients();
    double[] coefficients = new double[columns.length];
    IntStream.range(0, kept.length).forEach(k -> coefficients[kept[k]] = fit[k]);
    return coefficients;
  }
}
