package org.isoquake.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.calibration.data.CycleProperties;
import org.isoquake.calibration.data.CycleSpan;
import org.isoquake.law.Spring;

/**
 * A measured history, compared in three ways with equal weights: by its force along the path, by
 * each cycle's force at the peaks, and by each cycle's energy. Within each, a band of amplitudes
 * counts in proportion to its amplitude, however many cycles fall into it. An earthquake's many
 * small cycles therefore do not outweigh its few large ones.
 */
final class LoopEvidence implements Evidence {
  /** The width of a band of amplitudes, as a fraction of the largest. */
  private static final double BAND = 0.1;

  /** In a test that repeats its cycles, a cycle's error beyond these counts by its fourth power. */
  private static final double TOLERATED_FORCE = 0.02;

  private static final double TOLERATED_ENERGY = 0.1;

  private static final double NEAR_PEAK = 0.96;

  private final LoopHistory history;
  private final double[] weights;
  private final double weightSquares;
  private final double leniency;
  private final List<Measure> measures = new ArrayList<>();
  private final List<Measure> energies = new ArrayList<>();

  /**
   * A relative error of one cycle, which is linear in the errors of the force from sample {@code
   * first} on.
   */
  private record Measure(int first, double[] factors, double weight, double tolerated) {
    double of(double[] values) {
      double sum = 0;
      for (int i = 0; i < factors.length; i++) {
        sum += factors[i] * values[first + i];
      }
      return sum;
    }

    Measure over(double size) {
      return new Measure(first, MathArrays.scale(1 / size, factors), weight, tolerated);
    }
  }

  LoopEvidence(LoopHistory history) {
    this.history = history;
    weights = pathWeights(history);
    weightSquares = StatUtils.sumSq(weights);
    List<CycleSpan> cycles = history.cycles();
    List<CycleProperties> measured =
        cycles.stream()
            .map(span -> CycleProperties.of(history.displacement(), history.force(), span))
            .toList();
    double[] amplitudes = measured.stream().mapToDouble(CycleProperties::amplitude).toArray();
    long repeats =
        IntStream.range(1, amplitudes.length)
            .filter(c -> Math.abs(amplitudes[c] / amplitudes[c - 1] - 1) < 0.02)
            .count();
    // An earthquake's cycles are not closed loops, so their single errors deserve no emphasis.
    leniency = 3 * repeats >= amplitudes.length ? 1 : Double.POSITIVE_INFINITY;
    double[] shares = shares(amplitudes, history.reach(), leniency == 1);
    for (int c = 0; c < cycles.size(); c++) {
      CycleProperties cycle = measured.get(c);
      double weight = Math.sqrt(shares[c]);
      for (int side : new int[] {1, -1}) {
        measures.add(atPeak(cycles.get(c), side, weight / Math.sqrt(2)).over(cycle.peakForce()));
      }
      energies.add(
          area(cycles.get(c), weight)
              .over(
                  Math.max(
                      cycle.energy(),
                      2
                          * Math.PI
                          * SummaryEvidence.LEAST_DAMPING
                          * cycle.peakForce()
                          * cycle.amplitude())));
    }
    measures.addAll(energies);
  }

  /**
   * The shares of some cycles or half cycles in the total weight. The bands count {@code even}ly
   * where a laboratory chose them.
   */
  private static double[] shares(double[] amplitudes, double reach, boolean even) {
    return MathArrays.normalizeArray(
        Arrays.stream(amplitudes)
            .map(
                own ->
                    (even ? 1 : own)
                        / Arrays.stream(amplitudes)
                            .map(
                                other ->
                                    Math.exp(-0.5 * Math.pow((own - other) / (BAND * reach), 2)))
                            .sum())
            .toArray(),
        1);
  }

  /** Each half cycle's share, spread along its path, and divided by its largest force. */
  private static double[] pathWeights(LoopHistory history) {
    double[] u = history.displacement();
    double[] force = history.force();
    double reach = history.reach();
    List<Integer> ends = new ArrayList<>(List.of(0));
    for (int i = 1, crossing = 0, side = 0; i < u.length; i++) {
      crossing = u[i] * u[i - 1] <= 0 ? i : crossing;
      int now = Math.abs(u[i]) > 0.02 * reach ? (int) Math.signum(u[i]) : side;
      if (now == -side && side != 0) {
        ends.add(crossing);
      }
      side = now;
    }
    ends.add(u.length);
    double middle = (StatUtils.max(force) + StatUtils.min(force)) / 2;
    double[] lengths =
        IntStream.range(0, u.length)
            .mapToDouble(
                i ->
                    Math.abs(u[i] - u[Math.max(0, i - 1)])
                        + Math.abs(u[Math.min(u.length - 1, i + 1)] - u[i]))
            .toArray();
    double[] peaks =
        IntStream.range(1, ends.size())
            .mapToDouble(
                h -> Arrays.stream(u, ends.get(h - 1), ends.get(h)).map(Math::abs).max().orElse(0))
            .toArray();
    double[] shares = shares(peaks, reach, false);
    double[] weights = new double[u.length];
    for (int h = 0; h < peaks.length; h++) {
      int from = ends.get(h);
      int to = ends.get(h + 1);
      double length = StatUtils.sum(lengths, from, to - from);
      double largest =
          Math.max(
              (StatUtils.max(force) - middle) / 4,
              Arrays.stream(force, from, to)
                  .map(value -> Math.abs(value - middle))
                  .max()
                  .orElse(0));
      for (int i = from; i < to; i++) {
        weights[i] = Math.sqrt(shares[h] * lengths[i] / length) / largest;
      }
    }
    return weights;
  }

