package org.isoquake.study.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.Variant;
import org.isoquake.text.Words;

/** The analyses by their keys under {@code analyses}. */
public final class Tasks {
  static final long MOST_RUNS = 20_000_000;
  private static final List<Map.Entry<String, BiFunction<Section, Setup, Task>>> READERS =
      List.of(
          Map.entry("tornado", TornadoTask::new),
          Map.entry("response_surface", SurfaceTask::new),
          Map.entry("monte_carlo", MonteCarloTask::new),
          Map.entry("fragility", FragilityTask::new),
          Map.entry("random_vibration", VibrationTask::read),
          Map.entry("chaos", ChaosTask::new),
          Map.entry("reliability", ReliabilityTask::new),
          Map.entry("confidence", ConfidenceTask::new));

  private Tasks() {}

  /** The study's tasks in the report's order, with those that every study has around them. */
  public static List<Task> read(Setup setup) {
    Section analyses = setup.file().root().subsection("analyses");
    List<Task> tasks = new ArrayList<>();
    READERS.forEach(
        reader ->
            analyses
                .optional(reader.getKey())
                .ifPresent(entry -> tasks.add(reader.getValue().apply(entry.section(), setup))));
    List<Variant> variants =
        Stream.concat(
                Stream.of(Variant.OWN),
                tasks.stream().flatMap(task -> task.plan().stream()).map(Task.Request::variant))
            .distinct()
            .toList();
    if (!setup.simulated() && tasks.isEmpty()) {
      tasks.add(new VibrationTask(setup));
    } else if (setup.hasLevels() && setup.simulated()) {
      tasks.add(0, new StripesTask(setup, variants));
    } else if (tasks.isEmpty() && analyses.complete() && setup.file().root().complete()) {
      setup
          .file()
          .root()
          .entry()
          .problem("The study has nothing to run. Add 'intensity: {levels: ...}' or 'analyses'.");
    }
    requireFewEnough(
        setup.file().root().entry(),
        tasks.stream()
            .mapToLong(
                task ->
                    task.unplannedRuns() + task.plan().stream().mapToLong(Task.Request::size).sum())
            .sum());
    return tasks;
  }

  /** The {@code variables} that an analysis names, or else all the study's. */
  static List<String> variables(Section options, Setup setup) {
    Optional<Entry> listed = options.optional("variables");
    requireVariables(options.entry(), setup);
    return listed
        .filter(entry -> setup.space().size() > 0)
        .map(entry -> Setup.names(entry, setup.space().names()))
        .orElse(setup.space().names());
  }

  static void requireVariables(Entry asker, Setup setup) {
    require(
        asker,
        setup,
        setup.space().size() > 0,
        "variables. Add 'variables' to the study, and use them in the model.");
  }

  static void requireLevels(Entry asker, Setup setup) {
    require(
        asker,
        setup,
        setup.hasLevels(),
        "intensity levels. Add 'intensity: {levels: {minor: 0.1 g, major: 0.5 g}}'.");
  }

  static boolean requireRecords(Entry asker, Setup setup) {
    require(asker, setup, setup.shaken(), "records, and this model takes none.");
    return setup.shaken();
  }

  static void requireLimits(Entry asker, Setup setup) {
    require(
        asker,
        setup,
        !setup.limits().isEmpty() || !setup.file().sound(),
        "limits. Add 'limits: {NAME: {response: ..., value: ...}}'.");
  }

  /** Refuses at once, before a plan of that size is made. */
  static void requireFewEnough(Entry asker, long runs) {
    if (runs > MOST_RUNS) {
      throw asker.failure(
          "This asks for "
              + Words.count(runs, "run")
              + ", and a study may have "
              + Words.count(MOST_RUNS, "run")
              + " at most.");
    }
  }

  private static void require(Entry asker, Setup setup, boolean met, String need) {
    // What is lacking may be there under a misspelt key, which is reported itself.
    if (!met && setup.file().root().complete()) {
      asker.problem(asker.name() + " needs " + need);
    }
  }
}
