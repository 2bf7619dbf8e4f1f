package org.isoquake.engine.opensees;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;

/** One OpenSees process that works through runs, and the reading of what it prints. */
final class BatchProcess {

  /** Why the process stopped before the run that it was working on had an outcome. */
  record Interruption(Status status, String note, String log, boolean killed) {}

  // The statuses of a process that was ended by SIGHUP, SIGINT, SIGKILL or SIGTERM.
  private static final Set<Integer> KILLED = Set.of(129, 130, 137, 143);

  // For starting, and for the store to take an outcome. The batch's script has the same figure.
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final List<Run> runs;
  private final Path folder;
  private final Function<Run, Duration> timeLimit;
  private final Engine.Sink sink;
  private final ChildProcess child;
  private Transcript log = new Transcript();
  private int finished;
  private boolean refused;
  private @Nullable String fault;

  BatchProcess(
      OpenSees opensees,
      Path folder,
      List<Run> runs,
      Function<Run, Duration> timeLimit,
      Engine.Sink sink) {
    this.runs = runs;
    this.folder = folder;
    this.timeLimit = timeLimit;
    this.sink = sink;
    this.child = new ChildProcess(opensees.running(opensees.language().file("batch")), folder);
  }

  /** The number of runs, from the first, whose outcomes were handed over. */
  int finished() {
    return finished;
  }

  /** Whether a script reported an error of its own, which another try would only repeat. */
  boolean refused() {
    return refused;
  }

  Optional<Interruption> run() throws IOException {
    ScriptFolder scripts = new ScriptFolder(folder);
    for (int i = 0; i < runs.size(); i++) {
      ModelScript.of(runs.get(i).building())
          .write(scripts, prefix(i), "Run " + (i + 1) + " of a batch", runs.get(i));
      Files.createFile(hold(i));
    }
    scripts.batch(runs.get(0).building().language(), runs.size());
    int status = child.run(timeLimit.apply(runs.get(0)).plus(GRACE), this::read);
    if (finished == runs.size()) {
      return Optional.empty();
    }
    if (fault == null && child.timedOut()) {
      double seconds = timeLimit.apply(runs.get(finished)).toMillis() / 1e3;
      return Optional.of(
          new Interruption(
              Status.TIMED_OUT,
              "it passed the time limit of " + Words.duration(seconds),
              log.text(),
              false));
    }
    return Optional.of(
        new Interruption(
            Status.CRASHED,
            fault != null
                ? fault
                : "OpenSees stopped with status " + status + " before the run's end",
            log.text(),
            fault == null && KILLED.contains(status)));
  }

  private void read(String line) {
    if (finished == runs.size()) {
      return;
    }
    ScriptSignal signal = ScriptSignal.in(line).orElse(null);
    if (signal == null) {
      log.add(line);
      return;
    }
    if (fault != null) {
      return;
    }
    switch (signal.kind()) {
      case BEGIN -> {
        log = new Transcript();
        child.allow(timeLimit.apply(runs.get(finished)));
      }
      case ALIVE -> sink.advanced(runs.get(finished), NumberUtils.toDouble(signal.text()));
      case FINISHED, STOPPED, UNSTABLE -> conclude(signal);
      case ERROR -> {
        fault = signal.text();
        refused = true;
      }
      default -> {}
    }
  }

  private void conclude(ScriptSignal ending) {
    boolean reachedEnd = ending.kind() == ScriptSignal.Kind.FINISHED;
    String note = ending.text();
    Run run = runs.get(finished);
    ModelScript model = ModelScript.of(run.building());
    Recorders recorders = new Recorders(folder, prefix(finished), reachedEnd ? run.steps() : 1);
    Outcome outcome;
    try {
      outcome =
          ending.kind() == ScriptSignal.Kind.UNSTABLE
              ? Outcome.collapsed(CollapseCause.GRAVITY, note, log.text())
              : model.judge(run, recorders, reachedEnd, note, log.text());

    } catch (IOException e) {
      if (reachedEnd || Scratch.full(folder)) {
        fault = TextFiles.reason(e);
        child.allow(Duration.ZERO);
        return;
      }
      // A run that fails in its first step has recorded nothing.
      outcome = Outcome.without(Status.NOT_CONVERGED, note, log.text());
    }
    finished++;
    log = new Transcript();
    sink.accept(run, outcome);
    child.allow(timeLimit.apply(run).plus(GRACE));
    sink.awaitStore(GRACE);
    FileUtils.deleteQuietly(hold(finished - 1).toFile());
  }

  /**
   * The process goes on from a run once this file is gone, so it never runs far ahead of the store.
   */
  private Path hold(int index) {
    return folder.resolve(prefix(index) + "hold");
  }

  private static String prefix(int index) {
    return (index + 1) + "-";
  }
}
