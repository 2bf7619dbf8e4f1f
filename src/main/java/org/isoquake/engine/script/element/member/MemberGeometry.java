package org.isoquake.engine.script.element.member;

import org.isoquake.engine.script.element.BasicSystem;
import org.isoquake.engine.script.element.Ends;
import org.isoquake.engine.script.element.Transformation;
import org.isoquake.structure.fem.Vector3;

/**
 * The orientation, the rigid offsets and the theory of a {@code geomTransf}.
 *
 * @param inPlaneXz a vector in the local x-z plane, which is global z in a plane model
 */
public record MemberGeometry(
    Theory theory, Vector3 inPlaneXz, Vector3 firstOffset, Vector3 secondOffset)
    implements Transformation {
  /** How the displacements enter equilibrium. */
  public enum Theory {
    LINEAR,
    P_DELTA,
    COROTATIONAL
  }

  @Override
  public BasicSystem between(Ends ends) {
    Span span = span(ends);
    if (theory != Theory.COROTATIONAL) {
      return new SmallDisplacements(span, theory == Theory.P_DELTA);
    }
    return span.spatial() ? new SpatialCorotation(span) : new PlaneCorotation(span, 1);
  }

  /** Whether a member between these nodes has a length and local axes. */
  public boolean orients(Ends ends) {
    return span(ends).axes().defined();
  }

  /** Whether a rigid offset joins either end to its node. */
  public boolean hasOffsets() {
    return firstOffset.length() + secondOffset.length() > 0;
  }

  Span span(Ends ends) {
    Vector3 chord = ends.chord().minus(firstOffset.minus(secondOffset));
    return new Span(
        ends, Triad.of(chord, inPlaneXz.cross(chord)), chord.length(), firstOffset, secondOffset);
  }
}
