package org.isoquake.law.uniaxial;

/** What the concretes share: the initial modulus, and the extreme strain in compression. */
abstract class ConcreteState extends SteppedState {
  final double modulus;

  /** The most compressive strain so far. */
  double crush;

  ConcreteState(double modulus) {
    super(modulus);
    this.modulus = modulus;
  }

  final void set(double newStress, double newTangent) {
    stress = newStress;
    tangent = newTangent;
  }
}
