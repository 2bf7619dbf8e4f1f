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

/** The analyses by their keys under {@code analyses}. */
public final class Tasks {
  private static final List<Map.Entry<String, BiFunction<Section, Setup, Task>>> READERS =
      List.of(
          Map.entry("tornado", TornadoTask::new), Map.entry("response_surface", SurfaceTask::new));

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
    tasks.add(0, new StripesTask(setup, variants));
    return tasks;
  }

  /** The {@code variables} that an analysis names, or else all the study's. */
  static List<String> variables(Section options, Setup setup) {
    Optional<Entry> listed = options.optional("variables");
    if (setup.space().size() == 0) {
      options
          .entry()
          .problem(
              options.entry().name()
                  + " needs variables. Add 'variables' to the study, and use them in the model.");
      return List.of();
    }
    return listed
        .map(entry -> Setup.names(entry, setup.space().names()))
        .orElse(setup.space().names());
  }
}
