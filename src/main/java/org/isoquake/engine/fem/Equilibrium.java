package org.isoquake.engine.fem;

import org.isoquake.structure.fem.Damping;

/**
 * Newton's method for one step, static or dynamic.
 *
 * <p>Within a step each fibre's stress is a function of its strain, so the step minimises an
 * energy. Where a Newton step overshoots that energy's least value along its line, or falls far
 * short of it, the line is searched.
 */
final class Equilibrium {
  private static final int MOST_ITERATIONS = 100;
  private static final int MOST_SEARCHES = 8;

  /** A step is taken once the energy's slope is down to this fraction of what it was. */
  private static final double FLAT = 0.5;

  private static final double LONGEST_STEP = 8;

  // A linear solution is good enough at a fraction of the tolerance or of its own right-hand side,
  // and weak excitation still gets one that is worth having.
  private static final double OF_TOLERANCE = 0.3;
  private static final double OF_FORCES = 1e-3;
  private static final double AT_MOST = 0.02;

  /**
   * What a section lacks counts this much beside a node's unbalance, since the next step mends it.
   */
  private static final double SECTIONS = 0.1;

  final Assembly frame;
  final Tangent tangent;

  /** What acts on the nodes, besides what grows with their movement in this step. */
  final double[] loads;

  /** The velocities at the start of the step. */
  final double[] velocities;

  /** The loads less the forces that resist them. */
  final double[] residual;

  private final int unknowns;
  private final double[] step;
  private final double[] damped;

  private Damping.Rayleigh damping = Damping.Rayleigh.NONE;

  Equilibrium(Assembly frame, Lanes lanes) {
    this.frame = frame;
    tangent = new Tangent(frame, lanes);
    unknowns = frame.numbering.unknowns();
    loads = frame.vector();
    velocities = frame.velocities;
    residual = frame.vector();
    step = frame.vector();
    damped = frame.vector();
  }

  /** Makes the steps Newmark's. */
  void timeStep(double seconds, Damping.Rayleigh rayleigh) {
    frame.perHalfStep = 2 / seconds;
    damping = rayleigh;
  }

  /**
   * Iterates, at least once, until the unbalanced forces' norm is within the tolerance. The linear
   * solutions aim at the {@code wanted} one, which may be finer than the fibres can tell.
   */
  boolean find(double tolerance, double wanted) {
    double norm = balance();
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      retune();
      tangent.solve(
          residual,
          step,
          Math.min(
              AT_MOST * norm,
              Math.max(OF_TOLERANCE * wanted, OF_FORCES * norm * wanted / tolerance)));
      double before = Vectors.dot(residual, step, unknowns);
      before += frame.move(step);
      norm = balance();
      if (!met(norm, tolerance) && before > 0) {
        norm = search(before, norm);
      }
      if (met(norm, tolerance)) {
        return true;
      } else if (!Double.isFinite(norm)) {
        return false;
      }
    }
    return false;
  }

  /** Whether the nodes' residual and the sections' are within the tolerance. */
  boolean met(double norm, double tolerance) {
    return norm * norm + SECTIONS * SECTIONS * frame.members.unbalance.squares
        <= tolerance * tolerance;
  }

  /** Brings the tangent up to date. */
  void retune() {
    tangent.retune(inertia(), damping.onStiffness() * frame.perHalfStep);
  }

  /** Brings the residual up to date, and gives its norm. */
  double balance() {
    double inertia = inertia();
    for (int i = 0; i < residual.length; i++) {
      double moved = frame.displacements[i] - frame.committed[i];
      damped[i] = damping.onStiffness() * (frame.perHalfStep * moved - velocities[i]);
      residual[i] = inertia * frame.masses[i] * moved - loads[i];
    }
    frame.resist(damped, residual);
    Vectors.scale(-1, residual, residual.length);
    return frame.constraints.norm(residual);
  }

  /** False position on the energy's downward slope, kept away from the ends of its bracket. */
  private double search(double first, double startNorm) {
    double norm = startNorm;
    double at = 1;
    double low = 0;
    double lowSlope = first;
    double high = Double.POSITIVE_INFINITY;
    double highSlope = 0;
    for (int i = 0; i < MOST_SEARCHES; i++) {
      double slope = Vectors.dot(residual, step, unknowns) + frame.members.unbalance.work;
      if (!Double.isFinite(slope) || Math.abs(slope) <= FLAT * first) {
        break;
      } else if (slope > 0) {
        low = at;
        lowSlope = slope;
      } else {
        high = at;
        highSlope = slope;
      }
      double next =
          high == Double.POSITIVE_INFINITY
              ? 2 * at
              : low
                  + (high - low) * Math.max(0.1, Math.min(0.9, lowSlope / (lowSlope - highSlope)));
      if (next > LONGEST_STEP) {
        break;
      }
      frame.slide(step, next - at);
      at = next;
      norm = balance();
    }
    return norm;
  }

  /** The multiple of the masses in the tangent. */
  private double inertia() {
    return frame.perHalfStep * (frame.perHalfStep + damping.onMass());
  }
}
