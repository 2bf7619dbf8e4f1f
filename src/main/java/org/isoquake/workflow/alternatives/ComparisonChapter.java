package org.isoquake.workflow.alternatives;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.probability.Estimate;
import org.isoquake.report.CaseResult;
import org.isoquake.report.Chapter;
import org.isoquake.report.DataDictionary;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Hyperlink;
import org.isoquake.report.Report;
import org.isoquake.report.SummaryTable;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Inheritance;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.CaseComparison;
import org.isoquake.workflow.sweep.ComparedCurve;
import org.isoquake.workflow.sweep.CurveFigure;
import org.isoquake.workflow.sweep.SweepChapter;
import org.isoquake.workflow.sweep.Trend;

/**
 * The isolation systems of a study side by side, from the results that their chapters hand over.
 */
public final class ComparisonChapter {
  private static final int MOST_PANELS = 6;

  private final Chapter chapter = new Chapter("Comparison of the isolation systems");
  private final List<SystemResults> systems;

  /** Tells a sweep that its own tables and figures cover only one of the systems. */
  record OwnSystem(String name) implements CaseComparison {
    @Override
    public void compare(SweepChapter sweep) {
      sweep
          .chapter()
          .paragraph(
              "The tables and figures of this chapter describe the system %s. The report of each"
                  + " case compares it with the other isolation systems, and the files whose names"
                  + " start with %s have the results of all systems.",
              Vocabulary.quoted(name),
              DataDictionary.SWEEP_PREFIX + DataDictionary.COMPARISON_PREFIX)
          .lead(
              Topic.SYSTEMS,
              EvidenceRank.COMPARISON,
              "this summary describes only %s. The report of each case compares the systems.",
              Vocabulary.quoted(name));
    }
  }

  private ComparisonChapter(List<SystemResults> systems) {
    this.systems = systems;
  }

  /** Compares systems, the first of which is the study's own. */
  public static Chapter of(List<SystemResults> systems) {
    return new ComparisonChapter(systems).write();
  }

  private Chapter write() {
    SystemResults own = systems.get(0);
    chapter.forSweep(new OwnSystem(own.name()));
    chapter
        .paragraph(
            "Every system is analysed with the same seismic input%s. The other chapters of this"
                + " report describe only %s, and each other system has a report of its own.",
            own.setup().space().size() == 0 ? "" : ", random variables and seed", own.quoted())
        .lead(
            Topic.SYSTEMS,
            EvidenceRank.COMPARISON,
            "results and warnings that name no system describe only %s.%s",
            own.quoted(),
            systems.stream()
                .skip(1)
                .flatMap(
                    system ->
                        system
                            .report()
                            .line(Topic.VERDICT)
                            .map(verdict -> " Verdict for " + system.quoted() + ": " + verdict)
                            .stream())
                .collect(Collectors.joining()));
    for (Topic topic : List.of(Topic.VERDICT, Topic.DISPLACEMENT)) {
      systems.forEach(
          system ->
              system
                  .report()
                  .line(topic)
                  .ifPresent(
                      text ->
                          chapter.finding("%s for %s: %s", topic.label(), system.quoted(), text)));
    }
    listSystems();
    listLimits();
    List<TrendComparison> comparisons =
        all(Trend.Compared.class)
            .map(Trend.Compared::trend)
            .distinct()
            .map(trend -> new TrendComparison(trend, systems))
            .toList();
    comparisons.forEach(comparison -> comparison.show(chapter));
    comparisons.stream()
        .filter(TrendComparison::canLead)
        .sorted(TrendComparison.STRENGTH)
        .reduce((weaker, stronger) -> stronger)
        .ifPresent(comparison -> comparison.lead(chapter));
    all(ComparedCurve.class).map(ComparedCurve::figure).distinct().forEach(this::overlay);
    all(SummaryTable.class).distinct().forEach(table -> join(table.name()));
    return chapter;
  }

  private <T extends CaseResult> Stream<T> all(Class<T> type) {
    return systems.stream().flatMap(system -> system.all(type));
  }

