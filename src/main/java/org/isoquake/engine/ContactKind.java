package org.isoquake.engine;

/** What happens at a {@link Contact}. */
public enum ContactKind {
  /**
   * Pounding on a moat wall, on either side. It lasts half a period, and its peak force must be
   * sampled.
   */
  IMPACT(40),
  /**
   * A sliding bearing lifts off, or a rubber bearing cavitates. The column above damps the landing.
   */
  UPLIFT(6);

  private static final int MOST_PARTS = 32;
  private final int stepsPerPeriod;

  ContactKind(int stepsPerPeriod) {
    this.stepsPerPeriod = stepsPerPeriod;
  }

  /** The number of parts of a run's step, for a mass on the stiffness of such a contact. */
  int parts(Run run, double mass, double stiffness) {
    double longest = 2 * Math.PI * Math.sqrt(mass / stiffness) / stepsPerPeriod;
    // Halving a run's step halves these parts too.
    double step = run.timeStep() * (1 << run.settings().halvings());
    return (int) Math.min(MOST_PARTS, Math.ceil(step / longest));
  }
}
