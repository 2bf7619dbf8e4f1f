package org.isoquake.report.chapter;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isoquake.quantity.Expression;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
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
          "monte-carlo",
          "monte-carlo-exceedance",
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
    new SweepTrends(cases, words).addTo(chapter);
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
}
