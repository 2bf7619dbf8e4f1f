package org.isoquake.design;

import java.util.Optional;

/**
 * The equivalent-linear response of an isolation layer with one set of bearing properties.
 *
 * @param withTorsion the displacement of the worst bearing, if the plan or a least factor is known
 * @param restoringForce F(D) − F(D/2)
 */
public record PreliminaryDesign(
    EffectiveProperties effective,
    Optional<Torsion> torsion,
    Optional<Double> withTorsion,
    double restoringForce,
    double requiredRestoringForce) {
  /**
   * Beyond this fraction of its radius, the small-angle law of a pendulum understates its force.
   */
  public static final double SMALL_ANGLE = 0.3;

  /** With torsion, where that is known. */
  public double largestDisplacement() {
    return withTorsion.orElse(effective.displacement());
  }

  /** Whether it passes the restoring-force check. */
  public boolean recentres() {
    return restoringForce >= requiredRestoringForce;
  }
}
