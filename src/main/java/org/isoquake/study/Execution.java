package org.isoquake.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.CheckPlan;
import org.isoquake.campaign.CrossCheck;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.OpenSeesFallback;
import org.isoquake.campaign.Progress;
import org.isoquake.campaign.RunOrigin;
import org.isoquake.campaign.RunStore;
import org.isoquake.campaign.StoreRepair;
import org.isoquake.campaign.Workers;
import org.isoquake.campaign.slurm.EngineRecipe;
import org.isoquake.campaign.slurm.SlurmWorkers;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.StaticAnalyses;
import org.isoquake.engine.Status;
import org.isoquake.engine.opensees.Installer;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.engine.opensees.OpenSeesStaticAnalyses;
import org.isoquake.report.Chapter;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Report;
import org.isoquake.report.Topic;
import org.isoquake.structure.Building;
import org.isoquake.structure.Language;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.folder.ResultsFolder;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.model.ModelSummary;
import org.isoquake.workflow.multifidelity.Correction;
import org.isoquake.workflow.multifidelity.MultiFidelity;
import org.isoquake.workflow.records.RecordsChapter;
import org.isoquake.workflow.records.SeismicInput;
import org.isoquake.workflow.runs.CampaignChapter;
import org.isoquake.workflow.runs.CrossCheckSection;
import org.isoquake.workflow.runs.EnginesUsed;
import org.isoquake.workflow.runs.GoverningRun;
import org.isoquake.workflow.runs.HistoryChapter;
import org.isoquake.workflow.runs.IdleVariables;
import org.isoquake.workflow.runs.ResponseProvider;
import org.isoquake.workflow.runs.RunLedger;
import org.isoquake.workflow.runs.TimeStepCheck;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.surrogates.Surrogate;
import org.isoquake.workflow.surrogates.SurrogateFile;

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
  private final Optional<String> repair;
  private final Campaign campaign;
  private Optional<Campaign> standIn = Optional.empty();
  private boolean searched;
  private final Map<String, String> engines = new LinkedHashMap<>();

  Execution(Setup setup, RunOptions options) throws IOException {
    this.setup = setup;
    this.options = options;
    if (options.slurm().isPresent() && !setup.seismicInput().needsEngine()) {
      throw new StudyException(
          "This study has no time-history analyses to submit, so all its work would be done on the"
              + " login node. Run it inside one job instead, without --slurm.");
    }
    Optional<Engine> builtin = options.builtin(setup);
    opensees =
        builtin.isPresent()
            ? Optional.empty()
            : Optional.of(options.requireProgram(setup.median()));
    out = options.folderFor(setup.file().path());
    folder = ResultsFolder.take(out);
    try {
      repair = StoreRepair.repairIfDamaged(folder.store());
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
        // Runs that iterate take long enough that those on OpenSees are worth keeping.
        campaign.standIn(
            new OpenSeesFallback(
                this::standIn, options.engine() == EngineChoice.AUTO && engine.iterates()));
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  Campaign campaign() {
    return campaign;
  }

  StaticAnalyses statics() {
    return campaign.engine() instanceof StaticAnalyses staticAnalyses
        ? staticAnalyses
        : new OpenSeesStaticAnalyses(opensees.orElseThrow(), campaign.memory());
  }

  StudyResults run(Map<String, Task> analyses, Optional<MultiFidelity> fidelity)
      throws IOException {
    RunLedger ledger = new RunLedger(setup, campaign.engine(), folder.staging());
    List<Object> results = new ArrayList<>();
    List<Chapter> chapters;
    try (ledger) {
      chapters = perform(analyses, fidelity, ledger, results);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (setup.seismicInput().needsEngine()) {
      Chapter ran = CampaignChapter.of(setup, campaign.engine(), ledger);
      chapters.add(ran);
      engines.put("Engine", campaign.engine().description());
      if (ledger.borrowed() + ledger.handedOver() > 0) {
        standIn()
            .ifPresent(
                other -> engines.put("Engine of the remaining runs", other.engine().description()));
      }
      repair.ifPresent(text -> ran.warning("%s", text));
      if (store.damagedRuns() > 0) {
        ran.warning(
            "The stored results of %s were damaged, and were computed again.",
            Words.count(store.damagedRuns(), "run"));
      }
      checkTimeStep(ran, ledger);
      Optional<String> unreliable =
          OpenSeesEngine.unreliable(setup.model().bearings(setup.space().median()).values());
      if (unreliable.isPresent() && opensees.isEmpty()) {
        CrossCheckSection.none(ran, "because " + unreliable.get());
      } else if (unreliable.isPresent()) {
        ran.alarm("Use the built-in engine for this model, because %s", unreliable.get());
      } else if (opensees.isEmpty()) {
        crossCheck(ran, ledger);
      } else {
        ran.lead(
            Topic.CHECK,
            EvidenceRank.SAMPLED,
            "every %s used %s itself, so no cross-check is needed.",
            fidelity.isPresent() ? "exact run" : "run",
            campaign.engine().description());
      }
    }
    ledger.explainColumns(chapters.get(chapters.size() - 1));
    chapters.get(0).forSweep(new EnginesUsed(engines));
    Report report = new Imprint(setup, engines).on(setup.title(), chapters);
    folder.stage(report, setup.figureStyle(), options.page());
    List<Surrogate> fitted =
        results.stream()
            .filter(Surrogate.class::isInstance)
            .map(Surrogate.class::cast)
            .filter(surrogate -> !setup.restsAtZero(surrogate.response()))
            .toList();
    if (!fitted.isEmpty()) {
      SurrogateFile.of(setup, CampaignChapter.cautions(ledger), fitted).write(folder.staging());
    }
    folder.publish(Set.of());
    return new StudyResults(out, report, results, ledger.counts(), campaign.done());
  }

  @Override
  public void close() throws IOException {
    try (folder) {
      store.close();
    }
  }

  private List<Chapter> perform(
      Map<String, Task> analyses,
      Optional<MultiFidelity> fidelity,
      RunLedger ledger,
      List<Object> results)
      throws IOException {
    Session session =
        new Session(setup, campaign, ResponseProvider.exact(setup, campaign), Optional.of(ledger));
    ModelSummary modelSummary = setup.summarise(() -> Optional.of(statics()));
    List<Chapter> chapters = new ArrayList<>();
    for (Map.Entry<String, Task> search :
        analyses.entrySet().stream().filter(named -> named.getValue().choosesDesign()).toList()) {
      campaign.expect(search.getValue().unplannedRuns());
      ledger.begin(search.getKey());
      chapters.add(search.getValue().run(session));
      modelSummary = setup.summarise(() -> Optional.of(statics()));
    }
    for (String text : setup.file().cautions()) {
      modelSummary.chapter().warning("%s", text);
    }
    chapters.add(modelSummary.chapter());
    SeismicInput seismicInput = setup.seismicInput();
    if (seismicInput.byRecords()) {
      chapters.add(
          RecordsChapter.of(
              seismicInput,
              modelSummary.modes(),
              setup.vocabulary().intensity(),
              setup.vocabulary()::name));
    }
    List<Task> rest = analyses.values().stream().filter(task -> !task.choosesDesign()).toList();
    Trial shown = HistoryChapter.choose(setup, modelSummary.modes());
    Run first = HistoryChapter.run(setup, shown);
    if (setup.model().writtenByUser()
        || (seismicInput.needsEngine() && opensees.filter(OpenSees::fork).isPresent())) {
      // A fault in a user's script, or an element that the fork lacks, should cost one run, not
      // hundreds.

      Outcome outcome = campaign.run(List.of(first)).get(0).outcome();
      if (outcome.status() == Status.CRASHED
          || (outcome.status().failed() && !seismicInput.byRecords())) {
        throw setup.failedTrial(new ModelException(outcome.note(), outcome.log()));
      }
    }
    Optional<Correction> correction = Optional.empty();
    if (fidelity.isPresent()) {
      options.progress().stage("Low-fidelity runs");
      correction =
          Optional.of(
              new Correction(setup, fidelity.get(), lowFidelityCampaign(fidelity.get()), shown));
      new Session(setup, campaign, correction.get().rehearsal(), Optional.empty()).rehearse(rest);
      options.progress().stage("Exact runs");
      campaign.expect(fidelity.get().exactRuns());
      ResponseProvider corrected =
          correction
              .get()
              .learn(
                  runs ->
                      campaign.run(
                          runs.stream()
                              .map(run -> run.withTrace().equals(first) ? first : run)
                              .toList()));
      ledger.begin("multi_fidelity");
      correction.get().note(ledger);
      options.progress().stage("Correcting the low-fidelity runs");
      session = new Session(setup, campaign, corrected, Optional.of(ledger));
    } else if (seismicInput.needsEngine()) {
      session.prefetch(rest, List.of(first));
    }
    for (Map.Entry<String, Task> analysis : analyses.entrySet()) {
      if (!analysis.getValue().choosesDesign()) {
        ledger.begin(analysis.getKey());
        chapters.add(analysis.getValue().run(session));
      }
    }
    results.addAll(session.results());
    correction.ifPresent(trained -> chapters.add(trained.chapter()));
    if (setup.model().writtenByUser() && fidelity.isEmpty()) {
      IdleVariables.find(
          setup,
          campaign(campaign.engine(), workers(campaign.engine(), opensees), Progress.SILENT),
          first,
          modelSummary.chapter());
    }
    if (seismicInput.byRecords() && ledger.governing().isPresent()) {
      chapters.add(historyChapter(ledger.governing().get()));
    }
    return chapters;
  }

  /** The history comes from the engine that gave the run's result. */
  private Chapter historyChapter(GoverningRun.Choice governing) throws IOException {
    FinishedRun run = governing.run();
    Optional<Campaign> source =
        run.origin() == RunOrigin.CAMPAIGN_ENGINE ? Optional.of(repeating()) : standIn();
    return HistoryChapter.of(
        setup,
        governing,
        source.isEmpty() || run.outcome().collapsedBy(CollapseCause.GRAVITY)
            ? Optional.empty()
            : source.get().history(run.run()));
  }

  /** A campaign for a few repeats. The built-in engine is quicker here than a cluster's queue. */
  private Campaign repeating() throws IOException {
    Engine engine = campaign.engine();
    return campaign(
        engine,
        opensees.isEmpty() ? new LocalWorkers(options.jobs()) : workers(engine, opensees),
        Progress.SILENT);
  }

  private Campaign lowFidelityCampaign(MultiFidelity fidelity) throws IOException {
    Building median = fidelity.model(setup).at(setup.space().median());
    Optional<Engine> builtin = fidelity.builtin(setup);
    Optional<OpenSees> program =
        builtin.isPresent() ? Optional.empty() : Optional.of(options.requireProgram(median));
    Engine engine = builtin.orElseGet(() -> engine(program.orElseThrow()));
    engines.put("Engine of the low-fidelity model", engine.description());
    return new Campaign(
        engine,
        median,
        store,
        workers(engine, median, program),
        options.progress(),
        options.retriesFailed());
  }

  private Engine engine(OpenSees found) {
    return new OpenSeesEngine(found, folder.work(), setup.timeLimit());
  }

  private Campaign campaign(Engine engine, Workers workers, Progress progress) {
    return new Campaign(engine, setup.median(), store, workers, progress, options.retriesFailed());
  }

  private Workers workers(Engine engine, Optional<OpenSees> program) throws IOException {
    return workers(engine, setup.median(), program);
  }

  private Workers workers(Engine engine, Building sample, Optional<OpenSees> program)
      throws IOException {
    if (options.slurm().isEmpty()) {
      return new LocalWorkers(options.jobs());
    }
    return new SlurmWorkers(
        ResultsFolder.spool(out),
        store,
        new EngineRecipe(
            engine.identity(sample),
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

  private void checkTimeStep(Chapter chapter, RunLedger ledger) throws IOException {
    if (options.crossCheck() == CrossCheckChoice.NONE || !setup.seismicInput().byRecords()) {
      return;
    }
    double seconds =
        options.crossCheck() == CrossCheckChoice.FULL
            ? Double.POSITIVE_INFINITY
            : TimeStepCheck.allowedSeconds(ledger.seconds());

    TimeStepCheck.of(setup, ledger.severest(), seconds, repeating()).addTo(chapter);
  }

  private void crossCheck(Chapter chapter, RunLedger ledger) throws IOException {
    if (options.crossCheck() == CrossCheckChoice.NONE) {
      CrossCheckSection.none(chapter, "because --cross-check none was given.");
      return;
    }
    Optional<OpenSees> found;
    try {
      found = OpenSees.find(options.opensees());
    } catch (EngineException broken) {
      chapter.warning(
          "The results were not cross-checked against OpenSees. %s", broken.getMessage());
      return;
    }
    if (found.isEmpty()) {
      CrossCheckSection.none(
          chapter, "because OpenSees was not found. " + new Installer().howToGet(Language.TCL));
      return;
    }
    // Limit the cross-check to 20% of the command's estimated time. With fewer jobs than cores
    // the command takes longer, so the fraction is smaller.
    double seconds =
        Overview.REPORT_SECONDS / 4
            - START_SECONDS
            + ledger.seconds() / Runtime.getRuntime().availableProcessors() / 10;
    CheckPlan plan =
        CheckPlan.within(
            options.crossCheck() == CrossCheckChoice.FULL ? Double.POSITIVE_INFINITY : seconds,
            ledger.severest().stream().map(severe -> severe.finished().run()).toList());
    if (plan.offered() > 0) {
      engines.put("Engine of the cross-check", found.get().description());
      Workers here = new LocalWorkers(options.jobs());
      boolean slow = plan.runs().stream().mapToDouble(OpenSeesEngine::typicalSeconds).sum() > 10;
      if (slow) {
        options.progress().stage("Cross-check on OpenSees");
      }
      CrossCheckSection.add(
          chapter,
          plan.excerpt().isEmpty()
              ? List.of()
              : CrossCheckSection.peaksMissed(
                  setup,
                  ledger.severest().get(0),
                  campaign(campaign.engine(), here, Progress.SILENT)
                      .run(plan.runs())
                      .get(0)
                      .outcome()),
          CrossCheck.of(
              plan,
              campaign(campaign.engine(), here, Progress.SILENT),
              campaign(engine(found.get()), here, slow ? options.progress() : Progress.SILENT)),
          campaign.engine().iterates() || OpenSeesEngine.departs(setup.median()));
    }
  }
}
