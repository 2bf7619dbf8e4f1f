package org.isoquake.vibration;

import java.util.Locale;

/** A formula for the probability that a stationary response passes ± a threshold. */
public enum PassageFormula {
  /** Crossings come independently. */
  POISSON,
  /** Vanmarcke (1975), which allows for clumps of crossings and for the start. */
  VANMARCKE,
  /** Taflanidis and Beck's correction: Eq. 12 and 16 to 18 of Giaralis and Taflanidis (2016). */
  TAFLANIDIS_BECK;

  private static final double TAFLANIDIS_BECK_FACTOR =
      Math.pow(2 / Math.sqrt(Math.PI), 0.1) * Math.sqrt(2);

  /** Its name in tables and study files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Minus the logarithm of the probability of staying within the threshold. */
  double hazard(RandomResponse response, double threshold) {
    double level = threshold / response.std();
    double tail = Math.exp(-level * level / 2);
    double crossings = response.crossingRate() * response.duration() * tail;
    return switch (this) {
      case POISSON -> crossings;
      case VANMARCKE ->
          crossings * clumps(Math.sqrt(Math.PI / 2) * Math.pow(response.bandwidth(), 1.2), level)
              - Math.log1p(-tail);
      case TAFLANIDIS_BECK ->
          crossings * clumps(TAFLANIDIS_BECK_FACTOR * Math.pow(response.flatness(), 0.6), level);
    };
  }

  /**
   * The fraction of crossings that start a clump, at a threshold of {@code level} standard
   * deviations.
   */
  static double clumps(double bandwidthFactor, double level) {
    return Math.expm1(-bandwidthFactor * level) / Math.expm1(-level * level / 2);
  }
}
