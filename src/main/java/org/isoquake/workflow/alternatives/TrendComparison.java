package org.isoquake.workflow.alternatives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.DataDictionary;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.Labels;
import org.isoquake.report.SummaryTable;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.sweep.Trend;

/**
 * The estimates of one trend for each isolation system, as a table, as bars, and for the summary.
 */
final class TrendComparison {
  /** A result that every system has goes before one with stronger evidence that some lack. */
  static final Comparator<TrendComparison> STRENGTH =
      Comparator.comparing(TrendComparison::coversAllSystems)
          .thenComparing(comparison -> comparison.trend.evidence());

  private static final int MOST_PANELS = 6;
  private static final int MOST_GROUPS = 6;
  private static final int MOST_FINDINGS = 4;
  private static final Estimate NOT_APPLICABLE =
      new Estimate.Unknown(Estimate.Reason.NOT_APPLICABLE, 0, 0);

  /** One quantity, with an estimate for each system. */
  private record Row(String panel, String line, Display display, List<Estimate> estimates) {
    String label() {
      return line.isEmpty() ? panel : panel + " (" + line + ")";
    }

    boolean complete() {
      return !estimates.contains(NOT_APPLICABLE);
    }

    /** The sum over the systems, in which an unknown estimate counts as zero. */
    double size() {
      return estimates.stream()
          .mapToDouble(Estimate::value)
          .filter(Double::isFinite)
          .map(Math::abs)
          .sum();
    }

    long collapses() {
      return estimates.stream()
          .filter(
              estimate ->
                  estimate instanceof Estimate.Unknown unknown
                      && unknown.reason() == Estimate.Reason.COLLAPSE)
          .count();
    }
  }

  private final Trend trend;
  private final List<SystemResults> systems;
  private final Map<String, List<Row>> panels = new LinkedHashMap<>();

  TrendComparison(Trend trend, List<SystemResults> systems) {
    this.trend = trend;
    this.systems = systems;
    List<List<KeyedEstimate>> cells =
        systems.stream()
            .map(
                system ->
                    system
                        .all(Trend.Compared.class)
                        .filter(result -> result.trend().equals(trend))
                        .map(Trend.Compared::cell)
                        .toList())
            .toList();
    Map<List<String>, KeyedEstimate> rows = new LinkedHashMap<>();
    cells.forEach(
        ofSystem -> ofSystem.forEach(cell -> rows.putIfAbsent(key(cell.row(), cell), cell)));
    List<Map<List<String>, Estimate>> byKey =
        cells.stream()
            .map(
                ofSystem ->
                    ofSystem.stream()
                        .collect(
                            Collectors.toMap(
                                cell -> key(cell.row(), cell),
                                KeyedEstimate::estimate,
                                (first, second) -> first)))
            .toList();
    for (KeyedEstimate row : rows.values()) {
      List<Estimate> estimates =
          IntStream.range(0, systems.size())
              .mapToObj(
                  s ->
                      byKey
                          .get(s)
                          .getOrDefault(
                              key(systems.get(s).panel(trend.table(), row.row()), row),
                              NOT_APPLICABLE))
              .toList();
      panels
          .computeIfAbsent(row.row(), panel -> new ArrayList<>())
          .add(new Row(row.row(), row.column(), row.display(), estimates));
    }
  }

  /** A limit of the same name may be on a response with another unit, which is another row. */
  private static List<String> key(String panel, KeyedEstimate cell) {
    return List.of(panel, cell.column(), cell.display().unit());
  }

  /** A ranking of variables is not the result of a study. */
  boolean canLead() {
    return trend.lines() != Trend.Lines.VARIABLES;
  }

  /** Adds the table with the systems as its columns, and the grouped bars. */
  void show(Chapter chapter) {
    boolean lines = rows().anyMatch(row -> !row.line.isEmpty());
    String lineHeading =
        switch (trend.lines()) {
          case INTENSITY_LEVELS -> "Intensity level";
          case PROPERTY_SETS -> "Bearing properties";
          case METHODS -> "Method";
          case VARIABLES -> "Variable";
        };
    Table table =
        chapter.show(
            joinedFile(),
            withAnalysis() + (hasIntervals() ? ", with 95% confidence intervals." : "."),
            "Result for",
            lines ? List.of(lineHeading) : List.of(),
            systems.stream().map(SystemResults::name).toList());
    rows()
        .forEach(
            row ->
                table.add(
                    row.panel,
                    lines ? List.of(row.line) : List.of(),
                    row.estimates.stream()
                        .map(
                            estimate ->
                                row.display.write(estimate, 3)
                                    + row.display.around(estimate.interval()))
                        .toList()));
    List<List<Row>> drawn =
        panels.values().stream()
            .filter(rows -> rows.stream().anyMatch(row -> row.size() > 0))
            .limit(MOST_PANELS)
            .map(this::groups)
            .toList();
    List<Row> shown = drawn.stream().flatMap(List::stream).toList();
    chapter.figure(
        DataDictionary.COMPARISON_PREFIX + trend.table(),
        withAnalysis()
            + "."
            + (hasIntervals() ? " A black line is a 95% confidence interval." : "")
            + (shown.stream()
                    .flatMap(row -> row.estimates.stream())
                    .allMatch(Estimate.Value.class::isInstance)
                ? ""
                : " Where a system has no value, or only a bound on it, a note takes the place of"
                    + " its bar.")
            + (shown.size() < rows().count() ? " The table has further results." : ""),
        drawn.stream().map(this::bars).toList());
  }

