package org.isoquake.analysis.chaos;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.analysis.StandardModel;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;

/**
 * The largest of several responses. It has a crease wherever another takes the lead, which one
 * polynomial of low order smooths away, so each is given its own expansion.
 *
 * @param parts expansions on one basis
 */
public record Largest(String response, List<Expansion> parts) {
  private static final int POINTS = 1 << 12;
  private static final int MOST_TERMS = 250;

  /** Without the parts that lead nowhere, far into the tails. */
  public static Largest of(String response, List<Expansion> parts) {
    HermiteBasis basis = parts.get(0).basis();
    Set<Expansion> leaders = new HashSet<>();
    double[][] points =
        parts.size() == 1
            ? new double[1][basis.dimension()]
            : Sampling.sobol(POINTS, basis.dimension());
    for (int k = 0; k < points.length; k++) {
      double[] terms = basis.at(MathArrays.scale(1 + k % 3, points[k]));
      leaders.add(Collections.max(parts, Comparator.comparingDouble(part -> part.of(terms))));
    }
    return new Largest(response, parts.stream().filter(leaders::contains).toList());
  }

  /** The responses and their parts, as a model that costs next to nothing. */
  public static StandardModel surrogate(List<Largest> responses) {
    HermiteBasis basis = responses.get(0).parts.get(0).basis();
    return new StandardModel(
        responses.stream().map(Largest::response).toList(),
        basis.dimension(),
        points ->
            points.stream()
                .map(
                    point -> {
                      double[] terms = basis.at(point);
                      double[] values = new double[responses.size()];
                      Arrays.setAll(values, r -> responses.get(r).of(terms));
                      return values;
                    })
                .toList());
  }

  /** The value, from those of the basis's terms. */
  public double of(double[] terms) {
    double largest = Double.NEGATIVE_INFINITY;
    for (Expansion part : parts) {
      largest = Math.max(largest, part.of(terms));
    }
    return largest;
  }

  /**
   * One expansion for the moments and the indices. Where the lead changes hands, it is a fit of a
   * higher order to many points of the parts' largest.
   *
   * @param direct the expansion of the response itself, which stands where one part leads
   *     throughout
   * @param fresh the points at which that was tested
   */
  public Expansion projected(Expansion direct, RandomSpace space, List<double[]> fresh) {
    HermiteBasis basis = direct.basis();
    if (parts.size() == 1) {
      return direct;
    }
    int order = basis.order();
    while (order < basis.order() + 6
        && HermiteBasis.sizeOf(basis.dimension(), order + 1) <= MOST_TERMS) {
      order++;
    }
    HermiteBasis finer = new HermiteBasis(space, order);
    double[][] points = Sampling.sobol(Math.max(POINTS, 2 * finer.size()), basis.dimension());
    double[][] terms = Arrays.stream(points).map(basis::at).toArray(double[][]::new);
    if (Arrays.stream(terms)
        .allMatch(point -> Math.abs(of(point) - direct.of(point)) <= 1e-6 * direct.std())) {
      return direct;
    }
    // High orders live in the tails, so the points are spread wider and weighted back.
    double spread = Math.sqrt(1 + 2.0 * order / (basis.dimension() + 1));
    double[][] rows = new double[points.length][];
    double[] values = new double[points.length];
    for (int k = 0; k < points.length; k++) {
      double[] point = MathArrays.scale(spread, points[k]);
      double root = Math.exp((StatUtils.sumSq(points[k]) - StatUtils.sumSq(point)) / 4);
      rows[k] = MathArrays.scale(root, finer.at(point));
      values[k] = root * of(basis.at(point));
    }
    double[] coefficients =
        new QRDecomposition(MatrixUtils.createRealMatrix(rows))
            .getSolver()
            .solve(new ArrayRealVector(values))
            .toArray();
    double rest =
        IntStream.range(0, points.length)
            .mapToDouble(
                k -> Math.pow(of(terms[k]) - Expansion.sum(coefficients, finer.at(points[k])), 2))
            .average()
            .orElseThrow();
    return new Expansion(
        response,
        finer,
        coefficients,
        direct.exact(),
        fresh.stream().map(basis::at).mapToDouble(this::of).toArray(),
        rest);
  }
}
