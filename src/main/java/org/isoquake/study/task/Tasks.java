package org.isoquake.study.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.structure.ShearBuilding;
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
          Map.entry("optimum", OptimumTask::read),
          Map.entry("tornado", TornadoTask::new),
          Map.entry("response_surface", SurfaceTask::new),
          Map.entry("monte_carlo", MonteCarloTask::new),
          Map.entry("fragility", FragilityTask::new),
          Map.entry("random_vibration", VibrationTask::read),
          Map.entry("nonstationary", NonstationaryTask::new),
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

  /** A building that yields is never taken as linear without a word. */
  static void requireLinear(Entry asker, Setup setup) {
    if (setup
        .median()
        .filter(building -> !(building instanceof ShearBuilding shear && shear.linear()))
        .isPresent()) {
      asker.problem(
          asker.name()
              + " needs a linear shear model, and this one is nonlinear. Use 'linear' bearings, and"
              + " storeys without a 'yield_force', dampers or a moat.");
    }
  }

  static void requireFreeSystemName(Entry asker, Setup setup) {
    if (setup.limits().stream().anyMatch(limit -> limit.name().equals(Reliability.SYSTEM))) {
      asker.problem(
          "The name '"
              + Reliability.SYSTEM
              + "' is kept for any limit being exceeded. Rename that limit.");
    }
  }

  /** The limit of a name, or all those that it stands for, one a level. */
  static List<Limit> limitsNamed(String name, Entry asker, Setup setup) {
    List<Limit> named =
        setup.limits().stream()
            .filter(limit -> limit.name().matches(Pattern.quote(name) + "(_\\d+)?"))
            .toList();
    if (named.isEmpty() && setup.sound()) {
      asker.problem(
          "There is no limit '"
              + Words.excerpt(name)
              + "'. "
              + Words.suggestion(name, setup.limits().stream().map(Limit::name).toList()));
    }
    return named;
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
        !setup.limits().isEmpty() || !setup.sound(),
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
