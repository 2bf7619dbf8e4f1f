package org.isoquake.engine.script.element.fibre;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.script.element.BasicSystem;
import org.isoquake.engine.script.element.MemberLoad;
import org.isoquake.engine.script.element.Step;

/**
 * The force-based beam-column of Spacone, Filippou and Taucer (1996). Each section is replaced by a
 * line through its last trial, which makes the basic forces linear in the basic deformations. A
 * pass takes the sections to those forces and draws their lines again. As Neuenhofer and Filippou
 * (1997) propose, a small unbalance is left for the iteration of the structure to remove.
 */
final class ForceSpan extends IntegratedSpan {
  /** The twist for a unit torque that OpenSees gives a member whose sections have no torsion. */
  private static final double RIGID_TWIST = 1e-10;

  /** The share of the initial rigidity that gives a fully plastic section a flexibility. */
  private static final double LEAST_STIFFENING = 1e-9;

  /** The unbalanced work, over the work of the basic forces, that is left to the structure. */
  private static final double TOLERANCE = 1e-9;

  /** An axial strain whose work is rounding error. */
  private static final double NO_STRAIN = 1e-11;

  /**
   * Within a time step, a correction that changes the elastic forces by less than this fraction
   * stays on the lines. It errs only if a fibre changes branch in it, and the next pass repairs
   * that, because the lines relate total forces and deformations.
   */
  private static final double TRUSTED = 3e-4;

  private static final int NEWTON_PASSES = 10;

  /**
   * Newton's method can cycle between the branches of softening fibres. The passes then start again
   * from the committed state, with these shares of the initial rigidity added to the tangents.
   */
  private static final double[] STIFFENINGS = {0.01, 0.1, 1};

  private static final int STIFFENED_PASSES = 500;

  private final double[] elasticFlexibility;

  /** The basic deformations that the whole load gives the linear stations, and all at first. */
  private final double[] elasticSag;

  private final double[] initialSag;

  /** The basic deformations of the lines at no basic force. */
  private final double[] free;

  private final double noWork;

  /** The diagonal of the initial stiffness, by which the work of a correction is measured. */
  private final double[] directStiffness;

  /** The basic deformations of the last pass, and the work within which its lines serve. */
  private final double[] lastPass;

  private double trustedWork;

  ForceSpan(BeamColumn member, BasicSystem system, MemberLoad load) {
    super(
        member,
        system,
        load,
        point ->
            Station.of(
                point.section(),
                Interpolation.ofForces(system.size(), point, system.length()),
                resultant -> simplySupported(load, resultant, point.place(), system.length())));
    elasticFlexibility = new double[size * size];
    elasticSag = new double[size];
    free = new double[size];
    for (Station station : elastic) {
      station.linearise(1, 0, 1);
      station.addFlexibility(elasticFlexibility, elasticSag);
    }
    if (size == 6
        && member.integration().points(system.length()).stream()
            .noneMatch(point -> point.section().has(Resultant.TORQUE))) {
      elasticFlexibility[size * size - 1] = RIGID_TWIST;
    }
    loadFactor = 1;
    linearise(0, 1);
    double[] loaded = free.clone();
    loadFactor = 0;
    linearise(0, 1);
    initialSag = MathArrays.ebeSubtract(loaded, free);
    System.arraycopy(basicStiffness, 0, initialBasicStiffness, 0, size * size);
    directStiffness = new double[size];
    Arrays.setAll(directStiffness, i -> Math.abs(basicStiffness[i * size + i]));
    lastPass = new double[size];
    noWork = directStiffness[0] * Math.pow(NO_STRAIN * system.length(), 2);
    linearise(1, LEAST_STIFFENING);
  }

  /** A force of the section at a fraction of the span, when the basic forces are zero. */
  private static double simplySupported(
      MemberLoad load, Resultant resultant, double place, double length) {
    double moment = length * length * place * (1 - place) / 2;
    double shear = length * (0.5 - place);
    return switch (resultant) {
      case AXIAL -> load.axial() * length * (1 - place);
      case MOMENT_Z -> -load.alongY() * moment;
      case SHEAR_Y -> -load.alongY() * shear;
      case MOMENT_Y -> load.alongZ() * moment;
      case SHEAR_Z -> load.alongZ() * shear;
      case TORQUE -> 0;
    };
  }

