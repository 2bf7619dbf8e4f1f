package org.isoquake.engine.script;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.UserBuildingRecorder;
import org.isoquake.engine.script.solver.ScriptSolver;
import org.isoquake.motion.GroundMotion;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.fem.FiniteElementModel;

/** One time history of a script's model. */
record ScriptRun(Run run, FiniteElementModel model) {
  // The peaks of the reference scripts then differ by at most 0.02% from those at 1e-6.
  private static final double ACCURACY = 3e-4;
  // A small model spends its time on evaluating the script, so it can afford more iterations.
  private static final int FEW_EQUATIONS = 30;
  private static final double SMALL_MODEL_ACCURACY = 1e-5;

  private static final int STEPS_BETWEEN_REPORTS = 256;

  /** Tells {@code progress} now and then what fraction of the steps is done. */
  Outcome outcome(DoubleConsumer progress) throws IOException {
    UserBuilding building = (UserBuilding) run.building();
    ScriptSolver solver = new ScriptSolver(model);
    ScriptRecorders recorders =
        new ScriptRecorders(
            building, UserBuildingRecorder.loopedElements(run), new Tags(model), solver.gauges());
    DoubleSupplier drift = recorders.largestDrift();
    if (!solver.applyGravity()) {
      return Outcome.without(Status.NOT_CONVERGED, "the gravity analysis did not converge", "");
    }
    double duration = run.steps() * run.timeStep();
    double[] reached = new double[1];
    int[] count = new int[1];
    boolean converged =
        solver.shake(
            excitation(building),
            run.steps(),
            run.timeStep(),
            solver.equationCount() <= FEW_EQUATIONS ? SMALL_MODEL_ACCURACY : ACCURACY,
            time -> {
              recorders.record(time);
              reached[0] = time;
              if (++count[0] % STEPS_BETWEEN_REPORTS == 0) {
                progress.accept(time / duration);
              }
              return drift.getAsDouble() < run.settings().collapseDrift()
                  && !Thread.currentThread().isInterrupted();
            });
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("The campaign was interrupted.");
    }
    boolean finished = converged && reached[0] > duration - run.timeStep() / 2;
    String note =
        !finished
            ? String.format(
                Locale.ROOT, "no algorithm or smaller step converged at %.4f s", reached[0])
            : solver.dividedSteps() > 0 ? "steps retried: " + solver.dividedSteps() : "";
    return Outcome.judge(run, new UserBuildingRecorder(run, recorders).read(), finished, note, "");
  }

  private ScriptSolver.Excitation excitation(UserBuilding building) {
    Map<Integer, GroundMotion> motions = new TreeMap<>();
    List<GroundMotion> components = run.recording().components();
    for (int c = 0; c < Math.min(building.directions(), components.size()); c++) {
      motions.put(building.shakenFreedoms().get(c) - 1, components.get(c));
    }
    building
        .options()
        .vertical()
        .ifPresent(
            up -> run.recording().vertical().ifPresent(motion -> motions.put(up - 1, motion)));
    int[] axes = motions.keySet().stream().mapToInt(Integer::intValue).toArray();
    List<GroundMotion> along = List.copyOf(motions.values());
    double factor = run.scale() / building.script().metre();
    int parts = run.partsPerSample();
    return (steps, ground) -> {
      for (int i = 0; i < axes.length; i++) {
        ground[axes[i]] = factor * along.get(i).at(steps / parts);
      }
    };
  }
}
