package org.isoquake.probability;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Variables and their correlations, joined by Nataf's model: each variable is a function of its own
 * standard normal score, and the scores are jointly normal.
 */
public final class RandomSpace {
  private final List<Variable> variables;
  private final List<String> names;
  private final List<Correlation> correlations;
  private final double[][] cholesky;

  /** Independent variables. */
  public static RandomSpace of(Variable... variables) {
    return new RandomSpace(List.of(variables), List.of());
  }

  /** Variables of which some pairs are correlated. */
  public RandomSpace(List<Variable> variables, List<Correlation> correlations) {
    this.variables = List.copyOf(variables);
    this.names = List.copyOf(variables.stream().map(Variable::name).toList());
    this.correlations = List.copyOf(correlations);
    this.cholesky = variables.isEmpty() ? new double[0][] : factorise();
  }

  /** The variables, in the order of a point's values. */
  public List<Variable> variables() {
    return variables;
  }

  /** The variables' names, in the same order. */
  public List<String> names() {
    return names;
  }

  /** The correlated pairs, as they were given. */
  public List<Correlation> correlations() {
    return correlations;
  }

  /** The number of variables. */
  public int size() {
    return variables.size();
  }

  /** The place of the named variable. */
  public int indexOf(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("There is no variable '" + name + "' among " + names);
    }
    return index;
  }

  /** The named variables alone, in the given order, with the correlations among them. */
  public RandomSpace only(List<String> kept) {
    return new RandomSpace(
        kept.stream().map(name -> variables.get(indexOf(name))).toList(),
        correlations.stream()
            .filter(pair -> kept.contains(pair.first()) && kept.contains(pair.second()))
            .toList());
  }

  /** Every variable at its median. */
  public Point median() {
    return atScores(new double[size()]);
  }

  /** Each variable at its own standard normal score. */
  public Point atScores(double[] scores) {
    double[] values = new double[size()];
    Arrays.setAll(values, i -> variables.get(i).distribution().at(scores[i]));
    return new Point(names, values);
  }

  /** The correlated scores that independent standard normals stand for. */
  public double[] correlate(double[] independent) {
    if (correlations.isEmpty()) {
      return independent;
    }
    double[] scores = new double[size()];
    for (int i = 0; i < scores.length; i++) {
      for (int j = 0; j <= i; j++) {
        scores[i] += cholesky[i][j] * independent[j];
      }
    }
    return scores;
  }

  /** The inverse of {@link #correlate}. */
  public double[] decorrelate(double[] scores) {
    double[] independent = scores.clone();
    for (int i = 0; i < independent.length; i++) {
      for (int j = 0; j < i; j++) {
        independent[i] -= cholesky[i][j] * independent[j];
      }
      independent[i] /= cholesky[i][i];
    }
    return independent;
  }

  /** The point that independent standard normals stand for. */
  public Point at(double[] independent) {
    return atScores(correlate(independent));
  }

  /** A seeded Latin-hypercube sample. */
  public List<Point> latinHypercube(int count, long seed) {
    return Arrays.stream(Sampling.latinHypercube(count, size(), Sampling.generator(seed)))
        .map(this::at)
        .toList();
  }

  private double[][] factorise() {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size());
    for (Correlation pair : correlations) {
      int i = indexOf(pair.first());
      int j = indexOf(pair.second());
      double ofScores =
          scoreCorrelation(variables.get(i).distribution(), variables.get(j).distribution(), pair);
      matrix.setEntry(i, j, ofScores);
      matrix.setEntry(j, i, ofScores);
    }
    try {
      return new CholeskyDecomposition(matrix, 1e-12, 1e-12).getL().getData();
    } catch (NonPositiveDefiniteMatrixException e) {
      throw new IllegalArgumentException(
          "The correlation matrix is not positive definite, so no set of variables can have all"
              + " these correlations. Reduce the strongest ones.",
          e);
    }
  }

  /** Solves Nataf's integral for the correlation of the scores. */
  private static double scoreCorrelation(Distribution a, Distribution b, Correlation pair) {
    if (pair.coefficient() == 0
        || (a instanceof Distribution.Normal && b instanceof Distribution.Normal)) {
      return pair.coefficient();
    }
    double meanA = a.mean();
    double meanB = b.mean();
    double spread = a.std() * b.std();
    UnivariateFunction excess =
        rho ->
            NormalQuadrature.expectation(
                        x ->
                            (a.at(x) - meanA)
                                * NormalQuadrature.expectation(
                                    y -> b.at(rho * x + Math.sqrt(1 - rho * rho) * y) - meanB))
                    / spread
                - pair.coefficient();
    if (excess.value(-1) > 0 || excess.value(1) < 0) {
      throw new IllegalArgumentException(
          "The distributions of "
              + pair.first()
              + " and "
              + pair.second()
              + " cannot have a correlation of "
              + pair.coefficient()
              + ". Reduce its magnitude.");
    }
    return new BrentSolver(1e-10).solve(200, excess, -1, 1);
  }
}
