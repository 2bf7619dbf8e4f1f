package org.isoquake.engine.fem;

import java.util.stream.IntStream;
import org.isoquake.law.LawState;
import org.isoquake.structure.mesh.Mesh;

/** A damper or a piece of wall, which acts along one direction between two nodes. */
final class Strut implements Element {
  final LawState device;
  private final int[] from;
  private final int[] to;
  private final double[] along;
  private final int[] unknowns;

  Strut(Mesh.Strut strut, Numbering numbering) {
    device = strut.spring().springState();
    from = IntStream.range(0, 3).map(way -> numbering.place(strut.from(), way)).toArray();
    to = IntStream.range(0, 3).map(way -> numbering.place(strut.to(), way)).toArray();
    along = new double[] {strut.along().x(), strut.along().y(), strut.along().z()};
    unknowns = numbering.unknownsOf(strut.from(), strut.to());
  }

  @Override
  public int[] unknowns() {
    return unknowns;
  }

  void update(Assembly frame) {
    double stretch = across(frame.displacements);
    device.follow(
        stretch,
        0,
        frame.perHalfStep * (stretch - across(frame.committed)) - across(frame.velocities),
        frame.step());
  }

  void resist(double[] y) {
    push(y, device.fx());
  }

  @Override
  public void stiffen(double[] x, double[] y) {
    if (device.kxx() != 0) {
      push(y, device.kxx() * across(x));
    }
  }

  private double across(double[] x) {
    return along[0] * (x[to[0]] - x[from[0]])
        + along[1] * (x[to[1]] - x[from[1]])
        + along[2] * (x[to[2]] - x[from[2]]);
  }

  void push(double[] y, double force) {
    for (int way = 0; way < 3; way++) {
      y[to[way]] += along[way] * force;
      y[from[way]] -= along[way] * force;
    }
  }
}