  /**
   * The mean force on the last part of the way to the peak on one side. A largest value would be
   * biased by noise.
   */
  private Measure atPeak(CycleSpan span, int side, double weight) {
    double[] u =
        MathArrays.scale(
            side, Arrays.copyOfRange(history.displacement(), span.first(), span.last() + 1));
    int last = ArrayUtils.indexOf(u, StatUtils.max(u));
    int first = last;
    while (first > 0 && u[first - 1] > NEAR_PEAK * u[last]) {
      first--;
    }
    double[] factors = new double[last - first + 1];
    Arrays.fill(factors, 1.0 / factors.length);
    return new Measure(span.first() + first, factors, weight, leniency * TOLERATED_FORCE);
  }

  private Measure area(CycleSpan span, double weight) {
    double[] u = Arrays.copyOfRange(history.displacement(), span.first(), span.last() + 1);
    return new Measure(
        span.first(),
        IntStream.range(0, u.length)
            .mapToDouble(i -> (u[(i + 1) % u.length] - u[(i + u.length - 1) % u.length]) / 2)
            .toArray(),
        weight,
        leniency * TOLERATED_ENERGY);
  }

  /** The computed less the measured force, without the offset of the load cell. */
  private double[] errors(List<Spring> springs) {
    double[] errors = MathArrays.ebeSubtract(history.replay(springs), history.force());
    double offset = 0;
    for (int i = 0; i < errors.length; i++) {
      offset += weights[i] * weights[i] * errors[i] / weightSquares;
    }
    for (int i = 0; i < errors.length; i++) {
      errors[i] -= offset;
    }
    return errors;
  }

  @Override
  public double[] residuals(List<Spring> springs) {
    double[] errors = errors(springs);
    double[] residuals =
        Arrays.copyOf(MathArrays.ebeMultiply(weights, errors), errors.length + measures.size());
    for (int m = 0; m < measures.size(); m++) {
      double error = measures.get(m).of(errors);
      residuals[errors.length + m] =
          measures.get(m).weight() * error * Math.hypot(1, error / measures.get(m).tolerated());
    }
    return residuals;
  }

  @Override
  public Scatter scatter(List<Spring> springs, RealMatrix jacobian) {
    double[] errors = errors(springs);
    // How the error of each sample enters Jᵀr.
    double[][] influence = new double[jacobian.getColumnDimension()][];
    for (int p = 0; p < influence.length; p++) {
      double[] column = jacobian.getColumn(p);
      influence[p] = MathArrays.ebeMultiply(weights, Arrays.copyOf(column, errors.length));
      for (int m = 0; m < measures.size(); m++) {
        Measure measure = measures.get(m);
        double excess = Math.pow(measure.of(errors) / measure.tolerated(), 2);
        double slope =
            column[errors.length + m] * measure.weight() * (1 + 2 * excess) / Math.sqrt(1 + excess);
        for (int i = 0; i < measure.factors().length; i++) {
          influence[p][measure.first() + i] += slope * measure.factors()[i];
        }
      }
      double byOffset = StatUtils.sum(influence[p]) / weightSquares;
      for (int i = 0; i < errors.length; i++) {
        influence[p][i] -= byOffset * weights[i] * weights[i];
      }
    }
    CorrelatedErrors model = new CorrelatedErrors(errors);
    return new Scatter(
        MatrixUtils.createRealMatrix(model.covarianceOf(influence)),
        model.independent(),
        model.independent() > errors.length / 3.0);
  }

  /**
   * The weighted energy that some springs dissipate in each cycle, relative to the measured one.
   */
  double[] energies(List<Spring> springs) {
    double[] forces = history.replay(springs);
    return energies.stream().mapToDouble(area -> area.weight() * area.of(forces)).toArray();
  }
}
