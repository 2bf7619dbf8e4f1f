package org.isoquake.engine;

/**
 * The state of a finite-element model after a step, on any engine. Directions are x (0), y (1) and
 * z (2).
 */
public interface ModelState {
  double displacement(int node, int direction);

  /** Absolute, at a node of a floor. */
  double acceleration(int node, int direction);

  /**
   * The force with which a bearing resists the motion of its upper node. Along z, tension is
   * positive.
   */
  double bearingForce(int bearing, int direction);

  /** The rise in temperature of a bearing's lead core, or the greatest so far. */
  double coreTemperature(int bearing);

  /**
   * Of a section of one of {@link StrainRecorder#recordedMembers}: its stretch (0), and its change
   * of strain with y (1) and with z (2).
   */
  double sectionStrain(int member, int section, int part);
}
