package org.isoquake.engine.fem;

import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.isoquake.engine.Contact;
import org.isoquake.engine.ContactSteps;
import org.isoquake.engine.EnergyBalance;
import org.isoquake.engine.ModelRecorder;
import org.isoquake.engine.ModelState;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Recording;
import org.isoquake.structure.Building;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.FiniteElementModel;

/**
 * One run of a reduced frame, by Wilson's (2002) fast nonlinear analysis: the members are linear,
 * and every bearing and strut keeps its own law. The steps are Newmark's average acceleration.
 */
final class ReducedTimeHistory {
  // The unbalance that a step may leave, as a fraction of the ground's greatest push.
  private static final double OF_PUSH = 1e-4;
  private static final int MOST_ITERATIONS = 60;
  private static final int ITERATIONS_OF_A_TANGENT = 5;
  private static final int PERIODS = 6;

  private final Run run;
  private final Reduction reduction;
  private final Assembly supports;
  private final ModelRecorder recorder;
  private final Recording excitation;
  private final Damping.Rayleigh damping;
  private final boolean strict;
  private final EnergyBalance energy;
  private final double push;
  private double perHalfStep;
  private double tolerance;
  private final int count;

  /** The inertia, damping and stiffness of a step, without the supports. */
  private final double[][] linear;

  private double[][] flexibility;

  private final Places supported;
  private final Places followed;
  private final ModelState state;
  private final double[] forces;
  private final double[] atRest;

  // By shape.
  private final double[] position;
  private final double[] velocity;
  private final double[] acceleration;
  private final double[] moved;
  private final double[] loads;
  private final double[] trial;
  private final double[] residual;
  private final double[] change;

  private final double[] ground = new double[3];
  private final double[] lastGround = new double[3];
  private final double[] lastResidual;
  private final double[][] floorAccelerations;
  private final Moment[] hardest = new Moment[2 * PERIODS];
  private boolean doubtful;

  /**
   * A moment of a run.
   *
   * @param strain each shape's displacement and its velocity times the damping
   * @param forces those of the supports, less those under gravity
   */
  record Moment(
      double size, double[] strain, double[] acceleration, double[] ground, double[] forces) {}

  /** Some places of the whole frame, which follow the shapes. */
  private final class Places {
    final int[] places;
    final double[][] shapes;
    final double[] start;
    final double[] values;

    Places(int[] places) {
      this.places = places;
      shapes = reduction.at(places);
      start = Arrays.stream(places).mapToDouble(place -> supports.committed[place]).toArray();
      values = start.clone();
    }

    void move(double[] by) {
      System.arraycopy(start, 0, values, 0, values.length);
      for (int s = 0; s < count; s++) {
        Vectors.add(by[s], shapes[s], values, values.length);
      }
      for (int i = 0; i < places.length; i++) {
        supports.displacements[places[i]] = values[i];
      }
    }
  }

  /** A {@code strict} run keeps its hardest moments, and stops once it is doubtful. */
  ReducedTimeHistory(Run run, Reduction reduction, Damping.Rayleigh damping, boolean strict) {
    this.run = run;
    this.reduction = reduction;
    this.damping = damping;
    this.strict = strict;
    FiniteElementModel model = reduction.model;
    supports = reduction.supports();
    recorder = new ModelRecorder(model, run);
    excitation = run.excitation();
    count = reduction.shapes.size();
    energy = new EnergyBalance(model.weight());
    push =
        Math.abs(run.scale())
            * excitation.components().stream().mapToDouble(GroundMotion::peak).max().orElseThrow();
    linear = new double[count][count];
    supported = new Places(reduction.supported);
    followed =
        new Places(
            ModelRecorder.followed(model, run).stream()
                .flatMapToInt(
                    node ->
                        IntStream.range(0, model.directions())
                            .map(way -> supports.numbering.place(node, way)))
                .filter(place -> Arrays.binarySearch(reduction.supported, place) < 0)
                .toArray());
    int[] floorOf = new int[model.nodes().size()];
    for (int f = 0; f < model.floors().size(); f++) {
      for (int node : model.floors().get(f).nodes()) {
        floorOf[node] = f;
      }
    }
    floorAccelerations = new double[model.directions()][model.floors().size()];
    // Only a floor's sum is used, so each of its nodes takes the mean.
    state = new AssemblyState(supports, run, (node, way) -> floorAccelerations[way][floorOf[node]]);
    forces = supports.vector();
    supports.resist(forces, forces);
    atRest = forces.clone();
    position = new double[count];
    velocity = new double[count];
    acceleration = new double[count];
    moved = new double[count];
    loads = new double[count];
    trial = new double[count];
    residual = new double[count];
    lastResidual = new double[count];
    change = new double[count];
    setStep(run.timeStep());
  }