  @Override
  public double update(double[] displacements, double[] velocities, Step step) {
    system.deform(displacements, deformations);
    if (step.loadFactor() != loadFactor) {
      loadFactor = step.loadFactor();
      linearise(1, LEAST_STIFFENING);
    }
    double unbalance = 0;
    findForces();
    if (!nearLastPass()) {
      unbalance = iterate(NEWTON_PASSES, step.dt());
      if (Double.isNaN(unbalance)) {
        unbalance = startAgain(step.dt());
      }
      keepPass(step.dt() > 0 && !Double.isNaN(unbalance));
    }
    system.nodalForces(basicForces, load, loadFactor, force);
    return unbalance;
  }

  private boolean nearLastPass() {
    double work = 0;
    for (int i = 0; i < size; i++) {
      double move = deformations[i] - lastPass[i];
      work += directStiffness[i] * move * move;
    }
    return work < trustedWork;
  }

  private void keepPass(boolean trusted) {
    double work = 0;
    for (int i = 0; i < size; i++) {
      lastPass[i] = deformations[i];
      work += basicForces[i] * basicForces[i] / directStiffness[i];
    }
    trustedWork = trusted ? TRUSTED * TRUSTED * work : 0;
  }

  /** Returns the unbalanced work once it is small, or NaN if it is still large. */
  private double iterate(int passes, double dt) {
    for (int pass = 0; pass < passes; pass++) {
      double unbalance = 0;
      boolean changed = false;
      for (Station station : yielding) {
        if (station.carry(basicForces, dt)) {
          changed = true;
          unbalance += station.unbalance;
        }
      }
      if (!changed) {
        return 0;
      }
      integrate();
      if (unbalance <= TOLERANCE * findForces() + noWork) {
        return unbalance;
      }
    }
    return Double.NaN;
  }

  private double startAgain(double dt) {
    for (double stiffening : STIFFENINGS) {
      revertSections();
      linearise(1, stiffening);
      findForces();
      double unbalance = iterate(STIFFENED_PASSES, dt);
      if (!Double.isNaN(unbalance)) {
        linearise(1, LEAST_STIFFENING);
        return unbalance;
      }
    }
    revertSections();
    linearise(1, LEAST_STIFFENING);
    return Double.NaN;
  }

  /** Finds the basic forces of the lines, and returns the size of their work. */
  private double findForces() {
    double work = 0;
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += basicStiffness[i * size + j] * (deformations[j] - free[j]);
      }
      basicForces[i] = sum;
      work += Math.abs(sum * (deformations[i] - free[i]));
    }
    return work;
  }

  private void linearise(double onTangent, double onInitial) {
    for (Station station : yielding) {
      station.linearise(onTangent, onInitial, loadFactor);
    }
    integrate();
  }

  /** Adds up the lines of the sections, and inverts the flexibility. */
  private void integrate() {
    System.arraycopy(elasticFlexibility, 0, basicStiffness, 0, basicStiffness.length);
    for (int i = 0; i < size; i++) {
      free[i] = loadFactor * elasticSag[i];
    }
    for (Station station : yielding) {
      station.addFlexibility(basicStiffness, free);
    }
    SymmetricInverse.inPlace(basicStiffness, size);
  }

  @Override
  public void stiffness(double[] matrix) {
    system.stiffness(basicStiffness, basicForces, matrix);
  }

  @Override
  public void commit() {
    trustedWork = 0;
    super.commit();
  }

  @Override
  public void revert() {
    trustedWork = 0;
    revertSections();
    linearise(1, LEAST_STIFFENING);
    system.revert();
  }

  private void revertSections() {
    for (Station station : yielding) {
      station.revert();
    }
  }

  @Override
  void refresh(Station station) {
    station.linearise(1, 0, loadFactor);
    station.carry(basicForces, 0);
  }

  @Override
  double[] plasticDeformations() {
    double[] plastic = elasticDeformations();
    Arrays.setAll(plastic, i -> deformations[i] - plastic[i] - loadFactor * initialSag[i]);
    return plastic;
  }
}
