package org.isoquake.campaign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.opensees.Trials;

/** Gives the outcomes of runs, and does only those that the store lacks. */
public final class Campaign {
  private final Engine engine;
  private final String identity;
  private final RunStore store;
  private final Workers workers;
  private final Progress progress;
  private final boolean retryFailed;
  private final RunIds ids = new RunIds();
  private final Set<RunId> failedNow = new HashSet<>();
  private long promised;
  private long started;
  private long done;
  private double startedCost;
  private double doneCost;
  private double seconds;

  /** A campaign that, if {@code retryFailed}, gives each stored failure one more try. */
  public Campaign(
      Engine engine, RunStore store, Workers workers, Progress progress, boolean retryFailed) {
    this.engine = engine;
    this.identity = engine.identity();
    this.store = store;
    this.workers = workers;
    this.progress = progress;
    this.retryFailed = retryFailed;
  }

  public Engine engine() {
    return engine;
  }

  /** How many runs this campaign has done itself. */
  public long done() {
    return done;
  }

  /** Says that about so many runs will be asked for, which makes the time left more exact. */
  public void expect(long runs) {
    promised = runs;
  }

  /** The outcome of each run, in order. Those that did not complete come with their logs. */
  public List<Finished> run(List<Run> runs) throws IOException {
    List<RunId> asked = runs.stream().map(ids::of).toList();
    Map<RunId, Run> wanted = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      wanted.merge(asked.get(i), runs.get(i), (first, second) -> second.traced() ? second : first);
    }
    Map<RunId, Outcome> outcomes = stored(wanted);
    wanted.keySet().removeAll(outcomes.keySet());
    promised = Math.max(0, promised - runs.size());
    if (!wanted.isEmpty()) {
      compute(wanted, outcomes);
    }
    List<Finished> finished = new ArrayList<>(runs.size());
    for (int i = 0; i < runs.size(); i++) {
      finished.add(
          new Finished(
              asked.get(i), runs.get(i), Objects.requireNonNull(outcomes.get(asked.get(i)))));
    }
    return finished;
  }

  /** Keeps the numbers of a model's trials in the store, as outcomes of no shaking. */
  public Trials.Memory memory() {
    return (key, script) -> {
      RunId id = new RunId(key, Digest.NONE);
      Outcome kept = store.find(identity, Set.of(id)).get(id);
      if (kept == null) {
        kept = new Outcome(Status.COMPLETED, script.call(), "", "", Optional.empty());
        store.save(identity, Map.of(id, kept));
      }
      return kept.values();
    };
  }

  private Map<RunId, Outcome> stored(Map<RunId, Run> wanted) throws IOException {
    Map<RunId, Outcome> usable = new HashMap<>();
    for (Map.Entry<RunId, Outcome> entry : store.find(identity, wanted.keySet()).entrySet()) {
      RunId id = entry.getKey();
      Outcome outcome = entry.getValue();
      boolean traced = Objects.requireNonNull(wanted.get(id)).traced();
      boolean completed = outcome.status() == Status.COMPLETED;
      if (traced || !completed) {
        outcome = store.detailed(identity, id, outcome);
      }
      boolean lacksHistory = traced && completed && outcome.history().isEmpty();
      boolean again = retryFailed && outcome.status().failed() && !failedNow.contains(id);
      if (!lacksHistory && !again) {
        usable.put(id, outcome);
      }
    }
    return usable;
  }

  private void compute(Map<RunId, Run> runs, Map<RunId, Outcome> outcomes) throws IOException {
    started += runs.size();
    startedCost += runs.values().stream().mapToDouble(engine::estimateSeconds).sum();
    double before = seconds;
    long start = System.nanoTime();
    report();
    workers.work(
        engine,
        runs,
        arrived -> {
          Map<RunId, Outcome> fresh = new LinkedHashMap<>();
          arrived.forEach(run -> fresh.put(run.id(), run.outcome()));
          store.save(identity, fresh);
          outcomes.putAll(fresh);
          for (Finished run : arrived) {

            doneCost += engine.estimateSeconds(run.run());
            if (run.outcome().status().failed()) {
              failedNow.add(run.id());
            }
          }
          done += arrived.size();
          seconds = before + (System.nanoTime() - start) / 1e9;
          report();
        });
  }

  private void report() {
    double costLeft = Math.max(0, startedCost - doneCost) + promised * startedCost / started;
    progress.update(
        done, started + promised, done == 0 ? Double.NaN : costLeft * seconds / doneCost);
  }
}
