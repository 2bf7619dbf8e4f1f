package org.isoquake.engine.fem;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.isoquake.engine.Contact;
import org.isoquake.engine.ContactSteps;
import org.isoquake.engine.EnergyBalance;
import org.isoquake.engine.ModelRecorder;
import org.isoquake.engine.ModelState;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.law.LawState;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.structure.Building;
import org.isoquake.structure.fem.Damping;

/**
 * One run, by Newmark's average acceleration. A step is divided at a contact, and one that fails is
 * taken as two halves.
 */
final class TimeHistory {
  // The unbalance that a step may leave: a fraction of the weight, or in weak excitation a fraction
  // of
  // the
  // ground's greatest push. Below the last fraction of the weight it would be lost in rounding.
  private static final double OF_WEIGHT = 2e-4;
  private static final double OF_PUSH = 2e-3;
  private static final double NOISE = 1e-6;

  private static final int HALVINGS = 6;
  private static final int STEPS_BETWEEN_REPORTS = 32;

  private final Run run;
  private final Equilibrium equilibrium;
  private final Assembly frame;
  private final ModelRecorder recorder;
  private final Recording excitation;
  private final ModelState state;
  private final Damping.Rayleigh damping;
  private final double wanted;
  private final double tolerance;

  /** Against the ground. */
  private final double[] accelerations;

  /** For each direction, the place of each node's movement that way. */
  private final int[][] places;

  private final double[] ground = new double[3];

  private final EnergyBalance energy;

  // As of the last step.
  private final double[] lastGround = new double[3];
  private final double[] lastResidual;

  private double reached;
  private int cut;
  private boolean overrun;

  /** A run from rest. */
  TimeHistory(Run run, Equilibrium equilibrium, Damping.Rayleigh damping) {
    this.run = run;
    this.equilibrium = equilibrium;
    this.damping = damping;
    frame = equilibrium.frame;
    recorder = new ModelRecorder(frame.model, run);
    excitation = run.excitation();

    double peak =
        run.recording().components().stream().mapToDouble(GroundMotion::peak).max().orElseThrow();
    double push = Math.abs(run.scale()) * peak / Building.GRAVITY;
    wanted = Math.min(OF_WEIGHT, OF_PUSH * push) * frame.weight;
    tolerance = Math.max(wanted, NOISE * frame.weight);
    accelerations = frame.vector();
    lastResidual = frame.vector();
    energy = new EnergyBalance(frame.weight);

    places = new int[3][frame.model.nodes().size()];
    for (int direction = 0; direction < places.length; direction++) {
      for (int node = 0; node < places[direction].length; node++) {
        places[direction][node] = frame.numbering.place(node, direction);
      }
    }
    state =
        new AssemblyState(
            frame,
            run,
            (node, direction) -> accelerations[places[direction][node]] + ground[direction]);
  }

  /**
   * Does the run, dividing its steps at these contacts, and tells the fraction of its steps that
   * are done as it goes.
   */
  EnergyBalance.Attempt attempt(List<Contact> gaps, DoubleConsumer progress)
      throws InterruptedIOException {
    int steps = run.steps();
    boolean going = true;
    ContactSteps contacts = new ContactSteps(run, gaps);
    for (int step = 0; step < steps && going; step++) {
      int parts = Math.max(1, contacts.next(frame::displacement));
      for (int part = 1; part <= parts && going; part++) {
        going =
            advance(step + (double) part / parts, 1.0 / parts, HALVINGS) && !recorder.collapsed();
      }

      if (step % STEPS_BETWEEN_REPORTS == 0) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException("The campaign was interrupted.");
        }
        progress.accept((double) step / steps);
      }
    }
    List<String> notes = new ArrayList<>();
    if (!going) {
      notes.add(
          String.format(
              Locale.ROOT, "no smaller step converged at %.4f s", reached * run.timeStep()));
    } else if (cut > 0) {
      notes.add("steps cut: " + cut);
    }
    if (overrun) {
      notes.add("a pendulum slid so far up its dish that its law no longer holds");
    }
    return new EnergyBalance.Attempt(
        Outcome.judge(run, recorder.finish(), going, String.join("; ", notes), ""), energy);
  }

  /** Takes a step of this length to this end, both in whole steps. */
  boolean advance(double end, double length, int halvingsLeft) {
    double perHalfStep = 2 / (length * run.timeStep());
    equilibrium.timeStep(length * run.timeStep(), damping);
    load(end, perHalfStep);
    if (equilibrium.find(tolerance, wanted)) {
      finish(end, perHalfStep);
      return true;
    }
    cut++;
    frame.revert();
    return halvingsLeft > 0
        && advance(end - length / 2, length / 2, halvingsLeft - 1)
        && (recorder.collapsed() || advance(end, length / 2, halvingsLeft - 1));
  }

  private void load(double end, double perHalfStep) {
    double[] loads = equilibrium.loads;
    for (int i = 0; i < loads.length; i++) {
      loads[i] =
          frame.gravity[i]
              + frame.masses[i]
                  * ((2 * perHalfStep + damping.onMass()) * equilibrium.velocities[i]
                      + accelerations[i]);
    }
    List<GroundMotion> components = excitation.components();
    for (int way = 0; way < Math.min(frame.model.directions(), components.size()); way++) {
      shake(way, components.get(way), end);
    }
    excitation.vertical().ifPresent(up -> shake(Numbering.Z, up, end));
  }

  private void shake(int way, GroundMotion motion, double end) {
    ground[way] = run.scale() * motion.at(end / run.partsPerSample());
    for (int place : places[way]) {
      equilibrium.loads[place] -= frame.masses[place] * ground[way];
    }
  }

  private void balanceEnergy() {
    double input = 0;
    for (int way = 0; way < ground.length; way++) {
      double mean = (lastGround[way] + ground[way]) / 2;
      lastGround[way] = ground[way];
      for (int node = 0; mean != 0 && node < places[way].length; node++) {
        int place = places[way][node];
        input -= mean * frame.masses[place] * (frame.displacements[place] - frame.committed[place]);
      }
    }
    double unbalanced = 0;
    for (int i = 0; i < frame.numbering.unknowns(); i++) {
      unbalanced +=
          (lastResidual[i] + equilibrium.residual[i])
              * (frame.displacements[i] - frame.committed[i]);
      lastResidual[i] = equilibrium.residual[i];
    }
    energy.step(input, frame.createdEnergy() - unbalanced / 2);
  }

  private void finish(double end, double perHalfStep) {
    balanceEnergy();
    double[] velocities = equilibrium.velocities;
    for (int i = 0; i < velocities.length; i++) {
      double velocity = perHalfStep * (frame.displacements[i] - frame.committed[i]) - velocities[i];
      accelerations[i] = perHalfStep * (velocity - velocities[i]) - accelerations[i];
      velocities[i] = velocity;
    }
    frame.commit();
    reached = end;
    overrun |= frame.anyBearing(LawState::overrun);
    recorder.step(end * run.timeStep(), state);
  }
}
