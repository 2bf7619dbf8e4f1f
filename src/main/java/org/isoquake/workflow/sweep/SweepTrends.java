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
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.isoquake.report.Display;
import org.isoquake.report.Estimate;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** Draws a trend against a sweep, and says how it changes. */
record SweepTrends(SweepChapter sweep, Trend trend) {
  private static final int MOST_PANELS = 6;

  /** One panel's values, by line and by case. */
  private record Panel(
      String title, Display display, Map<String, Map<SweepCase, SummaryStatistics>> lines) {
    double value(String line, SweepCase sweepCase) {
      return lines
          .getOrDefault(line, Map.of())
          .getOrDefault(sweepCase, new SummaryStatistics())
          .getMean();
    }
  }

  void add() {
    Map<String, Panel> panels = new LinkedHashMap<>();
    for (SweepCase sweepCase : sweep.cases()) {
      for (Map<String, Object> row : sweep.rows(sweepCase, trend.table())) {
        List<String> key =
            Stream.of(trend.panel().split(" ", -1))
                .map(column -> String.valueOf(row.get(column)))
                .filter(cell -> !cell.equals("NaN"))
                .toList();
        Optional<Display> display =
            trend
                .display()
                .apply(key.get(0))
                .filter(shown -> trend.only().isEmpty() || row.containsValue(trend.only()));
        String title = String.join(", ", key);
        double value = SweepChapter.number(row, trend.column());
        // A mean over the runs that did not collapse can fall as the building gets weaker.
        if (display.isPresent() && (!Double.isNaN(value) || row.containsKey("record"))) {
          panels
              .computeIfAbsent(
                  title, panel -> new Panel(panel, display.get(), new LinkedHashMap<>()))
              .lines
              .computeIfAbsent(String.valueOf(row.get(trend.line())), line -> new HashMap<>())
              .computeIfAbsent(sweepCase, absent -> new SummaryStatistics())
              .addValue(value);
        }
      }
    }
    List<Panel> shown = panels.values().stream().limit(MOST_PANELS).toList();
    if (shown.isEmpty()) {
      return;
    }
    draw(
        shown,
        trend.column().equals("value") && trend.line().equals("level")
            ? "A case with a collapse has no mean."
            : "Any intervals are in the table.");
    if (trend.line().equals("variable")) {
      List<String> leaders =
          shown.stream().filter(panel -> panel.lines.size() > 1).map(this::rank).toList();
      leaders.stream()
          .limit(1)
          .forEach(text -> sweep.chapter().lead(Topic.INFLUENCE, trend.evidence(), "%s", text));
    } else {
      List<Estimate> cells = shown.stream().flatMap(panel -> span(panel).stream()).toList();

      sweep
          .chapter()
          .lead(
              trend.evidence(),
              new HeadlineTable("The " + shown.get(0).display.label() + " in each case", cells));
    }
  }

  private void draw(List<Panel> panels, String remark) {
    List<String> lines =
        panels.stream().flatMap(panel -> panel.lines.keySet().stream()).distinct().toList();
    List<Plot> plots =
        panels.stream()
            .flatMap(
                panel ->
                    sweep
                        .plot(panel.title, panel.display.axis().fromZero(), lines, panel::value)
                        .stream())
            .toList();
    String caption = "The " + panels.get(0).display.label() + " in each case.";
    sweep.chapter().figure("sweep-" + trend.table(), caption + " " + remark, plots);
    plots.stream()
        .limit(1)
        .forEach(
            plot ->
                sweep
                    .chapter()
                    .lead(
                        trend.line().equals("variable") ? Topic.INFLUENCE : Topic.RESULT,
                        trend.evidence(),
                        plot,
                        caption));
  }

  /** Of the line that reaches highest; a count is worth more than any formula. */
  private List<Estimate> span(Panel panel) {
    ToDoubleFunction<String> reach =
        line ->
            line.equals("counted")
                ? Double.POSITIVE_INFINITY
                : sweep.cases().stream()
                    .mapToDouble(sweepCase -> panel.value(line, sweepCase))
                    .map(
                        value ->
                            Double.isNaN(value) && trend.line().equals("level")
                                ? Double.MAX_VALUE
                                : value)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
    // Methods come in the order that the study gave them, and their highest is no choice.
    String line =
        trend.line().equals("method") && !panel.lines.containsKey("counted")
            ? panel.lines.keySet().iterator().next()
            : Collections.max(panel.lines.keySet(), Comparator.comparingDouble(reach));
    String subject = panel.title + " (" + line + ")";
    sweep.range(
        "For " + subject + ", the " + panel.display.label(),
        panel.display,
        sweepCase -> panel.value(line, sweepCase));
    sweep.matrix(
        trend.table(),
        panel.display.heading() + ", for " + subject + ".",
        sweepCase -> panel.display.of(panel.value(line, sweepCase)));
    sweep.chapter().folded();
    return sweep.estimates(subject, panel.display, sweepCase -> panel.value(line, sweepCase));
  }

  /** Says which variable leads in which cases, and shows the first three of each. */
  private String rank(Panel panel) {
    Function<SweepCase, List<String>> ranking =
        sweepCase ->
            panel.lines.keySet().stream()
                .filter(line -> !Double.isNaN(panel.value(line, sweepCase)))
                .sorted(Comparator.comparingDouble(line -> -Math.abs(panel.value(line, sweepCase))))
                .limit(3)
                .toList();
    String largest = "with the largest " + panel.display.label();
    sweep.matrix(
        trend.table(),
        "The variables " + largest + ", for " + panel.title + ".",
        sweepCase -> String.join(", ", ranking.apply(sweepCase)));
    Map<String, List<String>> leaders = new LinkedHashMap<>();
    for (SweepCase sweepCase : sweep.cases()) {
      ranking.apply(sweepCase).stream()
          .limit(1)
          .forEach(
              first ->
                  leaders.computeIfAbsent(first, name -> new ArrayList<>()).add(sweepCase.label()));
    }
    List<String> parts = new ArrayList<>();
    leaders.forEach(
        (name, where) ->
            parts.add(
                name
                    + (leaders.size() == 1
                        ? " in every case"
                        : where.size() > 4
                            ? " in " + where.size() + " cases"
                            : " with " + Words.list(where))));
    sweep
        .chapter()
        .folded()
        .finding("For %s, the variable %s is %s.", panel.title, largest, String.join("; ", parts));
    return "for " + panel.title + ", " + String.join("; ", parts) + ".";
  }
}
