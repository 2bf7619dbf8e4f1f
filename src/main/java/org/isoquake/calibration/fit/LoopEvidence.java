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

  /** Errors count as noise if each cycle has more than this number of independent ones. */
  private static final double NOISE = 8;

  private final LoopHistory history;
  private final HalfCycles halves;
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

  /**
   * If {@code plain}, every sample has the same weight and the cycles have none, which is best
   * where the errors are only noise.
   */
  LoopEvidence(LoopHistory history, boolean plain) {
    this.history = history;
    halves = HalfCycles.of(history.displacement());
    weights = plain ? equalWeights(history) : pathWeights(history, halves);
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
    if (plain) {
      measures.clear();
    }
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

  private static double[] equalWeights(LoopHistory history) {
    double[] weights = new double[history.force().length];
    Arrays.fill(weights, 1 / (history.largestForce() * Math.sqrt(weights.length)));
    return weights;
  }

  /** Each half cycle's share, spread along its path, and divided by its largest force. */
  private static double[] pathWeights(LoopHistory history, HalfCycles halves) {
    double middle = (StatUtils.max(history.force()) + StatUtils.min(history.force())) / 2;
    double[] forces =
        halves.peaks(Arrays.stream(history.force()).map(force -> force - middle).toArray());
    double[] shares = shares(halves.peaks(history.displacement()), history.reach(), false);
    return IntStream.range(0, halves.count())
        .boxed()
        .flatMapToDouble(
            half ->
                Arrays.stream(
                        MathArrays.normalizeArray(
                            halves.part(halves.lengths(), half), shares[half]))
                    .map(
                        share ->
                            Math.sqrt(share) / Math.max(forces[half], StatUtils.max(forces) / 4)))
        .toArray();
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
        model.independent() > NOISE * energies.size() && !halves.repeats(errors));
  }

  /**
   * The weighted energy that some springs dissipate in each cycle, relative to the measured one.
   */
  double[] energies(List<Spring> springs) {
    double[] forces = history.replay(springs);
    return energies.stream().mapToDouble(area -> area.weight() * area.of(forces)).toArray();
  }
}
