package org.isoquake.analysis.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.LeastSquares;
import org.isoquake.probability.Statistics;

/**
 * A full quadratic: the constant, the linear terms, then each factor times itself and later ones.
 */
public record Quadratic(LeastSquares fit) {
  /** The names of the terms, such as {@code Ec*Kd} and {@code Kd^2}. */
  public static List<String> termNames(List<String> factors) {
    List<String> names = new ArrayList<>(List.of("1"));
    names.addAll(factors);
    for (int i = 0; i < factors.size(); i++) {
      for (int j = i; j < factors.size(); j++) {
        names.add(factors.get(i) + (i == j ? "^2" : "*" + factors.get(j)));
      }
    }
    return names;
  }

  /** Fits to the points whose value is known. */
  static Quadratic through(List<double[]> points, double[] values) {
    int[] known =
        IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
    return new Quadratic(
        LeastSquares.fit(
            Arrays.stream(known).mapToObj(i -> terms(points.get(i))).toArray(double[][]::new),
            Statistics.pick(values, known)));
  }

  /** The value at these factors. */
  public double at(double[] factors) {
    double[] coefficients = fit.coefficients();
    double sum = coefficients[0];
    int next = 1;
    for (double factor : factors) {
      sum += factor * coefficients[next++];
    }
    for (int i = 0; i < factors.length; i++) {
      for (int j = i; j < factors.length; j++) {
        sum += factors[i] * factors[j] * coefficients[next++];
      }
    }
    return sum;
  }

  private static double[] terms(double[] factors) {
    int count = factors.length;
    double[] terms = new double[(count + 1) * (count + 2) / 2];
    terms[0] = 1;
    System.arraycopy(factors, 0, terms, 1, count);
    int next = count + 1;
    for (int i = 0; i < count; i++) {
      for (int j = i; j < count; j++) {
        terms[next++] = factors[i] * factors[j];
      }
    }
    return terms;
  }
}
