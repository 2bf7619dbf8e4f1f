package org.isoquake.engine.script.element.fibre;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.algebra.Dot;
import org.isoquake.engine.script.element.BasicSystem;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Step;
import org.isoquake.engine.script.element.member.MemberGeometry;

/** A beam-column with a constant axial strain and linear curvatures. */
final class DisplacementSpan extends IntegratedSpan {
  private final double[] elasticStiffness;
  private final double[] fixedEndForces;
  private final double[] noForces = new double[6];

  /** In three dimensions, OpenSees turns a corotational member's initial stiffness with it. */
  private final boolean turnsInitialStiffness;

  DisplacementSpan(BeamColumn member, BasicSystem system, MemberLoad load) {
    super(
        member,
        system,
        load,
        point ->
            Station.of(
                point.section(),
                Interpolation.ofDeformations(system.size(), point, system.length()),
                resultant -> 0));
    turnsInitialStiffness =
        size == 6 && member.geometry().theory() == MemberGeometry.Theory.COROTATIONAL;
    elasticStiffness = new double[size * size];
    for (Station station : elastic) {
      station.addStiffness(false, elasticStiffness);
      station.addStiffness(true, initialBasicStiffness);
    }
    for (Station station : yielding) {
      station.addStiffness(true, initialBasicStiffness);
    }
    double length = system.length();
    double aboutZ = load.alongY() * length * length / 12;
    double aboutY = load.alongZ() * length * length / 12;
    fixedEndForces = new double[] {-load.axial() * length / 2, -aboutZ, aboutZ, aboutY, -aboutY, 0};
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    loadFactor = step.loadFactor();
    system.deform(displacements, deformations);
    for (int i = 0; i < size; i++) {
      double sum = loadFactor * fixedEndForces[i];
      for (int j = 0; j < size; j++) {
        sum += elasticStiffness[i * size + j] * deformations[j];
      }
      basicForces[i] = sum;
    }
    for (Station station : yielding) {
      station.deform(deformations, step.dt());
      station.addForces(basicForces);
    }
    system.nodalForces(basicForces, load, loadFactor, force);
    return 0;
  }

  @Override
  public void stiffness(double[] matrix) {
    System.arraycopy(elasticStiffness, 0, basicStiffness, 0, basicStiffness.length);
    for (Station station : yielding) {
      station.addStiffness(false, basicStiffness);
    }
    system.stiffness(basicStiffness, basicForces, matrix);
  }

  @Override
  public void initialStiffness(double[] matrix) {
    if (turnsInitialStiffness) {
      system.stiffness(initialBasicStiffness, noForces, matrix);
    } else {
      super.initialStiffness(matrix);
    }
  }

  @Override
  public Optional<BiConsumer<double[], double[]>> movingInitialStiffness() {
    if (!turnsInitialStiffness) {
      return Optional.empty();
    }
    double[] matrix = new double[force.length * force.length];
    return Optional.of(
        (velocities, forces) -> {
          initialStiffness(matrix);
          for (int i = 0; i < force.length; i++) {
            forces[i] = Dot.bySixes(matrix, i * force.length, velocities);
          }
        });
  }

  @Override
  public void revert() {
    system.revert();
  }

  @Override
  void refresh(Station station) {
    station.deform(deformations, 0);
  }

  /** As in OpenSees, the fixed-end forces of the load are taken for elastic deformation. */
  @Override
  double[] plasticDeformations() {
    return MathArrays.ebeSubtract(deformations, elasticDeformations());
  }
}
