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
import org.isoquake.campaign.CheckPlan;
import org.isoquake.campaign.CrossCheck;
import org.isoquake.campaign.Finished;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.RunStore;
import org.isoquake.campaign.StandIn;
import org.isoquake.campaign.Workers;
import org.isoquake.campaign.slurm.EngineRecipe;
import org.isoquake.campaign.slurm.SlurmWorkers;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.Trials;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.engine.opensees.OpenSeesTrials;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.report.chapter.CampaignChapter;
import org.isoquake.report.chapter.CrossCheckSection;
import org.isoquake.report.chapter.HistoryChapter;
import org.isoquake.report.chapter.RecordsChapter;
import org.isoquake.report.chapter.Vocabulary;
import org.isoquake.structure.Frame;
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
  /** What finding OpenSees and loading its templates takes. */
  private static final double START_SECONDS = 0.4;

  private final Setup setup;
  private final RunOptions options;
  private final Optional<OpenSees> opensees;
  private final Path out;
  private final ResultsFolder folder;
  private final RunStore store;
  private final Campaign campaign;
  private Optional<Campaign> standIn = Optional.empty();
  private boolean searched;

  Execution(Setup setup, RunOptions options) throws IOException {
    this.setup = setup;
    this.options = options;
    if (options.slurm().isPresent() && !setup.simulated()) {
      throw new StudyException(
          "This study has no time histories to submit, and would do all its work on the login node."
              + " Run it inside one job instead, without --slurm.");
    }
    Optional<Engine> builtin = options.builtin(setup);
    opensees =
        builtin.isPresent() ? Optional.empty() : Optional.of(OpenSees.require(options.opensees()));
    out = options.folderFor(setup.file().path());
    folder = ResultsFolder.take(out);
    try {
      store = new RunStore(folder.store());
    } catch (IOException e) {
      folder.close();
      throw e;
    }
    try {
      ResultsFolder.spool(out).collect(store);
      Engine engine = builtin.orElseGet(() -> engine(opensees.orElseThrow()));
      campaign = campaign(engine, workers(engine, opensees), options.progress());
      if (builtin.isPresent()) {
        // A frame takes long enough that its runs on OpenSees are worth keeping.
        campaign.standIn(
            new StandIn(
                this::standIn,
                options.engine() == EngineChoice.AUTO
                    && setup.median().orElseThrow() instanceof Frame));
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  Campaign campaign() {
    return campaign;
  }

  Trials trials() {
    return campaign.engine() instanceof Trials own
        ? own
        : new OpenSeesTrials(opensees.orElseThrow(), campaign.memory());
  }

  StudyResults run(List<Task> tasks) throws IOException {
    Ledger ledger = new Ledger(setup, campaign.engine(), folder.staging());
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
        CampaignChapter.addStandIns(ran, ledger.borrowed(), ledger.handedOver());
        crossCheck(ran, ledger);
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

  private Campaign campaign(Engine engine, Workers workers, Progress progress) {
    return new Campaign(
        engine, setup.median().orElseThrow(), store, workers, progress, options.retriesFailed());
  }

  private Workers workers(Engine engine, Optional<OpenSees> program) throws IOException {
    if (options.slurm().isEmpty()) {
      return new LocalWorkers(options.jobs());
    }
    return new SlurmWorkers(
        ResultsFolder.spool(out),
        store,
        new EngineRecipe(
            engine.identity(setup.median().orElseThrow()),
            program.map(OpenSees::command).orElse(List.of()),
            setup.timeLimit().map(Duration::toMillis)),
        options.slurm().get(),
        options.progress());
  }

  /** One that does not work takes no run; the cross-check says what is wrong with it. */
  private Optional<Campaign> standIn() throws IOException {
    if (!searched) {
      searched = true;
      Optional<OpenSees> found;
      try {
        found = OpenSees.find(options.opensees());
      } catch (EngineException broken) {
        found = Optional.empty();
      }
      if (found.isPresent()) {
        Engine engine = engine(found.get());
        standIn = Optional.of(campaign(engine, workers(engine, found), Progress.SILENT));
      }
    }
    return standIn;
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

  private void crossCheck(Chapter chapter, Ledger ledger) throws IOException {
    if (options.crossCheck() == CrossCheckChoice.NONE) {
      chapter.finding("No cross-check was made against OpenSees, as asked.");
      return;
    }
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
      return;
    }
    // A quarter of the rest is a fifth of the whole, and the runs give less than that. With fewer
    // jobs than cores the rest is only longer.
    double seconds =
        Overview.REPORT_SECONDS / 4
            - START_SECONDS
            + ledger.seconds() / Runtime.getRuntime().availableProcessors() / 10;
    CheckPlan plan =
        CheckPlan.within(
            options.crossCheck() == CrossCheckChoice.FULL ? Double.POSITIVE_INFINITY : seconds,
            ledger.severest().stream().map(Finished::run).toList());
    if (plan.offered() > 0) {
      Workers here = new LocalWorkers(options.jobs());
      boolean slow = plan.runs().stream().mapToDouble(OpenSeesEngine::typicalSeconds).sum() > 10;
      if (slow) {
        options.progress().stage("Cross-check on OpenSees");
      }
      CrossCheckSection.add(
          chapter,
          CrossCheck.of(
              plan,
              campaign(campaign.engine(), here, Progress.SILENT),
              campaign(engine(found.get()), here, slow ? options.progress() : Progress.SILENT)),
          setup.median().orElseThrow() instanceof Frame);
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
