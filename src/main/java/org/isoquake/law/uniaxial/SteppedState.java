package org.isoquake.law.uniaxial;

/**
 * The state of a law that moves on from its committed point. A trial at the committed strain gives
 * the committed results, so a yielding spring keeps its plastic tangent, as it does in OpenSees.
 */
abstract class SteppedState extends UniaxialState {
  /** The change of strain that OpenSees takes for none. */
  static final double ROUNDING = Math.ulp(1.0);

  double lastStrain;
  double lastStress;
  double lastTangent;

  private final double initialTangent;
  private double trialStrain;

  SteppedState(double initialTangent) {
    this(initialTangent, initialTangent);
  }

  SteppedState(double initialTangent, double tangentAtRest) {
    this.initialTangent = initialTangent;
    tangent = tangentAtRest;
    lastTangent = tangentAtRest;
  }

  /** Sets the stress and the tangent at a strain that differs from the committed one. */
  abstract void move(double strain, double change);

  /** Keeps the history of the last move. The committed point is still the one before it. */
  abstract void accept(double strain, double change);

  @Override
  public final void follow(double strain, double rate, double dt) {
    double change = strain - lastStrain;
    if (Math.abs(change) < ROUNDING) {
      trialStrain = lastStrain;
      stress = lastStress;
      tangent = lastTangent;
    } else {
      trialStrain = strain;
      move(strain, change);
    }
  }

  @Override
  public final void commit() {
    if (trialStrain != lastStrain) {
      accept(trialStrain, trialStrain - lastStrain);
      lastStrain = trialStrain;
      lastStress = stress;
      lastTangent = tangent;
    }
  }

  @Override
  public final double initialTangent() {
    return initialTangent;
  }
}
