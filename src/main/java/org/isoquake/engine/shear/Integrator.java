package org.isoquake.engine.shear;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.engine.Contact;
import org.isoquake.engine.ContactSteps;
import org.isoquake.engine.EnergyBalance;
import org.isoquake.engine.NodalField;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.law.LawState;
import org.isoquake.law.Spring;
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
  private final LawState[][] laws;
  private final double tolerance;
  private final DenseCouplings couplings;
  private final EnergyBalance energy;
  private final Trace trace;

  // The committed state, relative to the ground.
  private final double[] displacement;
  private final double[] velocity;
  private final double[] acceleration;
  // The trial state.
  private final double[] move;
  private final double[] trialDisplacement;
  private final double[] trialVelocity;
  private final double[] trialAcceleration;
  private final double[] correction;
  private final double[] unbalanced;
  private final double[] force;
  private final double[] tangent;
  private final double[] share;
  private final double[] peakDeformation;
  private final double[] peakAcceleration;
  private double shear;
  private double peakShear;
  private double ground;
  private double lastGround;

  Integrator(Run run) {
    this.run = run;
    building = (ShearBuilding) run.building();
    List<Link> links = building.links();
    count = links.size();
    mass = building.masses();
    couplings = new DenseCouplings(building.couplings(), mass);
    dashpot = links.stream().mapToDouble(Link::dashpot).toArray();
    laws =
        links.stream()
            .map(link -> link.springs().stream().map(Spring::springState).toArray(LawState[]::new))
            .toArray(LawState[][]::new);
    tolerance = 1e-10 * building.weight();
    energy = new EnergyBalance(building.weight());
    trace = new Trace(run);
    displacement = new double[mass.length];
    velocity = new double[mass.length];
    acceleration = new double[mass.length];
    move = new double[mass.length];
    trialDisplacement = new double[mass.length];
    trialVelocity = new double[mass.length];
    trialAcceleration = new double[mass.length];
    correction = new double[mass.length];
    unbalanced = new double[mass.length];
    force = new double[count];
    tangent = new double[count];
    share = new double[count];
    peakDeformation = new double[mass.length];
    peakAcceleration = new double[count];
  }

  /** Does a run, with shorter steps if it gains energy. */
  static Outcome outcome(Run run) {
    return EnergyBalance.balanced(run, tried -> new Integrator(tried).attempt());
  }

  EnergyBalance.Attempt attempt() {

    ContactSteps contacts = new ContactSteps(run, Contact.of(run, building));
    NodalField floors = (level, direction) -> level < 0 ? 0 : displacement[level];

    int steps = run.steps();
    double dt = run.timeStep();
    double[] failsAt = building.failsAt();
    int retried = 0;
    for (int step = 0; step < steps; step++) {
      int parts = Math.max(1, contacts.next(floors));
      for (int part = 1; part <= parts; part++) {
        double end = step + (double) part / parts;
        if (!take(dt / parts, end, false)) {
          retried++;
          if (!retry(end - 1.0 / parts, 1.0 / parts, HALVINGS)) {
            return judge(
                false,
                String.format(
                    Locale.ROOT, "no algorithm or smaller step converged at %.4f s", step * dt));
          }
        }
      }
      for (int level = 0; level < count; level++) {
        steps = peakDeformation[level] >= failsAt[level] ? step : steps;
      }
    }
    return judge(true, retried == 0 ? "" : "steps retried: " + retried);
  }

  /**
   * One step of a linear building. It takes the displacements, velocities and accelerations and
   * then the ground's next acceleration, and gives the next three and then the demands with their
   * signs.
   */
  double[] stepFrom(double[] state) {
    List<double[]> parts = List.of(displacement, velocity, acceleration);
    for (int part = 0; part < parts.size(); part++) {
      System.arraycopy(state, part * mass.length, parts.get(part), 0, mass.length);
    }
    ground = state[state.length - 1];
    Arrays.fill(move, 0);
    evaluate(run.timeStep());
    solve(run.timeStep());
    shift(1, run.timeStep());
    double[] absolute =
        Arrays.stream(trialAcceleration).map(relative -> relative + ground).toArray();
    return MathArrays.concatenate(
        trialDisplacement,
        trialVelocity,
        trialAcceleration,
        building.readings(trialDisplacement, absolute, shear));
  }

  private EnergyBalance.Attempt judge(boolean finished, String note) {
    double[] residuals = building.deformations(displacement);
    return new EnergyBalance.Attempt(
        trace.outcome(
            building.demandValues(peakDeformation, peakAcceleration, peakShear, residuals),
            laws,
            finished,
            note),
        energy);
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
    for (int i = 0; i < move.length; i++) {
      move[i] = dt * velocity[i];
    }
    double norm = evaluate(dt);
    for (int iteration = 0; iteration < (patient ? PATIENT_ITERATIONS : ITERATIONS); iteration++) {
      solve(dt);
      double before = norm;
      norm = shift(1, dt);
      for (double back = 0.5; patient && !(norm < before) && back > 0.01; back /= 2) {
        norm = shift(-back, dt);
      }
      if (norm <= tolerance
          || (patient && Arrays.stream(correction).allMatch(part -> Math.abs(part) <= 1e-10))) {
        commit(end);
        return true;
      }
    }
    return false;
  }

  private double shift(double fraction, double dt) {
    for (int i = 0; i < move.length; i++) {
      move[i] += fraction * correction[i];
    }
    return evaluate(dt);
  }

  /** Works out the forces of the trial state, and gives the norm of those left unbalanced. */
  private double evaluate(double dt) {
    double twice = 2 / dt;
    for (int i = 0; i < mass.length; i++) {
      trialDisplacement[i] = displacement[i] + move[i];
      trialVelocity[i] = twice * move[i] - velocity[i];
      trialAcceleration[i] = twice * (trialVelocity[i] - velocity[i]) - acceleration[i];
      unbalanced[i] = -mass[i] * (trialAcceleration[i] + ground);
    }
    for (int i = count - 1; i >= 0; i--) {
      double deformation = across(trialDisplacement, i);
      double rate = across(trialVelocity, i);
      force[i] = dashpot[i] * rate;
      tangent[i] = twice * dashpot[i];
      for (LawState law : laws[i]) {
        law.follow(deformation, 0, rate, dt);
        force[i] += law.fx();
        tangent[i] += law.kxx();
      }
      unbalanced[i] += (i + 1 < count ? force[i + 1] : 0) - force[i];
    }
    shear =
        force[0] + couplings.act(trialDisplacement, trialVelocity, trialAcceleration, unbalanced);
    double squares = 0;
    for (double left : unbalanced) {
      squares += left * left;
    }
    return Math.sqrt(squares);
  }

  private void solve(double dt) {
    if (couplings.isEmpty()) {
      solveChain(dt);
    } else {
      couplings.solve(tangent, dt, unbalanced, correction);
    }
  }

  /** Solves the tridiagonal system for Newton's correction. */
  private void solveChain(double dt) {
    double stiffnessAbove = 0;
    double passed = 0;
    for (int i = count - 1; i >= 0; i--) {
      double held = 4 * mass[i] / (dt * dt) + stiffnessAbove;
      share[i] = tangent[i] / (tangent[i] + held);
      correction[i] = (unbalanced[i] + passed) / (tangent[i] + held);
      passed = tangent[i] * correction[i];
      stiffnessAbove = share[i] * held;
    }
    for (int i = 1; i < count; i++) {
      correction[i] += share[i] * correction[i - 1];
    }
  }

  private void commit(double end) {
    double[] deformations = building.deformations(trialDisplacement);
    double input = 0;
    // The unbalanced forces are too small here to count.
    double created = 0;
    for (int i = 0; i < mass.length; i++) {
      input -= mass[i] * (lastGround + ground) / 2 * move[i];
      acceleration[i] = trialAcceleration[i];
      velocity[i] = trialVelocity[i];
      displacement[i] = trialDisplacement[i];
      peakDeformation[i] = Math.max(peakDeformation[i], Math.abs(deformations[i]));
    }
    for (int i = 0; i < count; i++) {
      for (LawState law : laws[i]) {
        created += law.createdEnergy();
        law.commit();
      }
      peakAcceleration[i] = Math.max(peakAcceleration[i], Math.abs(acceleration[i] + ground));
    }
    peakShear = Math.max(peakShear, Math.abs(shear));
    lastGround = ground;
    energy.step(input, created);
    if (trace.wanted()) {
      trace.record(
          end * run.timeStep(),
          deformations,
          Arrays.stream(acceleration).map(relative -> relative + ground).toArray(),
          displacement[count - 1],
          shear);
    }
  }

  private static double across(double[] floors, int level) {
    return level == 0 ? floors[0] : floors[level] - floors[level - 1];
  }
}
