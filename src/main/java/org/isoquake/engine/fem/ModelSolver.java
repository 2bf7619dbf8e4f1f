package org.isoquake.engine.fem;

import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.engine.Contact;
import org.isoquake.engine.Eigenpair;
import org.isoquake.engine.EnergyBalance;
import org.isoquake.engine.Inspection;
import org.isoquake.engine.Lazy;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Pushover;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.structure.fem.Damping;
import org.isoquake.structure.fem.FiniteElementModel;

/**
 * The analyses of one finite-element model. Its state under gravity, its damping and its reduction
 * are found once, for all its runs.
 */
public final class ModelSolver {
  private final FiniteElementModel model;
  private final Lazy<GravityState> gravityState;
  private final Lazy<Reduction> reduction;
  private final Lazy<Damping.Rayleigh> damping;

  /** Which equations a run solves. */
  public enum Equations {
    WHOLE,
    /**
     * Those of as many Ritz vectors as the results need, or else the whole. The members must be
     * elastic.
     */
    REFINED,
    /** Those of a few Ritz vectors, with members that stay as stiff as they are under gravity. */
    REDUCED
  }

  public ModelSolver(FiniteElementModel model) {
    this(model, Lanes.fastest(), reference -> new ModelSolver(reference).firstFrequency());
  }

  /** With a source for the first circular frequency of a model that its damping refers to. */
  ModelSolver(
      FiniteElementModel model, Lanes lanes, ToDoubleFunction<FiniteElementModel> frequencies) {
    this.model = model;
    gravityState = new Lazy<>(() -> GravityState.of(model, lanes));
    reduction = new Lazy<>(() -> Reduction.of(gravityState.get()));
    damping =
        new Lazy<>(
            () ->
                model.damping() instanceof Damping.AtFirstPeriod given
                    ? new Damping.Rayleigh(
                        0,
                        2
                            * given.ratio()
                            / given
                                .reference()
                                .map(frequencies::applyAsDouble)
                                .orElseGet(this::firstFrequency))
                    : (Damping.Rayleigh) model.damping());
  }

  /** Does a run, and tells the fraction of its steps that are done as it goes. */
  public Outcome outcome(Run run, Equations equations, DoubleConsumer progress)
      throws InterruptedIOException {
    try {
      EnergyBalance.Integration<InterruptedIOException> integration =
          tried -> attempt(tried, equations, progress);
      Outcome outcome = EnergyBalance.balanced(run, integration);
      // A frame that rocks can reach a state that no part of a step leaves, and miss it on other
      // steps.
      return outcome.status() == Status.NOT_CONVERGED && !Contact.of(run, model).isEmpty()
          ? EnergyBalance.balanced(run.atHalfStep(), integration)
              .after("repeated at half the step because it did not converge")
          : outcome;
    } catch (ModelException e) {
      return e.outcome();
    }
  }

  /** Its reactions, bearing loads and modes under gravity. */
  public Inspection inspect() {
    Equilibrium statics = gravityState.get().start();
    Assembly state = statics.frame;
    statics.balance();
    double reactions =
        model.supports().stream()
            .mapToDouble(node -> -statics.residual[state.numbering.place(node, Numbering.Z)])
            .sum();
    double[] loads = state.axialForces();
    Vectors.scale(-1, loads, loads.length);
    int[] places =
        model.floorNodes().stream()
            .flatMapToInt(
                node ->
                    IntStream.concat(
                            IntStream.range(0, model.directions()), IntStream.of(Numbering.Z))
                        .map(movement -> state.numbering.place(node, movement)))
            .toArray();
    return Inspection.of(
        model,
        reactions,
        loads,
        new Modes(statics)
            .lowest(Inspection.modeCount(model)).stream()
                .map(
                    pair ->
                        new Eigenpair(
                            pair.eigenvalue(),
                            Arrays.stream(places).mapToDouble(i -> pair.shape()[i]).toArray()))
                .toList());
  }

  double[][] push(double[] floorLoads) {
    return new PushoverAnalysis(gravityState.get().start(), Pushover.of(model, floorLoads)).curve();
  }

  double firstFrequency() {
    return Math.sqrt(new Modes(gravityState.get().start()).lowest(1).get(0).eigenvalue());
  }

  private EnergyBalance.Attempt attempt(Run run, Equations equations, DoubleConsumer progress)
      throws InterruptedIOException {
    Damping.Rayleigh rayleigh = damping.get();
    if (equations == Equations.REDUCED) {
      return new ReducedTimeHistory(run, reduction.get(), rayleigh, false).attempt();
    }
    Optional<EnergyBalance.Attempt> refined =
        equations == Equations.REFINED
            ? RitzRefinement.of(run, reduction.get(), gravityState.get(), rayleigh)
            : Optional.empty();
    return refined.isPresent()
        ? refined.get()
        : new TimeHistory(run, gravityState.get().start(), rayleigh)
            .attempt(Contact.of(run, model), progress);
  }
}
