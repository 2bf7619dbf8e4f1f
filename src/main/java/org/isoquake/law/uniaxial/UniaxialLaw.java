package org.isoquake.law.uniaxial;

/**
 * A stress-strain or force-deformation law, in the units of the script that defines it. It is
 * immutable, and many springs and fibres may share it.
 */
public interface UniaxialLaw {
  /** A new state of the virgin material, at zero strain. */
  UniaxialState atRest();

  /** Whether the stress is always the tangent times the strain, plus the damping times the rate. */
  default boolean linear() {
    return false;
  }
}
