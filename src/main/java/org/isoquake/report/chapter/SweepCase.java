package org.isoquake.report.chapter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.quantity.Expression;
import org.isoquake.report.Table;

/**
 * One case of a sweep, as its tables give it.
 *
 * @param steps from each of the sweep's lists, the numbers that it gives to names
 */
public record SweepCase(List<Map<String, Expression>> steps, Map<String, Table> tables) {
  /** Every name's number. */
  public static Map<String, Expression> values(List<Map<String, Expression>> steps) {
    Map<String, Expression> values = new LinkedHashMap<>();
    steps.forEach(values::putAll);
    return values;
  }

  /** "at = 9, to = 7". */
  public static String label(List<Map<String, Expression>> steps) {
    return values(steps).entrySet().stream()
        .map(
            named ->
                named.getKey()
                    + " = "
                    + named.getValue().dimension().write(named.getValue().constant(), 15))
        .collect(Collectors.joining(", "));
  }

  String label() {
    return label(steps);
  }

  /** Its steps but for the last, which make a row of a table and a line of a figure. */
  String row() {
    return label(steps.subList(0, steps.size() - 1));
  }

  /** Its last step. */
  String column() {
    return label(steps.subList(steps.size() - 1, steps.size()));
  }

  /** A table's rows by their columns' names; none if the case lacks that table. */
  List<Map<String, Object>> rows(String name) {
    return Stream.ofNullable(tables.get(name))
        .flatMap(
            table ->
                table.rows().stream()
                    .map(
                        row ->
                            IntStream.range(0, row.size())
                                .boxed()
                                .collect(Collectors.toMap(table.columns()::get, row::get))))
        .toList();
  }

  /** A row of {@code optimum.csv}, or NaN. */
  double optimum(String parameter) {
    return rows("optimum").stream()
        .filter(row -> parameter.equals(row.get("parameter")))
        .mapToDouble(row -> number(row, "value"))
        .findFirst()
        .orElse(Double.NaN);
  }

  static double number(Map<String, Object> row, String column) {
    return row.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
