package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Status;
import org.isoquake.input.StudyFile;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.folder.FolderStatus;
import org.isoquake.study.folder.ResultsFolder;
import org.isoquake.text.Words;
import org.isoquake.workflow.records.SeismicInput;
import org.isoquake.workflow.runs.EnginesUsed;
import org.isoquake.workflow.runs.RunFinder;
import org.isoquake.workflow.runs.RunLedger;
import org.isoquake.workflow.sweep.CaseSummary;
import org.isoquake.workflow.sweep.SweepCase;
import org.isoquake.workflow.sweep.SweepChapter;
import org.isoquake.workflow.sweep.SweepReader;

/** A study that is run once for each case, each in a results folder of its own. */
record Sweep(StudyFile file, List<SweepCase> cases) {
  // Raised when a method's results change, so that cases which are marked as done are done again.
  private static final int REVISION = 6;

  /** Reads a case. They are not kept, since each holds its records. */
  SingleStudy read(SweepCase sweepCase) {
    try {
      return SingleStudy.read(file.with(sweepCase.values()));
    } catch (StudyException e) {
      throw inCase(e, sweepCase);
    }
  }

  StudyResults run(RunOptions options) throws IOException {
    Path out = options.folderFor(file.path());
    try (ResultsFolder folder = ResultsFolder.take(out)) {
      Map<String, List<String>> warnings = new LinkedHashMap<>();
      Map<Status, Long> counts = new EnumMap<>(Status.class);
      Map<SweepCase, CaseSummary> summaries = new LinkedHashMap<>();
      long newRuns = 0;
      SummaryStatistics seconds = new SummaryStatistics();
      for (int c = 0; c < cases.size(); c++) {
        SweepCase sweepCase = cases.get(c);
        Path caseFolder = out.resolve(sweepCase.folder());
        Optional<CaseSummary> summary =
            ResultsFolder.whole(caseFolder)
                ? CaseSummary.read(mark(caseFolder), key(sweepCase))
                : Optional.empty();
        if (summary.isEmpty()) {
          String left =
              seconds.getN() == 0
                  ? ""
                  : "; about " + Words.duration(seconds.getMean() * (cases.size() - c)) + " left";
          options
              .progress()
              .stage("Case " + (c + 1) + " of " + cases.size() + ": " + sweepCase.label() + left);
          long start = System.nanoTime();
          StudyResults results = run(sweepCase, options.copy().out(caseFolder));
          seconds.addValue((System.nanoTime() - start) / 1e9);
          results.counts().forEach((status, count) -> counts.merge(status, count, Long::sum));
          newRuns += results.newRuns();
          summary = Optional.of(summary(sweepCase, results));
        }
        summaries.put(sweepCase, summary.get());
        summary
            .get()
            .warnings()
            .forEach(
                text ->
                    warnings
                        .computeIfAbsent(text, key -> new ArrayList<>())
                        .add(sweepCase.label()));
      }
      SingleStudy first = read(cases.get(0));

      Chapter chapter =
          new SweepChapter(
                  summaries, out, first.setup().vocabulary().units(), first.setup().labels())
              .chapter();
      warnings.forEach(
          (text, where) -> {
            String which =
                where.size() > 3
                    ? "In each of " + where.size() + " cases: "
                    : where.size() > 1
                        ? "In each of these cases (" + String.join("; ", where) + "): "
                        : "With " + where.get(0) + ": ";
            chapter.warning(
                "%s%s",
                where.size() < cases.size()
                    ? which
                    : first.cautions().contains(text) ? "" : "In each case: ",
                text);
          });
      Map<String, String> engines = new LinkedHashMap<>();
      summaries.values().stream()
          .flatMap(summary -> summary.results().stream())
          .filter(EnginesUsed.class::isInstance)
          .forEach(used -> engines.putAll(((EnginesUsed) used).byPurpose()));
      Report report =
          new Imprint(first.setup(), engines).on(first.setup().title(), List.of(chapter));
      folder.stage(report, first.setup().figureStyle(), options.page());
      folder.publish(
          cases.stream().map(kept -> out.resolve(kept.folder())).collect(Collectors.toSet()));
      return new StudyResults(out, report, List.of(), counts, newRuns);
    }
  }

  ChosenRun find(String id, RunOptions options) throws IOException {
    Path out = options.folderFor(file.path());
    for (SweepCase sweepCase : cases) {
      Path folder = out.resolve(sweepCase.folder());
      if (lists(folder, id)) {
        Optional<ChosenRun> found = read(sweepCase).findListed(id, options.copy().out(folder));
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    throw new StudyException(
        "No case has a run '"
            + Words.excerpt(id)
            + "'. Ids are in the first column of each runs.csv under "
            + out.resolve(ResultsFolder.CASES)
            + ".");
  }

  /** How many cases have a report, and the state of those that were begun and have more to say. */
  List<String> status(Path out) throws IOException {
    List<String> lines = new ArrayList<>();
    int reported = 0;
    for (SweepCase sweepCase : cases) {
      Path path = out.resolve(sweepCase.folder());
      boolean whole = ResultsFolder.whole(path);
      boolean failures = false;
      for (Path results : ResultsFolder.withCases(path)) {
        failures |= ResultsFolder.whole(results) && ResultsFolder.hasLogs(results);
      }
      reported += whole ? 1 : 0;
      // Only runs that gave no result leave logs.
      if (Files.exists(path) && (!whole || ResultsFolder.busy(path) || failures)) {
        lines.add("Case " + sweepCase.label() + ":");
        read(sweepCase).status(path).forEach(line -> lines.add("  " + line));
      }
    }
    lines.add(
        0, reported + " of " + Words.count(cases.size(), "case") + " of the sweep have a report.");
    lines.addAll(new FolderStatus(out, Stream.empty()).lines());
    return lines;
  }

  /**
   * A case with time histories goes on from its store. One without depends on the study's text
   * alone, and is marked as done.
   */
  private StudyResults run(SweepCase sweepCase, RunOptions options) throws IOException {
    Path mark = mark(options.folderFor(file.path()));
    Files.deleteIfExists(mark);
    SingleStudy study = read(sweepCase);
    try {
      StudyResults results = study.run(options);
      if (study.setup().seismicInput() instanceof SeismicInput.Random) {
        summary(sweepCase, results).write(mark);
      }
      return results;
    } catch (StudyException e) {
      throw inCase(e, sweepCase);
    } catch (AnalysisException e) {
      throw new AnalysisException("at " + sweepCase.label() + ", " + e.getMessage());
    }
  }

  private CaseSummary summary(SweepCase sweepCase, StudyResults results) {
    return new CaseSummary(key(sweepCase), results.warnings(), results.caseResults());
  }

  private static Path mark(Path folder) {
    return folder.resolve(ResultsFolder.INTERNAL).resolve("case");
  }

  private String key(SweepCase sweepCase) {
    return Digest.of(SweepReader.restOf(file), sweepCase.folder(), Study.version() + " " + REVISION)
        .toString();
  }

  private static StudyException inCase(StudyException failure, SweepCase sweepCase) {
    return new StudyException(
        failure.getMessage() + "\nThat is in the sweep's case " + sweepCase.label() + ".");
  }

  /** Whether a case, or an alternative in it, has a run. This is quicker than reading the case. */
  private static boolean lists(Path folder, String id) throws IOException {
    for (Path results : ResultsFolder.withCases(folder)) {
      if (RunFinder.lists(results.resolve(RunLedger.FILE_NAME), id)) {
        return true;
      }
    }
    return false;
  }
}
