package org.isoquake.engine.script.element;

/**
 * The step of the analysis that is being solved.
 *
 * @param dt its duration, which is zero while gravity is applied
 * @param time the time at its end, from the start of the earthquake
 * @param loadFactor the fraction of the gravity load that acts, which is 1 during the earthquake
 */
public record Step(double dt, double time, double loadFactor) {
  /** A step of the gravity analysis. */
  public static Step gravity(double loadFactor) {
    return new Step(0, 0, loadFactor);
  }
}
