package org.isoquake.engine.script.element.fibre;

import java.util.List;
import java.util.stream.DoubleStream;
import org.isoquake.engine.script.element.BasicSystem;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.member.MemberGeometry;

/** A beam-column whose sections are integrated along it, with lumped mass. */
public record BeamColumn(
    Formulation formulation,
    Ends ends,
    MemberGeometry geometry,
    Integration integration,
    double massPerLength)
    implements Behaviour {
  /** Which field is interpolated along the member. */
  public enum Formulation {
    FORCE,
    DISPLACEMENT
  }

  @Override
  public List<Part> parts(MemberLoad load) {
    BasicSystem system = geometry.between(ends);
    return List.of(
        formulation == Formulation.FORCE
            ? new ForceSpan(this, system, load)
            : new DisplacementSpan(this, system, load));
  }

  @Override
  public boolean takesRayleigh() {
    return true;
  }

  @Override
  public boolean takesLoad() {
    return true;
  }

  @Override
  public boolean recordsGroundInertia() {
    return true;
  }

  @Override
  public double massAtEachEnd() {
    return massPerLength * geometry.between(ends).length() / 2;
  }

  /** Whether its initial stiffness is finite, which a force-based member's need not be. */
  public boolean hasStiffness() {
    double[] matrix = new double[4 * ends.nodeFreedoms() * ends.nodeFreedoms()];
    parts(MemberLoad.NONE).get(0).initialStiffness(matrix);
    return DoubleStream.of(matrix).allMatch(Double::isFinite);
  }
}
