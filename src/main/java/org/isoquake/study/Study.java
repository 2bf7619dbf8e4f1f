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

/** A study file that has been read and checked. */
public final class Study {

  private final Setup setup;
  private final List<Task> tasks;

  private Study(Setup setup, List<Task> tasks) {
    this.setup = setup;
    this.tasks = tasks;
  }

  /**
   * Reads a study with its records, and checks the model at every point that is known ahead.
   *
   * @throws StudyException with all the problems that the file has
   */
  public static Study read(Path path) {
    StudyFile file = new StudyFile(path);
    Setup setup = new Setup(file);
    List<Task> tasks = Tasks.read(setup);
    tasks.forEach(task -> file.check(task.points(), task.name()));
    file.requireSound();
    return new Study(setup, tasks);
  }

  /** What the file allows but may not mean, each with its line. */
  public List<String> warnings() {
    return setup.file().warnings();
  }

  /** Lines on the model, the records and the work ahead. No time history is run. */
  public List<String> describe(RunOptions options) throws IOException {
    return new Overview(
            setup, plannedRuns(), tasks.stream().mapToLong(Task::unplannedRuns).sum(), options)
        .lines();
  }

  /**
   * Runs the study, reusing every run that its results folder holds, and writes the report there.
   */
  public StudyResults run(RunOptions options) throws IOException {
    try (Execution execution = new Execution(setup, options)) {
      return execution.run(tasks);
    }
  }

  /**
   * Writes one run as a folder that plain OpenSees runs, and gives that folder.
   *
   * @param id as in {@code runs.csv}
   * @param to where; by default {@code export/ID} in the results folder
   */
  public Path export(String id, RunOptions options, Optional<Path> to) throws IOException {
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

  /**
   * Writes a study of the median frame's equivalent shear model.
   *
   * @param records on how many of the first records to measure its error
   * @return lines on that error
   */
  public List<String> simplify(Path file, int records, RunOptions options) throws IOException {
    return new EquivalentShear(setup).write(file, records, options);
  }

  private List<Task.Request> requests() {
    return setup.simulated()
        ? tasks.stream().flatMap(task -> task.plan().stream()).toList()
        : List.of();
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
