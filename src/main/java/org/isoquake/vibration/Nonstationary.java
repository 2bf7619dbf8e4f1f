package org.isoquake.vibration;

import java.util.List;
import java.util.Map;
import org.isoquake.motion.LocalSpectra;
import org.isoquake.structure.Gauge;

/**
 * A building's reliability against time, by formulas and by counting.
 *
 * @param motions how many were simulated
 * @param survivals for each limit on each gauge, and last for the building
 */
public record Nonstationary(
    LocalSpectra ground,
    double[] times,
    int motions,
    List<MeanSquare> meanSquares,
    List<Survival> survivals) {
  /**
   * One gauge's mean square at each time: by the theory, over the simulated motions, and over the
   * records themselves.
   */
  public record MeanSquare(
      Gauge gauge, double[] evolutionary, double[] simulated, double[] recorded) {}

  /**
   * The chance of having stayed within a limit, at each time.
   *
   * @param response the gauge's name; empty for the building
   * @param counted the share of the simulated motions that have
   * @param recorded the share of the records themselves that stay within it to their end
   */
  public record Survival(
      String limit,
      String response,
      Map<SurvivalFormula, double[]> formulas,
      double[] counted,
      double recorded) {}
}
