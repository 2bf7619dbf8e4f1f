package org.isoquake.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.structure.Building;

/** Something that computes time histories. It may be called from several threads at once. */
public interface Engine {
  /** Takes what an engine has to tell, on any thread. */
  @FunctionalInterface
  interface Sink {
    void accept(Run run, Outcome outcome);

    /** Is told now and then what fraction of a long run's steps is done. */
    default void advanced(Run run, double share) {}

    /** Waits, for at most so long, if more outcomes than the caller's last are yet to be stored. */
    default void awaitStore(Duration patience) {}
  }

  /** Its name in tables. */
  String name();

  /** Its name and version, for a reader. */
  String description();

  /** Everything about the engine that could change a result for this kind of building. */
  String identity(Building building);

  /** Whether an outcome that was stored under another identity is as good as one of its own. */
  default boolean inherits(String identity, Run run, Outcome outcome) {
    return false;
  }

  /**
   * Whether it iterates to a tolerance, so that its runs are slow, and another engine's differ a
   * little.
   */
  default boolean iterates() {
    return false;
  }

  /** A rough guess at a run's time on one core, for scheduling. */
  double estimateSeconds(Run run);

  /** Divides runs into the batches that this engine does best, in the order to start them. */
  List<List<Run>> batches(List<Run> runs, int workers);

  /** Does the runs, and hands over exactly one outcome for each as soon as it is known. */
  void run(List<Run> batch, Sink sink) throws IOException;

  /** Does one run. */
  default Outcome run(Run run) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    run(List.of(run), (done, outcome) -> outcomes.add(outcome));
    return outcomes.get(0);
  }

  /** Batches of one run each. The runs of a building follow each other, the longest first. */
  static List<List<Run>> oneByOne(List<Run> runs) {
    Map<Building, List<Run>> byBuilding = new LinkedHashMap<>();
    runs.forEach(
        run -> byBuilding.computeIfAbsent(run.building(), key -> new ArrayList<>()).add(run));
    return byBuilding.values().stream()
        .flatMap(alike -> alike.stream().sorted(Comparator.comparingInt(Run::steps).reversed()))
        .map(List::of)
        .toList();
  }
}
