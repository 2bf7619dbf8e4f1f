package org.isoquake.law;

/**
 * A spring that adds nothing to the bilinear idealisation of its level, because it acts only in
 * motion or beyond a gap.
 */
public interface AddedSpring extends Spring {
  @Override
  default double initialStiffness() {
    return 0;
  }

  @Override
  default double postYieldStiffness() {
    return 0;
  }

  @Override
  default double characteristicStrength() {
    return 0;
  }
}
