package org.isoquake.law.uniaxial;

/** The state of a law whose stress depends only on the present strain and rate. */
abstract class MemorylessState extends UniaxialState {
  private double initialTangent;

  /** This state at zero strain, whose tangent there becomes the initial one. */
  final UniaxialState started() {
    follow(0, 0, 0);
    initialTangent = tangent;
    return this;
  }

  @Override
  public final void commit() {}

  @Override
  public final double initialTangent() {
    return initialTangent;
  }
}
