package org.isoquake.engine.script.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.isoquake.engine.algebra.Skyline;
import org.isoquake.engine.algebra.SparseMatrix;
import org.isoquake.engine.script.element.Step;

/**
 * The equations of one step of Newmark's average acceleration method, or of a static step. Their
 * unknown is the increment of the displacements.
 */
final class StepEquations {
  final int size;
  final double[] displacements;

  private final LinearSystem system;
  private final NonlinearParts parts;
  private final Skyline factors;
  private final Map<Double, Constants> constants = new HashMap<>();
  private final double[] velocities;
  private final double[] inertiaForces;

  /** K u + C v + M a of the linear parts, at the committed state. */
  private final double[] linearForces;

  /** The load, less the linear forces at an increment of zero. */
  private final double[] known;

  private final double[] load;
  private final double[] trial;
  private final double[] momentum;
  private final double[] ofIncrement;
  private final double[] nonlinearForces;
  private final double[] committedForces;
  private final double[] expectedForces;
  private ModalDamping modalDamping = ModalDamping.NONE;
  private Constants current;
  private Step step = Step.gravity(0);
  private boolean factorised;

  /** The effective stiffness of the linear parts at one length of step, also in skyline form. */
  private record Constants(double rate, SparseMatrix effective, double[] skyline) {}

  StepEquations(LinearSystem system, NonlinearParts parts) {
    this.system = system;
    this.parts = parts;
    size = system.size();
    factors = new Skyline(system.graph().skyline(IntStream.range(0, size).toArray()));
    displacements = new double[size];
    velocities = new double[size];
    inertiaForces = new double[size];
    linearForces = new double[size];
    known = new double[size];
    load = new double[size];
    trial = new double[size];
    momentum = new double[size];
    ofIncrement = new double[size];
    nonlinearForces = new double[size];
    committedForces = new double[size];
    expectedForces = new double[size];
    current = constantsOf(0);
  }

  /** Starts a step, at whose end the ground has this acceleration along each axis. */
  void begin(Step next, double[] ground) {
    if (next.dt() != step.dt()) {
      current = constantsOf(next.dt());
      factorised = false;
    }
    step = next;
    double[][] inertia = system.inertia();
    system.damping().multiply(velocities, known);
    for (int i = 0; i < size; i++) {
      load[i] =
          step.loadFactor() * system.load()[i]
              - inertia[0][i] * ground[0]
              - inertia[1][i] * ground[1]
              - inertia[2][i] * ground[2];
      known[i] =
          load[i]
              - linearForces[i]
              + 2 * (known[i] + current.rate * momentum[i] + inertiaForces[i]);
    }
  }

  /** Adds damping whose matrix is full. It stays out of the tangent, beside which it is small. */
  void damp(ModalDamping damping) {
    modalDamping = damping;
  }

  /** Whether there are factors for this length of step. They may be those of an earlier state. */
  boolean factorised() {
    return factorised;
  }

  /**
   * The unbalanced force if the last step were repeated, with the nonlinear forces extrapolated.
   */
  void expectedResidual(double[] residual) {
    for (int i = 0; i < size; i++) {
      residual[i] = known[i] - ofIncrement[i] - expectedForces[i];
    }
  }

  /** Overwrites the unbalanced force at a trial, and returns the work left inside the parts. */
  double residual(double[] increment, boolean renewDamping, double[] residual) {
    for (int i = 0; i < size; i++) {
      trial[i] = displacements[i] + increment[i];
    }
    double unbalanced = parts.update(trial, step, renewDamping, nonlinearForces);
    modalDamping.addForces(current.rate, increment, velocities, nonlinearForces);
    current.effective.multiply(increment, ofIncrement);
    for (int i = 0; i < size; i++) {
      residual[i] = known[i] - ofIncrement[i] - nonlinearForces[i];
    }
    return unbalanced;
  }

  /** Factorises the tangent at the last trial, and returns false if it is singular. */
  boolean factorise(Stiffness kind) {
    System.arraycopy(current.skyline, 0, factors.values, 0, factors.values.length);
    parts.addTangent(kind, current.rate, factors);
    factorised = factors.factorise();
    return factorised;
  }

  /** Overwrites the displacements that the factorised tangent gives under some forces. */
  void solve(double[] forces, double[] solution) {
    System.arraycopy(forces, 0, solution, 0, size);
    factors.solve(solution);
  }

  /** How many iterations take about as long as a factorisation. */
  double iterationsPerFactorisation() {
    return 2
        + 2
            * factors.factorisationCost()
            / (1 + parts.cost() + factors.values.length + system.stiffness().entries());
  }

  /** Accepts the last trial, which had this increment. */
  void commit(double[] increment) {
    parts.commit();
    for (int i = 0; i < size; i++) {
      displacements[i] = trial[i];
      velocities[i] = current.rate * increment[i] - velocities[i];
      linearForces[i] = load[i] - known[i] + ofIncrement[i];
      expectedForces[i] = 2 * nonlinearForces[i] - committedForces[i];
      committedForces[i] = nonlinearForces[i];
      inertiaForces[i] = -inertiaForces[i] - current.rate * momentum[i];
    }
    system.mass().multiply(velocities, momentum);
    for (int i = 0; i < size; i++) {
      inertiaForces[i] += current.rate * momentum[i];
    }
  }

  void revert() {
    parts.revert();
  }

  private Constants constantsOf(double dt) {
    return constants.computeIfAbsent(
        dt,
        length -> {
          double rate = length == 0 ? 0 : 2 / length;
          SparseMatrix effective =
              system.stiffness().plus(rate, system.damping()).plus(rate * rate, system.mass());
          factors.set(effective);
          return new Constants(rate, effective, factors.values.clone());
        });
  }
}
