package org.isoquake.law.uniaxial;

/**
 * The state of one spring or fibre. A trial depends only on the committed state and on its own
 * arguments, so a rejected trial needs no undoing. A new state has the results of zero strain.
 */
public abstract class UniaxialState {
  /** The stress of the last trial, with its viscous part. */
  public double stress;

  /** The derivative of the stress by the strain, as OpenSees reports it. */
  public double tangent;

  /** The derivative of the stress by the strain rate. */
  public double damping;

  /**
   * Computes a trial.
   *
   * @param dt the time since the committed state, which is zero in a static analysis
   */
  public abstract void follow(double strain, double rate, double dt);

  /** Accepts the last trial. It leaves the three results as they are. */
  public abstract void commit();

  /** The tangent that initial-stiffness Rayleigh damping uses. */
  public abstract double initialTangent();
}
