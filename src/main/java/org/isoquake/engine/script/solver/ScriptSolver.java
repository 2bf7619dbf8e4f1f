package org.isoquake.engine.script.solver;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isoquake.engine.algebra.SparseMatrix;
import org.isoquake.engine.script.element.Step;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.FiniteElementModel;

/**
 * One analysis of a script's model. Gauges are placed first, then gravity acts, and then a record.
 */
public final class ScriptSolver {
  private static final int GRAVITY_STEPS = 10;
  private static final int HALVINGS = 6;
  private static final double GRAVITY_ACCURACY = 1e-7;

  private final Damping.OfModes ofModes;
  private final Gauges gauges;
  private final LinearSystem system;
  private final StepEquations equations;
  private final Iteration iteration;
  private final double[] ground = new double[3];
  private int divided;

  /** The acceleration of the ground, in the model's units. */
  public interface Excitation {
    /** Overwrites its components along x, y and z, after a number of steps that may be broken. */
    void at(double steps, double[] acceleration);
  }

  /** Is told of each step that has converged, including the parts of a divided step. */
  public interface Observer {
    /** Returns false to end the analysis. */
    boolean stepped(double time);
  }

  /** Prepares a model whose elements are all {@link ScriptElement}s. */
  public ScriptSolver(FiniteElementModel model) {
    SparseMatrix freedoms = NodalFreedoms.of(model);
    List<PlacedPart> parts = PlacedPart.allOf(model);
    Condensation condensation = Condensation.of(LinearSystem.of(model, parts, freedoms));
    ofModes = ((Damping.ByPart) model.damping()).ofModes();
    system = condensation.system();
    gauges = new Gauges(model, parts, freedoms, condensation);
    equations = new StepEquations(system, new NonlinearParts(parts, freedoms, condensation));
    iteration = new Iteration(equations);
  }

  public Gauges gauges() {
    return gauges;
  }

  /** The number of equations that remain after condensation. */
  public int equationCount() {
    return system.size();
  }

  /** How many steps had to be divided. */
  public int dividedSteps() {
    return divided;
  }

  /** Applies the gravity load, and returns whether the model carries it. */
  public boolean applyGravity() {
    gauges.connect();
    if (!ofModes.ratios().isEmpty() && !ofModes.underGravity()) {
      equations.begin(Step.gravity(0), ground);
      iteration.initialError();
      if (!dampModes()) {
        return false;
      }
    }
    equations.begin(Step.gravity(1), ground);
    double work = iteration.initialError();
    equations.revert();
    // Without a load there is nothing to solve, and a model need not even be statically stable.
    for (int step = 1; step <= GRAVITY_STEPS && work != 0; step++) {
      equations.begin(Step.gravity((double) step / GRAVITY_STEPS), ground);
      if (!iteration.convergeAfresh(GRAVITY_ACCURACY * GRAVITY_ACCURACY * work)) {
        return false;
      }
    }
    gauges.follow(equations.displacements, Step.gravity(1), ground);
    return ofModes.ratios().isEmpty() || !ofModes.underGravity() || dampModes();
  }

  /** Damps the modes of the present state, and returns false if it has too few. */
  private boolean dampModes() {
    int count = ofModes.ratios().size();
    SubspaceIteration.Subspace modes =
        equations.factorise(Stiffness.REPORTED)
            ? SubspaceIteration.of(equations, system.mass(), count)
            : SubspaceIteration.Subspace.NONE;
    if (modes.eigenvalues().length < count) {
      return false;
    }
    equations.damp(ModalDamping.of(modes, ofModes.ratios()));
    return true;
  }

  /**
   * The longest periods under gravity. An unstable mode has NaN, and a mechanism has no periods.
   */
  public double[] periods(int count) {
    return equations.factorise(Stiffness.REPORTED)
        ? DoubleStream.of(SubspaceIteration.of(equations, system.mass(), count).eigenvalues())
            .map(value -> 2 * Math.PI / Math.sqrt(value))
            .toArray()
        : new double[0];
  }

  /**
   * Runs a time history from the state under gravity, which the observer sees first.
   *
   * @param accuracy the error of the accelerations in a step, over the peak ground acceleration
   * @return false if a step did not converge
   */
  public boolean shake(
      Excitation excitation, int steps, double dt, double accuracy, Observer observer) {
    double force = 0;
    double[] masses =
        Stream.of(system.inertia())
            .mapToDouble(axis -> DoubleStream.of(axis).max().orElse(0))
            .toArray();
    for (int step = 0; step <= steps; step++) {
      excitation.at(step, ground);
      for (int axis = 0; axis < ground.length; axis++) {
        force = Math.max(force, masses[axis] * ground[axis] * ground[axis]);
      }
    }
    excitation.at(0, ground);
    gauges.follow(equations.displacements, Step.gravity(1), ground);
    // An error e in the acceleration of a mass m does the work m (e dt / 2)^2.
    History history = new History(excitation, dt, force * Math.pow(accuracy * dt / 2, 2), observer);
    history.wanted = observer.stepped(0);
    for (int step = 0; step < steps && history.wanted; step++) {
      if (!history.advance(step, 1, HALVINGS)) {
        return false;
      }
    }
    return true;
  }

  private final class History {
    private final Excitation excitation;
    private final double dt;
    private final double tolerance;
    private final Observer observer;
    private boolean wanted;

    History(Excitation excitation, double dt, double tolerance, Observer observer) {
      this.excitation = excitation;
      this.dt = dt;
      this.tolerance = tolerance;
      this.observer = observer;
    }

    /** Takes a fraction of a step, in two halves if need be. */
    boolean advance(double from, double fraction, int halvingsLeft) {
      Step step = new Step(fraction * dt, (from + fraction) * dt, 1);
      excitation.at(from + fraction, ground);
      equations.begin(step, ground);
      if (iteration.converge(tolerance * fraction)) {
        gauges.follow(equations.displacements, step, ground);
        wanted &= observer.stepped(step.time());
        return true;
      }
      divided += halvingsLeft == HALVINGS ? 1 : 0;
      return halvingsLeft > 0
          && advance(from, fraction / 2, halvingsLeft - 1)
          && advance(from + fraction / 2, fraction / 2, halvingsLeft - 1);
    }
  }
}
