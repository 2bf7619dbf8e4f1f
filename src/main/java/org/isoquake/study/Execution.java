package org.isoquake.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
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
import org.isoquake.engine.Engine;
import org.isoquake.engine.EngineException;
import org.isoquake.engine.Run;
import org.isoquake.engine.builtin.BuiltinEngine;
import org.isoquake.engine.opensees.OpenSees;
import org.isoquake.engine.opensees.OpenSeesEngine;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.report.chapter.CampaignChapter;
import org.isoquake.report.chapter.HistoryChapter;
import org.isoquake.report.chapter.ModelChapter;
import org.isoquake.report.chapter.RecordsChapter;
import org.isoquake.report.chapter.Vocabulary;
import org.isoquake.structure.Building;
import org.isoquake.structure.Mode;
import org.isoquake.structure.ShearBuilding;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.task.Ledger;
import org.isoquake.study.task.Session;
import org.isoquake.study.task.Task;

/** One running of a study, from its store to its report. */
final class Execution {
  private final Setup setup;
  private final List<Task> tasks;
  private final RunOptions options;

  Execution(Setup setup, List<Task> tasks, RunOptions options) {
    this.setup = setup;
    this.tasks = tasks;
    this.options = options;
  }

  StudyResults run() throws IOException {
    Optional<OpenSees> opensees =
        options.usesBuiltin(setup)
            ? Optional.empty()
            : Optional.of(OpenSees.require(options.opensees()));
    Path out = options.folderFor(setup.file().path());
    try (ResultsFolder folder = new ResultsFolder(out);
        RunStore store = new RunStore(folder.store())) {
      Engine engine =
          opensees.isPresent()
              ? new OpenSeesEngine(opensees.get(), folder.work(), setup.timeLimit())
              : new BuiltinEngine();
      Campaign campaign = campaign(engine, store, options.progress());
      ShearBuilding median = (ShearBuilding) setup.median().orElseThrow();
      List<Mode> modes = median.modes(true);
      Vocabulary words = setup.vocabulary();
      Chapter model = ModelChapter.of(median, setup.space(), words);
      setup.file().warnings().forEach(model::warning);
      List<Chapter> chapters =
          new ArrayList<>(
              List.of(
                  model,
                  RecordsChapter.of(setup.suite(), setup.shownLevel().intensity(), modes, words)));
      Run traced = tracedRun(median, modes.get(0).period());
      Ledger ledger = new Ledger(setup, engine.name(), folder.staging());
      Session session = new Session(setup, campaign, ledger);
      try (ledger) {
        session.prefetch(tasks, List.of(traced));
        tasks.forEach(task -> chapters.add(session.perform(task)));
      }
      chapters.add(
          HistoryChapter.of(
              traced,
              campaign.run(List.of(traced)).get(0).outcome(),
              words.level(setup.shownLevel())));
      Chapter ran =
          CampaignChapter.of(
              engine.description(), setup.settings(), ledger.counts(), ledger.failures());
      chapters.add(ran);
      if (opensees.isEmpty()) {
        crossCheck(ran, ledger.severest(), folder, store);
      }
      Report report = new Report(setup.title(), chapters);
      report.write(folder.staging());
      folder.publish();
      return new StudyResults(out, report, session.results(), ledger.counts(), campaign.done());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Campaign campaign(Engine engine, RunStore store, Progress progress) {
    return new Campaign(
        engine, store, new LocalWorkers(options.jobs()), progress, options.retriesFailed());
  }

  private void crossCheck(
      Chapter chapter, List<Finished> runs, ResultsFolder folder, RunStore store)
      throws IOException {
    Optional<OpenSees> opensees;
    try {
      opensees = OpenSees.find(options.opensees());
    } catch (EngineException broken) {
      chapter.warning("No cross-check was made against OpenSees. " + broken.getMessage());
      return;
    }
    if (opensees.isEmpty()) {
      chapter.finding(
          "No cross-check was made against OpenSees, since none was found. `isoquake engine"
              + " install` gets one.");
    } else if (!runs.isEmpty()) {
      CampaignChapter.add(
          chapter,
          CrossCheck.of(
              runs,
              campaign(
                  new OpenSeesEngine(opensees.get(), folder.work(), setup.timeLimit()),
                  store,
                  Progress.SILENT)));
    }
  }

  /** Chosen before any run, so that the one with a history is not done twice. */
  private Run tracedRun(Building median, double period) {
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
    return setup
        .run(median, new Trial(setup.space().median(), record, setup.shownLevel().intensity()))
        .withTrace();
  }
}