  private void listSystems() {
    Table table = chapter.show("", "The isolation systems.", "System | Report | Not applicable");
    for (SystemResults system : systems) {
      List<String> omissions =
          system.setup().inheritance().map(Inheritance::omissions).orElse(List.of());
      table.add(
          system.name(),
          system.folder().isEmpty()
              ? "this report"
              : new Hyperlink("report", system.folder() + "/" + Report.PAGE),
          omissions.isEmpty() ? "–" : Words.list(omissions));
    }
  }

  /**
   * Results are compared by the name of their limit, so the reader must see where its meaning
   * differs.
   */
  private void listLimits() {
    if (systems.stream().map(system -> Set.copyOf(system.setup().limits())).distinct().count()
        == 1) {
      return;
    }
    Table table =
        chapter.show(
            "",
            "The limits of each system. They are not all the same, so a result for a limit, or for"
                + " any limit, refers to the system's own limits.",
            "Limit",
            systems.stream().map(SystemResults::name).toList());
    systems.stream()
        .flatMap(system -> system.setup().limits().stream())
        .map(Limit::name)
        .distinct()
        .forEach(
            name ->
                table.add(
                    name,
                    systems.stream()
                        .map(
                            system ->
                                system
                                    .setup()
                                    .limit(name)
                                    .map(system.setup().vocabulary()::exceedance)
                                    .orElse("not applicable"))
                        .toList()));
  }

  private void overlay(CurveFigure figure) {
    List<ComparedCurve> curves =
        all(ComparedCurve.class).filter(curve -> curve.figure().equals(figure)).toList();
    List<String> titles = curves.stream().map(ComparedCurve::panel).distinct().toList();
    int count = Math.min(MOST_PANELS, titles.size());
    Axis up = figure.up().axis().fromZero();
    List<Plot> panels = new ArrayList<>();
    for (int p = 0; p < count; p++) {
      String title = titles.get(p * (titles.size() - 1) / Math.max(1, count - 1));
      Axis across = figure.across().axis();
      Plot plot =
          new Plot(
              systems.get(0).setup().labels().of(title),
              figure.logarithmic() ? across.logarithmic() : across.fromZero(),
              up);
      for (int s = 0; s < systems.size(); s++) {
        // The first curve is wider, so that it still shows under one that is the same.
        Pen pen = s == 0 ? Pen.series(s).bold() : Pen.series(s);
        String its = systems.get(s).panel(figure.table(), title);
        for (ComparedCurve curve :
            systems
                .get(s)
                .all(ComparedCurve.class)
                .filter(given -> given.figure().equals(figure) && given.panel().equals(its))
                .toList()) {
          double[] xs = curve.xs().stream().mapToDouble(x -> x).toArray();
          plot.band("", xs, i -> curve.ys().get(i).interval(), Pen.series(s))
              .line(
                  systems.get(s).name(),
                  xs,
                  curve.ys().stream().mapToDouble(Estimate::value).toArray(),
                  pen);
        }
      }
      panels.add(plot);
    }
    boolean bands =
        curves.stream()
            .flatMap(curve -> curve.ys().stream())
            .anyMatch(y -> y.interval().isPresent());
    chapter.figure(
        DataDictionary.COMPARISON_PREFIX + figure.name(),
        figure.subject()
            + ", for each system that has such a curve."
            + (bands ? " A shaded band is the 95% confidence interval of its curve." : "")
            + (count < titles.size()
                ? " The figure shows " + count + " of " + titles.size() + " panels."
                : ""),
        panels);
  }

  /** A column that only some systems have is empty for the others. */
  private void join(String name) {
    Map<String, Table> tables = new LinkedHashMap<>();
    systems.forEach(
        system ->
            system.report().tables().stream()
                .filter(table -> table.name().equals(name))
                .forEach(table -> tables.put(system.name(), table)));
    List<String> columns =
        tables.values().stream().flatMap(table -> table.columns().stream()).distinct().toList();
    Table joined = chapter.summaryFile(DataDictionary.COMPARISON_PREFIX + name, "system", columns);
    tables.forEach(
        (system, table) -> {
          List<Integer> places = columns.stream().map(table.columns()::indexOf).toList();
          table
              .rows()
              .forEach(
                  row ->
                      joined.add(
                          system,
                          places.stream().map(place -> place < 0 ? "" : row.get(place)).toList()));
        });
  }
}
