package org.isoquake.report.chapter;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isoquake.quantity.Expression;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;

/** Lays out a value for each case of a sweep, as a table or as lines. */
record SweepLayout(List<SweepCase> cases) {
  static final int MOST_LINES = 14;

  /** The last list across, and the others down. */
  Table matrix(String caption, Function<SweepCase, String> cell) {
    Table table =
        Table.of(
            caption,
            List.of(List.of(""), cases.stream().map(SweepCase::column).distinct().toList()));
    cases.stream()
        .collect(
            Collectors.groupingBy(
                SweepCase::row, LinkedHashMap::new, Collectors.mapping(cell, Collectors.toList())))
        .forEach(table::add);
    return table;
  }

  /** Lines against the first name of the sweep's last list. */
  Plot plot(String title, Axis axis, Map<String, Map<SweepCase, Double>> lines) {
    Map.Entry<String, Expression> first =
        cases.get(0).steps().get(cases.get(0).steps().size() - 1).entrySet().iterator().next();
    Display across = Display.of(first.getKey(), first.getValue().dimension());
    ToDoubleFunction<SweepCase> x =
        each ->
            across.of(
                SweepCase.values(each.steps())
                    .getOrDefault(first.getKey(), first.getValue())
                    .constant());
    DoubleSummaryStatistics range = cases.stream().mapToDouble(x).summaryStatistics();
    Axis horizontal =
        Axis.of(first.getKey() + (across.unit().isEmpty() ? "" : " (" + across.unit() + ")"));
    Plot plot =
        new Plot(
            title,
            range.getMin() > 0 && range.getMax() > 30 * range.getMin()
                ? horizontal.logarithmic()
                : horizontal,
            axis);
    int index = 0;
    for (Map.Entry<String, Map<SweepCase, Double>> line : lines.entrySet()) {
      List<SweepCase> own =
          cases.stream()
              .filter(line.getValue()::containsKey)
              .sorted(Comparator.comparingDouble(x))
              .toList();
      double[] xs = own.stream().mapToDouble(x).toArray();
      double[] ys =
          own.stream()
              .mapToDouble(each -> line.getValue().getOrDefault(each, Double.NaN))
              .toArray();
      Pen pen = Pen.series(index++);
      plot.line(line.getKey(), xs, ys, pen).points("", xs, ys, pen.thin());
    }
    return plot;
  }
}
