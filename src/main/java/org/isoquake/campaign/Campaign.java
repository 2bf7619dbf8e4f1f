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
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.engine.opensees.OpenSeesStaticAnalyses;
import org.isoquake.structure.Building;
import org.jspecify.annotations.Nullable;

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
  private OpenSeesFallback standIn = OpenSeesFallback.NONE;
  private long promised;
  private long started;
  private long done;
  private double startedCost;
  private double doneCost;
  private double seconds;

  /** Decides whether an outcome that is stored under another identity can be used. */
  private interface Reuse {
    boolean allows(String identity, Run run, Outcome outcome);
  }

  /**
   * A campaign for buildings of the same kind as {@code sample}. If {@code retryFailed}, it gives
   * each stored failure one more try.
   */
  public Campaign(
      Engine engine,
      Building sample,
      RunStore store,
      Workers workers,
      Progress progress,
      boolean retryFailed) {
    this.engine = engine;

    this.identity = engine.identity(sample);
    this.store = store;
    this.workers = workers;
    this.progress = progress;
    this.retryFailed = retryFailed;
  }

  /** Sets what OpenSees does for this campaign. */
  public void standIn(OpenSeesFallback helper) {
    standIn = helper;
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
  public List<FinishedRun> run(List<Run> runs) throws IOException {
    List<RunId> asked = runs.stream().map(ids::of).toList();
    Map<RunId, Run> wanted = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      wanted.merge(asked.get(i), runs.get(i), (first, second) -> second.traced() ? second : first);
    }
    Map<RunId, Outcome> outcomes = stored(identity, wanted);
    Map<RunId, Run> missing = new LinkedHashMap<>(wanted);
    missing.keySet().removeAll(outcomes.keySet());
    outcomes.putAll(storedByOthers(missing, engine::inherits));
    missing.keySet().removeAll(outcomes.keySet());
    Map<RunId, Outcome> replaced = standIn.lends() ? borrowed(missing) : new HashMap<>();
    missing.keySet().removeAll(replaced.keySet());
    promised = Math.max(0, promised - runs.size());
    if (!missing.isEmpty()) {
      compute(missing, outcomes);
    }
    wanted.keySet().removeIf(id -> !unconverged(outcomes.get(id)));
    if (!wanted.isEmpty() && !standIn.equals(OpenSeesFallback.NONE)) {
      handOver(wanted, outcomes, replaced);
    }
    outcomes.putAll(replaced);
    List<FinishedRun> finished = new ArrayList<>(runs.size());
    for (int i = 0; i < runs.size(); i++) {
      RunId id = asked.get(i);
      finished.add(
          new FinishedRun(
              id,
              runs.get(i),
              Objects.requireNonNull(outcomes.get(id)),
              !replaced.containsKey(id)
                  ? RunOrigin.CAMPAIGN_ENGINE
                  : wanted.containsKey(id) ? RunOrigin.HANDED_OVER : RunOrigin.STORED_BY_OPENSEES));
    }
    return finished;
  }

  /**
   * A run's history. If none is kept, the run is repeated for it, which neither counts as a new run
   * nor changes its stored outcome.
   */
  public Optional<History> history(Run run) throws IOException {
    RunId id = ids.of(run);
    if (store.history(identity, id).isEmpty()) {
      workers.work(
          engine,
          Map.of(id, run.withTrace()),
          arrived -> {
            for (FinishedRun repeated : arrived) {
              if (repeated.outcome().history().isPresent()) {
                store.saveHistory(identity, id, repeated.outcome().history().get());
              }
            }
          });
    }
    return store.history(identity, id);
  }

  private static boolean unconverged(@Nullable Outcome outcome) {
    return outcome != null && outcome.status() == Status.NOT_CONVERGED;
  }

  /** The results that any OpenSees has stored for these runs. */
  private Map<RunId, Outcome> borrowed(Map<RunId, Run> runs) throws IOException {
    return storedByOthers(
        runs,
        (other, run, outcome) ->
            !Engines.builtin(other)
                && !outcome.status().failed()
                && OpenSeesEngine.stands(other, run, outcome));
  }

  private Map<RunId, Outcome> storedByOthers(Map<RunId, Run> runs, Reuse usable)
      throws IOException {
    Map<RunId, Outcome> found = new HashMap<>();
    for (String other : runs.isEmpty() ? List.<String>of() : store.engines()) {
      if (!other.equals(identity)) {
        Map<RunId, Outcome> theirs = stored(other, runs);
        for (Map.Entry<RunId, Outcome> kept : theirs.entrySet()) {
          Run run = Objects.requireNonNull(runs.get(kept.getKey()));
          // Only a user's script is judged by its log.
          Outcome outcome =
              run.building().userScript().isPresent()
                  ? store.detailed(other, kept.getKey(), kept.getValue())
                  : kept.getValue();
          if (usable.allows(other, run, outcome)) {
            found.put(kept.getKey(), kept.getValue());
          }
        }
      }
    }
    return found;
  }

  /** A run that OpenSees cannot finish either stays this engine's, and not converged. */
  private void handOver(
      Map<RunId, Run> runs, Map<RunId, Outcome> builtIn, Map<RunId, Outcome> replaced)
      throws IOException {
    Map<RunId, Outcome> theirs = borrowed(runs);
    List<Run> rest =
        runs.entrySet().stream()
            .filter(run -> !theirs.containsKey(run.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    Optional<Campaign> other = rest.isEmpty() ? Optional.empty() : standIn.finder().get();
    if (other.isPresent()) {
      other.get().run(rest).forEach(run -> theirs.put(run.id(), run.outcome()));
    }
    theirs.forEach(
        (id, outcome) -> {
          Outcome failure = Objects.requireNonNull(builtIn.get(id));
          if (outcome.status().failed()) {
            builtIn.put(
                id,
                Outcome.without(
                    failure.status(),
                    outcome.note().equals(failure.note())
                        ? failure.note()
                        : failure.note() + "; on OpenSees, " + outcome.note(),
                    outcome.log()));
          } else {
            replaced.put(
                id, outcome.after("the built-in engine did not converge (" + failure.note() + ")"));
          }
        });
  }

  /** Keeps the text of a model's trials in the store, as the notes of outcomes of no excitation. */
  public OpenSeesStaticAnalyses.Memory memory() {
    return (kind, building, script) -> {
      RunId id = trialId(kind, building);
      Outcome kept = store.find(identity, Set.of(id)).get(id);
      if (kept == null) {
        kept = new Outcome(Status.COMPLETED, new double[0], script.get(), "", Optional.empty());
        store.save(identity, Map.of(id, kept));
      }
      return kept.note();
    };
  }

  /** Reads such texts from a store, whichever engine kept them, and adds none. */
  public static OpenSeesStaticAnalyses.Memory memory(RunStore store) {
    return (kind, building, script) -> {
      RunId id = trialId(kind, building);
      for (String engine : store.engines()) {
        Outcome kept = store.find(engine, Set.of(id)).get(id);
        if (kept != null) {
          return kept.note();
        }
      }
      return script.get();
    };
  }

  private static RunId trialId(String kind, Building building) {
    return new RunId(ReleasedKeys.digest("text of " + kind, building), Digest.NONE);
  }

  private Map<RunId, Outcome> stored(String identity, Map<RunId, Run> wanted) throws IOException {
    Map<RunId, Outcome> usable = new HashMap<>();
    for (Map.Entry<RunId, Outcome> entry : store.find(identity, wanted.keySet()).entrySet()) {
      RunId id = entry.getKey();
      Outcome outcome = entry.getValue();
      Run run = Objects.requireNonNull(wanted.get(id));

      boolean completed = outcome.status() == Status.COMPLETED;
      if (!completed) {
        outcome = store.detailed(identity, id, outcome);
      }

      boolean again = retryFailed && outcome.status().failed() && !failedNow.contains(id);
      // An earlier release may have measured fewer of the extras.
      boolean lacksValues =
          completed
              && run.settings().extras().any()
              && outcome.values().length != run.demands().size();
      if (!lacksValues && !again) {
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
    progress.update(done, started + promised, secondsLeft(doneCost));
    workers.work(
        engine,
        runs,
        new Workers.Receiver() {
          @Override
          public void accept(List<FinishedRun> arrived) throws IOException {
            keep(arrived, outcomes);
            seconds = before + (System.nanoTime() - start) / 1e9;
            progress.update(done, started + promised, secondsLeft(doneCost));
          }

          @Override
          public void underWay(Map<RunId, Double> shares) {
            double cost = doneCost;
            double count = (double) done;
            for (Map.Entry<RunId, Double> share : shares.entrySet()) {
              Run run = Objects.requireNonNull(runs.get(share.getKey()));
              cost += share.getValue() * engine.estimateSeconds(run);
              count += share.getValue();
            }
            seconds = before + (System.nanoTime() - start) / 1e9;
            progress.underWay(count, started + promised, secondsLeft(cost));
          }
        });
  }

  private void keep(List<FinishedRun> arrived, Map<RunId, Outcome> outcomes) throws IOException {
    Map<RunId, Outcome> fresh = new LinkedHashMap<>();
    arrived.forEach(run -> fresh.put(run.id(), run.outcome()));
    store.save(identity, fresh);
    outcomes.putAll(fresh);
    for (FinishedRun run : arrived) {
      doneCost += engine.estimateSeconds(run.run());
      if (run.outcome().status().failed()) {
        failedNow.add(run.id());
      }
    }
    done += arrived.size();
  }

  private double secondsLeft(double costDone) {
    double costLeft = Math.max(0, startedCost - costDone) + promised * startedCost / started;
    return costDone == 0 ? Double.NaN : costLeft * seconds / costDone;
  }
}
