package org.isoquake.engine.script.element.member;

import java.util.Arrays;
import org.isoquake.engine.script.element.BasicSystem;
import org.isoquake.engine.script.element.MemberLoad;

/**
 * A basic system whose axes do not move. With the P-Delta effect, the axial force also acts through
 * the drift between the ends. As in OpenSees, the stiffness ignores the change of that force.
 */
final class SmallDisplacements implements BasicSystem {
  private final int[] freedoms;
  private final double length;
  private final double[][] basic;
  private final double[][] supports;
  private final double[][] sways;
  private final double[] chordRotations;

  SmallDisplacements(Span span, boolean pDelta) {
    int[] all = span.ends().freedoms();
    freedoms = all;
    length = span.length();
    basic = span.deformations().stream().map(gauge -> gauge.on(all)).toArray(double[][]::new);
    supports =
        new double[][] {
          span.translation(0, 0).on(all),
          span.translation(0, 1).plus(1, span.translation(1, 1)).on(all),
          span.translation(0, 2).plus(1, span.translation(1, 2)).on(all)
        };
    sways = new double[pDelta ? span.ends().dimensions() - 1 : 0][];
    Arrays.setAll(sways, i -> span.drift(i + 1).on(all));
    chordRotations = new double[sways.length];
  }

  @Override
  public int[] freedoms() {
    return freedoms;
  }

  @Override
  public int size() {
    return basic.length;
  }

  @Override
  public double length() {
    return length;
  }

  @Override
  public void deform(double[] displacements, double[] deformations) {
    for (int i = 0; i < basic.length; i++) {
      deformations[i] = Gauge.read(basic[i], displacements);
    }
    for (int i = 0; i < sways.length; i++) {
      chordRotations[i] = Gauge.read(sways[i], displacements) / length;
    }
  }

  @Override
  public void nodalForces(
      double[] basicForces, MemberLoad load, double loadFactor, double[] forces) {
    double[] axial = basic[0];
    double[] first = basic[1];
    double[] second = basic[2];
    for (int i = 0; i < axial.length; i++) {
      forces[i] =
          basicForces[0] * axial[i] + basicForces[1] * first[i] + basicForces[2] * second[i];
    }
    for (int i = 3; i < basic.length; i++) {
      Gauge.spread(basicForces[i], basic[i], forces);
    }
    for (int i = 0; i < sways.length; i++) {
      Gauge.spread(basicForces[0] * chordRotations[i], sways[i], forces);
    }
    addReactions(load, loadFactor, forces);
  }

  /** Adds the reactions of a simply supported span, whose first end takes all the axial load. */
  void addReactions(MemberLoad load, double loadFactor, double[] forces) {
    if (load.axial() != 0) {
      Gauge.spread(-loadFactor * length * load.axial(), supports[0], forces);
    }
    if (load.alongY() != 0) {
      Gauge.spread(-loadFactor * length * load.alongY() / 2, supports[1], forces);
    }
    if (load.alongZ() != 0) {
      Gauge.spread(-loadFactor * length * load.alongZ() / 2, supports[2], forces);
    }
  }

  @Override
  public void stiffness(double[] basicStiffness, double[] basicForces, double[] matrix) {
    initialStiffness(basicStiffness, matrix);
    for (double[] sway : sways) {
      Gauge.couple(basicForces[0] / length, sway, sway, matrix);
    }
  }

  @Override
  public void initialStiffness(double[] basicStiffness, double[] matrix) {
    Gauge.transform(basicStiffness, basic, matrix);
  }
}
