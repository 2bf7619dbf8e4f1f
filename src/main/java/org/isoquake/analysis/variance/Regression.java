package org.isoquake.analysis.variance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Point;
import org.isoquake.probability.RandomSpace;

/** A polynomial of the variables' standard normal scores, fitted to the buildings' means. */
final class Regression {
  private static final int BUILDINGS_PER_COEFFICIENT = 3;
  private static final int MOST_WITH_PRODUCTS = 8;

  private final int variables;
  // For each building, 1 and then the terms.
  private final double[][] rows;
  private final ShapleyEffects effects;

  Regression(RandomSpace space, List<Point> points) {
    variables = space.size();
    List<ShapleyEffects.Term> terms = terms(variables, points.size());
    rows = new double[points.size()][1 + terms.size()];
    for (int i = 0; i < rows.length; i++) {
      Point point = points.get(i);
      double[] scores =
          IntStream.range(0, variables)
              .mapToDouble(v -> space.variables().get(v).distribution().score(point.get(v)))
              .toArray();
      Arrays.setAll(rows[i], t -> t == 0 ? 1 : terms.get(t - 1).at(scores));
    }
    effects = new ShapleyEffects(space, terms);
  }

  /** The richest of three polynomials that the buildings can determine, or no terms. */
  private static List<ShapleyEffects.Term> terms(int variables, int buildings) {
    List<ShapleyEffects.Term> terms = new ArrayList<>();
    IntStream.range(0, variables).forEach(v -> terms.add(new ShapleyEffects.Term(v, -1)));
    IntStream.range(0, variables).forEach(v -> terms.add(new ShapleyEffects.Term(v, v)));
    for (int v = 0; v < variables && variables <= MOST_WITH_PRODUCTS; v++) {
      for (int other = 0; other < v; other++) {
        terms.add(new ShapleyEffects.Term(v, other));
      }
    }
    return terms.subList(
        0,
        IntStream.of(terms.size(), 2 * variables, variables)
            .filter(count -> BUILDINGS_PER_COEFFICIENT * (count + 1) <= buildings)
            .findFirst()
            .orElse(0));
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The normal equations with each building counted so many times, which all responses share. */
  final class Weighted {
    private final int[] weights;
    private final Optional<DecompositionSolver> solver;

    Weighted(int[] weights) {
      this.weights = weights;
      int size = rows[0].length;
      double[][] normal = new double[size][size];
      for (int i = 0; i < rows.length; i++) {
        for (int s = 0; s < size && weights[i] > 0; s++) {
          double factor = weights[i] * rows[i][s];
          for (int t = 0; t < size; t++) {
            normal[s][t] += factor * rows[i][t];
          }
        }
      }
      solver =
          Optional.of(
                  new LUDecomposition(new Array2DRowRealMatrix(normal, false), 1e-8).getSolver())
              .filter(found -> size > 1 && found.isNonSingular());
    }

    /**
     * The unexplained fraction of the variance of the means, and then that of each variable. All
     * are NaN if the buildings do not determine the polynomial. A building without a mean is left
     * out.
     */
    double[] fractions(double[] means) {
      int size = rows[0].length;
      double[] moments = new double[size];
      double squares = 0;
      int count = 0;
      for (int i = 0; i < rows.length; i++) {
        if (weights[i] == 0) {
          continue;
        }
        if (Double.isNaN(means[i])) {
          int[] others =
              IntStream.range(0, rows.length)
                  .map(b -> Double.isNaN(means[b]) ? 0 : weights[b])
                  .toArray();
          return new Weighted(others).fractions(means);
        }
        double weighted = weights[i] * means[i];
        for (int t = 0; t < size; t++) {
          moments[t] += weighted * rows[i][t];
        }
        squares += weighted * means[i];
        count += weights[i];
      }
      double[] fractions = new double[1 + variables];
      if (solver.isEmpty() || count <= size) {
        Arrays.fill(fractions, Double.NaN);
        return fractions;
      }
      double[] coefficients = solver.get().solve(new ArrayRealVector(moments, false)).toArray();
      double total = squares - moments[0] * moments[0] / count;
      double residual = Math.max(0, squares - dot(coefficients, moments));
      double[] parts = effects.of(Arrays.copyOfRange(coefficients, 1, size));
      double sum = StatUtils.sum(parts);
      if (!(total > 0 && sum > 0)) {
        fractions[0] = 1;
        return fractions;
      }
      // One less the adjusted R², so that the variables get no credit for fitting noise.
      fractions[0] = Math.min(1, residual / (count - size) / (total / (count - 1)));
      for (int v = 0; v < variables; v++) {
        fractions[1 + v] = (1 - fractions[0]) * parts[v] / sum;
      }
      return fractions;
    }
  }
}
