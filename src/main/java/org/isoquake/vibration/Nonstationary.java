package org.isoquake.vibration;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.response.Demand;

/**
 * A building's reliability against time, by formulas and by counting.
 *
 * @param motions how many were simulated
 * @param survivals for each limit on each demand, and last for the building
 */
public record Nonstationary(
    LocalSpectra ground,
    double[] times,
    int motions,
    List<MeanSquare> meanSquares,
    List<Survival> survivals) {
  /**
   * One demand's mean square at each time: by the theory, over the simulated motions, and over the
   * records themselves.
   */
  public record MeanSquare(
      Demand demand, double[] evolutionary, double[] simulated, double[] recorded) {}

  /**
   * The probability of having stayed within a limit, at each time.
   *
   * @param response the demand's name; empty for the building
   * @param counted the fraction of the simulated motions that have
   * @param recorded the fraction of the records themselves that stay within it to their end
   */
  public record Survival(
      String limit,
      String response,
      Map<SurvivalFormula, double[]> formulas,
      double[] counted,
      double recorded) {
    /** Whether it is that of the whole building, within all its limits. */
    public boolean ofBuilding() {
      return response.isEmpty();
    }

    /** The counted reliability at the end of the motion. */
    public double countedAtEnd() {
      return counted[counted.length - 1];
    }

    /** A formula's reliability at the end of the motion. */
    public double atEnd(SurvivalFormula formula) {
      return Objects.requireNonNull(formulas.get(formula))[counted.length - 1];
    }
  }

  /**
   * The records' mean square, averaged over 2 s because that of few records swings with every
   * cycle.
   */
  public double[] smoothedRecorded(MeanSquare meanSquare) {
    int half = (int) Math.round(1 / times[1]);
    return IntStream.range(0, times.length)
        .mapToDouble(
            t -> StatUtils.mean(ArrayUtils.subarray(meanSquare.recorded, t - half, t + half + 1)))
        .toArray();
  }

  /** The largest ratio of the records' peak mean square to that of the simulated motions. */
  public double recordedOverSimulated() {
    return meanSquares.stream()
        .mapToDouble(
            square -> StatUtils.max(smoothedRecorded(square)) / StatUtils.max(square.simulated))
        .max()
        .orElseThrow();
  }

  /** The largest relative difference between the peak mean squares of theory and simulation. */
  public double theoryError() {
    return meanSquares.stream()
        .mapToDouble(
            square ->
                Math.abs(StatUtils.max(square.evolutionary) / StatUtils.max(square.simulated) - 1))
        .max()
        .orElseThrow();
  }

  /** The relative standard error of a simulated mean square at one time. */
  public double simulationError() {
    return Math.sqrt(2.0 / motions);
  }
}
