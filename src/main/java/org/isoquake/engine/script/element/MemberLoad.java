package org.isoquake.engine.script.element;

/** A uniform load for each unit of a member's length, along its local x, y and z. */
public record MemberLoad(double axial, double alongY, double alongZ) {
  public static final MemberLoad NONE = new MemberLoad(0, 0, 0);

  /** This load and a multiple of another. */
  public MemberLoad plus(double factor, MemberLoad other) {
    return new MemberLoad(
        axial + factor * other.axial,
        alongY + factor * other.alongY,
        alongZ + factor * other.alongZ);
  }
}
