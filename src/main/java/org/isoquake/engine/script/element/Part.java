package org.isoquake.engine.script.element;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * The state of an element, or of a part of one, during a run. Every vector has one entry for each
 * of {@link #freedoms}, in global axes. Every matrix is square, and is stored row by row. No method
 * that runs in each step may allocate.
 *
 * <p>The solver calls {@link #update} once with zeros before anything else, and then one or more
 * times in each step. It then calls either {@link #commit} or {@link #revert}.
 */
public abstract class Part {
  /**
   * The degrees of freedom that it reads or loads, numbered as in {@link Ends}. Fewer is faster.
   */
  public final int[] freedoms;

  /** The resisting force of the last trial. It has no inertia and no Rayleigh damping. */
  public final double[] force;

  protected Part(int[] freedoms) {
    this.freedoms = freedoms;
    force = new double[freedoms.length];
  }

  /**
   * Computes the force at trial displacements and velocities, from the committed state.
   *
   * @return the work of any forces that are still unbalanced inside the part, which the solver adds
   *     to its own error; usually 0, and NaN if there is no state at this trial
   */
  public abstract double update(double[] displacements, double[] velocities, Step step);

  /**
   * Overwrites a matrix with the tangent stiffness of the last trial, which need not be symmetric.
   * It also gives the periods and the Rayleigh damping, so it must be the one that OpenSees has.
   */
  public abstract void stiffness(double[] matrix);

  /**
   * Overwrites a matrix with the stiffness on which the solver iterates. It differs from {@link
   * #stiffness} where the tangent of OpenSees is far from the derivative of the force.
   */
  public void iterationStiffness(double[] matrix) {
    stiffness(matrix);
  }

  /** Overwrites a matrix with the stiffness that initial-stiffness Rayleigh damping uses. */
  public abstract void initialStiffness(double[] matrix);

  /**
   * If {@link #initialStiffness} depends on the last trial, an operation that overwrites its second
   * argument with that matrix times its first.
   */
  public Optional<BiConsumer<double[], double[]>> movingInitialStiffness() {
    return Optional.empty();
  }

  /** Overwrites a matrix with the derivative of the force by the velocities, at the last trial. */
  public void damping(double[] matrix) {
    Arrays.fill(matrix, 0, force.length * force.length, 0);
  }

  /** Accepts the last trial. It leaves the force and the stiffness as they are. */
  public void commit() {}

  /** Forgets the trials since the last commit, if a trial depends on those before it. */
  public void revert() {}

  /**
   * Whether its force is always a constant stiffness times the displacements, plus a constant
   * damping times the velocities, plus a constant times the load factor. The solver then assembles
   * it once, and updates it only to record a response.
   */
  public boolean linear() {
    return false;
  }

  /**
   * Whether an entry of {@link #force} can differ from zero. If the part only reads a degree of
   * freedom, the solver may condense it out.
   */
  public boolean loads(int entry) {
    return true;
  }

  /**
   * Reads what an OpenSees element recorder with these words would write for the whole element, at
   * the last trial. The solver itself answers {@code force} and {@code globalForce}.
   */
  public Optional<Supplier<double[]>> response(List<String> words) {
    return Optional.empty();
  }
}
