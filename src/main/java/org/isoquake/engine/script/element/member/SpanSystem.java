package org.isoquake.engine.script.element.member;

import org.isoquake.engine.script.element.BasicSystem;

/** What all basic systems take from the undeformed member. */
abstract class SpanSystem implements BasicSystem {
  final double length;
  final Supports supports;

  /** The derivatives of the basic deformations by the displacements, in the undeformed position. */
  final double[][] undeformed;

  private final int[] freedoms;

  SpanSystem(Span span, int[] freedoms) {
    this.freedoms = freedoms;
    length = span.length();
    supports = new Supports(span, freedoms);
    undeformed =
        span.deformations().stream().map(gauge -> gauge.on(freedoms)).toArray(double[][]::new);
  }

  @Override
  public int[] freedoms() {
    return freedoms;
  }

  @Override
  public int size() {
    return undeformed.length;
  }

  @Override
  public double length() {
    return length;
  }

  @Override
  public void initialStiffness(double[] basicStiffness, double[] matrix) {
    Gauge.transform(basicStiffness, undeformed, matrix);
  }
}