  /**
   * Offers one row of each panel as the summary's table, and says the first of them in sentences.
   */
  void lead(Chapter chapter) {
    List<Row> leading =
        panels.values().stream()
            .map(this::leadingRow)
            .sorted(Comparator.comparing(row -> !row.complete()))
            .toList();
    List<KeyedEstimate> cells = new ArrayList<>();
    for (Row row : leading) {
      for (int s = 0; s < systems.size(); s++) {
        cells.add(
            new KeyedEstimate(
                row.label(), systems.get(s).name(), row.display, row.estimates.get(s)));
      }
    }
    chapter.lead(
        EvidenceRank.COMPARISON,
        trend.provenance(),
        new HeadlineTable(
            subject()
                + " of each system"
                + (cells.stream().anyMatch(cell -> cell.estimate().interval().isPresent())
                    ? " (95% confidence interval)"
                    : ""),
            cells));
    leading.stream()
        .limit(MOST_FINDINGS)
        .forEach(
            row ->
                chapter.finding(
                    "%s: for %s, the %s is %s.",
                    Words.capitalised(trend.provenance().text()),
                    row.label(),
                    row.display.label(),
                    Words.list(
                        IntStream.range(0, systems.size())
                            .mapToObj(s -> inSentence(row, s) + " with " + systems.get(s).quoted())
                            .toList())));
  }

  private boolean coversAllSystems() {
    return rows().anyMatch(Row::complete);
  }

  private Stream<Row> rows() {
    return panels.values().stream().flatMap(List::stream);
  }

  private boolean hasIntervals() {
    return rows()
        .flatMap(row -> row.estimates.stream())
        .anyMatch(estimate -> estimate.interval().isPresent());
  }

  private String joinedFile() {
    return systems.stream()
            .anyMatch(
                system -> system.report().caseResults().contains(new SummaryTable(trend.table())))
        ? DataDictionary.COMPARISON_PREFIX + trend.table()
        : "";
  }

  private String subject() {
    List<String> labels = rows().map(row -> row.display.label()).distinct().toList();
    return labels.size() == 1 ? labels.get(0) : "results";
  }

  private String withAnalysis() {
    return Words.capitalised(trend.provenance().text()) + ": the " + subject() + " of each system";
  }

  /** The first method, or the most severe intensity level. */
  private Row leadingRow(List<Row> rows) {
    return trend.lines() == Trend.Lines.METHODS
        ? rows.get(0)
        : rows.stream()
            .sorted(Comparator.comparingLong(Row::collapses).thenComparingDouble(Row::size))
            .toList()
            .get(rows.size() - 1);
  }

  /** The rows of a panel that are drawn: the largest, in their order unless they are variables. */
  private List<Row> groups(List<Row> rows) {
    List<Row> largest =
        rows.stream()
            .filter(row -> row.display.unit().equals(rows.get(0).display.unit()))
            .sorted(Comparator.comparingDouble(row -> -row.size()))
            .limit(MOST_GROUPS)
            .toList();
    return trend.lines() == Trend.Lines.VARIABLES
        ? largest
        : rows.stream().filter(largest::contains).toList();
  }

  private Plot bars(List<Row> rows) {
    Labels labels = systems.get(0).setup().labels();
    List<String> names =
        new ArrayList<>(
            rows.stream()
                .map(row -> trend.lines() == Trend.Lines.VARIABLES ? labels.of(row.line) : row.line)
                .toList());
    Collections.reverse(names);
    Plot plot =
        new Plot(
            labels.of(rows.get(0).panel),
            rows.get(0).display.axis().fromZero(),
            Axis.ofCategories(names));
    double thickness = 0.8 / systems.size();
    for (int r = 0; r < rows.size(); r++) {
      for (int s = 0; s < systems.size(); s++) {
        Estimate estimate = rows.get(r).estimates.get(s);
        double middle = rows.size() - 1 - r + 0.4 - (s + 0.5) * thickness;
        if (estimate instanceof Estimate.Value) {
          plot.box(
              systems.get(s).name(),
              0,
              middle - thickness / 2,
              estimate.value(),
              middle + thickness / 2,
              Pen.series(s));
          estimate
              .interval()
              .ifPresent(
                  range ->
                      plot.segment(
                          "", range.lower(), middle, range.upper(), middle, Pen.BLACK.thin()));
        } else {
          plot.text(rows.get(r).display.write(estimate, 2), 0, middle);
        }
      }
    }
    return plot;
  }

  private static String inSentence(Row row, int system) {
    Estimate estimate = row.estimates.get(system);
    String text = row.display.write(estimate, 3);
    return estimate instanceof Estimate.Unknown unknown && unknown.runs() > 0
        ? "not given (" + text + ")"
        : text;
  }
}
