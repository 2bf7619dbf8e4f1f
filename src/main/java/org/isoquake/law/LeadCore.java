package org.isoquake.law;

/**
 * The heating of a lead core, by Kalpakidis and Constantinou (2009): ρ c h dT/dt = Q |z| |v| / (π
 * a²) - (k T / a) (1 / Φ + 1.274 ts / (a τ^(1/3))), with τ = α t / a². Its strength is exp(-0.0069
 * T) of the cold one.
 */
public final class LeadCore {
  /** The rate at which the logarithm of its strength falls with each kelvin. */
  public static final double WEAKENING = 0.0069;

  // The rate of cooling changes slowly, and is kept until the time has grown by this factor.
  private static final double KEPT_FOR = 1.02;

  private final double radius;
  private final double steel;
  private final double perJoule;
  private double seconds;
  private double until;
  private double cooling;
  private double temperature;
  private double hottest;
  private double share = 1;

  LeadCore(Elastomer.Core core) {
    radius = core.diameter() / 2;
    steel = core.steel();
    perJoule =
        1
            / (Elastomer.Core.DENSITY
                * Elastomer.Core.SPECIFIC_HEAT
                * core.height()
                * Math.PI
                * radius
                * radius);
  }

  /** Takes in a step's work, and gives the fraction of its strength that is left. */
  double heat(double work, double dt) {
    seconds += dt;
    if (seconds > until) {
      until = KEPT_FOR * seconds;
      double tau = Elastomer.Core.DIFFUSIVITY * (seconds + until) / 2 / (radius * radius);
      cooling =
          perJoule
              * Math.PI
              * radius
              * Elastomer.Core.CONDUCTIVITY
              * (1 / phi(tau, Math.PI) + 1.274 * steel / (radius * StrictMath.cbrt(tau)));
    }
    double rise = perJoule * work - cooling * dt * temperature;
    temperature += rise;
    hottest = temperature > hottest ? temperature : hottest;
    // A step's rise is small enough for three terms of the exponential.
    double x = WEAKENING * rise;
    share *= 1 - x * (1 - x * (0.5 - x * (1 / 6.0)));
    return share;
  }

  double hottest() {
    return hottest;
  }

  /** The function Φ of the conduction into the end plates, for a value of π that may be rounded. */
  public static double phi(double tau, double pi) {
    if (tau < 0.6) {
      double x = tau / 4;
      return 2 * Math.sqrt(tau / pi) - tau / pi * (2 - x - x * x - 3.75 * x * x * x);
    }
    double y = 1 / (4 * tau);
    return 8 / (3 * pi) - (1 - y / 3 + y * y / 6 - y * y * y / 12) / (2 * Math.sqrt(pi * tau));
  }
}
