package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.engine.Run;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.file.StudyFile;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.task.Ledger;
import org.isoquake.study.task.Session;
import org.isoquake.study.task.Task;
import org.isoquake.study.task.Tasks;

/** A study without a sweep, or one case of a sweep. */
record SingleStudy(Setup setup, List<Task> tasks) {
  static SingleStudy read(StudyFile file) {
    Setup setup = new Setup(file);
    List<Task> tasks = Tasks.read(setup);
    tasks.forEach(task -> file.check(task.points(), task.name()));
    file.requireSound();
    return new SingleStudy(setup, tasks);
  }

  List<String> describe(RunOptions options) throws IOException {
    return new Overview(
            setup,
            plannedRuns(),
            tasks.stream().mapToLong(Task::unplannedRuns).sum(),
            tasks.stream().mapToDouble(Task::ownSeconds).sum(),
            options)
        .lines();
  }

  StudyResults run(RunOptions options) throws IOException {
    try (Execution execution = new Execution(setup, options)) {
      return execution.run(tasks);
    }
  }

  Path export(String id, RunOptions options, Optional<Path> to) throws IOException {
    Path results = options.folderFor(setup.file().path());
    Run run = RunFinder.find(setup, id, plannedRuns(), results.resolve(Ledger.FILE_NAME));
    Path folder = to.orElse(results.resolve("export").resolve(id));
    if (to.isPresent() && Files.isDirectory(folder) && !PathUtils.isEmptyDirectory(folder)) {
      throw new StudyException(
          folder + " is not empty. Name a new folder, so that nothing is overwritten.");
    }
    OpenSeesEngine.export(run, setup.title() + ": run " + id, folder);
    return folder;
  }

  private List<Task.Request> requests() {
    return setup.simulated()
        ? tasks.stream().flatMap(task -> task.plan().stream()).toList()
        : List.of();
  }

  /** Runs that follow a search for a design are not known ahead. */
  List<String> status(Path folder) throws IOException {
    return new FolderStatus(
            folder, tasks.stream().anyMatch(Task::choosesDesign) ? Stream.empty() : plannedRuns())
        .lines();
  }

  private Stream<Run> plannedRuns() {
    return requests().stream()
        .flatMap(
            request ->
                request.stripes().stream().map(stripe -> Map.entry(request.variant(), stripe)))
        .flatMap(
            stripe ->
                Session.runs(setup, stripe.getKey(), stripe.getValue().trials().toList()).stream());
  }
}
