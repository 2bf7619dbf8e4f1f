package org.isoquake.campaign.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isoquake.campaign.RunStore;
import org.isoquake.engine.EngineException;
import org.isoquake.text.Words;

/** The folder in which a study's job arrays and their results lie until they are in the store. */
public record Spool(Path folder) {
  /** Stores whatever tasks have finished, without a word to Slurm. */
  public void collect(RunStore store) throws IOException {
    for (Submission submission : Submission.in(folder)) {
      for (int task = 0; task < submission.size(); task++) {
        submission
            .results(task)
            .collect(outcomes -> store.save(submission.manifest().engine().identity(), outcomes));
      }
    }
  }

  /** A line on each array. */
  public List<String> describe() throws IOException {
    List<Submission> submissions = Submission.in(folder);
    List<String> lines = new ArrayList<>();
    Optional<Scheduler.Snapshot> queue = Optional.empty();
    try {
      queue = Optional.of(Scheduler.queue(submissions));
    } catch (IOException | EngineException e) {
      lines.add("Slurm could not be queried: " + e.getMessage());
    }
    for (Submission submission : submissions) {
      Map<String, Integer> states = new TreeMap<>();
      int uncollected = 0;
      for (int task = 0; task < submission.size(); task++) {
        uncollected += submission.results(task).uncollected();
        String state = queue.isEmpty() ? "unknown" : queue.get().state(submission.name(), task);
        states.merge(
            state.equals(Scheduler.GONE) ? "ended" : state.toLowerCase(Locale.ROOT),
            1,
            Integer::sum);
      }
      lines.add(
          "Slurm job "
              + submission.name()
              + ": "
              + Words.count(submission.size(), "task")
              + " ("
              + states.entrySet().stream()
                  .map(entry -> entry.getValue() + " " + entry.getKey())
                  .collect(Collectors.joining(", "))
              + "), with "
              + Words.count(uncollected, "finished run")
              + " that `isoquake run` has yet to collect.");
    }
    return lines;
  }
}
