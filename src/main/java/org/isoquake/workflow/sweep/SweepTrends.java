package org.isoquake.workflow.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Display;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** Draws a trend against a sweep, and says how it changes. */
record SweepTrends(SweepChapter sweep, Trend trend) {
  private static final int MOST_PANELS = 6;

  /** One panel's estimates, by line and by case. */
  private record Panel(
      String title, String subject, Display display, Map<String, Map<SweepCase, Estimate>> lines) {
    Estimate estimate(String line, SweepCase sweepCase) {
      return lines.getOrDefault(line, Map.of()).getOrDefault(sweepCase, Estimate.of(Double.NaN));
    }

    double value(String line, SweepCase sweepCase) {
      return estimate(line, sweepCase).value();
    }

    boolean allZero() {
      return lines.values().stream()
          .flatMap(line -> line.values().stream())
          .allMatch(estimate -> estimate.value() == 0);
    }
  }

  /** Adds the trend of a table, if the cases have one. */
  static void add(SweepChapter sweep, String table) {
    sweep
        .results(Trend.Point.class)
        .map(Trend.Point::trend)
        .filter(trend -> trend.table().equals(table))
        .findFirst()
        .ifPresent(trend -> new SweepTrends(sweep, trend).add());
  }

  private void add() {
    Map<String, Panel> panels = new LinkedHashMap<>();
    for (SweepCase sweepCase : sweep.cases()) {
      sweep
          .results(sweepCase, Trend.Point.class)
          .filter(point -> point.trend().equals(trend))
          .filter(
              point ->
                  !(point.cell().estimate() instanceof Estimate.Unknown)
                      || collapsed(point.cell().estimate()))
          .forEach(
              point ->
                  panels
                      .computeIfAbsent(
                          point.cell().row(),
                          title ->
                              new Panel(
                                  title,
                                  point.subject(),
                                  point.cell().display(),
                                  new LinkedHashMap<>()))
                      .lines
                      .computeIfAbsent(point.cell().column(), line -> new HashMap<>())
                      .put(sweepCase, point.cell().estimate()));
    }
    Map<Boolean, List<Panel>> byNoEffect =
        panels.values().stream()
            .collect(
                Collectors.partitioningBy(
                    panel -> trend.lines() == Trend.Lines.VARIABLES && panel.allZero()));
    sayNoEffect(byNoEffect.getOrDefault(true, List.of()));
    List<Panel> shown =
        byNoEffect.getOrDefault(false, List.of()).stream().limit(MOST_PANELS).toList();
    if (shown.isEmpty()) {
      return;
    }
    draw(shown);
    if (trend.lines() == Trend.Lines.VARIABLES) {
      List<String> leaders =
          shown.stream()
              .filter(panel -> panel.lines.size() > 1)
              .flatMap(panel -> rank(panel).stream())
              .toList();
      leaders.stream()
          .limit(1)
          .forEach(
              text ->
                  sweep
                      .chapter()
                      .lead(Topic.INFLUENCE, trend.evidence(), trend.provenance(), "%s", text));
    } else {
      List<KeyedEstimate> cells =
          shown.stream().flatMap(panel -> summarise(panel).stream()).toList();
      sweep
          .chapter()
          .lead(
              trend.evidence(),
              trend.provenance(),
              new HeadlineTable("the " + shown.get(0).display.label() + " in each case", cells));
    }
  }

  /** A sentence takes the place of panels in which no variable has any effect. */
  private void sayNoEffect(List<Panel> panels) {
    if (!panels.isEmpty()) {
      sweep
          .chapter()
          .finding(
              "%s",
              withAnalysis(
                  "every "
                      + panels.get(0).display.label()
                      + " that could be computed is zero for "
                      + panels.stream()
                          .limit(MOST_PANELS)
                          .map(Panel::subject)
                          .collect(Collectors.joining("; "))
                      + (panels.size() > MOST_PANELS
                          ? "; and " + (panels.size() - MOST_PANELS) + " more."
                          : ".")));
    }
  }

  /**
   * Several analyses may estimate the same quantity, so each sentence and caption names its own.
   */
  private String withAnalysis(String text) {
    return Words.capitalised(trend.provenance().text()) + ": " + text;
  }

  private static boolean collapsed(Estimate estimate) {
    return estimate instanceof Estimate.Unknown unknown
        && unknown.reason() == Estimate.Reason.COLLAPSE;
  }

