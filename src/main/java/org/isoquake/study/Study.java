package org.isoquake.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.isoquake.analysis.Stripe;
import org.isoquake.analysis.Trial;
import org.isoquake.campaign.Campaign;
import org.isoquake.campaign.LocalWorkers;
import org.isoquake.campaign.RunStore;
import org.isoquake.engine.Engine;
import org.isoquake.engine.Run;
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
import org.isoquake.study.file.StudyException;
import org.isoquake.study.file.StudyFile;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.task.Ledger;
import org.isoquake.study.task.Session;
import org.isoquake.study.task.Task;
import org.isoquake.study.task.Tasks;
import org.isoquake.text.Words;

/** A study file that has been read and checked. */
public final class Study {
  private static final long MOST_RUNS = 20_000_000;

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
    for (Task task : tasks) {
      file.check(
          task.plan().stream()
              .flatMap(request -> request.stripes().stream())
              .map(Stripe::point)
              .distinct()
              .toList(),
          task.name());
    }
    file.requireSound();
    Study study = new Study(setup, tasks);
    long runs = study.requests().stream().mapToLong(Task.Request::size).sum();
    if (runs > MOST_RUNS) {
      throw new StudyException(
          path
              + ": The study asks for "
              + Words.count(runs, "run")
              + ", and may ask for "
              + Words.count(MOST_RUNS, "run")
              + " at most.");
    }
    return study;
  }

  /** What the file allows but may not mean, each with its line. */
  public List<String> warnings() {
    return setup.file().warnings();
  }

  /** Lines on the model, the records and the work ahead. Nothing is run. */
  public List<String> describe(RunOptions options) {
    return new Overview(setup, plannedRuns().iterator(), options).lines();
  }

  /**
   * Runs the study, reusing every run that its results folder holds, and writes the report there.
   */
  public StudyResults run(RunOptions options) throws IOException {
    OpenSees opensees = OpenSees.require(options.opensees());
    Path out = options.folderFor(setup.file().path());
    try (ResultsFolder folder = new ResultsFolder(out);
        RunStore store = new RunStore(folder.store())) {
      Engine engine = new OpenSeesEngine(opensees, folder.work(), setup.timeLimit());
      Campaign campaign =
          new Campaign(
              engine,
              store,
              new LocalWorkers(options.jobs()),
              options.progress(),
              options.retriesFailed());
      ShearBuilding median = (ShearBuilding) setup.median().orElseThrow();
      List<Mode> modes = median.modes(true);
      Vocabulary words = setup.vocabulary();
      Chapter model = ModelChapter.of(median, setup.space(), words);
      warnings().forEach(model::warning);
      List<Chapter> chapters =
          new ArrayList<>(
              List.of(
                  model,
                  RecordsChapter.of(
                      setup.suite(), setup.highestLevel().intensity(), modes, words)));
      List<Object> results = new ArrayList<>();
      Run traced = tracedRun(median, modes.get(0).period());
      Ledger ledger = new Ledger(setup, engine.name(), folder.staging());
      try (ledger) {
        Session session = new Session(setup, campaign, ledger);
        session.prefetch(requests(), List.of(traced));
        for (Task task : tasks) {
          Task.Product product = task.run(session);
          chapters.add(product.chapter());
          results.addAll(product.results());
        }
      }
      chapters.add(
          HistoryChapter.of(
              traced,
              campaign.run(List.of(traced)).get(0).outcome(),
              words.level(setup.highestLevel())));
      chapters.add(
          CampaignChapter.of(
              engine.description(), setup.settings(), ledger.counts(), ledger.failures()));
      Report report = new Report(setup.title(), chapters);
      report.write(folder.staging());
      folder.publish();
      return new StudyResults(out, report, results, ledger.counts(), campaign.done());
    } catch (UncheckedIOException e) {
      throw e.getCause();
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

  private List<Task.Request> requests() {
    return tasks.stream().flatMap(task -> task.plan().stream()).toList();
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
        .run(median, new Trial(setup.space().median(), record, setup.highestLevel().intensity()))
        .withTrace();
  }
}