  private void setStep(double seconds) {
    perHalfStep = 2 / seconds;
    tolerance =
        Math.pow(Math.max(OF_PUSH * push, 1e-9) / perHalfStep, 2)
            * supports.weight
            / Building.GRAVITY;
    for (int s = 0; s < count; s++) {
      Arrays.fill(linear[s], 0);
      Vectors.add(
          perHalfStep * (perHalfStep + damping.onMass()), reduction.mass[s], linear[s], count);
      Vectors.add(
          1 + damping.onStiffness() * perHalfStep, reduction.stiffness[s], linear[s], count);
    }
    flexibility = flexibility();
    supports.perHalfStep = perHalfStep;
  }

  EnergyBalance.Attempt attempt() throws InterruptedIOException {
    int steps = run.steps();
    boolean going = true;
    ContactSteps contacts = new ContactSteps(run, Contact.of(run, reduction.model));
    int lastParts = 1;
    for (int step = 1;
        step <= steps && going && !recorder.collapsed() && !(strict && doubtful);
        step++) {
      int parts = Math.max(1, contacts.next(supports::displacement));
      if (parts != lastParts) {
        setStep(run.timeStep() / parts);
        Vectors.scale((double) lastParts / parts, moved, count);
        lastParts = parts;
      }
      for (int part = 1; part <= parts && going && !recorder.collapsed(); part++) {
        double end = step - 1 + (double) part / parts;
        load(end);
        going = balance();
        if (going) {
          finish(end);
        }
      }
      if (strict) {
        remember((step - 1) * PERIODS / steps);
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("The campaign was interrupted.");
      }
    }
    return new EnergyBalance.Attempt(
        Outcome.judge(run, recorder.finish(), going, "reduced to " + count + " shapes", ""),
        energy);
  }

  /** Whether a step did not converge, or a bearing lifted off, which a few shapes cannot follow. */
  boolean doubtful() {
    return doubtful;
  }

