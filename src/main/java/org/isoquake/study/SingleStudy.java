package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.engine.Run;
import org.isoquake.input.StudyFile;
import org.isoquake.study.folder.FolderStatus;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.multifidelity.MultiFidelity;
import org.isoquake.workflow.setup.Setup;

/** A study without a sweep, or one case of a sweep. */
record SingleStudy(Setup setup, Map<String, Task> analyses, Optional<MultiFidelity> fidelity) {
  static SingleStudy read(StudyFile file) {
    Setup setup = StudyFormat.setup(file);
    Optional<MultiFidelity> fidelity = StudyFormat.fidelity(setup);
    Map<String, Task> analyses = StudyFormat.analyses(setup);
    Collection<Task> tasks = analyses.values();
    file.requireSound();
    fidelity.ifPresent(
        multiFidelity -> {
          tasks.stream()
              .flatMap(task -> task.needsExactRuns().stream())
              .forEach(why -> multiFidelity.entry().unmet("'multi_fidelity' cannot serve %s", why));
          tasks.stream()
              .flatMap(task -> task.plan().stream())
              .map(Task.Request::variant)
              .distinct()
              .forEach(variant -> multiFidelity.require(setup, variant));
        });
    file.requireSound();
    return new SingleStudy(setup, analyses, fidelity);
  }

  Collection<Task> tasks() {
    return analyses.values();
  }

  StudyResults run(RunOptions options) throws IOException {
    try (Campaigns campaigns = new Campaigns(setup, options)) {
      return new Execution(setup, options, campaigns).run(analyses, fidelity);
    }
  }

  /**
   * Runs that follow a search for a design, and those that correct a low-fidelity model, are not
   * known ahead.
   */
  List<String> status(Path folder) throws IOException {
    return new FolderStatus(
            folder,
            fidelity.isPresent() || tasks().stream().anyMatch(Task::choosesDesign)
                ? Stream.empty()
                : plannedRuns())
        .lines();
  }

  Stream<Run> plannedRuns() {
    return tasks().stream()
        .filter(task -> setup.seismicInput().needsEngine())
        .flatMap(task -> task.plan().stream())
        .flatMap(
            request ->
                request.stripes().stream()
                    .flatMap(
                        stripe ->
                            setup.runs(request.variant(), stripe.trials().toList()).stream()));
  }
}
