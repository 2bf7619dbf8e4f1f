package org.isoquake.analysis.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The errors of some Krigings at the same candidate points, and of answers that are sums of those.
 * It tells which candidate would teach most about the answers, which needs no value, so a whole
 * batch can be chosen ahead.
 */
public final class PosteriorCovariance {
  /**
   * One Kriging's covariance, and for each of its answers the factors and their product with that.
   */
  private record Part(double[][] covariance, List<double[]> factors, List<double[]> products) {}

  private final List<Part> parts = new ArrayList<>();
  private final boolean[] taken;

  /** Among so many candidates. */
  public PosteriorCovariance(int candidates) {
    taken = new boolean[candidates];
  }

  /**
   * Adds answers, each the sum of a factor times the value at each candidate. The covariance is
   * used up.
   */
  public void add(double[][] covariance, List<double[]> factors) {
    parts.add(
        new Part(
            covariance,
            factors,
            factors.stream().map(factor -> product(covariance, factor)).toList()));
  }

  /**
   * As a sum of rows, since the matrix is symmetric and an answer rests on few of the candidates.
   */
  private static double[] product(double[][] covariance, double[] factors) {
    double[] product = new double[covariance.length];
    for (int r = 0; r < factors.length; r++) {
      double factor = factors[r];
      double[] row = covariance[r];
      if (factor != 0) {
        for (int c = 0; c < product.length; c++) {
          product[c] += factor * row[c];
        }
      }
    }
    return product;
  }

  /** The deviation of each answer, in the order that they were added. */
  public double[] deviations() {
    return parts.stream()
        .flatMapToDouble(
            part ->
                IntStream.range(0, part.factors.size())
                    .mapToDouble(
                        a ->
                            Math.sqrt(
                                Math.max(
                                    0, Kernel.dot(part.factors.get(a), part.products.get(a))))))
        .toArray();
  }

  /**
   * The most that one candidate would lessen the sum of the answers' variances; -1 if none is left.
   */
  public double bestGain() {
    return IntStream.range(0, taken.length).mapToDouble(this::gain).max().orElse(-1);
  }

  /** Takes that candidate, as if its value were known, and gives its place. */
  public int takeBest() {
    double[] gains = IntStream.range(0, taken.length).mapToDouble(this::gain).toArray();
    int best = ArrayUtils.indexOf(gains, StatUtils.max(gains));
    take(best);
    return best;
  }

  private double gain(int candidate) {
    double gain = 0;
    for (Part part : parts) {
      double variance = part.covariance[candidate][candidate];
      for (double[] product : part.products) {
        gain += variance > 0 ? product[candidate] * product[candidate] / variance : 0;
      }
    }
    return taken[candidate] ? -1 : gain;
  }

  private void take(int candidate) {
    taken[candidate] = true;
    for (Part part : parts) {
      double[] column = part.covariance[candidate].clone();
      if (column[candidate] > 0) {
        Stream.concat(Arrays.stream(part.covariance), part.products.stream())
            .forEach(
                row -> {
                  double share = row[candidate] / column[candidate];
                  for (int c = 0; c < row.length; c++) {
                    row[c] -= share * column[c];
                  }
                });
      }
    }
  }
}
