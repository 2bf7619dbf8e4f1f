package org.isoquake.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;
import org.isoquake.calibration.fit.LawForm.Unknown;
import org.isoquake.law.Spring;
import org.isoquake.probability.Interval;

/**
 * The best values of one set of unknowns, by the Levenberg-Marquardt method from several starts. It
 * works on their logarithms, which a sine keeps within their ranges.
 */
final class ParameterSearch {
  private static final int MOST_ITERATIONS = 60;
  private static final double STEP = 1e-4;

  /** A slight pull towards the guesses settles what the tests leave open. */
  private static final double PULL = 2e-4;

  /** The standard deviation of the logarithm of a value about which the tests say nothing. */
  private static final double IGNORANCE = 2;

  /**
   * Fits are equally good if their misfits differ by rounding, or by nine variances of an
   * independent error. A free corner can gain more than the usual four from noise alone.
   */
  private static final double EQUALLY_GOOD = 9;

  private static final double FEWEST_INDEPENDENT = 100;
  private static final double ROUNDING = 1e-9;

  private final LawForm form;
  private final List<Evidence> tests;
  private final double load;
  private final List<Unknown> unknowns;
  private final List<Unknown> free;
  private final Coefficients known;

  /**
   * The best fit of a set of unknowns.
   *
   * @param misfit the sum of the squared residuals
   * @param independent how many independent measurements the tests are worth
   * @param onlyNoise whether the law explains everything but the noise of the instruments
   * @param estimates of the free unknowns
   */
  record Solution(
      List<Unknown> unknowns,
      Coefficients values,
      double misfit,
      double independent,
      boolean onlyNoise,
      Map<Coefficient, FittedValue> estimates) {
    /** With intervals that also cover those of another fit. */
    Solution covering(Solution other) {
      Map<Coefficient, FittedValue> wider = new TreeMap<>(estimates);
      other.estimates.forEach(
          (coefficient, estimate) ->
              wider.computeIfPresent(coefficient, (key, own) -> own.covering(estimate)));
      return new Solution(unknowns, values, misfit, independent, onlyNoise, wider);
    }

    /** With intervals that also cover other values. */
    Solution covering(Coefficients other) {
      Map<Coefficient, FittedValue> points = new TreeMap<>();
      other
          .values()
          .forEach(
              (coefficient, value) ->
                  points.put(
                      coefficient,
                      new FittedValue(value, new Interval(value, value), false, true)));
      return covering(new Solution(unknowns, other, misfit, independent, onlyNoise, points));
    }
  }

  ParameterSearch(LawForm form, List<Evidence> tests, FitRequest request, List<Unknown> unknowns) {
    this.form = form;
    this.tests = tests;
    load = request.load().orElse(0);
    free =
        unknowns.stream().filter(unknown -> !request.fixed().has(unknown.coefficient())).toList();
    Coefficients given = form.constants();
    for (Unknown unknown : unknowns) {
      given = given.with(unknown.coefficient(), request.fixed().of(unknown.coefficient()));
    }
    known = given;
    this.unknowns = unknowns;
  }

  /** Searches from an earlier solution, from the guesses, and from seeded changes of both. */
  Solution solve(Coefficients earlier, int starts) {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> origins = new ArrayList<>();
    for (int tried = 0; origins.size() < starts && tried < 200 * starts; tried++) {
      boolean warm = origins.size() % 2 == 0 && tried < 100 * starts;
      double scatter = tried < 2 ? 0 : 0.6;
      double[] logs =
          free.stream()
              .mapToDouble(
                  unknown ->
                      warm && earlier.has(unknown.coefficient())
                          ? Math.log(earlier.of(unknown.coefficient()))
                          : Math.log(unknown.guess()) + scatter * random.nextGaussian())
              .toArray();
      double[] angles = angles(logs);
      if (springs(logs(angles)).isPresent()
          && origins.stream().noneMatch(other -> Arrays.equals(other, angles))) {
        origins.add(angles);
      }
    }
    List<double[]> minima =
        origins.parallelStream()
            .map(this::descend)
            .sorted(Comparator.comparingDouble(this::misfit))
            .toList();
    if (minima.isEmpty()) {
      throw new IllegalArgumentException(
          "No bearing of this type has the values that --fix gives. Check them against the keys of"
              + " the type.");
    }
    return coveringEqualFits(solution(minima.get(0)), minima);
  }

