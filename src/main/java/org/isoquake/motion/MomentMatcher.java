package org.isoquake.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * Chooses records whose scaled spectra have a target's mean and standard deviation of ln Sa
 * (Jayaram, Lin and Baker 2011; Baker and Lee 2018). Spectra are simulated from the target, each
 * takes the nearest record, and records are then replaced one at a time while that lowers the
 * error.
 *
 * @param means the target's mean of ln Sa at each period
 * @param covariance its covariance between the periods, which may be singular
 * @param perEvent the largest number of records from one earthquake
 */
public record MomentMatcher(
    double[] means, double[][] covariance, int count, int perEvent, long seed) {
  private static final int SIMULATIONS = 20;
  private static final int MOST_PASSES = 20;

  /** The weight of the squared error in the standard deviation, against 1 for that in the mean. */
  private static final double SIGMA_WEIGHT = 2;

  /**
   * A record that may be chosen.
   *
   * @param event the same number for the records of one earthquake, from zero up
   * @param logSpectra the unscaled ln Sa of each run that the record gives: two if a model takes
   *     the components of a pair separately, and otherwise one
   * @param logScales the logarithm of each run's scale factor
   */
  public record Candidate(int event, double[][] logSpectra, double[] logScales) {}

  /**
   * The places of the chosen candidates, in increasing order. They are fewer than {@code count}
   * only if the candidates or the limit per earthquake allow no more. Of candidates that are
   * equally good, the first is taken.
   */
  public int[] choose(List<Candidate> candidates) {
    int[] taken = new int[candidates.stream().mapToInt(Candidate::event).max().orElse(0) + 1];
    boolean[] used = new boolean[candidates.size()];
    IntPredicate free = c -> !used[c] && taken[candidates.get(c).event] < perEvent;
    List<Sums> each = candidates.stream().map(this::sumsOf).toList();
    List<Integer> chosen = new ArrayList<>();
    for (double[] simulated : simulate(Math.min(count, candidates.size()))) {
      int nearest = least(each.size(), free, c -> each.get(c).distanceTo(simulated));
      if (nearest >= 0) {
        chosen.add(nearest);
        used[nearest] = true;
        taken[candidates.get(nearest).event]++;
      }
    }
    double[] sigmas = sigmas();
    boolean improved = true;
    for (int pass = 0; pass < MOST_PASSES && improved; pass++) {
      improved = false;
      Sums all = new Sums(means.length);
      chosen.forEach(c -> all.add(each.get(c), 1));
      for (int place = 0; place < chosen.size(); place++) {
        int old = chosen.get(place);
        all.add(each.get(old), -1);
        used[old] = false;
        taken[candidates.get(old).event]--;
        int best = least(each.size(), free, c -> all.errorWith(each.get(c), sigmas));
        int next =
            all.errorWith(each.get(best), sigmas) < all.errorWith(each.get(old), sigmas)
                ? best
                : old;
        improved |= next != old;
        chosen.set(place, next);
        all.add(each.get(next), 1);
        used[next] = true;
        taken[candidates.get(next).event]++;
      }
    }
    return chosen.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  private double[] sigmas() {
    return IntStream.range(0, means.length)
        .mapToDouble(p -> Math.sqrt(Math.max(0, covariance[p][p])))
        .toArray();
  }

  /** The first allowed place with the least cost; -1 if none is allowed. */
  private static int least(int size, IntPredicate allowed, IntToDoubleFunction cost) {
    int best = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int c = 0; c < size; c++) {
      double value = allowed.test(c) ? cost.applyAsDouble(c) : Double.POSITIVE_INFINITY;
      if (value < lowest) {
        lowest = value;
        best = c;
      }
    }
    return best;
  }

  private Sums sumsOf(Candidate candidate) {
    Sums sums = new Sums(means.length);
    for (int run = 0; run < candidate.logScales.length; run++) {
      double[] deviations = MathArrays.ebeSubtract(candidate.logSpectra[run], means);
      double shift = candidate.logScales[run];
      Arrays.setAll(deviations, p -> deviations[p] + shift);
      sums.add(deviations);
    }
    return sums;
  }

  /** The best of several sets of simulated spectra, as deviations from the target's mean. */
  private double[][] simulate(int size) {
    RealMatrix matrix = new Array2DRowRealMatrix(covariance);
    EigenDecomposition eigen =
        new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
    // Conditioning leaves an eigenvalue of zero, which rounding may make negative.
    RealMatrix root =
        eigen
            .getV()
            .multiply(
                new DiagonalMatrix(
                    Arrays.stream(eigen.getRealEigenvalues())
                        .map(value -> Math.sqrt(Math.max(0, value)))
                        .toArray()));
    Random random = new Random(seed);
    double[] sigmas = sigmas();
    double[][] best = new double[0][];
    double lowest = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < SIMULATIONS && size > 0; trial++) {
      double[][] spectra = new double[size][];
      Sums sums = new Sums(means.length);
      for (int s = 0; s < size; s++) {
        spectra[s] =
            root.operate(DoubleStream.generate(random::nextGaussian).limit(means.length).toArray());
        sums.add(spectra[s]);
      }
      double error = sums.errorWith(new Sums(means.length), sigmas);
      if (error < lowest) {
        lowest = error;
        best = spectra;
      }
    }
    return best;
  }

  /** The sums of some spectra's deviations from the target's mean, and of their squares. */
  private static final class Sums {
    private final double[] first;
    private final double[] second;
    private int size;

    Sums(int periods) {
      first = new double[periods];
      second = new double[periods];
    }

    void add(double[] deviations) {
      size++;
      for (int p = 0; p < first.length; p++) {
        first[p] += deviations[p];
        second[p] += deviations[p] * deviations[p];
      }
    }

    void add(Sums other, int sign) {
      size += sign * other.size;
      for (int p = 0; p < first.length; p++) {
        first[p] += sign * other.first[p];
        second[p] += sign * other.second[p];
      }
    }

    /** The sum of the squared differences of these spectra from another. */
    double distanceTo(double[] deviations) {
      double sum = 0;
      for (int p = 0; p < first.length; p++) {
        sum += second[p] + deviations[p] * (size * deviations[p] - 2 * first[p]);
      }
      return sum;
    }

    /** The error of these spectra together with others. A single spectrum has no dispersion. */
    double errorWith(Sums other, double[] sigmas) {
      int total = size + other.size;
      double perSpectrum = 1.0 / total;
      double perFreedom = total > 1 ? 1.0 / (total - 1) : 0;
      double error = 0;
      for (int p = 0; p < first.length; p++) {
        double sum = first[p] + other.first[p];
        double mean = sum * perSpectrum;
        double excess =
            Math.sqrt(Math.abs(second[p] + other.second[p] - sum * mean) * perFreedom) - sigmas[p];
        error += mean * mean + SIGMA_WEIGHT * excess * excess;
      }
      return error;
    }
  }
}
