package org.isoquake.engine.script.element.member;

import org.isoquake.structure.fem.Vector3;

/** The local axes of an element, as unit vectors in global axes. */
public record Triad(Vector3 x, Vector3 y, Vector3 z) {
  /** The axes with this x, and with a y in the plane of the two vectors. */
  public static Triad of(Vector3 alongX, Vector3 inPlaneXy) {
    Vector3 x = unit(alongX);
    Vector3 z = unit(x.cross(inPlaneXy));
    return new Triad(x, z.cross(x), z);
  }

  /** Local x, y or z, numbered from 0. */
  public Vector3 axis(int index) {
    return index == 0 ? x : index == 1 ? y : z;
  }

  /** Whether the vectors that gave the axes were neither zero nor parallel. */
  public boolean defined() {
    return Double.isFinite(y.length());
  }

  private static Vector3 unit(Vector3 vector) {
    return vector.over(vector.length());
  }
}
