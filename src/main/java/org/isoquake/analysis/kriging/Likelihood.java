package org.isoquake.analysis.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.isoquake.probability.Sampling;
import org.isoquake.probability.Statistics;

/**
 * Finds a kernel by restricted maximum likelihood, with weak priors that keep few points from
 * giving a wild one. The search is Riedmiller and Braun's (1993) resilient gradient, which needs no
 * scaling and keeps to bounds.
 */
final class Likelihood {
  // More points than these only refine what so many have found, and more than the second add
  // nothing.
  private static final int FIRST_POINTS = 250;
  private static final int MOST_POINTS = 1000;

  /** A parameter's logarithm: its prior's mean and deviation, and its bounds. */
  private record Prior(double mean, double std, double least, double most) {
    static Prior of(double median, double std, double least, double most) {
      return new Prior(FastMath.log(median), std, FastMath.log(least), FastMath.log(most));
    }
  }

  private record Found(double[] logs, double posterior) {}

  private final double[][] points;
  private final double[] values;
  private final ColumnRoles roles;
  private final int size;
  private final double[] centres;
  private final double[] perDeviation;
  // The lengths, then the kernel's other parameters in its order.
  private final List<Prior> priors = new ArrayList<>();

  Likelihood(double[][] points, double[] values, ColumnRoles roles, double[][] region) {
    this.points = points;
    this.values = values;
    this.roles = roles;
    size = points[0].length;
    centres = new double[size];
    perDeviation = new double[size];
    for (int v = 0; v < size; v++) {
      int place = v;
      double[] column = Arrays.stream(region).mapToDouble(point -> point[place]).toArray();
      centres[v] = Statistics.mean(column);
      double deviation = Statistics.std(column);
      perDeviation[v] =
          v != roles.group() && deviation > 1e-12 * Math.abs(centres[v]) ? 1 / deviation : 0;
    }
    double varied = Math.max(1, Arrays.stream(perDeviation).filter(rate -> rate > 0).count());
    // Groups have much to learn from few points each, and take firmer priors.
    priors.addAll(
        Collections.nCopies(
            size, Prior.of(2 * Math.sqrt(varied), roles.group() < 0 ? 1.5 : 0.8, 0.02, 1000)));
    priors.add(roles.group() < 0 ? Prior.of(1e-3, 6, 1e-10, 100) : Prior.of(0.03, 1, 1e-6, 100));
    priors.add(Prior.of(0.3 / varied, 3, 1e-6, 1000));
    priors.add(Prior.of(0.3, 1, 1e-6, 100));
    priors.add(Prior.of(1, 0.7, 0.1, 20));
    priors.add(new Prior(0, 0.5, -1.2, 1.2));
  }

  /** The best of a smooth start and a rough and noisy one. */
  Kernel best() {
    double[] smooth = priors.stream().mapToDouble(Prior::mean).toArray();
    if (StatUtils.max(values) == StatUtils.min(values)) {
      return kernel(smooth);
    }
    double[] rough = smooth.clone();
    Arrays.setAll(
        rough, i -> i < size ? smooth[i] - 1.2 : i == size ? FastMath.log(0.2) : smooth[i]);
    Found found =
        Stream.of(smooth, rough)
            .map(start -> climb(start, FIRST_POINTS, 70, 0.3))
            .max(Comparator.comparingDouble(Found::posterior))
            .orElseThrow();
    return kernel(
        points.length > FIRST_POINTS ? climb(found.logs, MOST_POINTS, 12, 0.2).logs : found.logs);
  }

  private Kernel kernel(double[] logs) {
    double[] all = Arrays.stream(logs).map(FastMath::exp).toArray();
    return new Kernel(
        roles,
        centres,
        perDeviation,
        Arrays.copyOf(all, size),
        all[size],
        all[size + 1],
        all[size + 2],
        all[size + 3],
        logs[size + 4]);
  }

  private Found climb(double[] start, int mostPoints, int steps, double firstStride) {
    int[] order = MathArrays.natural(points.length);
    MathArrays.shuffle(order, Sampling.generator(1));
    int[] taken = Arrays.copyOf(order, Math.min(mostPoints, order.length));
    double[][] subset = Arrays.stream(taken).mapToObj(i -> points[i]).toArray(double[][]::new);
    double[] theirs = Statistics.pick(values, taken);
    double[] logs = start.clone();
    double[] strides = new double[logs.length];
    Arrays.fill(strides, firstStride);
    double[] last = new double[logs.length];
    Found best = new Found(start, Double.NEGATIVE_INFINITY);
    for (int step = 0; step < steps; step++) {
      FactoredCovariance factored = new FactoredCovariance(kernel(logs), subset);
      FactoredCovariance.Solution solution = factored.solve(theirs);
      if (solution.variance() == 0) {
        break;
      }
      double[] gradient = gradient(factored, solution);
      double posterior = factored.likelihood(solution);
      for (int i = 0; i < logs.length; i++) {
        double off = (logs[i] - priors.get(i).mean) / priors.get(i).std;
        posterior -= off * off / 2;
        gradient[i] -= off / priors.get(i).std;
      }
      best = posterior > best.posterior ? new Found(logs.clone(), posterior) : best;
      double gain = 0;
      for (int i = 0; i < logs.length; i++) {
        double turn = gradient[i] * last[i];
        strides[i] = Math.min(1, strides[i] * (turn > 0 ? 1.2 : turn < 0 ? 0.5 : 1));
        last[i] = turn < 0 ? 0 : gradient[i];
        double moved =
            Math.max(
                priors.get(i).least,
                Math.min(priors.get(i).most, logs[i] + Math.signum(last[i]) * strides[i]));
        gain += Math.abs(gradient[i]) * (turn < 0 ? strides[i] : Math.abs(moved - logs[i]));
        logs[i] = moved;
      }
      if (gain < 0.01) {
        break;
      }
    }
    return best;
  }

  /** Half the sum of (w w' / variance - precision) times the covariance's derivative. */
  private double[] gradient(FactoredCovariance factored, FactoredCovariance.Solution solution) {
    Kernel kernel = factored.kernel;
    DMatrixRMaj precision = factored.precision();
    double[] weights = solution.weights();
    double[] gradient = new double[priors.size()];
    for (int i = 0; i < weights.length; i++) {
      KernelPoint a = factored.sites[i];
      for (int j = 0; j <= i; j++) {
        KernelPoint b = factored.sites[j];
        double pull =
            (i == j ? 0.5 : 1)
                * (weights[i] * weights[j] / solution.variance() - precision.unsafe_get(i, j));
        double scaled = pull * a.height() * b.height();
        double s = Kernel.distance(a, b);
        double decay = FastMath.exp(-s);
        for (int v = 0; v < size; v++) {
          double apart = a.reduced()[v] - b.reduced()[v];
          gradient[v] += scaled * 5 / 3 * (1 + s) * decay * apart * apart;
        }
        double noise = i == j ? kernel.nugget() : 0;
        double shared = kernel.ofGroup(a, b);
        double along = (a.place() - b.place()) / kernel.sharedLength();
        gradient[size] += scaled * noise;
        gradient[size + 1] += pull * kernel.ofTrend(a, b);
        gradient[size + 2] += scaled * shared;
        gradient[size + 3] += scaled * shared * along * along;
        gradient[size + 4] +=
            scaled * ((1 + s + s * s / 3) * decay + shared + noise) * (a.place() + b.place());
      }
    }
    return gradient;
  }
}
