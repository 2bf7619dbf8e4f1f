package org.isoquake.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.engine.Digest;
import org.isoquake.engine.Status;
import org.isoquake.quantity.Expression;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Report;
import org.isoquake.report.Table;
import org.isoquake.report.chapter.SweepCase;
import org.isoquake.report.chapter.SweepChapter;
import org.isoquake.study.file.StudyException;
import org.isoquake.study.file.StudyFile;
import org.isoquake.study.setup.Setup;
import org.isoquake.study.setup.SweepReader;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/** A study that is run once for each case, each in a results folder of its own. */
record Sweep(StudyFile file, List<List<Map<String, Expression>>> cases) {
  static final String FOLDER = "cases";

  /** Reads a case. They are not kept, since each holds its records. */
  SingleStudy read(List<Map<String, Expression>> steps) {
    try {
      return SingleStudy.read(file.with(SweepCase.values(steps)));
    } catch (StudyException e) {
      throw inCase(e, steps);
    }
  }

  /** A case's results folder. */
  static Path folder(Path out, List<Map<String, Expression>> steps) {
    return out.resolve(FOLDER)
        .resolve(
            SweepCase.label(steps)
                .replace(" = ", "=")
                .replace(", ", ",")
                .replaceAll("[^\\p{L}\\d=,.-]", "_"));
  }

  StudyResults run(RunOptions options) throws IOException {
    Path out = options.folderFor(file.path());
    try (ResultsFolder folder = ResultsFolder.take(out)) {
      List<SweepCase> done = new ArrayList<>();
      Map<String, List<String>> warnings = new LinkedHashMap<>();
      Map<Status, Long> counts = new EnumMap<>(Status.class);
      long newRuns = 0;
      SummaryStatistics seconds = new SummaryStatistics();
      for (List<Map<String, Expression>> steps : cases) {
        Path own = folder(out, steps);
        SingleStudy study = read(steps);
        Optional<List<String>> warned = finished(own, steps);
        if (warned.isEmpty()) {
          options
              .progress()
              .stage(
                  "Case "
                      + (done.size() + 1)
                      + " of "
                      + cases.size()
                      + ": "
                      + SweepCase.label(steps)
                      + (seconds.getN() == 0
                          ? ""
                          : "; about "
                              + Words.duration(seconds.getMean() * (cases.size() - done.size()))
                              + " left"));
          long start = System.nanoTime();
          StudyResults results = run(study, steps, options.copy().out(own));
          seconds.addValue((System.nanoTime() - start) / 1e9);
          results.counts().forEach((status, count) -> counts.merge(status, count, Long::sum));
          newRuns += results.newRuns();
          warned = Optional.of(results.warnings());
        }
        warned
            .get()
            .forEach(
                warning ->
                    warnings
                        .computeIfAbsent(warning, text -> new ArrayList<>())
                        .add(SweepCase.label(steps)));
        done.add(new SweepCase(steps, tables(own)));
      }
      Setup first = read(cases.get(0)).setup();
      Chapter chapter = new SweepChapter(done, first.vocabulary()).of(objective(first));
      warnings.forEach(
          (text, where) ->
              chapter.warning(
                  where.size() == cases.size()
                      ? text
                      : (where.size() > 3
                              ? "In " + where.size() + " cases"
                              : "With " + String.join("; with ", where))
                          + ": "
                          + text));
      Report report = new Report(first.title(), List.of(chapter));
      report.write(folder.staging());
      folder.publish();
      return new StudyResults(out, report, List.of(), counts, newRuns);
    }
  }

  /** How many cases have a report, and the state of those that were begun and have more to say. */
  List<String> status(Path out) throws IOException {
    List<String> lines = new ArrayList<>();
    int reported = 0;
    for (List<Map<String, Expression>> steps : cases) {
      Path own = folder(out, steps);
      boolean whole = ResultsFolder.whole(own);
      reported += whole ? 1 : 0;
      // Only runs that gave no result leave logs.
      if (Files.exists(own) && (!whole || ResultsFolder.busy(own) || ResultsFolder.hasLogs(own))) {
        lines.add("Case " + SweepCase.label(steps) + ":");
        read(steps).status(own).forEach(line -> lines.add("  " + line));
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
  private StudyResults run(
      SingleStudy study, List<Map<String, Expression>> steps, RunOptions options)
      throws IOException {
    Path mark = mark(options.folderFor(file.path()));
    Files.deleteIfExists(mark);
    StudyResults results;
    try {
      results = study.run(options);
    } catch (StudyException e) {
      throw inCase(e, steps);
    } catch (AnalysisException e) {
      throw new AnalysisException("at " + SweepCase.label(steps) + ", " + e.getMessage());
    }
    if (!study.setup().simulated()) {
      // The key goes last, so that a half-written mark is no mark.
      Files.write(mark, Stream.concat(results.warnings().stream(), Stream.of(key(steps))).toList());
    }
    return results;
  }

  /** The warnings of a case that is marked as done. */
  private Optional<List<String>> finished(Path folder, List<Map<String, Expression>> steps)
      throws IOException {
    List<String> lines =
        Files.exists(mark(folder)) && ResultsFolder.whole(folder)
            ? TextFiles.decode(Files.readAllBytes(mark(folder))).lines().toList()
            : List.of();
    return !lines.isEmpty() && lines.get(lines.size() - 1).equals(key(steps))
        ? Optional.of(lines.subList(0, lines.size() - 1))
        : Optional.empty();
  }

  private static Path mark(Path folder) {
    return folder.resolve(ResultsFolder.OWN).resolve("case");
  }

  private String key(List<Map<String, Expression>> steps) {
    return Digest.of(SweepReader.restOf(file), SweepCase.label(steps), Study.version()).toString();
  }

  private static Map<String, Table> tables(Path folder) throws IOException {
    Map<String, Table> tables = new HashMap<>();
    for (String name : SweepChapter.TABLES) {
      if (Files.exists(folder.resolve(name + ".csv"))) {
        tables.put(name, Table.read(folder, name));
      }
    }
    return tables;
  }

  private static Optional<Display> objective(Setup setup) {
    return Optional.ofNullable(setup.file().root().required("analyses").named().get("optimum"))
        .map(optimum -> optimum.named().get("minimise"))
        .map(
            entry ->
                setup
                    .vocabulary()
                    .responses()
                    .getOrDefault(entry.text(), Display.PERCENT.named("mean failure probability")));
  }

  private static StudyException inCase(
      StudyException failure, List<Map<String, Expression>> steps) {
    return new StudyException(
        failure.getMessage() + "\nThat is in the sweep's case " + SweepCase.label(steps) + ".");
  }
}
