package org.isoquake.study;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.engine.Status;
import org.isoquake.report.CaseResult;
import org.isoquake.report.Report;
import org.isoquake.report.Synopsis;
import org.isoquake.report.Table;

/** What a study gave. The same is on disk in its results folder. */
public final class StudyResults {
  private final Path folder;
  private final Report report;
  private final List<Object> results;
  private final Map<Status, Long> counts;
  private final long newRuns;

  StudyResults(
      Path folder, Report report, List<Object> results, Map<Status, Long> counts, long newRuns) {
    this.folder = folder;
    this.report = report;
    this.results = results;
    this.counts = counts;
    this.newRuns = newRuns;
  }

  /** The HTML page. */
  public Path report() {
    return folder.resolve(Report.PAGE);
  }

  /**
   * The answer in at most so many lines of 120 characters: the head of the report, as text.
   *
   * @param told warnings that are left out, because the reader has seen them
   */
  public List<String> summary(int mostLines, Collection<String> told) {
    return Synopsis.of(
        report, warnings().stream().filter(text -> !told.contains(text)).toList(), mostLines);
  }

  /** What each chapter of the report found, in sentences. */
  public List<String> findings() {
    return report.findings();
  }

  /** What to know before relying on the findings. */
  public List<String> warnings() {
    return report.warnings();
  }

  /** The table whose file is {@code name.csv}, other than {@code runs.csv}. */
  public Optional<Table> table(String name) {
    return report.tables().stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /**
   * The analyses' typed results of one class, for the study's own building. A sweep has tables
   * only.
   */
  public <T> List<T> all(Class<T> type) {
    return results.stream().filter(type::isInstance).map(type::cast).toList();
  }

  List<CaseResult> caseResults() {
    return report.caseResults();
  }

  Report contents() {
    return report;
  }

  Map<Status, Long> counts() {
    return counts;
  }

  /** How many different runs the study rests on. */
  public long runs() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** How many runs were done now, and not taken from the store. */
  public long newRuns() {
    return newRuns;
  }

  /** How many runs gave no result. */
  public long failedRuns() {
    return counts.entrySet().stream()
        .filter(count -> count.getKey().failed())
        .mapToLong(Map.Entry::getValue)
        .sum();
  }
}
