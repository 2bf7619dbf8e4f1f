package org.isoquake.campaign.slurm;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.RunId;
import org.isoquake.campaign.RunStore;
import org.isoquake.campaign.Workers;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.text.Words;

/**
 * Does runs as job arrays. All that it knows is in the spool and in Slurm's queue, so it can be
 * stopped at any moment: the jobs go on, and the next command takes them up.
 */
public final class SlurmWorkers implements Workers {
  // A run is given up after so many of its tasks have ended without finishing anything.
  private static final int MOST_SETBACKS = 4;
  private static final long LONGEST_PAUSE_MILLIS = 30_000;
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(30);

  private final Spool spool;
  private final RunStore store;
  private final EngineRecipe recipe;
  private final SlurmOptions options;
  private final Progress progress;
  private final int arrayLimit;
  private boolean told;

  /** Why a run has no outcome yet, though a task of it has ended. */
  private record Setback(int count, String state, String log) {}

  /** Asks Slurm for its array limit, which also shows that it is there. */
  public SlurmWorkers(
      Spool spool, RunStore store, EngineRecipe recipe, SlurmOptions options, Progress progress)
      throws IOException {
    this.spool = spool;
    this.store = store;
    this.recipe = recipe;
    this.options = options;
    this.progress = progress;
    this.arrayLimit = Scheduler.arrayLimit();
  }

  @Override
  public void work(Engine engine, Map<RunId, Run> runs, Receiver sink) throws IOException {
    Round round = new Round(engine, runs, sink);
    long start = System.nanoTime();
    round.look();
    while (!round.waiting.isEmpty()) {
      // A short round is seen to end soon, and a long one does not pester the scheduler.
      pause(
          Math.max(1000, Math.min(LONGEST_PAUSE_MILLIS, (System.nanoTime() - start) / 20_000_000)));
      round.look();
    }
  }

  /** While Slurm does not answer, nothing is known, and nothing may be submitted. */
  private static Scheduler.Snapshot queue(List<Submission> submissions) throws IOException {
    long start = System.nanoTime();
    for (long wait = 1000; ; wait = Math.min(LONGEST_PAUSE_MILLIS, 2 * wait)) {
      try {
        return Scheduler.queue(submissions);
      } catch (IOException e) {
        if (System.nanoTime() - start > LONGEST_SILENCE.toNanos()) {
          throw e;
        }
        pause(wait);
      }
    }
  }

