package org.isoquake.engine.script.element.member;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.isoquake.engine.script.element.BasicSystem;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Part;
import org.isoquake.engine.script.element.Step;

/** The forces of an elastic member in a basic system. */
final class ElasticSpan extends Part {
  private final BasicSystem system;
  private final MemberLoad load;
  private final boolean linear;
  private final boolean turnsInitialStiffness;
  private final double[] noForces;
  private final int size;
  private final double[] basicStiffness;
  private final double[] fixedEndForces;
  private final double[] deformations;
  private final double[] basicForces;
  private double loadFactor;

  ElasticSpan(ElasticMember member, BasicSystem system, MemberLoad load, boolean linear) {
    super(system.freedoms());
    this.system = system;
    this.load = load;
    this.linear = linear;
    size = system.size();
    turnsInitialStiffness = system instanceof Corotation && size == 6;
    noForces = new double[size];
    basicStiffness = new double[size * size];
    fixedEndForces = new double[size];
    deformations = new double[size];
    basicForces = new double[size];
    basicStiffness[0] = member.axialRigidity() / system.length();
    fixedEndForces[0] = -load.axial() * system.length() / 2;
    bend(1, member.bending().get(0), load.alongY());
    if (size == 6) {
      bend(3, member.bending().get(1), -load.alongZ());
      basicStiffness[size * size - 1] = member.torsionalRigidity() / system.length();
    }
  }

  private void bend(int first, Flexure flexure, double lineLoad) {
    double length = system.length();
    double scale = flexure.rigidity() / length;
    int corner = first * size + first;
    basicStiffness[corner] = scale * flexure.first();
    basicStiffness[corner + 1] = scale * flexure.carryOver();
    basicStiffness[corner + size] = scale * flexure.carryOver();
    basicStiffness[corner + size + 1] = scale * flexure.second();
    fixedEndForces[first] = -flexure.firstFixedEnd() * lineLoad * length * length;
    fixedEndForces[first + 1] = flexure.secondFixedEnd() * lineLoad * length * length;
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    loadFactor = step.loadFactor();
    system.deform(displacements, deformations);
    resist(deformations, loadFactor, basicForces);
    system.nodalForces(basicForces, load, loadFactor, force);
    return 0;
  }

  private void resist(double[] deformed, double loadShare, double[] forces) {
    for (int i = 0; i < size; i++) {
      forces[i] = loadShare * fixedEndForces[i] + basicStiffness[i * size + i] * deformed[i];
    }
    for (int i = 1; i + 1 < size; i += 2) {
      double carryOver = basicStiffness[i * size + i + 1];
      forces[i] += carryOver * deformed[i + 1];
      forces[i + 1] += carryOver * deformed[i];
    }
  }

  @Override
  public void stiffness(double[] matrix) {
    system.stiffness(basicStiffness, basicForces, matrix);
  }

  @Override
  public void initialStiffness(double[] matrix) {
    if (turnsInitialStiffness) {
      system.stiffness(basicStiffness, noForces, matrix);
    } else {
      system.initialStiffness(basicStiffness, matrix);
    }
  }

  /** In three dimensions, OpenSees turns a corotational member's initial stiffness with it. */
  @Override
  public Optional<BiConsumer<double[], double[]>> movingInitialStiffness() {
    if (!turnsInitialStiffness) {
      return Optional.empty();
    }
    double[] rates = new double[size];
    double[] resisting = new double[size];
    return Optional.of(
        (velocities, forces) -> {
          ((Corotation) system).rates(velocities, rates);
          resist(rates, 0, resisting);
          system.nodalForces(resisting, MemberLoad.NONE, 0, forces);
        });
  }

  @Override
  public void commit() {
    system.commit();
  }

  @Override
  public void revert() {
    system.revert();
  }

  @Override
  public boolean linear() {
    return linear;
  }

  @Override
  public Optional<Supplier<double[]>> response(List<String> words) {
    return switch (String.join(" ", words)) {
      case "localForce", "localForces" ->
          Optional.of(() -> load.localEndForces(loadFactor, basicForces, system.length()));
      case "basicForce", "basicForces" -> Optional.of(basicForces::clone);
      case "basicDeformations" -> Optional.of(deformations::clone);
      case "deformations" -> size == 6 ? Optional.of(deformations::clone) : Optional.empty();
      case "basicDeformation", "chordRotation", "chordDeformation" ->
          size == 3 ? Optional.of(deformations::clone) : Optional.empty();
      default -> Optional.empty();
    };
  }
}