  /**
   * The curvature at one minimum misses other minima, and the flat misfit on one side of a corner
   * that no sample falls on. The intervals are widened to the other values that fit as well.
   */
  private Solution coveringEqualFits(Solution best, List<double[]> minima) {
    if (free.isEmpty()) {
      return best;
    }
    double tolerated =
        best.misfit() * (1 + EQUALLY_GOOD / Math.max(best.independent(), FEWEST_INDEPENDENT))
            + ROUNDING;
    List<double[]> others = new ArrayList<>(minima);
    RealMatrix jacobian = jacobian(minima.get(0), residuals(minima.get(0)).orElseThrow(), STEP);
    for (int p = 0; p < free.size(); p++) {
      for (double end : new double[] {free.get(p).least(), free.get(p).most()}) {
        for (double share : new double[] {0.25, 0.5, 1}) {
          double[] moved = minima.get(0).clone();
          moved[p] += share * (Math.log(end) - moved[p]);
          others.add(moved);
          others.add(readjusted(moved, p, jacobian));
        }
      }
    }
    Solution widened = best;
    for (double[] other : others) {
      widened = misfit(other) <= tolerated ? widened.covering(values(other)) : widened;
    }
    return widened;
  }

  /** After one Gauss-Newton step of all the unknowns but one. */
  private double[] readjusted(double[] logs, int held, RealMatrix jacobian) {
    RealMatrix others = jacobian.copy();
    others.setColumn(held, new double[others.getRowDimension()]);
    others.setEntry(others.getRowDimension() - logs.length + held, held, 1e6);
    return residuals(logs)
        .map(
            residuals ->
                MathArrays.ebeSubtract(
                    logs, inverseOfNormal(others).operate(others.preMultiply(residuals))))
        .map(moved -> logs(angles(moved)))
        .orElse(logs);
  }

  private static RealMatrix inverseOfNormal(RealMatrix jacobian) {
    return new LUDecomposition(jacobian.transpose().multiply(jacobian), 0).getSolver().getInverse();
  }

