package org.isoquake.workflow.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.quantity.Expression;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Estimate;
import org.isoquake.report.Hyperlink;
import org.isoquake.report.Report;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Vocabulary;

/** How a study's findings change from case to case. */
public final class SweepChapter {
  private static final int MOST_LINES = 14;

  private final List<SweepCase> cases;
  private final Vocabulary words;
  private final Chapter chapter = new Chapter("The sweep");
  private final Map<SweepCase, Map<String, Table>> tables = new HashMap<>();

  /** Reads the cases' tables from their folders in {@code results}, and compares them. */
  public SweepChapter(
      List<SweepCase> cases, Path results, List<SweepAggregation> aggregations, Vocabulary words)
      throws IOException {
    this.cases = cases;
    this.words = words;
    chapter.paragraph(
        "The study was run in %s. Each has a report of its own.",
        Words.count(cases.size(), "case"));
    matrix(
        "",
        "The cases' reports.",
        sweepCase -> new Hyperlink("report", sweepCase.folder() + "/" + Report.PAGE));
    for (String name :
        aggregations.stream()
            .flatMap(sweepAggregation -> sweepAggregation.tables().stream())
            .distinct()
            .toList()) {
      join(name, results);
    }
    aggregations.forEach(sweepAggregation -> sweepAggregation.comparison().accept(this));
  }

  public Chapter chapter() {
    return chapter;
  }

  public List<SweepCase> cases() {
    return cases;
  }

  /** A case's table as rows by their columns' names; none if it lacks that table. */
  public List<Map<String, Object>> rows(SweepCase sweepCase, String name) {
    Table table = tables.getOrDefault(sweepCase, Map.of()).getOrDefault(name, new Table(name));
    return table.rows().stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .boxed()
                    .collect(Collectors.toMap(table.columns()::get, row::get)))
        .toList();
  }

  /** A row's number, or NaN. */
  public static double number(Map<String, Object> row, String column) {
    return row.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Shows a cell for each case: the last list across, and the others down. */
  public void matrix(String source, String caption, Function<SweepCase, Object> cell) {
    Table table =
        chapter.show(
            source.isEmpty() ? "" : "sweep-" + source,
            caption,
            "",
            cases.stream().map(SweepCase::column).distinct().toList());
    cases.stream()
        .collect(
            Collectors.groupingBy(
                SweepCase::row, LinkedHashMap::new, Collectors.mapping(cell, Collectors.toList())))
        .forEach(table::add);
  }

  /** A value for each case, as cells for the head of the report. */
  public List<Estimate> estimates(
      String subject, Display display, ToDoubleFunction<SweepCase> value) {
    return cases.stream()
        .map(
            sweepCase ->
                new Estimate(
                    joined(subject, sweepCase.row()),
                    sweepCase.column(),
                    display,
                    value.applyAsDouble(sweepCase),
                    Optional.empty(),
                    "no value"))
        .toList();
  }

  /** Says in which cases a value is least and greatest, if every case has one. */
  public void range(String subject, Display display, ToDoubleFunction<SweepCase> value) {
    List<SweepCase> rising =
        cases.stream()
            .filter(sweepCase -> Double.isFinite(value.applyAsDouble(sweepCase)))
            .sorted(Comparator.comparingDouble(value))
            .toList();
    if (rising.size() < cases.size()) {
      return;
    }
    SweepCase least = rising.get(0);
    SweepCase most = rising.get(rising.size() - 1);
    chapter.finding(
        "%s goes from %s at %s to %s at %s.",
        subject,
        display.write(value.applyAsDouble(least)),
        least.label(),
        display.write(value.applyAsDouble(most)),
        most.label());
  }

  /**
   * Lines against the first name of the last list, one for each name and row, unless those are too
   * many.
   */
  public Optional<Plot> plot(
      String title, Axis axis, List<String> names, ToDoubleBiFunction<String, SweepCase> value) {
    List<Map<String, Expression>> steps = cases.get(0).steps();
    Map.Entry<String, Expression> first = steps.get(steps.size() - 1).entrySet().iterator().next();
    Display across = words.units().display("", first.getValue().dimension());
    ToDoubleFunction<SweepCase> x =
        sweepCase -> sweepCase.values().getOrDefault(first.getKey(), first.getValue()).constant();
    List<SweepCase> rising = cases.stream().sorted(Comparator.comparingDouble(x)).toList();
    double least = x.applyAsDouble(rising.get(0));
    Axis horizontal = Axis.of(across.withUnit(first.getKey())).in(across.size());
    Plot plot =
        new Plot(
            title,
            least > 0 && x.applyAsDouble(rising.get(rising.size() - 1)) > 30 * least
                ? horizontal.logarithmic()
                : horizontal,
            axis);
    int lines = 0;
    for (String name : names) {
      for (String row : cases.stream().map(SweepCase::row).distinct().toList()) {
        List<SweepCase> sweepCases =
            rising.stream().filter(sweepCase -> sweepCase.row().equals(row)).toList();
        ToDoubleFunction<SweepCase> y = sweepCase -> value.applyAsDouble(name, sweepCase);
        plot.line(joined(name, row), sweepCases, x, y, Pen.series(lines))
            .points("", sweepCases, x, y, Pen.series(lines).thin());
        if (++lines > MOST_LINES) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(plot);
  }

  private static String joined(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + ", " + second;
  }

  private void join(String name, Path results) throws IOException {
    Table joined = null;
    for (SweepCase sweepCase : cases) {
      Path folder = results.resolve(sweepCase.folder());
      if (Files.exists(folder.resolve(name + ".csv"))) {
        Table table = Table.read(folder, name);
        tables.computeIfAbsent(sweepCase, key -> new HashMap<>()).put(name, table);
        if (joined == null) {
          List<String> names =
              sweepCase.values().keySet().stream()
                  .map(word -> table.columns().contains(word) ? "swept_" + word : word)
                  .toList();
          joined = chapter.file("sweep-" + name, names, table.columns());
        }
        for (List<Object> row : table.rows()) {
          joined.add(sweepCase.values().values().stream().map(Expression::constant).toList(), row);
        }
      }
    }
  }
}
