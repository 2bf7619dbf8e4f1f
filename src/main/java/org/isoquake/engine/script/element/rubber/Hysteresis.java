package org.isoquake.engine.script.element.rubber;

/**
 * The hysteretic shear force of a bearing in plan, as a fraction z of its strength. A slope is the
 * derivative of z by the displacement over the yield displacement: two by two, row by row.
 */
abstract class Hysteresis {
  /** The trial z along local y. */
  double alongY;

  /** The trial z along local z. */
  double alongZ;

  /** Computes a trial at shear deformations, given the inverse of the yield displacement. */
  abstract void follow(double y, double z, double perYield);

  abstract void commit();

  /** Overwrites the exact slope of the last trial. */
  abstract void slope(double[] matrix);

  /** Overwrites the slope that OpenSees puts in its tangent. */
  void reportedSlope(double[] matrix) {
    slope(matrix);
  }

  /** Whether OpenSees has computed a shear tangent yet, in place of the initial one. */
  boolean started() {
    return true;
  }
}
