package org.isoquake.analysis.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.StandardNormal;

/**
 * Products of orthonormal Hermite polynomials of standard normals, up to a total order. The
 * constant comes first. A uniform variable takes Legendre polynomials of its own value instead,
 * since Hermite's would need several times the order to undo its map from the normal.
 */
public final class HermiteBasis {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  private final int dimension;
  private final int order;
  // For each term, variable * (order + 1) + degree of each factor that is not constant.
  private final List<int[]> terms = new ArrayList<>();

  private final List<Boolean> uniform;

  /** The basis in so many normal variables. */
  public HermiteBasis(int dimension, int order) {
    this(Collections.nCopies(dimension, false), order);
  }

  /** The basis that suits these variables. */
  public HermiteBasis(RandomSpace space, int order) {
    this(
        space.variables().stream()
            .map(variable -> variable.distribution() instanceof Distribution.Uniform)
            .toList(),
        order);
  }

  private HermiteBasis(List<Boolean> uniform, int order) {
    this.uniform = uniform;
    this.dimension = uniform.size();
    this.order = order;
    extend(new int[0], 0, order);
  }

  /** The number of terms that such a basis has: Eq. 18 of Zhang et al. (2020). */
  public static double sizeOf(int dimension, int order) {
    return CombinatoricsUtils.binomialCoefficientDouble(dimension + order, order);
  }

  /** The number of terms. */
  public int size() {
    return terms.size();
  }

  /** The highest total order. */
  public int order() {
    return order;
  }

  /** The number of variables. */
  public int dimension() {
    return dimension;
  }

  /** The variables that a term depends on. */
  int[] variablesOf(int term) {
    return Arrays.stream(terms.get(term)).map(factor -> factor / (order + 1)).toArray();
  }

  /** Each term's value. */
  public double[] at(double[] point) {
    double[] factors = new double[dimension * (order + 1)];
    for (int v = 0; v < dimension; v++) {
      int at = v * (order + 1);
      factors[at] = 1;
      double x = uniform.get(v) ? 2 * StandardNormal.probability(point[v]) - 1 : point[v];
      double before = 0;
      for (int k = 1; k <= order; k++) {
        // The three-term recurrence of orthonormal polynomials.
        double weight = uniform.get(v) ? k / Math.sqrt(4.0 * k * k - 1) : Math.sqrt(k);
        factors[at + k] =
            (x * factors[at + k - 1] - (k == 1 ? 0 : before * factors[at + k - 2])) / weight;
        before = weight;
      }
    }
    double[] values = new double[terms.size()];
    for (int t = 0; t < values.length; t++) {
      values[t] = 1;
      for (int factor : terms.get(t)) {
        values[t] *= factors[factor];
      }
    }
    return values;
  }

  /**
   * As many linearly independent points as there are terms, on the roots of the next polynomial.
   * With the roots in order of probability, each term gives each variable the root of its degree.
   * That is what taking the grid's most probable points that raise the rank comes to, with no
   * search.
   */
  public List<double[]> collocation() {
    double[][] roots = uniform.stream().map(this::roots).toArray(double[][]::new);
    return terms.stream()
        .map(
            term -> {
              double[] point =
                  Arrays.stream(roots).mapToDouble(ofVariable -> ofVariable[0]).toArray();
              Arrays.stream(term)
                  .forEach(
                      factor ->
                          point[factor / (order + 1)] =
                              roots[factor / (order + 1)][factor % (order + 1)]);
              return point;
            })
        .toList();
  }

  private double[] roots(boolean ofLegendre) {
    GaussIntegrator rule = ofLegendre ? RULES.legendre(order + 1) : RULES.hermite(order + 1);
    return IntStream.rangeClosed(0, order)
        .mapToObj(
            i ->
                ofLegendre
                    ? StandardNormal.score((1 + rule.getPoint(i)) / 2)
                    : Math.sqrt(2) * rule.getPoint(i))
        .sorted(
            Comparator.<Double>comparingDouble(root -> Math.rint(1e6 * Math.abs(root)))
                .thenComparingDouble(root -> -root))
        .mapToDouble(root -> root)
        .toArray();
  }

  private void extend(int[] term, int firstVariable, int orderLeft) {
    terms.add(term);
    for (int v = firstVariable; v < dimension; v++) {
      for (int degree = 1; degree <= orderLeft; degree++) {
        extend(
            IntStream.concat(Arrays.stream(term), IntStream.of(v * (order + 1) + degree)).toArray(),
            v + 1,
            orderLeft - degree);
      }
    }
  }
}
