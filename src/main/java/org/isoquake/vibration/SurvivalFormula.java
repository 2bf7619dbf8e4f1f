package org.isoquake.vibration;

import java.util.Locale;
import org.isoquake.motion.Arias;

/**
 * The five formulas of Cao and Lai for the probability that a response has stayed within ± a
 * threshold.
 */
public enum SurvivalFormula {
  /** Corotis, Vanmarcke and Cornell (1972). */
  COROTIS("Eq. 24"),
  /** Crossings of the envelope come independently. */
  ENVELOPE("Eq. 25 with 28"),
  /** The same, with Wu's (1989) rate. */
  WU("Eq. 25 with 29"),
  /** Davenport (1964), as if the motion were stationary. */
  STATIONARY_POISSON("Eq. 31"),
  /** Corotis, Vanmarcke and Cornell, as if the motion were stationary. */
  STATIONARY_COROTIS("Eq. 32");

  private final String equation;

  SurvivalFormula(String equation) {
    this.equation = equation;
  }

  public String equation() {
    return equation;
  }

  /** Whether it takes the strong phase of the motion as a stationary process. */
  public boolean stationary() {
    return this == STATIONARY_POISSON || this == STATIONARY_COROTIS;
  }

  /** Its name in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The reliability at each time.
   *
   * @param evolving the response's moments at those times
   * @param steady its moments in the stationary process that stands for the strong phase
   */
  public double[] reliability(
      double[] times, Moments[] evolving, Moments steady, Arias energy, double threshold) {
    double from = energy.timeOf(0.05);
    double to = energy.timeOf(0.95);
    double[] reliability = new double[times.length];
    double hazard = 0;
    for (int t = 0; t < times.length; t++) {
      if (stationary()) {
        hazard = rate(steady, threshold) * Math.max(0, Math.min(to, times[t]) - from);
      } else if (t > 0) {
        hazard +=
            (rate(evolving[t - 1], threshold) + rate(evolving[t], threshold))
                / 2
                * (times[t] - times[t - 1]);
      }
      reliability[t] = Math.exp(-hazard);
    }
    return reliability;
  }

  /** Each rate is that of crossings both ways, times a factor. */
  private double rate(Moments moments, double threshold) {
    double level = threshold / Math.sqrt(moments.zeroth());
    if (!(level < 40)) {
      return 0;
    }
    double bandwidthFactor = Math.sqrt(Math.PI / 2) * moments.bandwidth();
    return moments.crossings(threshold)
        * switch (this) {
          case STATIONARY_POISSON -> 1;
          case COROTIS, STATIONARY_COROTIS -> PassageFormula.clumps(bandwidthFactor, level);
          case ENVELOPE -> bandwidthFactor * level;
          case WU ->
              Math.sqrt(2 / Math.PI)
                  * level
                  * moments.irregularity()
                  * Math.sqrt(moments.zeroth() * moments.fourth())
                  / moments.second();
        };
  }
}
