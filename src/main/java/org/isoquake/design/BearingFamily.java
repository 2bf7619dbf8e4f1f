package org.isoquake.design;

import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.FrictionLaw;
import org.isoquake.law.Pendulum;

/** Bilinear bearings whose post-yield stiffness Kd and characteristic strength Qd can be chosen. */
public sealed interface BearingFamily {
  /** One of {@code count} equal bearings, which together have this Kd and Qd under this weight. */
  BearingLaw law(double stiffness, double strength, double weight, int count);

  /** The yield displacement of a layer with this Kd and Qd. */
  double yieldDisplacement(double stiffness, double strength);

  /** The largest Qd of a layer that has the force Kd D + Qd at the displacement D. */
  double largestStrength(double force, double displacement, double weight);

  /** The damping ratio that no hysteresis loop of the family exceeds. */
  double largestDamping();

  /**
   * Lead-rubber bearings.
   *
   * @param stiffnessRatio K1 / Kd
   */
  record LeadRubber(double stiffnessRatio) implements BearingFamily {
    @Override
    public BearingLaw law(double stiffness, double strength, double weight, int count) {
      return new BilinearLaw(
          stiffnessRatio * stiffness / count, stiffness / count, strength / count);
    }

    @Override
    public double yieldDisplacement(double stiffness, double strength) {
      return strength / ((stiffnessRatio - 1) * stiffness);
    }

    /** A stronger layer would not yield. */
    @Override
    public double largestStrength(double force, double displacement, double weight) {
      return force * (1 - 1 / stiffnessRatio);
    }

    @Override
    public double largestDamping() {
      return 2 / Math.PI * (Math.sqrt(stiffnessRatio) - 1) / (Math.sqrt(stiffnessRatio) + 1);
    }
  }

  /** Single friction pendulums with a constant friction coefficient. */
  record FrictionPendulum() implements BearingFamily {
    /** The limits beyond which a study calls these values unusual. */
    public static final double LARGEST_FRICTION = 0.35;

    public static final double LARGEST_RADIUS = 20;

    /** The default of a study's 'yield_displacement'. */
    private static final double SLIP = 1e-3;

    /** One with an effective radius and a friction coefficient. */
    public static Pendulum of(double radius, double friction) {
      return new Pendulum(radius, FrictionLaw.constant(friction), SLIP);
    }

    @Override
    public BearingLaw law(double stiffness, double strength, double weight, int count) {
      return of(weight / stiffness, strength / weight);
    }

    @Override
    public double yieldDisplacement(double stiffness, double strength) {
      return SLIP;
    }

    @Override
    public double largestStrength(double force, double displacement, double weight) {
      return Math.min(LARGEST_FRICTION * weight, force - weight / LARGEST_RADIUS * displacement);
    }

    @Override
    public double largestDamping() {
      return 2 / Math.PI;
    }
  }
}
