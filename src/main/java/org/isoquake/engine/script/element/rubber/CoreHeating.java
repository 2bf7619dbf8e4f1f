package org.isoquake.engine.script.element.rubber;

import org.isoquake.law.LeadCore;

/**
 * The rise in temperature of a lead core (Kalpakidis and Constantinou 2009). OpenSees advances it
 * by Heun's rule, with three departures: the first slope is never negative, the two slopes take the
 * cooling at the end of this step and of the next, and the power uses the z of the step's start.
 */
final class CoreHeating {
  private static final double PI = RubberLayers.ROUNDED_PI;

  double temperature;

  private final double perJoule;
  private final double conduction;
  private final double shims;
  private final double perSecond;
  private double nextTime = -1;
  private double nextCooling;
  private double inverseRoot;

  CoreHeating(RubberLayers layers, LaminatedBearing.Lead lead) {
    double radius = layers.hole() / 2;
    double capacity = lead.density() * lead.specificHeat() * (layers.rubber() + layers.steel());
    perJoule = 1 / (capacity * PI * radius * radius);
    conduction = lead.steelConductivity() / (radius * capacity);
    shims = 1.274 * layers.steel() / radius;
    perSecond = lead.steelDiffusivity() / (radius * radius);
  }

  /** Takes in the power that the core dissipates in a step of the earthquake. */
  void heat(double power, double dt, double time) {
    double cooling = Math.abs(time - nextTime) < 1e-9 * dt ? nextCooling : cooling(time);
    nextTime = time + dt;
    nextCooling = cooling(nextTime);
    double first = Math.max(0, dt * (perJoule * power - cooling * temperature));
    double second = dt * (perJoule * power - nextCooling * (temperature + first));
    temperature += (first + second) / 2;
  }

  /** The strength as a fraction of the cold one. */
  double strengthLeft() {
    return Math.exp(-LeadCore.WEAKENING * temperature);
  }

  /** The fraction of its temperature that flows to the plates and the shims in a unit of time. */
  private double cooling(double time) {
    double tau = perSecond * time;
    // Once the time changes slowly, a binomial series corrects the last root to about 1e-9.
    double excess = tau * inverseRoot * inverseRoot * inverseRoot - 1;
    inverseRoot =
        Math.abs(excess) < 0.01
            ? inverseRoot * (1 - excess * (1 / 3.0 - excess * (2 / 9.0 - excess * (14 / 81.0))))
            : 1 / Math.cbrt(tau);
    return conduction * (1 / LeadCore.phi(tau, PI) + shims * inverseRoot);
  }
}
