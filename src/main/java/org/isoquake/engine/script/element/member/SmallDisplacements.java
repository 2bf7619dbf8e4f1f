package org.isoquake.engine.script.element.member;

import java.util.Arrays;
import org.isoquake.engine.algebra.Dot;
import org.isoquake.engine.script.element.MemberLoad;

/**
 * A basic system whose axes do not move. With the P-Delta effect, the axial force also acts through
 * the drift between the ends. As in OpenSees, the stiffness ignores the change of that force.
 */
final class SmallDisplacements extends SpanSystem {
  private final double[][] sways;
  private final double[] chordRotations;

  SmallDisplacements(Span span, boolean pDelta) {
    super(span, span.ends().freedoms());
    sways = new double[pDelta ? span.ends().dimensions() - 1 : 0][];
    Arrays.setAll(sways, i -> span.drift(i + 1).on(span.ends().freedoms()));
    chordRotations = new double[sways.length];
  }

  @Override
  public void deform(double[] displacements, double[] deformations) {
    for (int i = 0; i < undeformed.length; i++) {
      deformations[i] = Dot.bySixes(undeformed[i], 0, displacements);
    }
    for (int i = 0; i < sways.length; i++) {
      chordRotations[i] = Dot.bySixes(sways[i], 0, displacements) / length;
    }
  }

  @Override
  public void nodalForces(
      double[] basicForces, MemberLoad load, double loadFactor, double[] forces) {
    double[] axial = undeformed[0];
    double[] first = undeformed[1];
    double[] second = undeformed[2];
    for (int i = 0; i < axial.length; i++) {
      forces[i] =
          basicForces[0] * axial[i] + basicForces[1] * first[i] + basicForces[2] * second[i];
    }
    for (int i = 3; i < undeformed.length; i++) {
      Gauge.spread(basicForces[i], undeformed[i], forces);
    }
    for (int i = 0; i < sways.length; i++) {
      Gauge.spread(basicForces[0] * chordRotations[i], sways[i], forces);
    }
    supports.add(load, loadFactor, forces);
  }

  @Override
  public void stiffness(double[] basicStiffness, double[] basicForces, double[] matrix) {
    initialStiffness(basicStiffness, matrix);
    for (double[] sway : sways) {
      Gauge.couple(basicForces[0] / length, sway, sway, matrix);
    }
  }
}
