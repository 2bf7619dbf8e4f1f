package org.isoquake.engine;

import org.isoquake.structure.Extras;

/**
 * How time histories are integrated.
 *
 * @param timeStep the longest step, in s
 * @param collapseDrift the storey drift ratio at which a building counts as collapsed
 * @param freeVibration how long a run goes on after its record has ended, in s
 * @param halvings how often every step is halved, whatever its length would otherwise be
 */
public record Settings(
    double timeStep, double collapseDrift, double freeVibration, Extras extras, int halvings) {
  /** For runs that measure nothing extra. */
  public Settings(double timeStep, double collapseDrift, double freeVibration) {
    this(timeStep, collapseDrift, freeVibration, Extras.NONE, 0);
  }

  public Settings measuring(Extras other) {
    return new Settings(timeStep, collapseDrift, freeVibration, other, halvings);
  }

  /** These settings with another longest step. */
  public Settings withTimeStep(double longest) {
    return new Settings(longest, collapseDrift, freeVibration, extras, halvings);
  }

  /** The fewest equal parts of a record's step that are no longer than the longest step. */
  public int partsOf(double recordStep) {
    return (int) Math.max(1, Math.ceil(recordStep / timeStep - 1e-9));
  }

  public static final Settings DEFAULT = new Settings(0.01, 0.10, 0);
}
