package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.analysis.reliability.Reliability;
import org.isoquake.quantity.Expression;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** How a study's findings change from case to case. */
public record SweepChapter(List<SweepCase> cases, Vocabulary words) {
  /** The tables that are gathered from the cases. */
  public static final List<String> TABLES =
      List.of(
          "modes",
          "stripes",
          "tornado",
          "response-surface-exceedance",
          "fragility",
          "random-vibration",
          "first-passage",
          "chaos",
          "sobol",
          "reliability",
          "reliability-sensitivity",
          "confidence",
          "nonstationary",
          "optimum",
          "optimum-limits");

  private static final int MOST_PANELS = 6;

  /**
   * A column of a table that is drawn against the sweep, as the mean of the rows that agree.
   *
   * @param only a cell that a row must have, or nothing
   * @param inUnits whether it has the unit of the row's response
   */
  private record Measure(
      String table,
      String only,
      String column,
      String label,
      boolean inUnits,
      List<String> panel,
      String line) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure(
              "reliability", "", "beta", "reliability index β", false, List.of("limit"), "method"),
          new Measure(
              "sobol", "", "total", "total Sobol index", false, List.of("response"), "variable"),
          new Measure(
              "tornado",
              "mean",
              "swing",
              "swing of the mean",
              true,
              List.of("response", "model", "level"),
              "variable"),
          new Measure(
              "fragility",
              "median",
              "value",
              "median intensity in SI",
              false,
              List.of("limit"),
              "method"),
          new Measure(
              "nonstationary",
              Reliability.SYSTEM,
              "reliability",
              "reliability",
              false,
              List.of("limit"),
              "method"),
          new Measure(
              "stripes", "", "value", "mean peak", true, List.of("response", "model"), "level"),
          new Measure(
              "random-vibration",
              "expected_peak",
              "value",
              "expected peak",
              true,
              List.of("response"),
              "statistic"));

  /** The chapter; {@code objective} is that of the study's optimum, if it has one. */
  public Chapter of(Optional<Display> objective) {
    Chapter chapter =
        new Chapter("The sweep")
            .paragraph(
                "The study was run in "
                    + Words.count(cases.size(), "case")
                    + ". Each has a report of its own, in a folder under cases/.");
    objective.ifPresent(
        display -> new SweepOptima(new SweepLayout(cases), words).addTo(chapter, display));
    bestReliability(chapter);
    MEASURES.forEach(measure -> draw(chapter, measure));
    List<String> names = List.copyOf(SweepCase.values(cases.get(0).steps()).keySet());
    for (String name : TABLES) {
      cases.stream()
          .flatMap(each -> Stream.ofNullable(each.tables().get(name)))
          .findFirst()
          .ifPresent(
              first -> {
                Table table =
                    Table.of(
                        "sweep-" + name,
                        List.of(
                            names.stream()
                                .map(own -> first.columns().contains(own) ? "swept_" + own : own)
                                .toList(),
                            first.columns()));
                for (SweepCase each : cases) {
                  Map<String, Expression> values = SweepCase.values(each.steps());
                  List<Double> leading =
                      names.stream().map(values::get).map(Expression::constant).toList();
                  Stream.ofNullable(each.tables().get(name))
                      .flatMap(own -> own.rows().stream())
                      .forEach(row -> table.add(leading, row));
                }
                chapter.save(table);
              });
    }
    return chapter;
  }

  private void bestReliability(Chapter chapter) {
    ToDoubleFunction<SweepCase> weakest =
        each -> {
          List<Map<String, Object>> rows = each.rows("reliability");
          return rows.stream()
              .filter(row -> Objects.equals(row.get("method"), rows.get(0).get("method")))
              .mapToDouble(row -> SweepCase.number(row, "beta"))
              .min()
              .orElse(Double.NaN);
        };
    List<SweepCase> known =
        cases.stream()
            .filter(each -> Double.isFinite(weakest.applyAsDouble(each)))
            .sorted(Comparator.comparingDouble(weakest))
            .toList();
    if (known.size() == cases.size()) {
      SweepCase best = known.get(known.size() - 1);
      chapter.finding(
          "The least β of any limit, by "
              + best.rows("reliability").get(0).get("method")
              + ", goes from "
              + Words.number(weakest.applyAsDouble(known.get(0)))
              + " at "
              + known.get(0).label()
              + " to "
              + Words.number(weakest.applyAsDouble(best))
              + " at "
              + best.label()
              + ".");
    }
  }

  private void draw(Chapter chapter, Measure measure) {
    // By panel, by line and by case.
    Map<List<String>, Map<String, Map<SweepCase, Double>>> panels = new LinkedHashMap<>();
    for (SweepCase each : cases) {
      each.rows(measure.table).stream()
          .filter(row -> measure.only.isEmpty() || row.containsValue(measure.only))
          .filter(
              row ->
                  !measure.inUnits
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
                      .put(each, measure.inUnits ? words.response(key.get(1)).of(value) : value));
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
              plots.add(
                  new SweepLayout(cases)
                      .plot(
                          title,
                          measure.inUnits
                              ? words
                                  .response(panel.getKey().get(0))
                                  .named(measure.label)
                                  .axis()
                                  .fromZero()
                              : Axis.of(Words.capitalised(measure.label)),
                          lines));
              if (measure.line.equals("variable")) {
                rank(chapter, title, measure, lines);
              }
            });
    chapter.figure(
        Figure.of(
            "sweep-" + measure.table,
            "The " + measure.label + " in each case.",
            order.size() > SweepLayout.MOST_LINES ? List.of() : plots));
  }

  /** Says which variable leads in which cases, and shows the first three of each. */
  private void rank(
      Chapter chapter, String title, Measure measure, Map<String, Map<SweepCase, Double>> lines) {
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
                                    : " at " + Words.list(leader.getValue())))
                .collect(Collectors.joining("; "))
            + ".");
  }
}
