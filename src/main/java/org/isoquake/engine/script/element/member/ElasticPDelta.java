package org.isoquake.engine.script.element.member;

import java.util.Arrays;
import java.util.List;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;

/**
 * The shears of an elastic member's axial force, acting through its drift. The rest of the member
 * is linear. As in OpenSees, the stiffness ignores the change of the axial force.
 */
final class ElasticPDelta extends Part {
  private final double[] elongation;
  private final double[] swayY;
  private final double[] swayZ;
  private final double stiffnessPerElongation;
  private final double stiffnessOfLoad;
  private double geometricStiffness;

  ElasticPDelta(Span span, double axialRigidity, MemberLoad load) {
    super(Gauge.freedoms(span.ends(), List.of(span.drift(0), span.drift(1), span.drift(2))));
    elongation = span.drift(0).on(freedoms);
    swayY = span.drift(1).on(freedoms);
    swayZ = span.drift(2).on(freedoms);
    stiffnessPerElongation = axialRigidity / (span.length() * span.length());
    stiffnessOfLoad = -load.axial() / 2;
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    double stretch = 0;
    double driftY = 0;
    double driftZ = 0;
    for (int i = 0; i < force.length; i++) {
      stretch += elongation[i] * displacements[i];
      driftY += swayY[i] * displacements[i];
      driftZ += swayZ[i] * displacements[i];
    }
    geometricStiffness = stiffnessPerElongation * stretch + stiffnessOfLoad * step.loadFactor();
    double shearY = geometricStiffness * driftY;
    double shearZ = geometricStiffness * driftZ;
    for (int i = 0; i < force.length; i++) {
      force[i] = shearY * swayY[i] + shearZ * swayZ[i];
    }
    return 0;
  }

  @Override
  public void stiffness(double[] matrix) {
    int size = force.length;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i * size + j] = geometricStiffness * (swayY[i] * swayY[j] + swayZ[i] * swayZ[j]);
      }
    }
  }

  @Override
  public void initialStiffness(double[] matrix) {
    Arrays.fill(matrix, 0, force.length * force.length, 0);
  }

  @Override
  public boolean loads(int entry) {
    return swayY[entry] != 0 || swayZ[entry] != 0;
  }
}
