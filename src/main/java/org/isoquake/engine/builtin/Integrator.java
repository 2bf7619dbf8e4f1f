package org.isoquake.engine.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.structure.Link;
import org.isoquake.structure.ShearBuilding;

/**
 * One run of any shear building, by Newmark's average acceleration and Newton's method. As on
 * OpenSees, a step that fails is tried with a line search, and then as two half steps.
 */
final class Integrator {
  private static final int ITERATIONS = 20;
  private static final int PATIENT_ITERATIONS = 100;
  private static final int HALVINGS = 6;

  private final Run run;
  private final ShearBuilding building;
  private final int count;
  private final double[] mass;
  private final double[] dashpot;
  private final Law[][] laws;
  private final double tolerance;
  // The committed state, relative to the ground.
  private final double[] displacement;
  private final double[] velocity;
  private final double[] acceleration;
  // The trial state.
  private final double[] move;
  private final double[] correction;
  private final double[] unbalanced;
  private final double[] force;
  private final double[] tangent;
  private final double[] share;
  private final double[] peakDeformation;
  private final double[] peakAcceleration;
  private double peakShear;
  private double ground;

  Integrator(Run run) {
    this.run = run;
    building = (ShearBuilding) run.building();
    List<Link> links = building.links();
    count = links.size();
    mass = links.stream().mapToDouble(Link::mass).toArray();
    dashpot = links.stream().mapToDouble(Link::dashpot).toArray();
    laws =
        links.stream()
            .map(link -> link.springs().stream().map(Law::of).toArray(Law[]::new))
            .toArray(Law[][]::new);
    tolerance = 1e-10 * building.weight();
    displacement = new double[count];
    velocity = new double[count];
    acceleration = new double[count];
    move = new double[count];
    correction = new double[count];
    unbalanced = new double[count];
    force = new double[count];
    tangent = new double[count];
    share = new double[count];
    peakDeformation = new double[count];
    peakAcceleration = new double[count];
  }

  Outcome outcome() {
    Trace trace = new Trace(run);
    int watched = building.watchedLevel();
    int steps = run.steps();
    double dt = run.timeStep();
    int retried = 0;
    for (int step = 0; step < steps; step++) {
      if (!take(dt, step + 1, false)) {
        retried++;
        if (!retry(step, 1, HALVINGS)) {
          return judge(
              false,
              String.format(
                  Locale.ROOT, "no algorithm or smaller step converged at %.4f s", step * dt));
        }
      }
      trace.record(
          step, across(displacement, watched), force[watched], acceleration[count - 1] + ground);
    }
    return trace.addTo(judge(true, retried == 0 ? "" : "steps retried: " + retried));
  }

  private Outcome judge(boolean finished, String note) {
    double[] residuals =
        IntStream.range(0, count).mapToDouble(level -> across(displacement, level)).toArray();
    return Outcome.judge(
        run,
        building.gaugeValues(peakDeformation, peakAcceleration, peakShear, residuals),
        finished,
        note,
        "");
  }

  /** Both {@code start} and {@code length} are counted in steps. */
  private boolean retry(double start, double length, int halvingsLeft) {
    return take(length * run.timeStep(), start + length, true)
        || (halvingsLeft > 0
            && retry(start, length / 2, halvingsLeft - 1)
            && retry(start + length / 2, length / 2, halvingsLeft - 1));
  }

  private boolean take(double dt, double end, boolean patient) {
    ground = run.scale() * run.unscaledGround(end);
    Arrays.setAll(move, i -> dt * velocity[i]);
    double norm = evaluate(dt);
    for (int iteration = 0; iteration < (patient ? PATIENT_ITERATIONS : ITERATIONS); iteration++) {
      double size = solve(dt);
      double before = norm;
      norm = shift(1, dt);
      for (double back = 0.5; patient && !(norm < before) && back > 0.01; back /= 2) {
        norm = shift(-back, dt);
      }
      if (norm <= tolerance || (patient && size <= 1e-10)) {
        commit(dt);
        return true;
      }
    }
    return false;
  }

  private double shift(double fraction, double dt) {
    for (int i = 0; i < count; i++) {
      move[i] += fraction * correction[i];
    }
    return evaluate(dt);
  }

  /** Works out the forces of the trial state, and gives the norm of those left unbalanced. */
  private double evaluate(double dt) {
    double squares = 0;
    for (int i = count - 1; i >= 0; i--) {
      double deformation = across(displacement, i) + across(move, i);
      double rate = 2 * across(move, i) / dt - across(velocity, i);
      force[i] = dashpot[i] * rate;
      tangent[i] = 2 * dashpot[i] / dt;
      for (Law law : laws[i]) {
        law.trial(deformation, rate, dt);
        force[i] += law.force;
        tangent[i] += law.tangent;
      }
      unbalanced[i] =
          (i + 1 < count ? force[i + 1] : 0)
              - force[i]
              - mass[i] * (trialAcceleration(i, dt) + ground);
      squares += unbalanced[i] * unbalanced[i];
    }
    return Math.sqrt(squares);
  }

  /** Solves the tridiagonal system for Newton's correction, and gives its largest part. */
  private double solve(double dt) {
    double stiffnessAbove = 0;
    double passed = 0;
    for (int i = count - 1; i >= 0; i--) {
      double held = 4 * mass[i] / (dt * dt) + stiffnessAbove;
      share[i] = tangent[i] / (tangent[i] + held);
      correction[i] = (unbalanced[i] + passed) / (tangent[i] + held);
      passed = tangent[i] * correction[i];
      stiffnessAbove = share[i] * held;
    }
    double largest = Math.abs(correction[0]);
    for (int i = 1; i < count; i++) {
      correction[i] += share[i] * correction[i - 1];
      largest = Math.max(largest, Math.abs(correction[i]));
    }
    return largest;
  }

  private void commit(double dt) {
    for (int i = 0; i < count; i++) {
      acceleration[i] = trialAcceleration(i, dt);
      velocity[i] = 2 * move[i] / dt - velocity[i];
      displacement[i] += move[i];
      for (Law law : laws[i]) {
        law.commit();
      }
      peakDeformation[i] = Math.max(peakDeformation[i], Math.abs(across(displacement, i)));
      peakAcceleration[i] = Math.max(peakAcceleration[i], Math.abs(acceleration[i] + ground));
    }
    peakShear = Math.max(peakShear, Math.abs(force[0]));
  }

  private double trialAcceleration(int i, double dt) {
    return 4 * (move[i] / dt - velocity[i]) / dt - acceleration[i];
  }

  private static double across(double[] floors, int level) {
    return level == 0 ? floors[0] : floors[level] - floors[level - 1];
  }
}
