package org.isoquake.engine.opensees;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.structure.BearingGroup;
import org.isoquake.structure.Building;
import org.isoquake.structure.ShearBuilding;

/** Runs time histories in batches, each on an OpenSees process of its own. */
public final class OpenSeesEngine implements Engine {
  /** Its name in tables. */
  public static final String NAME = "opensees";

  private static final String REVISION = ", revision ";

  // OpenSees's memory grows from run to run.
  private static final int LARGEST_BATCH = 100;
  private static final double LONGEST_BATCH_SECONDS = 10;
  private static final double START_UP_SECONDS = 0.2;
  // Nothing tells how large a user's model is.
  private static final Duration USER_TIME_LIMIT = Duration.ofHours(12);

  // A run that is killed this often is taken to run the machine out of memory.
  private static final int MOST_KILLS = 8;

  private final OpenSees opensees;
  private final SharedProcess shared = new SharedProcess();
  private final Path workFolder;
  private final Optional<Duration> timeLimit;

  /**
   * An engine that keeps its scripts under {@code workFolder} while they run.
   *
   * @param timeLimit for one run; by default two minutes and a hundred times the run's estimate
   */
  public OpenSeesEngine(OpenSees opensees, Path workFolder, Optional<Duration> timeLimit) {
    this.opensees = opensees;
    this.workFolder = workFolder;
    this.timeLimit = timeLimit;
  }

  /** Writes a run as a folder in which plain OpenSees or Python does it. */
  public static void export(Run run, String title, Path folder) throws IOException {
    ModelScript.of(run.building())
        .write(new ScriptFolder(Files.createDirectories(folder)), "", title, run.withTrace());
  }

  /** Whether a shear building has a bearing whose element departs a little from its law. */
  public static boolean departs(Building building) {
    return building instanceof ShearBuilding shear
        && shear.groups().stream().anyMatch(group -> group.bearing().law().departsOnOpenSees());
  }

  /** Why OpenSees is no reference for a building with these bearings, if it is not. */
  public static Optional<String> unreliable(Collection<BearingGroup> bearings) {
    return bearings.stream()
        .flatMap(group -> group.bearing().law().openSeesDefect().stream())
        .findFirst();
  }

  /** As {@link #estimateSeconds}, for when no OpenSees is at hand. */
  public static double typicalSeconds(Run run) {
    return ModelScript.of(run.building()).seconds(run.steps());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return opensees.description();
  }

  @Override
  public String identity(Building building) {
    return description() + REVISION + ModelScript.of(building).revision();
  }

  @Override
  public boolean inherits(String identity, Run run, Outcome outcome) {
    return identity.startsWith(description() + REVISION) && stands(identity, run, outcome);
  }

  /** Whether an outcome was stored by any OpenSees, and today's scripts would leave it as it is. */
  public static boolean stands(String identity, Run run, Outcome outcome) {
    String revision = StringUtils.substringAfterLast(identity, REVISION);
    return ModelScript.of(run.building()).stands(NumberUtils.toInt(revision), run, outcome);
  }

  @Override
  public double estimateSeconds(Run run) {
    return typicalSeconds(run);
  }

  /** The longest runs go first, and batches shrink toward the end so that workers end together. */
  @Override
  public List<List<Run>> batches(List<Run> runs, int workers) {
    IdentityHashMap<Run, Double> costs = new IdentityHashMap<>();
    runs.forEach(run -> costs.put(run, shared.seconds(run).orElseGet(() -> estimateSeconds(run))));
    ToDoubleFunction<Run> seconds = run -> costs.getOrDefault(run, 0.0);
    List<Run> sorted =
        runs.stream().sorted(Comparator.comparingDouble(seconds).reversed()).toList();
    double left = sorted.stream().mapToDouble(seconds).sum();
    List<List<Run>> batches = new ArrayList<>();
    int from = 0;
    while (from < sorted.size()) {
      double budget =
          Math.min(LONGEST_BATCH_SECONDS, Math.max(START_UP_SECONDS, left / (2 * workers)));
      int to = from;
      double cost = 0;
      while (to < sorted.size() && to - from < LARGEST_BATCH && cost < budget) {
        cost += seconds.applyAsDouble(sorted.get(to++));
      }
      batches.add(sorted.subList(from, to));
      left -= cost;
      from = to;
    }
    return batches;
  }

  /**
   * A run that crashes or hangs is tried once more at the head of a fresh process, since the cause
   * may lie outside it. The rest of the batch follows it there. One that is killed from outside
   * gets more tries.
   */
  @Override
  public void run(List<Run> batch, Sink sink) throws IOException {
    int next = 0;
    int strikes = 0;
    while (next < batch.size()) {
      try (Scratch scratch = Scratch.in(workFolder)) {
        List<Run> rest = batch.subList(next, batch.size());
        List<Run> runs =
            rest.get(0)
                .building()
                .userScript()
                .map(script -> shared.next(rest, script))
                .orElse(rest);
        boolean trial = runs.size() == 2 && !sameRun(runs.get(1), rest.get(1));
        List<Outcome> repeats = new ArrayList<>();
        long start = System.nanoTime();
        BatchProcess process =
            new BatchProcess(
                opensees,
                scratch.path(),
                runs,
                this::timeLimit,
                new Sink() {
                  @Override
                  public void accept(Run run, Outcome outcome) {
                    if (byUser(run) && sameRun(run, runs.get(0))) {
                      shared.started(run, outcome, (System.nanoTime() - start) / 1e9);
                    }
                    (trial && sameRun(run, runs.get(1))
                            ? (Sink) (same, again) -> repeats.add(again)
                            : sink)
                        .accept(run, outcome);
                  }

                  @Override
                  public void advanced(Run run, double share) {
                    if (!trial) {
                      sink.advanced(run, share);
                    }
                  }

                  @Override
                  public void awaitStore(Duration patience) {
                    sink.awaitStore(patience);
                  }
                });
        Optional<BatchProcess.Interruption> interruption = process.run();
        next += process.finished() - repeats.size();
        strikes = process.finished() > 0 ? 0 : strikes;
        if (trial && process.finished() > 0) {
          shared.repeated(repeats.stream().findFirst());
        } else if (interruption.isPresent()) {
          requireNoOutsideCause(scratch.path());
          BatchProcess.Interruption cause = interruption.get();
          strikes += cause.killed() ? 1 : MOST_KILLS / 2;
          if (strikes >= MOST_KILLS || (process.refused() && process.finished() == 0)) {
            sink.accept(
                batch.get(next++), Outcome.without(cause.status(), cause.note(), cause.log()));
            strikes = 0;
          }
        }
      }
    }
  }

  private Duration timeLimit(Run run) {
    return timeLimit.orElseGet(
        () ->
            byUser(run)
                ? USER_TIME_LIMIT
                : Duration.ofSeconds(120 + Math.round(100 * estimateSeconds(run))));
  }

  private static boolean byUser(Run run) {
    return run.building().userScript().isPresent();
  }

  @SuppressWarnings("ReferenceEquality") // The run of a trial may equal one of the batch's.
  private static boolean sameRun(Run first, Run second) {
    return first == second;
  }

  /** A run that was stopped by the user or by a full disk has not failed, and gets no outcome. */
  static void requireNoOutsideCause(Path folder) throws IOException {
    if (Thread.currentThread().isInterrupted() || shuttingDown()) {
      throw new InterruptedIOException("The campaign was interrupted.");
    }
    if (Scratch.full(folder)) {
      throw new IOException("There is no space left on the disk that holds " + folder.getParent());
    }
  }

  private static boolean shuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    }
  }
}
