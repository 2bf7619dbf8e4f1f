package org.isoquake.engine.script.element.member;

import java.util.List;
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
    Part firstOrder = new ElasticSpan(this, new SmallDisplacements(span, false), load, true);
    return switch (geometry.theory()) {
      case LINEAR -> List.of(firstOrder);
      case P_DELTA -> List.of(firstOrder, new ElasticPDelta(span, axialRigidity, load));
    };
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
  public double massAtEachEnd() {
    return massPerLength * geometry.span(ends).length() / 2;
  }
}
