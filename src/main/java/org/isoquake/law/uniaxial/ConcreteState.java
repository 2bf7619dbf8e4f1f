package org.isoquake.law.uniaxial;

/** What the concretes share: the committed point, and the extreme strain in compression. */
abstract class ConcreteState extends UniaxialState {
  /** OpenSees keeps the committed tangent for a smaller change of strain. */
  static final double STILL = Math.ulp(1.0);

  final double modulus;
  double trialStrain;
  double lastStrain;
  double lastStress;
  double lastTangent;

  /** The most compressive strain so far. */
  double crush;

  ConcreteState(double modulus) {
    this.modulus = modulus;
    tangent = modulus;
    lastTangent = modulus;
  }

  /** Computes the stress and the tangent at a strain other than the committed one. */
  abstract void move(double strain);

  /** Updates the unloading branches for the last trial, before it becomes the committed point. */
  abstract void remember();

  @Override
  public final void follow(double strain, double rate, double dt) {
    if (Math.abs(strain - lastStrain) < STILL) {
      trialStrain = lastStrain;
      set(lastStress, lastTangent);
    } else {
      trialStrain = strain;
      move(strain);
    }
  }

  @Override
  public final void commit() {
    remember();
    lastStrain = trialStrain;
    lastStress = stress;
    lastTangent = tangent;
  }

  @Override
  public final double initialTangent() {
    return modulus;
  }

  final void set(double newStress, double newTangent) {
    stress = newStress;
    tangent = newTangent;
  }
}
