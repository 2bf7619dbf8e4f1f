package org.isoquake.analysis.variance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;

/**
 * The Shapley effects (Owen 2014) of jointly normal scores on a quadratic polynomial of them. The
 * effect of a score is the variance that knowing it explains, averaged over the orders in which the
 * scores can become known. Each effect is a quadratic form of the polynomial's coefficients.
 */
final class ShapleyEffects {
  /** A score, or with a {@code second} that is not negative, the product of two. */
  record Term(int first, int second) {
    double at(double[] scores) {
      return scores[first] * (second < 0 ? 1 : scores[second]);
    }
  }

  private static final int MOST_ENUMERATED = 6;
  private static final int SAMPLED_ORDERS = 200;

  private final double[][][] forms;

  ShapleyEffects(RandomSpace space, List<Term> terms) {
    int size = space.size();
    double[][] factor = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] unit = new double[size];
      unit[i] = 1;
      factor[i] = space.correlate(unit);
    }
    RealMatrix transposed = MatrixUtils.createRealMatrix(factor);
    RealMatrix correlation = transposed.transpose().multiply(transposed);
    forms = new double[size][terms.size()][terms.size()];
    List<int[]> orders = orders(space);
    for (int[] order : orders) {
      // The covariances of the scores' conditional means, given the scores that are known so far.
      double[][] known = new double[size][size];
      for (int next : order) {
        double[] news =
            IntStream.range(0, size)
                .mapToDouble(i -> correlation.getEntry(next, i) - known[next][i])
                .toArray();
        add(forms[next], terms, known, -1.0 / orders.size());
        for (int i = 0; i < size; i++) {
          for (int j = 0; j < size; j++) {
            known[i][j] += news[i] * news[j] / news[next];
          }
        }
        add(forms[next], terms, known, 1.0 / orders.size());
      }
    }
  }

  /** The effect of each score. They add up to the variance of the polynomial. */
  double[] of(double[] coefficients) {
    double[] effects = new double[forms.length];
    for (int v = 0; v < effects.length; v++) {
      for (int t = 0; t < coefficients.length; t++) {
        effects[v] += coefficients[t] * Regression.dot(forms[v][t], coefficients);
      }
      effects[v] = Math.max(0, effects[v]);
    }
    return effects;
  }

  /** Adds the covariances of the terms' conditional means, by Isserlis's theorem. */
  private static void add(double[][] form, List<Term> terms, double[][] known, double weight) {
    for (int s = 0; s < form.length; s++) {
      Term a = terms.get(s);
      for (int t = 0; t < form.length; t++) {
        Term b = terms.get(t);
        if (a.second < 0 && b.second < 0) {
          form[s][t] += weight * known[a.first][b.first];
        } else if (a.second >= 0 && b.second >= 0) {
          form[s][t] +=
              weight
                  * (known[a.first][b.first] * known[a.second][b.second]
                      + known[a.first][b.second] * known[a.second][b.first]);
        }
      }
    }
  }

  /**
   * A quadratic couples independent scores only in pairs, so one order and its reverse are exact
   * for them.
   */
  private static List<int[]> orders(RandomSpace space) {
    List<int[]> orders = new ArrayList<>();
    if (space.correlations().isEmpty()) {
      orders.add(MathArrays.natural(space.size()));
    } else if (space.size() <= MOST_ENUMERATED) {
      permute(MathArrays.natural(space.size()), 0, orders);
      return orders;
    } else {
      RandomGenerator random = Sampling.generator(0);
      while (orders.size() < SAMPLED_ORDERS) {
        int[] order = MathArrays.natural(space.size());
        MathArrays.shuffle(order, random);
        orders.add(order);
      }
    }
    for (int[] order : List.copyOf(orders)) {
      int[] reverse = order.clone();
      ArrayUtils.reverse(reverse);
      orders.add(reverse);
    }
    return orders;
  }

  private static void permute(int[] order, int from, List<int[]> orders) {
    if (from == order.length) {
      orders.add(order);
    }
    for (int i = from; i < order.length; i++) {
      int[] swapped = order.clone();
      ArrayUtils.swap(swapped, from, i);
      permute(swapped, from + 1, orders);
    }
  }
}
