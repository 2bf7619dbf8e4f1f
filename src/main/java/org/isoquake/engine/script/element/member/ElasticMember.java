package org.isoquake.engine.script.element.member;

import java.util.List;
import org.isoquake.engine.script.element.BasicSystem;
import org.isoquake.engine.script.element.Behaviour;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;

/**
 * An elastic beam-column with lumped mass.
 *
 * @param axialRigidity the product EA
 * @param bending about local z, and in three dimensions about local y
 * @param torsionalRigidity the product GJ
 */
public record ElasticMember(
    Ends ends,
    MemberGeometry geometry,
    double axialRigidity,
    List<Flexure> bending,
    double torsionalRigidity,
    double massPerLength)
    implements Behaviour {
  @Override
  public List<Part> parts(MemberLoad load) {
    Span span = geometry.span(ends);

    return switch (geometry.theory()) {
      case LINEAR -> List.of(firstOrder(span, load));
      case P_DELTA -> List.of(firstOrder(span, load), new ElasticPDelta(span, axialRigidity, load));
      case COROTATIONAL -> List.of(new ElasticSpan(this, corotation(span, load), load, false));
    };
  }

  private Part firstOrder(Span span, MemberLoad load) {
    return new ElasticSpan(this, new SmallDisplacements(span, false), load, true);
  }

  /** An elastic member that is held and loaded in one plane has no forces out of it. */
  private BasicSystem corotation(Span span, MemberLoad load) {
    if (load.alongZ() == 0 && span.heldInPlane(span.axes().z())) {
      return new PlaneCorotation(span, 1);
    }
    if (load.alongY() == 0 && span.heldInPlane(span.axes().y())) {
      return new PlaneCorotation(span, 2);
    }
    return geometry.between(ends);
  }

  @Override
  public boolean takesRayleigh() {
    return true;
  }

  @Override
  public boolean takesLoad() {
    return true;
  }

  /** The only plane member with a mass is ModElasticBeam2d, which does not. */
  @Override
  public boolean recordsGroundInertia() {
    return ends.dimensions() == 3;
  }

  @Override
  public double massAtEachEnd() {
    return massPerLength * geometry.span(ends).length() / 2;
  }
}
