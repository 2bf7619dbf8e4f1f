package org.isoquake.engine.script.element.member;

import org.isoquake.engine.script.element.MemberLoad;

/** The reactions of a simply supported span, in its undeformed axes. */
final class Supports {
  private final double length;
  private final double[] axial;
  private final double[] alongY;
  private final double[] alongZ;

  Supports(Span span, int[] freedoms) {
    length = span.length();
    axial = span.translation(0, 0).on(freedoms);
    alongY = span.translation(0, 1).plus(1, span.translation(1, 1)).on(freedoms);
    alongZ = span.translation(0, 2).plus(1, span.translation(1, 2)).on(freedoms);
  }

  /** Adds the reactions of a load. The first end takes all of its axial part. */
  void add(MemberLoad load, double loadFactor, double[] forces) {
    if (load.axial() != 0) {
      Gauge.spread(-loadFactor * length * load.axial(), axial, forces);
    }
    if (load.alongY() != 0) {
      Gauge.spread(-loadFactor * length * load.alongY() / 2, alongY, forces);
    }
    if (load.alongZ() != 0) {
      Gauge.spread(-loadFactor * length * load.alongZ() / 2, alongZ, forces);
    }
  }
}
