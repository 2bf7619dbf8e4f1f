package org.isoquake.engine.script.element.member;

import org.isoquake.structure.fem.Vector3;

/** The local axes of a member after a finite rotation, which is kept as a unit quaternion. */
final class Attitude {
  /** The rotated local x, y and z. */
  final double[][] axes = new double[3][3];

  private final Triad unrotated;
  private final double[] trial = {1, 0, 0, 0};
  private final double[] committed = {1, 0, 0, 0};
  private final double[] trialAngles = new double[3];
  private final double[] committedAngles = new double[3];

  Attitude(Triad unrotated) {
    this.unrotated = unrotated;
  }

  /** Turns from the committed attitude, by the change of three rotations of a node. */
  void follow(double[] displacements, int first) {
    System.arraycopy(displacements, first, trialAngles, 0, 3);
    double x = trialAngles[0] - committedAngles[0];
    double y = trialAngles[1] - committedAngles[1];
    double z = trialAngles[2] - committedAngles[2];
    double square = x * x + y * y + z * z;
    // The quaternion is normalised afterwards, so it needs only the tangent of half the angle.
    double scale =
        square < 1e-4
            ? 0.5 + square * (1. / 24 + square * (1. / 240))
            : Math.tan(Math.sqrt(square) / 2) / Math.sqrt(square);
    turn(committed, 1, scale * x, scale * y, scale * z);
  }

  /**
   * Turns from one attitude towards another, by half the tangent of half the angle between them.
   */
  void bisect(Attitude from, Attitude to) {
    double[] a = from.trial;
    double[] b = to.trial;
    turn(
        a,
        2 * (a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3]),
        a[0] * b[1] - b[0] * a[1] + a[2] * b[3] - a[3] * b[2],
        a[0] * b[2] - b[0] * a[2] + a[3] * b[1] - a[1] * b[3],
        a[0] * b[3] - b[0] * a[3] + a[1] * b[2] - a[2] * b[1]);
  }

  void commit() {
    System.arraycopy(trial, 0, committed, 0, 4);
    System.arraycopy(trialAngles, 0, committedAngles, 0, 3);
  }

  private void turn(double[] from, double w, double x, double y, double z) {
    double scalar = w * from[0] - x * from[1] - y * from[2] - z * from[3];
    double i = w * from[1] + x * from[0] + y * from[3] - z * from[2];
    double j = w * from[2] + y * from[0] + z * from[1] - x * from[3];
    double k = w * from[3] + z * from[0] + x * from[2] - y * from[1];
    double scale = 1 / Math.sqrt(scalar * scalar + i * i + j * j + k * k);
    trial[0] = scale * scalar;
    trial[1] = scale * i;
    trial[2] = scale * j;
    trial[3] = scale * k;
    rotate(unrotated.x(), axes[0]);
    rotate(unrotated.y(), axes[1]);
    rotate(unrotated.z(), axes[2]);
  }

  private void rotate(Vector3 axis, double[] rotated) {
    double x = 2 * (trial[2] * axis.z() - trial[3] * axis.y());
    double y = 2 * (trial[3] * axis.x() - trial[1] * axis.z());
    double z = 2 * (trial[1] * axis.y() - trial[2] * axis.x());
    rotated[0] = axis.x() + trial[0] * x + trial[2] * z - trial[3] * y;
    rotated[1] = axis.y() + trial[0] * y + trial[3] * x - trial[1] * z;
    rotated[2] = axis.z() + trial[0] * z + trial[1] * y - trial[2] * x;
  }
}
