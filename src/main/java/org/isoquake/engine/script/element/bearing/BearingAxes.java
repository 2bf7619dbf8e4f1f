package org.isoquake.engine.script.element.bearing;

import org.isoquake.structure.fem.Vector3;

/**
 * The local axes of a bearing and the place of its shear spring.
 *
 * @param axial the unit vector along local x, which is usually vertical
 * @param lateral the unit vector along local y
 * @param firstArm the distance from the first node to the shear spring
 * @param secondArm the distance from the shear spring to the second node
 * @param plane whether the model has two dimensions
 */
public record BearingAxes(
    Vector3 axial, Vector3 lateral, double firstArm, double secondArm, boolean plane) {
  /** The unit vector along local z. */
  public Vector3 transverse() {
    return axial.cross(lateral);
  }
}
