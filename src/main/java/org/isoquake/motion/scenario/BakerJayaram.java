package org.isoquake.motion.scenario;

/** Baker and Jayaram's (2008) correlation between the residuals of ln Sa at two periods. */
public final class BakerJayaram {
  // The fit starts here, and has a pole just below.
  private static final double SHORTEST = 0.01;
  private static final double CORNER = 0.109;

  private BakerJayaram() {}

  /** The correlation coefficient. Periods below 0.01 s are taken as 0.01 s. */
  public static double correlation(double period, double other) {
    double shorter = Math.max(SHORTEST, Math.min(period, other));
    double longer = Math.max(SHORTEST, Math.max(period, other));
    if (shorter == longer) {
      return 1;
    }
    double c2 =
        1
            - 0.105
                * (1 - 1 / (1 + StrictMath.exp(100 * longer - 5)))
                * (longer - shorter)
                / (longer - 0.0099);
    if (longer < CORNER) {
      return c2;
    }
    double c1 = 1 - StrictMath.sin(0.366 * StrictMath.log(longer / Math.max(shorter, CORNER)));
    if (shorter > CORNER) {
      return c1;
    }
    double c4 = c1 + 0.5 * (Math.sqrt(c1) - c1) * (1 + StrictMath.cos(Math.PI * shorter / CORNER));
    return longer < 0.2 ? Math.min(c2, c4) : c4;
  }
}
