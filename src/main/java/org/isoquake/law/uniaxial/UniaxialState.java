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

  /**
   * Accepts the last trial. It leaves the three results as they are, unless the material breaks by
   * fatigue.
   */
  public abstract void commit();

  /** The slope of the stress at the last trial, which differs from a reported secant. */
  public double iterationTangent() {
    return tangent;
  }

  /** The tangent that initial-stiffness Rayleigh damping uses. */
  public abstract double initialTangent();

  /**
   * Right after a commit, finds the strains between which the stress stays on the present tangent,
   * so that a fibre can be left alone there. One step to the last of any series of strains in the
   * range must give the same state as the series. A bound that equals the committed strain moves
   * with it: the branch then holds only until the strain reverses.
   *
   * @param strain the committed strain
   * @param range receives the least and the greatest strain
   * @return whether there is such a range
   */
  public boolean straightRange(double strain, double[] range) {
    return false;
  }

  /** Fills the range of {@link #straightRange}, and says whether it has any width. */
  protected static boolean between(double least, double greatest, double[] range) {
    range[0] = least;
    range[1] = greatest;
    return least < greatest;
  }
}
