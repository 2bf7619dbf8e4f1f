package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.engine.Engine;
import org.isoquake.engine.History;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.report.Report;
import org.isoquake.structure.UserBuilding;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Words;
import org.isoquake.workflow.runs.HistoryChapter;
import org.isoquake.workflow.runs.RunFinder;
import org.isoquake.workflow.runs.RunLedger;
import org.isoquake.workflow.setup.Setup;

/** One run of a study, by its id, with the options that name its results folder. */
record ChosenRun(Setup setup, RunOptions options, String id, Run run) {
  static ChosenRun find(SingleStudy study, String id, RunOptions options) throws IOException {
    Setup setup = study.setup();
    study.recall(options.folderFor(setup.file().path()));
    return new ChosenRun(
        setup,
        options,
        id,
        RunFinder.find(
            setup,
            id,
            study.plannedRuns(),
            options.folderFor(setup.file().path()).resolve(RunLedger.FILE_NAME)));
  }

  Path export(Optional<Path> to) throws IOException {
    Path folder = to.orElse(results().resolve("export").resolve(id));
    if (to.isPresent() && Files.isDirectory(folder) && !PathUtils.isEmptyDirectory(folder)) {
      throw new StudyException(
          folder + " is not empty. Name a new folder, so that nothing is overwritten.");
    }
    OpenSeesEngine.export(run, setup.title() + ": run " + id, folder);
    return folder;
  }

  /**
   * Repeats the run with its history, and writes that. It leaves the store alone, so the study may
   * be running meanwhile.
   */
  List<String> history(Optional<Path> to) throws IOException {
    if (!setup.seismicInput().byRecords()) {
      throw setup
          .modelEntry()
          .failure("This model runs its own analysis, so isoquake has no time history of it.");
    }
    Path folder = to.orElse(results().resolve("history").resolve(id));
    if (Files.exists(folder.resolve(Report.PAGE)) && !Files.exists(folder.resolve("history.csv"))) {
      throw new StudyException(
          folder
              + " already contains another report. Name a new folder, so that nothing is"
              + " overwritten.");
    }
    Optional<String> listed = RunFinder.engine(results().resolve(RunLedger.FILE_NAME), id);
    boolean onOpenSees =
        options.engine() == EngineChoice.AUTO && listed.equals(Optional.of(OpenSeesEngine.NAME));
    Path work = Files.createTempDirectory("isoquake-history");
    Engine engine;
    Outcome outcome;
    try (ScriptCandidate script = scriptCandidate(listed.isPresent() && !onOpenSees)) {
      engine =
          options
              .builtin(setup)
              .or(script::engine)
              .filter(builtin -> !onOpenSees)
              .orElseGet(
                  () ->
                      new OpenSeesEngine(
                          options.requireProgram(run.building()), work, setup.timeLimit()));
      outcome = engine.run(run.withTrace());
    } finally {
      FileUtils.deleteQuietly(work.toFile());
    }
    String ending =
        outcome.status().label() + (outcome.note().isEmpty() ? "" : " (" + outcome.note() + ")");
    History history =
        outcome
            .history()
            .filter(traced -> traced.time().length > 0)
            .orElseThrow(
                () ->
                    new StudyException(
                        "Run " + id + " has no time history. Its status is " + ending + "."));
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Run "
                    + id
                    + " was repeated on "
                    + engine.description()
                    + ". Its status is "
                    + ending
                    + "."));
    if (outcome.status() != Status.COMPLETED) {
      lines.add(
          "Its history ends at " + Words.number(history.time()[history.time().length - 1]) + " s.");
    }
    listed
        .filter(name -> !name.equals(engine.name()))
        .ifPresent(
            name ->
                lines.add(
                    "In runs.csv, this run has the engine '"
                        + name
                        + "', so the peaks listed there may differ from those of this history."));
    Report report =
        new Imprint(setup, Map.of("Engine", engine.description()))
            .on(
                setup.title() + ": run " + id,
                List.of(HistoryChapter.inFull(setup, run, history, lines)));
    report.writeTables(Files.createDirectories(folder));
    if (options.page()) {
      report.writePage(folder, setup.figureStyle()::save);
    }
    lines.add(
        "Wrote "
            + folder.resolve("history.csv")
            + (options.page() ? ", and the figures in " + folder.resolve(Report.PAGE) : ""));
    return lines;
  }

  /** A user's script is repeated on the built-in engine if it ran there, or if that is demanded. */
  private ScriptCandidate scriptCandidate(boolean ranOnBuiltin) throws IOException {
    return run.building() instanceof UserBuilding
            && (ranOnBuiltin || options.engine() == EngineChoice.BUILTIN)
        ? ScriptCandidate.of(setup, options, options.requireProgram(run.building()))
        : ScriptCandidate.NONE;
  }

  private Path results() {
    return options.folderFor(setup.file().path());
  }
}
