package org.isoquake.engine.script.element.fibre;

/** A force of a section, with the deformation that goes with it. */
public enum Resultant {
  AXIAL,
  MOMENT_Z,
  SHEAR_Y,
  MOMENT_Y,
  SHEAR_Z,
  TORQUE
}
