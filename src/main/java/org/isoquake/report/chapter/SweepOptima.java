package org.isoquake.report.chapter;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.figure.Figure;
import org.isoquake.text.Words;

/**
 * The optimum of each case of a sweep: Tables 1 and 2 of Giaralis and Taflanidis (2016), for any
 * sweep.
 */
record SweepOptima(SweepLayout layout, Vocabulary words) {
  void addTo(Chapter chapter, Display objective) {
    List<SweepCase> cases = layout.cases();
    cases.stream()
        .filter(each -> each.optimum("feasible") == 1)
        .min(Comparator.comparingDouble(each -> each.optimum("objective")))
        .ifPresent(
            best ->
                chapter.finding(
                    "The least "
                        + objective.label()
                        + " is "
                        + objective.write(best.optimum("objective"))
                        + ", with "
                        + best.label()
                        + "."));
    if (cases.stream().noneMatch(each -> Double.isNaN(each.optimum("plain_tuned_mass")))) {
      Map<String, List<String>> plain =
          cases.stream()
              .filter(each -> each.optimum("plain_tuned_mass") == 1)
              .collect(
                  Collectors.groupingBy(
                      SweepCase::row,
                      LinkedHashMap::new,
                      Collectors.mapping(SweepCase::column, Collectors.toList())));
      plain.forEach(
          (row, columns) ->
              chapter.finding(
                  "A plain tuned mass wins"
                      + (row.isEmpty() ? "" : " for " + row)
                      + " at "
                      + Words.list(columns)
                      + "."));
      if (plain.isEmpty()) {
        chapter.finding(
            "A plain tuned mass wins in no case: the best inertance is always above zero.");
      }
    }
    chapter.show(
        layout.matrix(
            objective.heading()
                + " at the optimum. Marks: + a plain tuned mass wins; * another value on a bound; ?"
                + " not converged; ! past a limit.",
            each -> Words.number(objective.of(each.optimum("objective"))) + marks(each)));
    cases.get(0).rows("optimum").stream()
        .map(row -> String.valueOf(row.get("parameter")))
        .filter(words.variables()::containsKey)
        .forEach(
            name ->
                chapter.show(
                    layout.matrix(
                        "The best " + name + ".",
                        each -> words.variable(name).write(each.optimum(name)))));
    if (cases.get(0).optimum("objective_error") > 0) {
      chapter.show(
          layout.matrix(
              "The objective of the design that is tuned to the median model, over the optimum's.",
              each -> String.format(Locale.ROOT, "%.2f", each.optimum("median_design_ratio"))));
    }
    Map<String, Map<SweepCase, Double>> lines = new LinkedHashMap<>();
    cases.forEach(
        each ->
            lines
                .computeIfAbsent(each.row(), row -> new IdentityHashMap<>())
                .put(each, objective.of(each.optimum("objective"))));
    chapter.figure(
        Figure.of(
            "sweep-optimum",
            "The objective at each case's optimum.",
            lines.size() > SweepLayout.MOST_LINES
                ? List.of()
                : List.of(layout.plot("", objective.axis().fromZero(), lines))));
  }

  private static String marks(SweepCase each) {
    boolean plain = each.optimum("plain_tuned_mass") == 1;
    return (plain ? "+" : "")
        + (each.optimum("on_bound") > (plain ? 1 : 0) ? "*" : "")
        + (each.optimum("converged") == 1 ? "" : "?")
        + (each.optimum("feasible") == 1 ? "" : "!");
  }
}