  private static void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The Slurm jobs continue to run.");
    }
  }

  /** One batch of runs, until each has an outcome. */
  private final class Round {
    private final Engine engine;
    private final Receiver sink;
    private final Map<RunId, Run> waiting;
    private final Map<RunId, Setback> setbacks = new HashMap<>();
    private final List<Submission> submissions;
    private final Set<String> submittedNow = new HashSet<>();
    private final double load;

    Round(Engine engine, Map<RunId, Run> runs, Receiver sink) throws IOException {
      this.engine = engine;
      this.sink = sink;
      this.waiting = new LinkedHashMap<>(runs);
      this.submissions = Submission.in(spool.folder());
      this.load = options.load(runs.values().stream().mapToDouble(engine::estimateSeconds).sum());
    }

    /**
     * The queue is read before the files, so a task that is seen to have ended has written all that
     * it will.
     */
    void look() throws IOException {
      Scheduler.Snapshot queue = queue(submissions);
      Set<RunId> underWay = new HashSet<>();
      List<Submission> ended = new ArrayList<>(submissions);
      Optional<String> fault = Optional.empty();
      for (Submission submission : submissions) {
        boolean ours = recipe.makes(submission.manifest().engine().identity());
        for (int task = 0; task < submission.size(); task++) {
          submission.results(task).collect(outcomes -> keep(submission, ours, outcomes));
          List<RunId> ids = submission.manifest().tasks().get(task);
          long finished = submission.results(task).mark().outcomes();
          if (finished < ids.size() && queue.active(submission.name(), task)) {
            ended.remove(submission);
            underWay.addAll(ours ? ids : List.of());
          } else if (finished < ids.size() && ours) {
            Setback setback =
                new Setback(
                    submission.manifest().setbacks() + (finished == 0 ? 1 : 0),
                    queue.state(submission.name(), task),
                    submission.log(task));
            ids.forEach(
                id ->
                    setbacks.merge(
                        id,
                        setback,
                        BinaryOperator.maxBy(Comparator.comparingInt(Setback::count))));
            if (setback.state.equals("FAILED")
                && finished == 0
                && setback.count > 1
                && submittedNow.contains(submission.name())) {
              fault = Optional.of(setback.log);
            }
          }
        }
      }
      if (fault.isEmpty()) {
        resubmit(underWay, ended.size() < submissions.size());
      }
      for (Submission submission : ended) {
        submission.remove();
        submissions.remove(submission);
      }
      if (fault.isPresent()) {
        throw new IOException(
            "The Slurm tasks fail before they finish any run. Java, isoquake, OpenSees and the"
                + " results folder must be at the same paths on the compute nodes as on this one."
                + " The last task printed:\n"
                + fault.get().strip());
      }
    }

    /** Sees to each run that is neither done nor under way. */
    private void resubmit(Set<RunId> underWay, boolean othersQueued) throws IOException {
      Map<Integer, List<RunId>> idle =
          waiting.keySet().stream()
              .filter(id -> !underWay.contains(id))
              .collect(
                  Collectors.groupingBy(
                      id -> Optional.ofNullable(setbacks.get(id)).map(Setback::count).orElse(0),
                      TreeMap::new,
                      Collectors.toList()));
      for (Map.Entry<Integer, List<RunId>> alike : idle.entrySet()) {
        if (alike.getKey() >= MOST_SETBACKS) {
          giveUp(alike.getValue());
        } else {
          submit(alike.getValue(), alike.getKey(), othersQueued);
        }
      }
    }

    /** Outcomes that nobody waits for now are of another round, or of the study before an edit. */
    private void keep(Submission from, boolean ours, Map<RunId, Outcome> outcomes)
        throws IOException {
      List<FinishedRun> awaited = new ArrayList<>();
      Map<RunId, Outcome> others = new HashMap<>();
      outcomes.forEach(
          (id, outcome) -> {
            Run run = ours ? waiting.remove(id) : null;
            if (run == null) {
              others.put(id, outcome);
            } else {
              awaited.add(new FinishedRun(id, run, outcome));
            }
          });
      store.save(from.manifest().engine().identity(), others);
      sink.accept(awaited);
    }

    private void giveUp(List<RunId> ids) throws IOException {
      List<FinishedRun> failed = new ArrayList<>();
      for (RunId id : ids) {
        Setback last = Objects.requireNonNull(setbacks.get(id));
        String why = last.state.equals(Scheduler.GONE) ? "" : ", the last as " + last.state;
        failed.add(
            new FinishedRun(
                id,
                Objects.requireNonNull(waiting.remove(id)),
                Outcome.without(
                    last.state.equals("TIMEOUT") ? Status.TIMED_OUT : Status.CRASHED,
                    MOST_SETBACKS + " Slurm tasks ended without finishing it" + why,
                    last.log)));
      }
      sink.accept(failed);
    }

    /**
     * A site's cap on queued jobs refuses an array only for now, if others of ours are in the
     * queue.
     */
    private void submit(List<RunId> ids, int setbackCount, boolean othersQueued)
        throws IOException {
      boolean queued = othersQueued;
      for (List<List<RunId>> tasks : partition(divide(ids, setbackCount))) {
        Submission submission =
            Submission.write(
                spool.folder(),
                new Submission.Manifest(recipe, options.coresPerTask(), setbackCount, tasks),
                waiting);
        try {
          String job = Scheduler.submit(submission, options);
          progress.notice(
              (setbacks.containsKey(tasks.get(0).get(0)) ? "Resubmitted " : "Submitted ")
                  + Words.count(tasks.stream().mapToInt(List::size).sum(), "run")
                  + " in "
                  + Words.count(tasks.size(), "task")
                  + " as Slurm job "
                  + job
                  + "."
                  + (told
                      ? ""
                      : " If this command is stopped, the jobs continue. Run the same command again"
                          + " to collect their results and to submit any remaining runs."));
          told = true;
        } catch (IOException refusal) {
          // sbatch may time out on a job that Slurm has accepted.
          if (queue(List.of(submission)).state(submission.name(), 0).equals(Scheduler.GONE)) {
            submission.remove();
            if (queued) {
              return;
            }
            throw new EngineException(
                refusal.getMessage()
                    + "\n"
                    + "Check --partition, --account, --time and --cores. If the cluster limits the"
                    + " number of queued jobs, lower --tasks.");
          }
        }
        submissions.add(submission);
        submittedNow.add(submission.name());
        queued = true;
      }
    }

    /**
     * After a setback the tasks are smaller, so that one run that cannot end holds up few others.
     */
    private List<List<RunId>> divide(List<RunId> ids, int setbackCount) {
      ToDoubleFunction<RunId> seconds =
          id -> engine.estimateSeconds(Objects.requireNonNull(waiting.get(id)));
      double total = ids.stream().mapToDouble(seconds).sum();
      double reduced = Math.min(total, load) / Math.pow(2, Math.max(0, setbackCount - 1));
      Map<Long, List<RunId>> tasks = new LinkedHashMap<>();
      double before = 0;
      for (RunId id : ids) {
        tasks.computeIfAbsent((long) (before / reduced + 1e-9), task -> new ArrayList<>()).add(id);
        before += seconds.applyAsDouble(id);
      }
      return List.copyOf(tasks.values());
    }

    private List<List<List<RunId>>> partition(List<List<RunId>> tasks) {
      return IntStream.iterate(0, from -> from < tasks.size(), from -> from + arrayLimit)
          .mapToObj(from -> tasks.subList(from, Math.min(tasks.size(), from + arrayLimit)))
          .toList();
    }
  }
}
