package org.isoquake.engine.opensees;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Status;
import org.isoquake.engine.capture.CapturedModel;
import org.isoquake.engine.capture.Command;
import org.isoquake.engine.capture.ModelCapture;
import org.isoquake.structure.Language;
import org.isoquake.structure.UserBuilding;

/**
 * Evaluates users' scripts in OpenSees processes that stay alive, one for each thread that asks.
 *
 * <p>Gravity can cost OpenSees more than a whole earthquake costs the built-in engine. So it is
 * analysed only in a script's first capture, if the script asks for no result of it and always
 * applies it by the same commands. Whether such a model carries its weight is then left to the
 * engine that runs it.
 *
 * <p>Python evaluates each script in a copy of its process. Tcl removes what the last script made,
 * which cannot be complete. So the first Tcl capture of a script is repeated in its process, and
 * unless the two agree, each capture of that script gets a new process.
 */
public final class OpenSeesCapture implements ModelCapture {
  // OpenSees's memory grows from one model to the next.
  private static final int CAPTURES_OF_A_PROCESS = 200;
  private static final Duration TIME_LIMIT = Duration.ofHours(1);

  /** What is evaluated, whatever its parameters. */
  private record Source(
      String main, UserBuilding.Options options, List<UserBuilding.Floor> floors) {}

  // The commands that decide the factor of each load pattern.
  private static final Set<String> LOADING =
      Set.of(
          "timeSeries",
          "pattern",
          "integrator",
          "analysis",
          "analyze",
          "loadConst",
          "setTime",
          "reset",
          "remove",
          "wipeAnalysis");

  private final OpenSees opensees;
  private final Duration timeLimit;
  private final Map<Source, Deque<CaptureProcess>> idle = new ConcurrentHashMap<>();
  private final Map<Source, Boolean> repeatable = new ConcurrentHashMap<>();

  // The model whose load factors serve the others of its script. Empty where each has its own.
  private final Map<Source, Optional<CapturedModel>> analysed = new ConcurrentHashMap<>();
  private final Set<CaptureProcess> open = new HashSet<>();
  private boolean closed;

  /** It starts no process until it is asked for a model. */
  public OpenSeesCapture(OpenSees opensees) {
    this(opensees, Optional.empty());
  }

  /** The same, with a time limit for one capture, which is an hour by default. */
  public OpenSeesCapture(OpenSees opensees, Optional<Duration> timeLimit) {
    this.opensees = opensees;
    this.timeLimit = timeLimit.orElse(TIME_LIMIT);
  }

  @Override
  public CapturedModel capture(UserBuilding building) throws IOException {
    Source source = new Source(building.script().main(), building.options(), building.floors());
    Optional<CapturedModel> known = analysed.getOrDefault(source, Optional.empty());
    if (known.isEmpty()) {
      CapturedModel model = capture(source, building, true);
      analysed.putIfAbsent(source, Optional.of(model));
      return model;
    }
    try {
      CapturedModel model = capture(source, building, false);
      if (loading(model).equals(loading(known.get()))) {
        return new CapturedModel(model.language(), model.commands(), known.get().loadFactors());
      }
    } catch (ModelException e) {
      if (e.outcome().status() == Status.TIMED_OUT) {
        throw e;
      }
    }
    // If this fails too, the fault lies with these parameters, and not with the shortcut.
    CapturedModel model = capture(source, building, true);
    analysed.put(source, Optional.empty());
    return model;
  }

  private static List<Command> loading(CapturedModel model) {
    return model.commands().stream().filter(command -> LOADING.contains(command.name())).toList();
  }

  private CapturedModel capture(Source source, UserBuilding building, boolean analysing)
      throws IOException {
    CaptureProcess used = waiting(source).pollFirst();
    if (used != null) {
      try {
        return capture(used, source, building, analysing);
      } catch (ModelException e) {
        // The cause may lie in what the process did before, so a new one has the last word.
        if (!analysing || e.outcome().status() == Status.TIMED_OUT) {
          throw e;
        }
      }
    }
    return capture(newProcess(), source, building, analysing);
  }

  @Override
  public synchronized void close() {
    closed = true;
    open.forEach(CaptureProcess::close);
    open.clear();
    idle.clear();
  }

  private CapturedModel capture(
      CaptureProcess process, Source source, UserBuilding building, boolean analysing)
      throws IOException {
    boolean keep = false;
    try {
      CapturedModel model = process.capture(building, analysing, timeLimit);
      if (opensees.language() == Language.TCL && !repeatable.containsKey(source)) {
        repeatable.merge(source, repeats(process, building, model), Boolean::logicalAnd);
      }
      keep = repeatable.getOrDefault(source, true) && process.count() < CAPTURES_OF_A_PROCESS;
      return model;
    } finally {
      if (keep) {
        waiting(source).addFirst(process);
      } else {
        process.close();
        forget(process);
      }
    }
  }

  private boolean repeats(CaptureProcess process, UserBuilding building, CapturedModel first)
      throws IOException {
    try {
      return process.capture(building, true, timeLimit).equals(first);
    } catch (ModelException e) {
      return false;
    }
  }

  private Deque<CaptureProcess> waiting(Source source) {
    return idle.computeIfAbsent(source, any -> new ConcurrentLinkedDeque<>());
  }

  private synchronized CaptureProcess newProcess() throws IOException {
    if (closed) {
      throw new InterruptedIOException("The capture of the model was interrupted.");
    }
    CaptureProcess process = new CaptureProcess(opensees);
    open.add(process);
    return process;
  }

  private synchronized void forget(CaptureProcess process) {
    open.remove(process);
  }
}
