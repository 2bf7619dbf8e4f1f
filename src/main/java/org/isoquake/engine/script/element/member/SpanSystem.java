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
    if (undeformed.length > 3) {
      Gauge.transform(basicStiffness, undeformed, matrix);
      return;
    }
    // Stiffness damping needs this matrix in every step, so the sums of the plane are written out.
    double[] k = basicStiffness;
    double[] axial = undeformed[0];
    double[] first = undeformed[1];
    double[] second = undeformed[2];
    for (int i = 0; i < axial.length; i++) {
      double onAxial = axial[i] * k[0] + first[i] * k[3] + second[i] * k[6];
      double onFirst = axial[i] * k[1] + first[i] * k[4] + second[i] * k[7];
      double onSecond = axial[i] * k[2] + first[i] * k[5] + second[i] * k[8];
      for (int j = 0; j < axial.length; j++) {
        matrix[i * axial.length + j] =
            onAxial * axial[j] + onFirst * first[j] + onSecond * second[j];
      }
    }
  }
}
