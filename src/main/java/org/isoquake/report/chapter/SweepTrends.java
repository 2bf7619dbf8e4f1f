package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** Draws each analysis's main figures against a sweep, and says how they change. */
record SweepTrends(List<SweepCase> cases, Vocabulary words) {
  private static final int MOST_PANELS = 6;

  /**
   * A column of a table that is drawn against the sweep, as the mean of the rows that agree and
   * have a number.
   *
   * @param only a cell that a row must have, or nothing
   * @param unit what it is shown in
   */
  private record Measure(
      String table,
      String only,
      String column,
      String label,
      Scale unit,
      List<String> panel,
      String line) {}

  private enum Scale {
    PLAIN,
    PERCENT,
    RESPONSE,
    INTENSITY
  }

  private static final List<Measure> MEASURES =
      List.of(
          new Measure(
              "reliability",
              "",
              "beta",
              "reliability index β",
              Scale.PLAIN,
              List.of("limit"),
              "method"),
          new Measure(
              "sobol",
              "",
              "total",
              "total Sobol index",
              Scale.PLAIN,
              List.of("response"),
              "variable"),
          new Measure(
              "tornado",
              "mean",
              "swing",
              "swing of the mean",
              Scale.RESPONSE,
              List.of("response", "model", "level"),
              "variable"),
          new Measure(
              "monte-carlo-exceedance",
              "",
              "probability",
              "chance of exceedance",
              Scale.PERCENT,
              List.of("limit"),
              "level"),
          new Measure(
              "fragility",
              "median",
              "value",
              "median capacity",
              Scale.INTENSITY,
              List.of("limit"),
              "method"),
          new Measure(
              "nonstationary",
              Reliability.SYSTEM,
              "reliability",
              "reliability",
              Scale.PERCENT,
              List.of("limit"),
              "method"),
          new Measure(
              "stripes",
              "",
              "value",
              "mean peak",
              Scale.RESPONSE,
              List.of("response", "model"),
              "level"),
          new Measure(
              "random-vibration",
              "expected_peak",
              "value",
              "expected peak",
              Scale.RESPONSE,
              List.of("response"),
              "statistic"));

  void addTo(Chapter chapter) {
    MEASURES.forEach(measure -> draw(chapter, measure));
  }

  private void draw(Chapter chapter, Measure measure) {
    // By panel, by line and by case.
    Map<List<String>, Map<String, Map<SweepCase, Double>>> panels = new LinkedHashMap<>();
    for (SweepCase each : cases) {
      each.rows(measure.table).stream()
          .filter(row -> !Double.isNaN(SweepCase.number(row, measure.column)))
          .filter(row -> measure.only.isEmpty() || row.containsValue(measure.only))
          .filter(
              row ->
                  measure.unit != Scale.RESPONSE
                      || words.responses().containsKey(String.valueOf(row.get("response"))))
          .collect(
              Collectors.groupingBy(
                  row ->
                      Stream.concat(Stream.of(measure.line), measure.panel.stream())
                          .map(column -> String.valueOf(row.get(column)))
                          .toList(),
                  LinkedHashMap::new,
                  Collectors.averagingDouble(row -> SweepCase.number(row, measure.column))))
          .forEach(
              (key, value) ->
                  panels
                      .computeIfAbsent(key.subList(1, key.size()), panel -> new LinkedHashMap<>())
                      .computeIfAbsent(
                          key.get(0) + (each.row().isEmpty() ? "" : ", " + each.row()),
                          line -> new IdentityHashMap<>())
                      .put(each, display(measure, key.get(1)).of(value)));
    }
    List<String> order =
        panels.values().stream().flatMap(lines -> lines.keySet().stream()).distinct().toList();
    List<Plot> plots = new ArrayList<>();
    panels.entrySet().stream()
        .limit(MOST_PANELS)
        .forEach(
            panel -> {
              String title = String.join(", ", panel.getKey());
              Map<String, Map<SweepCase, Double>> lines = new LinkedHashMap<>();
              order.forEach(line -> lines.put(line, panel.getValue().getOrDefault(line, Map.of())));
              Display display = display(measure, panel.getKey().get(0));
              plots.add(
                  new SweepLayout(cases)
                      .plot(
                          title,
                          measure.unit == Scale.PLAIN ? display.axis() : display.axis().fromZero(),
                          lines));
              if (measure.line.equals("variable")) {
                rank(chapter, title, measure, lines);
              } else if (measure.unit != Scale.PLAIN && !survivorsOnly(measure)) {
                span(chapter, title, display, lines);
              }
            });
    chapter.figure(
        Figure.of(
            "sweep-" + measure.table,
            "The "
                + measure.label
                + " in each case."
                + (measure.table.equals("stripes")
                    ? " Collapses are left out."
                    : " Any intervals are in the table."),
            order.size() > SweepLayout.MOST_LINES ? List.of() : plots));
  }