  /**
   * In each part of a strict run, those of the greatest strain and of the greatest acceleration.
   */
  List<Moment> hardest() {
    return Arrays.stream(hardest)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingDouble(moment -> -moment.size))
        .toList();
  }

  private void load(double steps) {
    System.arraycopy(ground, 0, lastGround, 0, ground.length);
    double sample = steps / run.partsPerSample();
    for (int way = 0;
        way < Math.min(reduction.model.directions(), excitation.components().size());
        way++) {
      ground[way] = run.scale() * excitation.components().get(way).at(sample);
    }
    ground[Numbering.Z] = excitation.vertical().map(up -> run.scale() * up.at(sample)).orElse(0.0);
    for (int s = 0; s < count; s++) {
      trial[s] = (2 * perHalfStep + damping.onMass()) * velocity[s] + acceleration[s];
      change[s] = damping.onStiffness() * velocity[s] - position[s];
    }
    for (int s = 0; s < count; s++) {
      loads[s] =
          Vectors.dot(reduction.mass[s], trial, count)
              + Vectors.dot(reduction.stiffness[s], change, count);
    }
    for (int way = 0; way < ground.length; way++) {
      Vectors.add(-ground[way], reduction.participation[way], loads, count);
    }
  }

  /** Iterates from the last step's movement, on an old tangent while that serves. */
  private boolean balance() {
    for (int i = 1; ; i++) {
      for (int s = 0; s < count; s++) {
        trial[s] = position[s] + moved[s];
      }
      supported.move(trial);
      supports.evaluate();
      for (int place : supported.places) {
        forces[place] = -atRest[place];
      }
      supports.resist(forces, forces);
      gather(forces);
      for (int s = 0; s < count; s++) {
        residual[s] =
            loads[s]
                - Vectors.dot(linear[s], moved, count)
                - Vectors.dot(supported.shapes[s], supported.values, supported.values.length);
      }
      if (i % ITERATIONS_OF_A_TANGENT == 0) {
        flexibility = flexibility();
      }
      for (int s = 0; s < count; s++) {
        change[s] = Vectors.dot(flexibility[s], residual, count);
      }
      double work = Math.abs(Vectors.dot(change, residual, count));
      if (!(work > tolerance) || i == MOST_ITERATIONS) {
        doubtful |= !(work <= tolerance);
        return Double.isFinite(work);
      }
      // Half steps break the cycles that Newton's method can fall into at a corner.
      Vectors.add(i > 3 * ITERATIONS_OF_A_TANGENT ? 0.5 : 1, change, moved, count);
    }
  }

  private double[][] flexibility() {
    DMatrixRMaj tangent = new DMatrixRMaj(linear);
    for (int column = 0; column < count; column++) {
      double[] pushes = supports.vector();
      supports.stiffenSupports(reduction.shapes.get(column), pushes, true);
      gather(pushes);
      for (int row = 0; row < count; row++) {
        tangent.add(
            row,
            column,
            Vectors.dot(supported.shapes[row], supported.values, supported.values.length));
      }
    }
    CommonOps_DDRM.invert(tangent);
    return tangent.get2DData();
  }

  private void gather(double[] whole) {
    for (int i = 0; i < supported.places.length; i++) {
      supported.values[i] = whole[supported.places[i]];
    }
  }

  private void finish(double steps) {
    double input = 0;
    for (int way = 0; way < ground.length; way++) {
      input -=
          (lastGround[way] + ground[way])
              / 2
              * Vectors.dot(reduction.participation[way], moved, count);
    }
    double unbalanced =
        (Vectors.dot(lastResidual, moved, count) + Vectors.dot(residual, moved, count)) / 2;
    System.arraycopy(residual, 0, lastResidual, 0, count);
    energy.step(input, supports.createdEnergy() - unbalanced);
    for (int s = 0; s < count; s++) {
      double next = perHalfStep * moved[s] - velocity[s];
      acceleration[s] = perHalfStep * (next - velocity[s]) - acceleration[s];
      velocity[s] = next;
      position[s] += moved[s];
    }
    for (int place : supported.places) {
      supports.velocities[place] =
          perHalfStep * (supports.displacements[place] - supports.committed[place])
              - supports.velocities[place];
    }
    followed.move(position);
    supports.commit();
    doubtful |= supports.anyBearing(law -> !law.touching() || law.overrun());
    for (int way = 0; way < floorAccelerations.length; way++) {
      for (int f = 0; f < floorAccelerations[way].length; f++) {
        floorAccelerations[way][f] =
            ground[way] + Vectors.dot(reduction.floors[way][f], acceleration, count);
      }
    }
    recorder.step(steps * run.timeStep(), state);
  }

  private void remember(int period) {
    for (int kind = 0; kind < 2; kind++) {
      double[][] matrix = kind == 0 ? reduction.stiffness : reduction.mass;
      double[] vector = kind == 0 ? position : acceleration;
      double size = 0;
      for (int s = 0; s < count; s++) {
        size += vector[s] * Vectors.dot(matrix[s], vector, count);
      }
      Moment best = hardest[2 * period + kind];
      if (best == null || size > best.size) {
        double[] strain = position.clone();
        double[] inertial = acceleration.clone();
        Vectors.add(damping.onMass(), velocity, inertial, count);
        Vectors.add(damping.onStiffness(), velocity, strain, count);
        hardest[2 * period + kind] =
            new Moment(size, strain, inertial, ground.clone(), forces.clone());
      }
    }
  }
}
