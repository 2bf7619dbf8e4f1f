package org.isoquake.workflow.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.probability.Estimate;
import org.isoquake.quantity.Expression;
import org.isoquake.report.CaseResult;
import org.isoquake.report.Chapter;
import org.isoquake.report.DataDictionary;
import org.isoquake.report.Display;
import org.isoquake.report.Hyperlink;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.Labels;
import org.isoquake.report.Report;
import org.isoquake.report.SummaryTable;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** How a study's findings change from case to case. */
public final class SweepChapter {
  private static final int MOST_LINES = 14;

  private final List<SweepCase> cases;
  private final Units units;
  private final Labels labels;
  private final Chapter chapter = new Chapter("The parameter sweep");
  private final Map<SweepCase, CaseSummary> summaries;

  /**
   * Compares the cases, in the order of the map, and joins their tables from their folders in
   * {@code results}.
   */
  public SweepChapter(Map<SweepCase, CaseSummary> summaries, Path results, Units units)
      throws IOException {
    this(summaries, results, units, Labels.NONE);
  }

  /** The same, with the study's labels in the figures. */
  public SweepChapter(
      Map<SweepCase, CaseSummary> summaries, Path results, Units units, Labels labels)
      throws IOException {
    this.labels = labels;
    this.summaries = summaries;
    this.units = units;
    cases = List.copyOf(summaries.keySet());
    chapter.paragraph(
        "The study was run for %s. Each case has its own report.",
        Words.count(cases.size(), "case"));
    matrix(
        "",
        "Links to the report of each case.",
        sweepCase -> new Hyperlink("report", sweepCase.folder() + "/" + Report.PAGE));
    Set<Class<?>> compared = new HashSet<>();
    results(CaseComparison.class)
        .filter(result -> compared.add(result.getClass()))
        .forEach(result -> result.compare(this));
    for (SummaryTable table : results(SummaryTable.class).distinct().toList()) {
      join(table.name(), results);
      SweepTrends.add(this, table.name());
    }
  }

  public Chapter chapter() {
    return chapter;
  }

  public List<SweepCase> cases() {
    return cases;
  }

  /** The results of one type that a case's chapters handed over. */
  public <T extends CaseResult> Stream<T> results(SweepCase sweepCase, Class<T> type) {
    return Objects.requireNonNull(summaries.get(sweepCase)).results().stream()
        .filter(type::isInstance)
        .map(type::cast);
  }

  /** The same for all the cases. */
  public <T extends CaseResult> Stream<T> results(Class<T> type) {
    return cases.stream().flatMap(sweepCase -> results(sweepCase, type));
  }

  /** Shows a cell for each case: the last list across, and the others down. */
  public void matrix(String source, String caption, Function<SweepCase, Object> cell) {
    Table table =
        chapter.show(
            source.isEmpty() ? "" : DataDictionary.SWEEP_PREFIX + source,
            caption,
            "",
            cases.stream().map(SweepCase::column).distinct().toList());
    cases.stream()
        .collect(
            Collectors.groupingBy(
                SweepCase::row, LinkedHashMap::new, Collectors.mapping(cell, Collectors.toList())))
        .forEach(table::add);
  }

  /**
   * An estimate for each case, as cells for the head of the report, which has no room for their
   * intervals.
   */
  public List<KeyedEstimate> estimates(
      String subject, Display display, Function<SweepCase, Estimate> estimate) {
    return cases.stream()
        .map(
            sweepCase -> {
              Estimate found = estimate.apply(sweepCase);
              return new KeyedEstimate(
                  joined(subject, sweepCase.row()),
                  sweepCase.column(),
                  display,
                  found instanceof Estimate.Value ? Estimate.of(found.value()) : found);
            })
        .toList();
  }

  /** Says in which cases an estimate is least and greatest, if every case has one. */
  public void range(String subject, Display display, Function<SweepCase, Estimate> estimate) {
    if (cases.stream().map(estimate).noneMatch(Estimate.Unknown.class::isInstance)) {
      List<SweepCase> rising =
          cases.stream()
              .sorted(Comparator.comparingDouble(sweepCase -> estimate.apply(sweepCase).value()))
              .toList();
      SweepCase least = rising.get(0);
      SweepCase most = rising.get(rising.size() - 1);
      String low = display.write(estimate.apply(least), 3);
      String high = display.write(estimate.apply(most), 3);
      if (cases.stream()
          .allMatch(sweepCase -> display.write(estimate.apply(sweepCase), 3).equals(low))) {
        chapter.finding("%s is %s in every case.", subject, low);
      } else {
        chapter.finding(
            "%s ranges from %s at %s to %s at %s.",
            subject, low, least.label(), high, most.label());
      }
    }
  }

  /**
   * Lines against the first name of the last list, one for each name and row, unless those are too
   * many.
   */
  public Optional<Plot> plot(
      String title, Axis axis, List<String> names, ToDoubleBiFunction<String, SweepCase> value) {
    return plot(title, axis, names, false, value);
  }

  /** The same for lines that may be {@code ofVariables}, which the legend shows by their labels. */
  Optional<Plot> plot(
      String title,
      Axis axis,
      List<String> names,
      boolean ofVariables,
      ToDoubleBiFunction<String, SweepCase> value) {
    List<Map<String, Expression>> steps = cases.get(0).steps();
    Map.Entry<String, Expression> first = steps.get(steps.size() - 1).entrySet().iterator().next();
    Display across = units.display("", first.getValue().dimension());
    ToDoubleFunction<SweepCase> x =
        sweepCase -> sweepCase.values().getOrDefault(first.getKey(), first.getValue()).constant();
    List<SweepCase> rising = cases.stream().sorted(Comparator.comparingDouble(x)).toList();
    double least = x.applyAsDouble(rising.get(0));
    Axis horizontal = Axis.of(across.withUnit(labels.of(first.getKey()))).in(across.size());
    Plot plot =
        new Plot(
            labels.of(title),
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
        String legend = joined(ofVariables ? labels.of(name) : name, sweepCases.get(0).row(labels));
        plot.line(legend, sweepCases, x, y, Pen.series(lines))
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

        if (joined == null) {
          List<String> names =
              Table.freeColumns(sweepCase.values().keySet(), table.columns(), "swept_");
          joined = chapter.file(DataDictionary.SWEEP_PREFIX + name, names, table.columns());
          Iterator<String> columns = names.iterator();
          for (Map.Entry<String, Expression> swept : sweepCase.values().entrySet()) {
            chapter.explain(
                joined,
                columns.next(),
                swept.getValue().dimension().siUnit(),
                "The swept value " + swept.getKey() + ".");
          }
        }
        for (List<Object> row : table.rows()) {
          joined.add(sweepCase.values().values().stream().map(Expression::constant).toList(), row);
        }
      }
    }
  }
}
