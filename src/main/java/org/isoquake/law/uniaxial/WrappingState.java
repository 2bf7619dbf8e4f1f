package org.isoquake.law.uniaxial;

/** The state of a law that modifies one other law. */
abstract class WrappingState extends UniaxialState {
  /** The share of the initial tangent that OpenSees leaves to a broken material. */
  static final double REMNANT = 1e-8;

  final UniaxialState inner;
  private final double initialTangent;

  WrappingState(UniaxialState inner) {
    this.inner = inner;
    initialTangent = inner.initialTangent();
    showInner();
  }

  final void showInner() {
    stress = inner.stress;
    tangent = inner.tangent;
    damping = inner.damping;
  }

  final void showBroken(double remainingStress) {
    stress = remainingStress;
    tangent = REMNANT * initialTangent;
    damping = 0;
  }

  @Override
  public final double initialTangent() {
    return initialTangent;
  }
}
