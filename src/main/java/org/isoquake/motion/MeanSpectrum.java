package org.isoquake.motion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * The arithmetic mean spectrum of scaled records beside its target, over a range of periods.
 *
 * @param periods in increasing order; they include the period of the lowest ratio
 * @param target in m/s2
 * @param mean in m/s2
 */
public record MeanSpectrum(double[] periods, double[] target, double[] mean) {
  /** The largest step of the grid in ln(period): a fifth of the width of a resonance peak. */
  private static final double STEP = 0.02;

  /** The assumed bound on the slope of ln(ratio) against ln(period), 1 / (2 x 5% damping). */
  private static final double STEEPEST = 10;

  private static final int BISECTIONS = 10;
  private static final int MOST_MINIMA = 8;

  /**
   * Evaluates a spectrum on a grid and at the target's corners, and finds the lowest ratio between
   * those points by bisection around the local minima.
   */
  static MeanSpectrum of(
      UnaryOperator<double[]> spectrum,
      TargetSpectrum target,
      double shortest,
      double longest,
      double[] corners) {
    int steps = Math.max(1, (int) Math.ceil(FastMath.log(longest / shortest) / STEP));
    double[] grid =
        DoubleStream.concat(
                Arrays.stream(ResponseSpectrum.periods(shortest, longest, steps + 1)).limit(steps),
                DoubleStream.concat(
                    Arrays.stream(corners).filter(corner -> corner > shortest && corner < longest),
                    DoubleStream.of(longest)))
            .toArray();
    NavigableMap<Double, Double> ordinates = new TreeMap<>();
    evaluate(spectrum, grid, ordinates);
    for (int round = 0; round < BISECTIONS; round++) {
      double margin = FastMath.exp(STEEPEST * STEP / (1 << round));
      evaluate(spectrum, at(ordinates.keySet(), ordinates, target).besideMinima(margin), ordinates);
    }
    Set<Double> kept = new TreeSet<>(Arrays.stream(grid).boxed().toList());
    kept.add(at(ordinates.keySet(), ordinates, target).periodOfLowest());
    return at(kept, ordinates, target);
  }

  /** The mean over the target at each period. */
  public double[] ratios() {
    return MathArrays.ebeDivide(mean, target);
  }

  public double lowestRatio() {
    return StatUtils.min(ratios());
  }

  /** The period at which the ratio is lowest. */
  public double periodOfLowest() {
    double[] ratios = ratios();
    return periods[
        IntStream.range(0, ratios.length)
            .boxed()
            .min(Comparator.comparingDouble(p -> ratios[p]))
            .orElseThrow()];
  }

  MeanSpectrum times(double factor) {
    return new MeanSpectrum(periods, target, MathArrays.scale(factor, mean));
  }

  /** The midpoints on both sides of the local minima that are within a factor of the lowest. */
  private double[] besideMinima(double margin) {
    double[] ratios = ratios();
    int last = ratios.length - 1;
    double ceiling = margin * lowestRatio();
    return IntStream.rangeClosed(0, last)
        .filter(
            p ->
                ratios[p] <= ceiling
                    && ratios[p] <= ratios[Math.max(0, p - 1)]
                    && ratios[p] <= ratios[Math.min(last, p + 1)])
        .boxed()
        .sorted(Comparator.comparingDouble(p -> ratios[p]))
        .limit(MOST_MINIMA)
        .flatMapToInt(p -> IntStream.of(p - 1, p))
        .filter(p -> p >= 0 && p < last)
        .distinct()
        .mapToDouble(p -> (periods[p] + periods[p + 1]) / 2)
        .toArray();
  }

  private static void evaluate(
      UnaryOperator<double[]> spectrum, double[] periods, Map<Double, Double> ordinates) {
    double[] values = spectrum.apply(periods);
    for (int p = 0; p < periods.length; p++) {
      ordinates.put(periods[p], values[p]);
    }
  }

  private static MeanSpectrum at(
      Set<Double> wanted, Map<Double, Double> ordinates, TargetSpectrum target) {
    double[] periods = wanted.stream().mapToDouble(period -> period).toArray();
    return new MeanSpectrum(
        periods,
        target.at(periods),
        wanted.stream()
            .mapToDouble(period -> Objects.requireNonNull(ordinates.get(period)))
            .toArray());
  }
}
