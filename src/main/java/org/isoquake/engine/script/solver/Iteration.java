package org.isoquake.engine.script.solver;

import java.util.Arrays;
import org.isoquake.engine.algebra.Dot;

/**
 * Finds the equilibrium of a step. It keeps the factors of an old tangent for as long as they save
 * time, and falls back on Newton's method with a line search. The error is the work of the
 * unbalanced force, which does not depend on the units of the degrees of freedom.
 */
final class Iteration {
  private static final int QUICK_TRIALS = 6;
  private static final int NEWTON_TRIALS = 40;
  private static final int INITIAL_STIFFNESS_TRIALS = 500;
  private static final int LINE_TRIALS = 8;

  // A damping force in proportion to the current stiffness jumps at yield, and may have no
  // equilibrium.
  private static final int TRIALS_THAT_RENEW_DAMPING = 4;

  private final StepEquations equations;
  private final double patience;
  private final double[] increment;
  private final double[] residual;
  private final double[] correction;
  private final double[] lastResidual;
  private final double[] lastCorrection;
  private final double[] move;
  private double tolerance;
  private double insideParts;
  private int trials;

  /** The trials since the last factorisation that a fresh tangent might have saved. */
  private int wasted;

  Iteration(StepEquations equations) {
    this.equations = equations;
    patience = equations.iterationsPerFactorisation();
    increment = new double[equations.size];
    residual = increment.clone();
    correction = increment.clone();
    lastResidual = increment.clone();
    lastCorrection = increment.clone();
    move = increment.clone();
  }

  /** Solves and commits the step that has begun, or returns false with nothing changed. */
  boolean converge(double allowedWork) {
    tolerance = allowedWork;
    trials = 0;
    return settle(
        equations.factorised() && (quickly() || byNewton(Stiffness.CURRENT, NEWTON_TRIALS / 2)));
  }

  /** The same without a prediction, for a step that need not resemble the last one. */
  boolean convergeAfresh(double allowedWork) {
    tolerance = allowedWork;
    return settle(false);
  }

  private boolean settle(boolean converged) {
    if (converged
        || afresh(Stiffness.CURRENT, NEWTON_TRIALS)
        || afresh(Stiffness.INITIAL, INITIAL_STIFFNESS_TRIALS)) {
      equations.commit(increment);
      return true;
    }
    equations.revert();
    return false;
  }

  /** The work of the unbalanced force at the start of the step that has begun. */
  double initialError() {
    Arrays.fill(increment, 0);
    evaluate();
    return equations.factorise(Stiffness.INITIAL) || equations.factorise(Stiffness.CURRENT)
        ? error()
        : 0;
  }

  private boolean quickly() {
    equations.expectedResidual(residual);
    equations.solve(residual, move);
    advance(1);
    double last = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < QUICK_TRIALS; trial++) {
      evaluate();
      double error = error();
      if (error <= tolerance) {
        return true;
      } else if (!Double.isFinite(error)) {
        return false;
      }
      wasted += trial > 0 ? 1 : 0;
      // The error is a square, so this is a reduction of the forces by a factor of 3.
      boolean renew = wasted > patience || error > 0.1 * last;
      if (renew) {
        wasted = 0;
        if (!equations.factorise(Stiffness.CURRENT)) {
          return false;
        }
        error = error();
      }
      chooseMove(trial > 0 && !renew);
      if (trial < QUICK_TRIALS - 1) {
        advance(1);
      }
      last = error;
    }
    return false;
  }

  /** The correction, or its best blend with the last one (Anderson 1965). */
  private void chooseMove(boolean blend) {
    double along = 0;
    double length = 0;
    for (int i = 0; i < move.length && blend; i++) {
      along += (residual[i] - lastResidual[i]) * correction[i];
      length += (residual[i] - lastResidual[i]) * (correction[i] - lastCorrection[i]);
    }
    double share = length > 0 ? along / length : 0;
    for (int i = 0; i < move.length; i++) {
      move[i] =
          share == 0
              ? correction[i]
              : correction[i] - share * (move[i] + correction[i] - lastCorrection[i]);
      lastResidual[i] = residual[i];
      lastCorrection[i] = correction[i];
    }
  }

  private boolean afresh(Stiffness kind, int most) {
    equations.revert();
    Arrays.fill(increment, 0);
    trials = 0;
    evaluate();
    return byNewton(kind, most);
  }

  /** Goes on from the last trial. */
  private boolean byNewton(Stiffness kind, int most) {
    wasted = 0;
    for (int trial = 0; trial < most; trial++) {
      boolean renew = trial == 0 || kind == Stiffness.CURRENT;
      // A slider that is not loaded yet, or a material on a plateau, has no stiffness of its own.
      if (renew && !equations.factorise(kind) && !equations.factorise(Stiffness.INITIAL)) {
        return false;
      }
      double error = error();
      if (error <= tolerance) {
        return true;
      } else if (!Double.isFinite(error)) {
        return false;
      }
      chooseMove(!renew);
      searchLine();
    }
    return false;
  }

  /** Makes the move, and takes part of it back if it passes the equilibrium along its line. */
  private void searchLine() {
    double start = Dot.of(move, residual);
    double low = 0;
    double high = 1;
    double atLow = 1;
    double atHigh = 0;
    double at = 1;
    advance(1);
    evaluate();
    for (int trial = 0; trial < LINE_TRIALS && start != 0; trial++) {
      double ratio = Double.isNaN(insideParts) ? Double.NaN : Dot.of(move, residual) / start;
      if (Math.abs(ratio) < 0.5 || (trial == 0 && ratio > 0)) {
        return;
      } else if (ratio > 0) {
        low = at;
        atLow = ratio;
      } else {
        high = at;
        atHigh = Double.isFinite(ratio) ? ratio : -atLow;
      }
      double next = low + (high - low) * Math.max(0.1, Math.min(0.9, atLow / (atLow - atHigh)));
      advance(next - at);
      evaluate();
      at = next;
    }
  }

  private void advance(double fraction) {
    for (int i = 0; i < move.length; i++) {
      increment[i] += fraction * move[i];
    }
  }

  private void evaluate() {
    insideParts = equations.residual(increment, trials++ < TRIALS_THAT_RENEW_DAMPING, residual);
  }

  private double error() {
    equations.solve(residual, correction);
    // Terms of both signs must not cancel, as they could with a tangent that is not positive.
    double work = 0;
    for (int i = 0; i < residual.length; i++) {
      work += Math.abs(residual[i] * correction[i]);
    }
    return work + insideParts;
  }
}
