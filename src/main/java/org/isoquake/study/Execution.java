package org.isoquake.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.FinishedRun;
import org.isoquake.campaign.RunOrigin;
import org.isoquake.engine.CollapseCause;
import org.isoquake.engine.ModelException;
import org.isoquake.engine.Outcome;
import org.isoquake.engine.Run;
import org.isoquake.engine.Status;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.study.folder.ResultsFolder;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.model.ModelSummary;
import org.isoquake.workflow.multifidelity.Correction;
import org.isoquake.workflow.multifidelity.MultiFidelity;
import org.isoquake.workflow.records.RecordsChapter;
import org.isoquake.workflow.records.SeismicInput;
import org.isoquake.workflow.runs.CampaignChapter;
import org.isoquake.workflow.runs.EnginesUsed;
import org.isoquake.workflow.runs.GoverningRun;
import org.isoquake.workflow.runs.HistoryChapter;
import org.isoquake.workflow.runs.IdleVariables;
import org.isoquake.workflow.runs.ResponseProvider;
import org.isoquake.workflow.runs.RunLedger;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.surrogates.Surrogate;
import org.isoquake.workflow.surrogates.SurrogateFile;

/** One running of a study, from its store to its report. */
record Execution(Setup setup, OtherSystems others, RunOptions options, Campaigns campaigns) {
  StudyResults run(Map<String, Task> analyses, Optional<MultiFidelity> fidelity)
      throws IOException {
    Campaign campaign = campaigns.campaign();
    ResultsFolder folder = campaigns.folder();
    Map<String, String> engines = campaigns.enginesUsed();
    RunLedger ledger = new RunLedger(setup, campaign.engine(), folder.staging());
    List<Object> results = new ArrayList<>();
    List<Chapter> chapters;
    try (ledger) {
      chapters = perform(analyses, fidelity, ledger, results);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (setup.seismicInput().needsEngine()) {
      chapters.add(new Checks(setup, options, campaigns, ledger).chapter(fidelity.isPresent()));
    }
    ledger.explainColumns(chapters.get(chapters.size() - 1));
    chapters.get(0).forSweep(new EnginesUsed(engines));
    List<StudyResults> ofOthers = others.run(options);
    if (!ofOthers.isEmpty()) {
      // The last chapter takes their warnings, so that those of the study's own system come first.
      for (String text :
          others.named(
              ofOthers.stream().map(StudyResults::warnings).toList(), setup.file().cautions())) {
        chapters.get(chapters.size() - 1).warning("%s", text);
      }
      chapters.add(0, others.compare(setup, new Report(setup.title(), chapters), ofOthers));
    }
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
    Path out = options.folderFor(setup.file().path());
    folder.publish(others.folders(out));
    Map<Status, Long> counts = new EnumMap<>(Status.class);
    counts.putAll(ledger.counts());
    ofOthers.forEach(
        other -> other.counts().forEach((status, count) -> counts.merge(status, count, Long::sum)));
    return new StudyResults(
        out,
        report,
        results,
        counts,
        campaign.done() + ofOthers.stream().mapToLong(StudyResults::newRuns).sum());
  }

  private List<Chapter> perform(
      Map<String, Task> analyses,
      Optional<MultiFidelity> fidelity,
      RunLedger ledger,
      List<Object> results)
      throws IOException {
    Campaign campaign = campaigns.campaign();
    Session session =
        new Session(setup, campaign, ResponseProvider.exact(setup, campaign), Optional.of(ledger));
    ModelSummary modelSummary = setup.summarise(() -> Optional.of(campaigns.statics()));
    List<Chapter> chapters = new ArrayList<>();
    for (Map.Entry<String, Task> search :
        analyses.entrySet().stream().filter(named -> named.getValue().choosesDesign()).toList()) {
      campaign.expect(search.getValue().unplannedRuns());
      ledger.begin(search.getKey());
      chapters.add(search.getValue().run(session));
      modelSummary = setup.summarise(() -> Optional.of(campaigns.statics()));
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
        || (seismicInput.needsEngine()
            && campaigns.opensees().filter(OpenSees::fork).isPresent())) {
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
              new Correction(
                  setup, fidelity.get(), campaigns.lowFidelityCampaign(fidelity.get()), shown));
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
    session.keep(modelSummary.layer().stream().toList());
    for (Map.Entry<String, Task> analysis : analyses.entrySet()) {
      if (!analysis.getValue().choosesDesign()) {
        ledger.begin(analysis.getKey());
        chapters.add(analysis.getValue().run(session));
      }
    }
    results.addAll(session.results());
    correction.ifPresent(trained -> chapters.add(trained.chapter()));
    // An alternative may rightly ignore the variables of the bearings that it replaces.
    if (setup.model().writtenByUser() && fidelity.isEmpty() && setup.inheritance().isEmpty()) {
      IdleVariables.find(
          setup,
          others.members().stream().map(member -> member.study().setup()).toList(),
          campaigns.repeating(),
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
        run.origin() == RunOrigin.CAMPAIGN_ENGINE
            ? Optional.of(campaigns.repeating())
            : campaigns.standIn();
    return HistoryChapter.of(
        setup,
        governing,
        source.isEmpty() || run.outcome().collapsedBy(CollapseCause.GRAVITY)
            ? Optional.empty()
            : source.get().history(run.run()));
  }
}