  private void draw(List<Panel> panels) {
    List<String> lines =
        panels.stream().flatMap(panel -> panel.lines.keySet().stream()).distinct().toList();
    List<Plot> plots =
        panels.stream()
            .flatMap(
                panel ->
                    sweep
                        .plot(
                            panel.title,
                            panel.display.axis().fromZero(),
                            lines,
                            trend.lines() == Trend.Lines.VARIABLES,
                            panel::value)
                        .stream())
            .toList();
    String caption = "the " + panels.get(0).display.label() + " in each case.";
    List<Estimate> all =
        panels.stream()
            .flatMap(panel -> panel.lines.values().stream())
            .flatMap(line -> line.values().stream())
            .toList();
    sweep
        .chapter()
        .figure(
            "sweep-" + trend.table(),
            withAnalysis(caption)
                + (all.stream().anyMatch(SweepTrends::collapsed)
                    ? " No mean is shown for a case in which a run collapsed."
                    : "")
                + (all.stream()
                        .anyMatch(
                            estimate ->
                                estimate instanceof Estimate.UpperBound
                                    || estimate instanceof Estimate.LowerBound)
                    ? " Some points are only upper or lower bounds on the value."
                    : ""),
            plots);
    plots.stream()
        .limit(1)
        .forEach(
            plot ->
                sweep
                    .chapter()
                    .lead(
                        trend.lines() == Trend.Lines.VARIABLES ? Topic.INFLUENCE : Topic.RESULT,
                        trend.evidence(),
                        trend.provenance(),
                        plot,
                        caption));
  }

  /**
   * Describes one line of a panel, and gives its cells for the head of the report. A collapse
   * counts as the highest value.
   */
  private List<KeyedEstimate> summarise(Panel panel) {
    ToDoubleFunction<String> highest =
        line ->
            sweep.cases().stream()
                .map(sweepCase -> panel.estimate(line, sweepCase))
                .mapToDouble(found -> collapsed(found) ? Double.MAX_VALUE : found.value())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    String line =
        trend.lines() == Trend.Lines.METHODS
            ? panel.lines.keySet().iterator().next()
            : Collections.max(panel.lines.keySet(), Comparator.comparingDouble(highest));
    String ofLine = line.isEmpty() ? "" : " (" + line + ")";
    String subject = panel.subject + ofLine;
    Function<SweepCase, Estimate> estimate = sweepCase -> panel.estimate(line, sweepCase);
    sweep.range(
        withAnalysis("for " + subject + ", the " + panel.display.label()), panel.display, estimate);
    Display bare = new Display("", "", panel.display.size());
    boolean intervals =
        sweep.cases().stream()
            .map(estimate)
            .anyMatch(found -> found instanceof Estimate.Value && found.interval().isPresent());
    sweep.matrix(
        trend.table(),
        withAnalysis(
            "the "
                + panel.display.withUnit(panel.display.label())
                + " for "
                + subject
                + (intervals ? ", with its 95% confidence interval." : ".")),
        sweepCase -> withInterval(bare, estimate.apply(sweepCase)));
    sweep.chapter().folded();
    return sweep.estimates(panel.title + ofLine, panel.display, estimate);
  }

  private static String withInterval(Display display, Estimate estimate) {
    return display.write(estimate, 3)
        + estimate
            .interval()
            .filter(range -> estimate instanceof Estimate.Value)
            .map(
                range ->
                    " ("
                        + display.write(range.lower())
                        + " to "
                        + display.write(range.upper())
                        + ")")
            .orElse("");
  }

  /** Says which variable leads in which cases, and shows the first three of each. */
  private Optional<String> rank(Panel panel) {
    Function<SweepCase, List<String>> ranking =
        sweepCase ->
            panel.lines.keySet().stream()
                .filter(line -> Math.abs(panel.value(line, sweepCase)) > 0)
                .sorted(Comparator.comparingDouble(line -> -Math.abs(panel.value(line, sweepCase))))
                .limit(3)
                .toList();
    String largest = "with the largest " + panel.display.label();
    sweep.matrix(
        trend.table(),
        withAnalysis("the variables " + largest + ", for " + panel.subject + "."),
        sweepCase -> String.join(", ", ranking.apply(sweepCase)));
    Map<String, List<String>> leaders = new LinkedHashMap<>();
    for (SweepCase sweepCase : sweep.cases()) {
      ranking.apply(sweepCase).stream()
          .limit(1)
          .forEach(
              first ->
                  leaders.computeIfAbsent(first, name -> new ArrayList<>()).add(sweepCase.label()));
    }
    sweep.chapter().folded();
    if (leaders.isEmpty()) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    leaders.forEach(
        (name, where) ->
            parts.add(
                name
                    + (where.size() == sweep.cases().size()
                        ? " in every case"
                        : where.size() > 4
                            ? " in " + where.size() + " cases"
                            : " with " + Words.list(where))));
    sweep
        .chapter()
        .finding(
            "%s, the variable %s is %s.",
            withAnalysis("for " + panel.subject), largest, String.join("; ", parts));
    long dominated =
        sweep
            .results(Trend.RecordsDominate.class)
            .filter(new Trend.RecordsDominate(trend, panel.title)::equals)
            .count();
    String start =
        dominated == 0
            ? "for "
            : "record-to-record variability, in "
                + dominated
                + " of "
                + sweep.cases().size()
                + " cases. Among the random variables: for ";
    return Optional.of(start + panel.subject + ", " + String.join("; ", parts) + ".");
  }
}