  /**
   * A mean over the runs that did not collapse can fall as the building gets weaker, and is no
   * finding.
   */
  private boolean survivorsOnly(Measure measure) {
    return measure.table.equals("stripes")
        && cases.stream()
            .flatMap(each -> each.rows(measure.table).stream())
            .anyMatch(row -> Double.isNaN(SweepCase.number(row, measure.column)));
  }

  private Display display(Measure measure, String subject) {
    return switch (measure.unit) {
      case PLAIN -> new Display(measure.label, "", 1);
      case PERCENT -> Display.PERCENT.named(measure.label);
      case RESPONSE -> words.response(subject).named(measure.label);
      case INTENSITY -> words.intensity().named(measure.label + " in " + words.intensity().label());
    };
  }

  /**
   * Says in which cases the line that reaches highest is least and greatest, and shows its values.
   */
  private void span(
      Chapter chapter, String title, Display display, Map<String, Map<SweepCase, Double>> lines) {
    Map<String, Map<SweepCase, Double>> merged = new LinkedHashMap<>();
    cases.forEach(
        each ->
            lines.forEach(
                (line, values) ->
                    Optional.ofNullable(values.get(each))
                        .ifPresent(
                            value ->
                                merged
                                    .computeIfAbsent(
                                        line.substring(
                                            0,
                                            line.length()
                                                - (each.row().isEmpty()
                                                    ? 0
                                                    : each.row().length() + 2)),
                                        name -> new IdentityHashMap<>())
                                    .put(each, value * display.size()))));
    // A count is worth more than any formula.
    merged.entrySet().stream()
        .max(
            Comparator.comparingDouble(
                line ->
                    line.getKey().equals(NonstationaryData.COUNTED)
                        ? Double.POSITIVE_INFINITY
                        : Collections.max(line.getValue().values())))
        .ifPresent(
            line -> {
              Function<SweepCase, Double> value =
                  each -> line.getValue().getOrDefault(each, Double.NaN);
              List<SweepCase> rising =
                  cases.stream()
                      .filter(line.getValue()::containsKey)
                      .sorted(Comparator.comparing(value))
                      .toList();
              SweepCase last = rising.get(rising.size() - 1);
              String subject = title + " (" + line.getKey() + ")";
              chapter.finding(
                  "For "
                      + subject
                      + ", the "
                      + display.label()
                      + " goes from "
                      + display.write(value.apply(rising.get(0)))
                      + " at "
                      + rising.get(0).label()
                      + " to "
                      + display.write(value.apply(last))
                      + " at "
                      + last.label()
                      + ".");
              chapter.show(
                  new SweepLayout(cases)
                      .matrix(
                          display.heading() + ", for " + subject + ".",
                          each ->
                              line.getValue().containsKey(each)
                                  ? Words.number(display.of(value.apply(each)))
                                  : "–"));
            });
  }

  /** Says which variable leads in which cases, and shows the first three of each. */
  private void rank(
      Chapter chapter, String title, Measure measure, Map<String, Map<SweepCase, Double>> lines) {
    if (lines.keySet().stream().map(line -> line.split(",", 2)[0]).distinct().count() < 2) {
      return;
    }
    Function<SweepCase, List<String>> ranking =
        each ->
            lines.entrySet().stream()
                .filter(line -> line.getValue().containsKey(each))
                .sorted(
                    Comparator.comparingDouble(
                        line -> -Math.abs(line.getValue().getOrDefault(each, 0.0))))
                .map(line -> line.getKey().split(",", 2)[0])
                .limit(3)
                .toList();
    chapter.show(
        new SweepLayout(cases)
            .matrix(
                "The variables with the largest " + measure.label + ", for " + title + ".",
                each -> String.join(", ", ranking.apply(each))));
    Map<String, List<String>> leaders = new LinkedHashMap<>();
    cases.forEach(
        each ->
            ranking.apply(each).stream()
                .limit(1)
                .forEach(
                    first ->
                        leaders
                            .computeIfAbsent(first, name -> new ArrayList<>())
                            .add(each.label())));
    chapter.finding(
        "For "
            + title
            + ", the variable with the largest "
            + measure.label
            + " is "
            + leaders.entrySet().stream()
                .map(
                    leader ->
                        leader.getKey()
                            + (leaders.size() == 1
                                ? " in every case"
                                : leader.getValue().size() > 4
                                    ? " in " + leader.getValue().size() + " cases"
                                    : " with " + Words.list(leader.getValue())))
                .collect(Collectors.joining("; "))
            + ".");
  }
}
