package org.isoquake.analysis.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.analysis.chaos.HermiteBasis;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.StandardNormal;
import org.isoquake.probability.Statistics;

/**
 * How the reliability Φ(β) by moments changes with a variable: Eq. 22 to 24 of Zhang et al. (2020),
 * with the density where they print Φ.
 *
 * @param toMean the variable's deviation times the derivative by its mean
 * @param toStd the same by its deviation
 */
public record Sensitivity(String limit, String variable, double toMean, double toStd) {
  private static final int POINTS = 1 << 13;
  private static final double NUDGE = 1e-3;

  /**
   * For each variable, the largest effect of the mean first. The expansion is restated in the
   * variables' own values, which keep their meaning when a distribution is changed.
   */
  public static List<Sensitivity> of(Limit limit, Expansion response, RandomSpace space) {
    double beta = Reliability.byMoments(limit, response).beta();
    if (Double.isNaN(beta)) {
      return List.of();
    }
    HermiteBasis basis = new HermiteBasis(space.size(), response.basis().order());
    double[] means =
        space.variables().stream()
            .mapToDouble(variable -> variable.distribution().mean())
            .toArray();
    double[] deviations =
        space.variables().stream().mapToDouble(variable -> variable.distribution().std()).toArray();
    double[][] normals = Sampling.sobol(Math.max(POINTS, 4 * basis.size()), space.size());
    double[][] values =
        Arrays.stream(normals)
            .map(space::at)
            .map(
                point ->
                    IntStream.range(0, means.length)
                        .mapToDouble(v -> (point.get(v) - means[v]) / deviations[v])
                        .toArray())
            .toArray(double[][]::new);
    int fitted = Math.max(512, 3 * basis.size());
    double[] coefficients =
        new QRDecomposition(
                MatrixUtils.createRealMatrix(
                    Arrays.stream(values).limit(fitted).map(basis::at).toArray(double[][]::new)))
            .getSolver()
            .solve(
                new ArrayRealVector(
                    Arrays.stream(normals)
                        .limit(fitted)
                        .mapToDouble(point -> response.of(response.basis().at(point)))
                        .toArray()))
            .toArray();
    double[] base =
        Arrays.stream(values)
            .mapToDouble(point -> Expansion.sum(coefficients, basis.at(point)))
            .toArray();
    List<Sensitivity> all = new ArrayList<>();
    for (int v = 0; v < space.size(); v++) {
      Distribution distribution = space.variables().get(v).distribution();
      double[] changes = new double[2];
      for (int which = 0; which < 2; which++) {
        double mean = means[v] + (which == 0 ? NUDGE * deviations[v] : 0);
        double deviation = deviations[v] * (which == 0 ? 1 : 1 + NUDGE);
        double[] nudged = new double[values.length];
        for (int i = 0; i < values.length; i++) {
          double[] point = values[i].clone();
          // Every family but the lognormal only shifts and stretches.
          double value =
              distribution instanceof Distribution.Lognormal
                  ? Distribution.Lognormal.ofMean(mean, deviation)
                      .at(distribution.score(means[v] + deviations[v] * point[v]))
                  : mean + deviation * point[v];
          point[v] = (value - means[v]) / deviations[v];
          nudged[i] = Expansion.sum(coefficients, basis.at(point));
        }
        changes[which] =
            -StandardNormal.density(beta)
                * (Statistics.mean(nudged)
                    - Statistics.mean(base)
                    + beta * (Statistics.std(nudged) - Statistics.std(base)))
                / (response.std() * NUDGE);
      }
      all.add(new Sensitivity(limit.name(), space.names().get(v), changes[0], changes[1]));
    }
    return all.stream()
        .sorted(Comparator.comparingDouble(sensitivity -> -Math.abs(sensitivity.toMean)))
        .toList();
  }
}
