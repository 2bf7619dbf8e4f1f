package org.isoquake.workflow.analyses.nonstationary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.shear.LinearRuns;
import org.isoquake.motion.Arias;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.MotionSimulator;
import org.isoquake.motion.PowerSpectrum;

/** Sums over time histories of one linear building, which are too many and too cheap to store. */
final class Ensemble {
  private static final int PAIRS_PER_PART = 64;

  private final LinearRuns runs;
  private final double[] times;
  private final List<Integer> demands;
  private final List<Barrier> barriers;
  private final double[][] squares;
  // For each barrier and last for any, how many motions first passed it by each time.
  private final double[][] passages;
  private Optional<PowerSpectrum> spectra = Optional.empty();
  private int count;

  /** A limit on one demand. */
  record Barrier(String limit, int demand, double value) {}

  /** An empty ensemble, which takes the demands' squares at even times from zero. */
  Ensemble(LinearRuns runs, double[] times, List<Integer> demands, List<Barrier> barriers) {
    this.runs = runs;
    this.times = times;
    this.demands = demands;
    this.barriers = barriers;
    squares = new double[demands.size()][times.length];
    passages = new double[barriers.size() + 1][times.length];
  }

  /**
   * Adds simulated motions. The parts are fixed and are added in order, so the sums do not depend
   * on the cores.
   */
  void simulate(MotionSimulator simulator, int pairs, Arias energy) {
    double from = energy.timeOf(0.05);
    double to = energy.timeOf(0.95);
    IntStream.range(0, (pairs - 1) / PAIRS_PER_PART + 1)
        .parallel()
        .mapToObj(
            index -> {
              Ensemble part = new Ensemble(runs, times, demands, barriers);
              List<GroundMotion> motions =
                  IntStream.range(
                          index * PAIRS_PER_PART, Math.min(pairs, (index + 1) * PAIRS_PER_PART))
                      .mapToObj(simulator::pair)
                      .flatMap(List::stream)
                      .toList();
              part.analyse(motions);
              motions.forEach(motion -> part.add(PowerSpectrum.of(motion, from, to)));
              return part;
            })
        .forEachOrdered(this::add);
  }

  void analyse(List<GroundMotion> motions) {
    int stride = (int) Math.round(times[1] / runs.timeStep());
    int[] places = barriers.stream().mapToInt(barrier -> demands.indexOf(barrier.demand)).toArray();
    boolean[][] passed = new boolean[passages.length][motions.size()];
    runs.run(
        motions,
        (steps, values) -> {
          int time = Math.min(times.length - 1, (steps + stride - 1) / stride);
          for (int b = 0; b < places.length; b++) {
            double limit = barriers.get(b).value;
            for (int motion = 0; motion < motions.size(); motion++) {
              if (Math.abs(values[places[b]][motion]) > limit && !passed[b][motion]) {
                passages[b][time]++;
                passages[places.length][time] += passed[places.length][motion] ? 0 : 1;
                passed[b][motion] = true;
                passed[places.length][motion] = true;
              }
            }
          }
          for (int g = 0; g < values.length && steps % stride == 0; g++) {
            squares[g][steps / stride] += StatUtils.sumSq(values[g]);
          }
        });
    count += motions.size();
  }

  /** Of the demand in this place of the ensemble's list. */
  double[] meanSquare(int place) {
    return MathArrays.scale(1.0 / count, squares[place]);
  }

  /**
   * The fraction of motions within a barrier so far; one past the last barrier stands for all of
   * them.
   */
  double[] survivors(int barrier) {
    double[] failed = passages[barrier].clone();
    Arrays.parallelPrefix(failed, Double::sum);
    return Arrays.stream(failed).map(number -> (count - number) / count).toArray();
  }

  /** The simulated motions' mean Fourier power spectrum over the strong phase. */
  PowerSpectrum spectrum() {
    PowerSpectrum sum = spectra.orElseThrow();
    return new PowerSpectrum(sum.spacing(), MathArrays.scale(1.0 / count, sum.density()));
  }

  private void add(PowerSpectrum spectrum) {
    spectra =
        Optional.of(
            spectra
                .map(
                    sum ->
                        new PowerSpectrum(
                            sum.spacing(), MathArrays.ebeAdd(sum.density(), spectrum.density())))
                .orElse(spectrum));
  }

  private void add(Ensemble part) {
    Arrays.setAll(squares, g -> MathArrays.ebeAdd(squares[g], part.squares[g]));
    Arrays.setAll(passages, b -> MathArrays.ebeAdd(passages[b], part.passages[b]));
    part.spectra.ifPresent(this::add);
    count += part.count;
  }
}
