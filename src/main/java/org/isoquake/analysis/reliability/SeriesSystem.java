package org.isoquake.analysis.reliability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RectangularCholeskyDecomposition;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;

/**
 * Failure in any of several ways. Each plane adds its own probability, times the share of that in
 * which no likelier one fails too. The shares are sampled, with a fixed seed.
 */
public final class SeriesSystem {
  private static final int POINTS = 4000;
  // A plane that is this much less likely than the likeliest adds nothing.
  private static final double NEGLIGIBLE = 1e-5;

  private final List<Plane> all;
  private final List<Plane> planes;
  private final double[][] correlations;
  // Each row has every plane's score at one random point.
  private final double[][] scores;

  /** The system of at least one plane. */
  public SeriesSystem(List<Plane> parts) {
    all = List.copyOf(parts);
    List<Plane> sorted = parts.stream().sorted(Comparator.comparingDouble(Plane::beta)).toList();
    double least = NEGLIGIBLE * sorted.get(0).probability();
    planes =
        Stream.concat(
                sorted.stream().limit(1),
                sorted.stream()
                    .skip(1)
                    .filter(
                        plane ->
                            plane.probability() > least && Double.isFinite(sorted.get(0).beta())))
            .toList();
    correlations =
        planes.stream()
            .map(one -> planes.stream().mapToDouble(one::correlation).toArray())
            .toArray(double[][]::new);
    scores = new double[planes.size() < 2 ? 0 : POINTS][];
    if (planes.size() > 1) {
      RealMatrix root =
          new RectangularCholeskyDecomposition(MatrixUtils.createRealMatrix(correlations), 1e-9)
              .getRootMatrix();
      double[][] normals =
          Sampling.latinHypercube(POINTS, root.getColumnDimension(), Sampling.generator(1));
      Arrays.setAll(scores, k -> root.operate(normals[k]));
    }
  }

  /** The probability that any fails. */
  public double probability() {
    double sum = planes.get(0).probability();
    for (int i = 1; i < planes.size(); i++) {
      double probability = planes.get(i).probability();
      sum +=
          probability
              * safeShare(i, i, k -> -StandardNormal.score(probability * (k + 0.5) / POINTS));
    }
    return Math.min(1, sum);
  }

  /** The score that has that probability beyond it. */
  public double beta() {
    double probability = planes.size() == 1 ? 1 : probability();
    return probability > 0 && probability < 0.999
        ? -StandardNormal.score(probability)
        : planes.get(0).beta();
  }

  /**
   * How much the system's probability grows with that of the plane in this place: the share of it
   * that no other hides.
   */
  public double weight(int place) {
    int position = planes.indexOf(all.get(place));
    return position < 0
        ? 0
        : planes.size() == 1
            ? 1
            : safeShare(position, planes.size(), k -> planes.get(position).beta());
  }

  /** As the reliability of a limit. */
  public Reliability reliability(String limit, String method, String note) {
    return Reliability.ofBeta(limit, method, beta(), note);
  }

  /**
   * The share of points at which the first {@code count} planes, but for one with the given score,
   * are safe.
   */
  private double safeShare(int given, int count, IntToDoubleFunction score) {
    int safe = 0;
    for (int k = 0; k < POINTS; k++) {
      double shift = score.applyAsDouble(k) - scores[k][given];
      boolean holds = true;
      for (int j = 0; j < count && holds; j++) {
        // Of two planes that coincide, the first counts.
        holds =
            j == given
                || scores[k][j] + correlations[given][j] * shift
                    <= planes.get(j).beta() + (j > given ? 1e-6 : -1e-6);
      }
      safe += holds ? 1 : 0;
    }
    return safe / (double) POINTS;
  }
}
