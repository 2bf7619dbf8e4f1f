package org.isoquake.engine.script;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isoquake.engine.Engine;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.PreparationCache;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.capture.ModelCapture;
import org.isoquake.engine.script.command.Interpreter;
import org.isoquake.engine.script.command.UnsupportedException;
import org.isoquake.engine.script.solver.Gauges;
import org.isoquake.engine.script.solver.ScriptSolver;
import org.isoquake.structure.Building;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.fem.FiniteElementModel;

/**
 * Runs the models of users' scripts, one to a thread. OpenSees evaluates a script once for each set
 * of parameters, and all the records then share the model that its commands describe.
 */
public final class ScriptEngine implements Engine, Closeable {
  // Raise it with any change to a result, so that stored runs are not taken for new ones.
  private static final int REVISION = 1;

  private static final int MODELS_KEPT = 8 + 2 * Runtime.getRuntime().availableProcessors();
  private static final Pattern AVERAGE_ACCELERATION =
      Pattern.compile("integrator +Newmark +0?\\.50* +0?\\.250*");

  private final ModelCapture capture;
  private final String interpreter;
  private final PreparationCache<UserBuilding, FiniteElementModel> models =
      new PreparationCache<>(this::interpret, building -> 1, MODELS_KEPT);

  /**
   * The state of a model under gravity, in the script's units.
   *
   * @param reactions by the tag of each supported node, along x, y and z
   */
  public record AtRest(Map<Integer, double[]> reactions, double[] periods) {}

  /**
   * An engine that closes the capture when it is closed. {@code interpreter} names its OpenSees.
   */
  public ScriptEngine(ModelCapture capture, String interpreter) {
    this.capture = capture;
    this.interpreter = interpreter;
  }

  @Override
  public String name() {
    return "builtin";
  }

  @Override
  public String description() {
    return "the built-in engine";
  }

  /** A script may compute its damping from the modes that its OpenSees finds. */
  @Override
  public String identity(Building building) {
    return "builtin script " + REVISION + " of " + interpreter;
  }

  @Override
  public boolean iterates() {
    return true;
  }

  @Override
  public double estimateSeconds(Run run) {
    return 0.01 + 5e-5 * run.steps();
  }

  @Override
  public List<List<Run>> batches(List<Run> runs, int workers) {
    return Engine.oneByOne(runs);
  }

  @Override
  public void run(List<Run> batch, Sink sink) throws IOException {
    for (Run run : batch) {
      Outcome outcome;
      try {
        outcome =
            new ScriptRun(run, model((UserBuilding) run.building()))
                .outcome(share -> sink.advanced(run, share));
      } catch (ModelException e) {
        outcome = e.outcome();
      } catch (UnsupportedException e) {
        // Other parameters may lead a script to other commands. OpenSees takes such a run over.
        outcome = Outcome.without(Status.NOT_CONVERGED, "it lacks " + e.getMessage(), "");
      }
      sink.accept(run, outcome);
    }
  }

  /**
   * Everything that keeps a building off this engine.
   *
   * @throws ModelException if its script fails
   */
  public List<UnsupportedException.Lack> lacks(UserBuilding building) throws IOException {
    try {
      FiniteElementModel model = model(building);
      new ScriptRecorders(building, List.of(), new Tags(model), new ScriptSolver(model).gauges());
      return List.of();
    } catch (UnsupportedException e) {
      return e.lacks();
    }
  }

  /** The reactions and the longest periods of a building, unless its gravity analysis fails. */
  public Optional<AtRest> atRest(UserBuilding building, int modes) throws IOException {
    FiniteElementModel model = model(building);
    ScriptSolver solver = new ScriptSolver(model);
    Map<Integer, DoubleSupplier[]> gauges = new TreeMap<>();
    for (int i = 0; i < model.nodes().size(); i++) {
      int node = i;
      gauges.put(
          model.nodes().get(node).tag(),
          IntStream.range(0, 3)
              .mapToObj(axis -> solver.gauges().reaction(node, axis))
              .toArray(DoubleSupplier[]::new));
    }
    if (!solver.applyGravity()) {
      return Optional.empty();
    }
    Map<Integer, double[]> reactions = new TreeMap<>();
    gauges.forEach((tag, own) -> reactions.put(tag, Gauges.read(own)));
    return Optional.of(new AtRest(reactions, solver.periods(modes)));
  }

  @Override
  public void close() throws IOException {
    capture.close();
  }

  private FiniteElementModel model(UserBuilding building) throws IOException {
    try {
      return models.of(building);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private FiniteElementModel interpret(UserBuilding building) {
    for (String part : building.options().solver()) {
      if (part.startsWith("integrator") && !AVERAGE_ACCELERATION.matcher(part.strip()).matches()) {
        throw new UnsupportedException("the " + part, "'solver' in the study");
      }
    }
    try {
      return Interpreter.interpret(capture.capture(building));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