  /** Without the pull towards the guesses. */
  private double misfit(double[] logs) {
    return residuals(logs)
        .map(residuals -> StatUtils.sumSq(residuals, 0, residuals.length - free.size()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double[] descend(double[] origin) {
    if (free.isEmpty()) {
      return origin;
    }
    double[] first = residuals(logs(origin)).orElseThrow();
    double[] refused = new double[first.length];
    Arrays.fill(refused, 1e3 * (1 + MathArrays.safeNorm(first)));
    double[][] best = {logs(origin), {StatUtils.sumSq(first)}};
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(0.3)
          .withCostRelativeTolerance(1e-6)
          .withParameterRelativeTolerance(1e-7)
          .optimize(
              new LeastSquaresBuilder()
                  .start(Arrays.stream(origin).map(angle -> angle + 2 * Math.PI).toArray())
                  .target(new double[first.length])
                  .model(
                      point -> {
                        double[] angles = point.toArray();
                        double[] logs = logs(angles);
                        double[] residuals = residuals(logs).orElse(refused);
                        double misfit = StatUtils.sumSq(residuals);
                        // The optimiser needs no Jacobian at a point that it is going to reject.
                        RealMatrix jacobian =
                            misfit > best[1][0]
                                ? MatrixUtils.createRealMatrix(first.length, free.size())
                                : jacobian(logs, residuals, STEP);
                        if (misfit <= best[1][0]) {
                          best[0] = logs;
                          best[1][0] = misfit;
                        }
                        double[] slopes =
                            IntStream.range(0, angles.length)
                                .mapToDouble(p -> halfRange(p) * Math.cos(angles[p]))
                                .toArray();
                        for (int p = 0; p < slopes.length; p++) {
                          jacobian.setColumn(p, MathArrays.scale(slopes[p], jacobian.getColumn(p)));
                        }
                        return Pair.create(new ArrayRealVector(residuals, false), jacobian);
                      })
                  .checker((iteration, previous, current) -> iteration >= MOST_ITERATIONS)
                  .maxIterations(Integer.MAX_VALUE)
                  .maxEvaluations(Integer.MAX_VALUE)
                  .build());
    } catch (ConvergenceException atRounding) {
      return best[0];
    }
    return best[0];
  }

  /** The intervals come from the sandwich covariance H⁻¹ Cov(Jᵀr) H⁻¹, with H = JᵀJ. */
  private Solution solution(double[] logs) {
    double[] residuals = residuals(logs).orElseThrow();
    double misfit = misfit(logs);
    if (free.isEmpty()) {
      return new Solution(unknowns, known, misfit, 1, false, Map.of());
    }
    List<Spring> springs = springs(logs).orElseThrow();
    RealMatrix jacobian = jacobian(logs, residuals, 20 * STEP);
    RealMatrix scatter = MatrixUtils.createRealMatrix(free.size(), free.size());
    double independent = 0;
    boolean onlyNoise = true;
    int row = 0;
    for (Evidence test : tests) {
      int rows = test.residuals(springs).length;
      Evidence.Scatter own =
          test.scatter(springs, jacobian.getSubMatrix(row, row + rows - 1, 0, free.size() - 1));
      scatter = scatter.add(own.covariance());
      independent += own.independent();
      onlyNoise &= own.onlyNoise();
      row += rows;
    }
    double freedom = Math.max(independent - free.size(), 2);
    RealMatrix inverse = inverseOfNormal(jacobian);
    RealMatrix ignorance =
        MatrixUtils.createRealIdentityMatrix(free.size())
            .scalarMultiply(Math.pow(PULL * PULL * IGNORANCE, 2));
    RealMatrix covariance =
        inverse
            .multiply(scatter.scalarMultiply(Math.max(1, independent / freedom)).add(ignorance))
            .multiply(inverse);
    double quantile = new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
    Map<Coefficient, FittedValue> estimates = new TreeMap<>();
    for (int p = 0; p < free.size(); p++) {
      estimates.put(
          free.get(p).coefficient(),
          FittedValue.of(
              free.get(p),
              Math.exp(logs[p]),
              quantile * Math.sqrt(Math.max(0, covariance.getEntry(p, p)))));
    }
    return new Solution(unknowns, values(logs), misfit, independent, onlyNoise, estimates);
  }

  /**
   * By the logarithms. At the edge of the valid laws, the difference is taken to the other side.
   */
  private RealMatrix jacobian(double[] logs, double[] residuals, double step) {
    RealMatrix jacobian = MatrixUtils.createRealMatrix(residuals.length, logs.length);
    for (int p = 0; p < logs.length; p++) {
      for (double change : new double[] {step, -step}) {
        double[] moved = logs.clone();
        moved[p] += change;
        Optional<double[]> there = residuals(moved);
        if (there.isPresent()) {
          jacobian.setColumn(
              p, MathArrays.scale(1 / change, MathArrays.ebeSubtract(there.get(), residuals)));
          break;
        }
      }
      jacobian.setEntry(residuals.length - logs.length + p, p, PULL);
    }
    return jacobian;
  }

  private Optional<double[]> residuals(double[] logs) {
    return springs(logs)
        .map(
            springs ->
                DoubleStream.concat(
                        tests.stream()
                            .flatMapToDouble(test -> Arrays.stream(test.residuals(springs))),
                        IntStream.range(0, logs.length)
                            .mapToDouble(p -> PULL * (logs[p] - Math.log(free.get(p).guess()))))
                    .toArray())
        .map(
            residuals ->
                Double.isFinite(StatUtils.sumSq(residuals))
                    ? residuals
                    : Arrays.stream(residuals).map(value -> 1e3).toArray());
  }

  private Optional<List<Spring>> springs(double[] logs) {
    return form.law().apply(values(logs)).map(law -> law.springs(1, load));
  }

  private Coefficients values(double[] logs) {
    Map<Coefficient, Double> values = new HashMap<>(known.values());
    for (int p = 0; p < logs.length; p++) {
      values.put(free.get(p).coefficient(), Math.exp(logs[p]));
    }
    return new Coefficients(values);
  }

  private double[] logs(double[] angles) {
    return IntStream.range(0, angles.length)
        .mapToDouble(p -> Math.log(free.get(p).least()) + halfRange(p) * (1 + Math.sin(angles[p])))
        .toArray();
  }

  /** A start stays a little inside its range, since the sine has no slope at the ends. */
  private double[] angles(double[] logs) {
    return IntStream.range(0, logs.length)
        .mapToDouble(
            p ->
                Math.asin(
                    Math.max(
                        -0.99,
                        Math.min(
                            0.99, (logs[p] - Math.log(free.get(p).least())) / halfRange(p) - 1))))
        .toArray();
  }

  private double halfRange(int p) {
    return Math.log(free.get(p).most() / free.get(p).least()) / 2;
  }
}
