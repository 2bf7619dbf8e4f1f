package org.isoquake.engine.fem;

import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.law.LawState;
import org.isoquake.structure.fem.Strut;

/** A damper or a piece of wall, which acts along one direction between two nodes. */
final class StrutElement implements Element, Stencil {
  private final LawState law;
  private final int[] from;
  private final int[] to;
  private final double[] along;
  private final int[] unknowns;

  StrutElement(Strut strut, Numbering numbering) {
    law = strut.spring().springState();
    from = IntStream.range(0, 3).map(way -> numbering.place(strut.from(), way)).toArray();
    to = IntStream.range(0, 3).map(way -> numbering.place(strut.to(), way)).toArray();
    along = new double[] {strut.along().x(), strut.along().y(), strut.along().z()};
    unknowns = numbering.unknownsOf(strut.from(), strut.to());
  }

  @Override
  public int[] unknowns() {
    return unknowns;
  }

  @Override
  public void update(Assembly frame) {
    double stretch = across(frame.displacements);
    law.follow(
        stretch,
        0,
        frame.perHalfStep * (stretch - across(frame.committed)) - across(frame.velocities),
        frame.step());
  }

  @Override
  public List<Stencil> stencils() {
    return List.of(this);
  }

  @Override
  public void commit() {
    law.commit();
  }

  @Override
  public List<Object> committedState() {
    return List.of((Object) law.state());
  }

  @Override
  public double createdEnergy(Assembly frame) {
    return law.createdEnergy();
  }

  @Override
  public void resist(double[] dampedVelocities, double[] y) {
    push(y, law.fx());
  }

  @Override
  public void stiffen(double[] x, double[] y) {
    if (law.kxx() != 0) {
      push(y, law.kxx() * across(x));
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
