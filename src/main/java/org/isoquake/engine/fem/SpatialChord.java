package org.isoquake.engine.fem;

import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.Vector3;

/** A chord in space: the stretch, four turns, the twist and two sways. */
final class SpatialChord extends Chord {
  private final int from;
  private final int to;
  private final Vector3 along;
  private final Vector3 depth;
  private final Vector3 width;

  SpatialChord(FiniteElementModel model, Member member, Numbering numbering) {
    super(model, member, numbering, 8, 17);
    from = numbering.place(member.from(), Numbering.X);
    to = numbering.place(member.to(), Numbering.X);
    along = model.chord(member).over(length);
    depth = member.depth();
    width = along.cross(depth);
  }

  @Override
  void deform(double[] x, double[] v) {
    double dx = x[to] - x[from];
    double dy = x[to + 1] - x[from + 1];
    double dz = x[to + 2] - x[from + 2];
    double swayY = depth.dot(dx, dy, dz);
    double swayZ = width.dot(dx, dy, dz);
    double ix = x[from + 3];
    double iy = x[from + 4];
    double iz = x[from + 5];
    double jx = x[to + 3];
    double jy = x[to + 4];
    double jz = x[to + 5];
    v[0] = along.dot(dx, dy, dz);
    v[1] = width.dot(ix, iy, iz) - swayY * perLength;
    v[2] = swayY * perLength - width.dot(jx, jy, jz);
    v[3] = -depth.dot(ix, iy, iz) - swayZ * perLength;
    v[4] = swayZ * perLength + depth.dot(jx, jy, jz);
    v[5] = along.dot(jx - ix, jy - iy, jz - iz);
    v[6] = swayY;
    v[7] = swayZ;
  }

  @Override
  void respond(double[] k, double[] v, double[] q) {
    multiply(k, v[0], v[1], v[2], v[3], v[4], q);
    q[5] = k[15] * v[5];
    q[6] = k[16] * v[6];
    q[7] = k[16] * v[7];
  }

  /** A symmetric matrix of five rows times a vector. */
  static void multiply(double[] k, double a, double b, double c, double d, double e, double[] q) {
    q[0] = k[0] * a + k[1] * b + k[2] * c + k[3] * d + k[4] * e;
    q[1] = k[1] * a + k[5] * b + k[6] * c + k[7] * d + k[8] * e;
    q[2] = k[2] * a + k[6] * b + k[9] * c + k[10] * d + k[11] * e;
    q[3] = k[3] * a + k[7] * b + k[10] * c + k[12] * d + k[13] * e;
    q[4] = k[4] * a + k[8] * b + k[11] * c + k[13] * d + k[14] * e;
  }

  /** {@link #deform} and {@link #respond} are written out again, which keeps all in registers. */
  @Override
  void transmit(double[] k, double[] x, double[] further, double[] y) {
    double dx = x[to] - x[from];
    double dy = x[to + 1] - x[from + 1];
    double dz = x[to + 2] - x[from + 2];
    double swayY = depth.dot(dx, dy, dz);
    double swayZ = width.dot(dx, dy, dz);
    double a = along.dot(dx, dy, dz);
    double b = width.dot(x[from + 3], x[from + 4], x[from + 5]) - swayY * perLength;
    double c = swayY * perLength - width.dot(x[to + 3], x[to + 4], x[to + 5]);
    double d = -depth.dot(x[from + 3], x[from + 4], x[from + 5]) - swayZ * perLength;
    double e = swayZ * perLength + depth.dot(x[to + 3], x[to + 4], x[to + 5]);
    double twist =
        along.dot(x[to + 3] - x[from + 3], x[to + 4] - x[from + 4], x[to + 5] - x[from + 5]);
    double shearY = further[6] + k[16] * swayY;
    double shearZ = further[7] + k[16] * swayZ;
    double torque = further[5] + k[15] * twist;
    double axial = further[0] + k[0] * a + k[1] * b + k[2] * c + k[3] * d + k[4] * e;
    double startY = further[1] + k[1] * a + k[5] * b + k[6] * c + k[7] * d + k[8] * e;
    double endY = further[2] + k[2] * a + k[6] * b + k[9] * c + k[10] * d + k[11] * e;
    double startZ = further[3] + k[3] * a + k[7] * b + k[10] * c + k[12] * d + k[13] * e;
    double endZ = further[4] + k[4] * a + k[8] * b + k[11] * c + k[13] * d + k[14] * e;
    shearY += (endY - startY) * perLength;
    shearZ += (endZ - startZ) * perLength;
    addVector(-axial, -shearY, -shearZ, y, from);
    addVector(axial, shearY, shearZ, y, to);
    addVector(-torque, -startZ, startY, y, from + 3);
    addVector(torque, endZ, -endY, y, to + 3);
  }

  /** Adds a force or a moment that is given along the chord, its depth and its width. */
  private void addVector(double a, double d, double w, double[] y, int at) {
    y[at] += a * along.x() + d * depth.x() + w * width.x();
    y[at + 1] += a * along.y() + d * depth.y() + w * width.y();
    y[at + 2] += a * along.z() + d * depth.z() + w * width.z();
  }

  @Override
  void addRigidities(double axial, double alongY, double alongZ, double torsional) {
    elastic[0] += axial * perLength;
    elastic[5] += 4 * alongY * perLength;
    elastic[6] -= 2 * alongY * perLength;
    elastic[9] += 4 * alongY * perLength;
    elastic[12] += 4 * alongZ * perLength;
    elastic[13] -= 2 * alongZ * perLength;
    elastic[14] += 4 * alongZ * perLength;
    elastic[15] += torsional * perLength;
  }
}
