package org.isoquake.engine.fem;

import org.isoquake.structure.fem.FiniteElementModel;
import org.isoquake.structure.fem.Member;
import org.isoquake.structure.fem.Vector3;

/** A chord of a plane frame: the stretch, two turns and a sway. */
final class PlaneChord extends Chord {
  private final int from;
  private final int to;
  private final double alongX;
  private final double alongZ;

  /** The y of the axis about which it bends: 1 or -1. */
  private final double sense;

  PlaneChord(FiniteElementModel model, Member member, Numbering numbering) {
    super(model, member, numbering, 4, 7);
    from = numbering.place(member.from(), Numbering.X);
    to = numbering.place(member.to(), Numbering.X);
    Vector3 along = model.chord(member).over(length);
    alongX = along.x();
    alongZ = along.z();
    sense = along.cross(member.depth()).y();
  }

  @Override
  void deform(double[] x, double[] v) {
    double dx = x[to] - x[from];
    double dz = x[to + 1] - x[from + 1];
    double sway = sense * (dx * alongZ - dz * alongX);
    v[0] = dx * alongX + dz * alongZ;
    v[1] = sense * x[from + 2] - sway * perLength;
    v[2] = sway * perLength - sense * x[to + 2];
    v[3] = sway;
  }

  @Override
  void respond(double[] k, double[] v, double[] q) {
    double stretch = v[0];
    double first = v[1];
    double second = v[2];
    q[0] = k[0] * stretch + k[1] * first + k[2] * second;
    q[1] = k[1] * stretch + k[3] * first + k[4] * second;
    q[2] = k[2] * stretch + k[4] * first + k[5] * second;
    q[3] = k[6] * v[3];
  }

  @Override
  void transmit(double[] k, double[] x, double[] further, double[] y) {
    double dx = x[to] - x[from];
    double dz = x[to + 1] - x[from + 1];
    double sway = sense * (dx * alongZ - dz * alongX);
    double stretch = dx * alongX + dz * alongZ;
    double first = sense * x[from + 2] - sway * perLength;
    double second = sway * perLength - sense * x[to + 2];
    double geometric = k[6] * sway + further[3];
    double axial = k[0] * stretch + k[1] * first + k[2] * second + further[0];
    double start = k[1] * stretch + k[3] * first + k[4] * second + further[1];
    double end = k[2] * stretch + k[4] * first + k[5] * second + further[2];
    double shear = sense * ((end - start) * perLength + geometric);
    double fx = axial * alongX + shear * alongZ;
    double fz = axial * alongZ - shear * alongX;
    y[from] -= fx;
    y[from + 1] -= fz;
    y[from + 2] += sense * start;
    y[to] += fx;
    y[to + 1] += fz;
    y[to + 2] -= sense * end;
  }

  @Override
  void addRigidities(double axial, double alongY, double alongZ, double torsional) {
    elastic[0] += axial * perLength;
    elastic[3] += 4 * alongY * perLength;
    elastic[4] -= 2 * alongY * perLength;
    elastic[5] += 4 * alongY * perLength;
  }
}
