package org.isoquake.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.CrossCheck;
import org.isoquake.campaign.Finished;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.RunStore;
import org.isoquake.campaign.Workers;
import org.isoquake.campaign.slurm.EngineRecipe;
import org.isoquake.campaign.slurm.SlurmWorkers;
import org.isoquake.campaign.slurm.Spool;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.builtin.BuiltinEngine;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.engine.opensees.Trials;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.report.chapter.CampaignChapter;
import org.isoquake.report.chapter.HistoryChapter;
import org.isoquake.report.chapter.RecordsChapter;
import org.isoquake.report.chapter.Vocabulary;
import org.isoquake.structure.Mode;
import org.isoquake.structure.TclBuilding;
import org.isoquake.structure.TclProgram;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.task.Ledger;
import org.isoquake.study.task.Session;
import org.isoquake.study.task.Task;

/** One running of a study, from its store to its report. */
final class Execution implements Closeable {
  private final Setup setup;
  private final RunOptions options;
  private final Optional<OpenSees> opensees;
  private final Path out;
  private final ResultsFolder folder;
  private final RunStore store;
  private final Campaign campaign;

  Execution(Setup setup, RunOptions options) throws IOException {
    this.setup = setup;
    this.options = options;
    if (options.slurm().isPresent() && !setup.simulated()) {
      throw new StudyException(
          "This study has no time histories to submit, and would do all its work on the login node."
              + " Run it inside one job instead, without --slurm.");
    }
    opensees =
        options.usesBuiltin(setup)
            ? Optional.empty()
            : Optional.of(OpenSees.require(options.opensees()));
    out = options.folderFor(setup.file().path());
    folder = ResultsFolder.take(out);
    try {
      store = new RunStore(folder.store());
    } catch (IOException e) {
      folder.close();
      throw e;
    }
    try {
      Spool spool = ResultsFolder.spool(out);
      spool.collect(store);
      Engine engine = opensees.<Engine>map(this::engine).orElseGet(BuiltinEngine::new);
      Workers workers =
          options.slurm().isEmpty()
              ? new LocalWorkers(options.jobs())
              : new SlurmWorkers(
                  spool,
                  store,
                  new EngineRecipe(
                      engine.identity(),
                      opensees.map(OpenSees::command).orElse(List.of()),
                      setup.timeLimit().map(Duration::toMillis)),
                  options.slurm().get(),
                  options.progress());
      campaign = new Campaign(engine, store, workers, options.progress(), options.retriesFailed());
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  Campaign campaign() {
    return campaign;
  }

  Trials trials() {
    return new Trials(opensees.orElseThrow(), campaign.memory());
  }

  StudyResults run(List<Task> tasks) throws IOException {
    Ledger ledger = new Ledger(setup, campaign.engine().name(), folder.staging());
    Session session = new Session(setup, campaign, ledger);
    List<Chapter> chapters;
    try (ledger) {
      chapters = perform(tasks, session);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (setup.simulated()) {
      Chapter ran =
          CampaignChapter.of(
              campaign.engine().description(),
              Optional.of(setup.settings()).filter(settings -> setup.shaken()),
              ledger.counts(),
              ledger.failures());
      chapters.add(ran);
      if (opensees.isEmpty()) {
        crossCheck(ran, ledger.severest());
      }
    }
    Report report = new Report(setup.title(), chapters);
    report.write(folder.staging());
    folder.publish();
    return new StudyResults(out, report, session.results(), ledger.counts(), campaign.done());
  }

  @Override
  public void close() throws IOException {
    try (folder) {
      store.close();
    }
  }

  private List<Chapter> perform(List<Task> tasks, Session session) throws IOException {
    Portrait portrait = Portrait.of(setup, this::trials);
    List<Chapter> chapters = new ArrayList<>();
    for (Task task : tasks.stream().filter(Task::choosesDesign).toList()) {
      campaign.expect(task.unplannedRuns());
      chapters.add(session.perform(task));
      portrait = Portrait.of(setup, this::trials);
    }
    Vocabulary words = setup.vocabulary();
    setup.file().warnings().forEach(portrait.chapter()::warning);
    chapters.add(portrait.chapter());
    if (setup.shaken()) {
      chapters.add(
          RecordsChapter.of(
              setup.suite(), setup.shownLevel().intensity(), portrait.modes(), words));
    }
    List<Task> rest = tasks.stream().filter(task -> !task.choosesDesign()).toList();
    Run first = firstRun(portrait.modes().stream().mapToDouble(Mode::period).findFirst().orElse(1));
    if (setup.simulated()) {
      requireThatUsersScriptRuns(first);
      session.prefetch(rest, List.of(first));
    }
    rest.forEach(task -> chapters.add(session.perform(task)));
    if (setup.shaken()) {
      chapters.add(
          HistoryChapter.of(
              first,
              campaign.run(List.of(first)).get(0).outcome(),
              words.level(setup.shownLevel())));
    }
    return chapters;
  }

  private Engine engine(OpenSees found) {
    return new OpenSeesEngine(found, folder.work(), setup.timeLimit());
  }

  /** A fault in a user's script should cost one run, not hundreds. */
  private void requireThatUsersScriptRuns(Run first) throws IOException {
    if (first.building() instanceof TclBuilding || first.building() instanceof TclProgram) {
      Outcome outcome = campaign.run(List.of(first)).get(0).outcome();
      if (outcome.status() == Status.CRASHED || (outcome.status().failed() && !setup.shaken())) {
        throw Portrait.failedTrial(setup, new ModelException(outcome.note(), outcome.log()));
      }
    }
  }

  private void crossCheck(Chapter chapter, List<Finished> runs) throws IOException {
    Optional<OpenSees> found;
    try {
      found = OpenSees.find(options.opensees());
    } catch (EngineException broken) {
      chapter.warning("No cross-check was made against OpenSees. " + broken.getMessage());
      return;
    }
    if (found.isEmpty()) {
      chapter.finding(
          "No cross-check was made against OpenSees, since none was found. `isoquake engine"
              + " install` gets one.");
    } else if (!runs.isEmpty()) {
      CampaignChapter.add(
          chapter,
          CrossCheck.of(
              runs,
              new Campaign(
                  engine(found.get()),
                  store,
                  new LocalWorkers(options.jobs()),
                  Progress.SILENT,
                  options.retriesFailed())));
    }
  }

  /** The run whose history is shown. It is chosen before any run, so that it is not done twice. */
  private Run firstRun(double period) {
    Suite suite = setup.suite();
    double[] ordinates =
        IntStream.range(0, suite.size())
            .mapToDouble(
                r ->
                    ResponseSpectrum.at(suite.recordings().get(r).first(), period)
                        * suite.scale(r, 1))
            .toArray();
    int record =
        IntStream.range(0, suite.size())
            .boxed()
            .max(Comparator.comparingDouble(r -> ordinates[r]))
            .orElseThrow();
    Run run =
        setup.run(
            setup.median().orElseThrow(),
            new Trial(setup.space().median(), record, setup.shownLevel().intensity()));
    return setup.shaken() ? run.withTrace() : run;
  }
}
