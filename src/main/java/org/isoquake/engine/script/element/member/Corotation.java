package org.isoquake.engine.script.element.member;

/** A basic system whose axes follow the member. */
abstract class Corotation extends SpanSystem {
  Corotation(Span span, int[] freedoms) {
    super(span, freedoms);
  }

  /** Computes the rates of the basic deformations at the last trial position. */
  abstract void rates(double[] velocities, double[] rates);
}
