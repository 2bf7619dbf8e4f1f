package org.isoquake.workflow.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.quantity.Expression;
import org.isoquake.report.Labels;

/**
 * One case of a sweep.
 *
 * @param steps from each of the sweep's lists, the numbers that it gives to names
 * @param written each number as the study has it
 */
public record SweepCase(List<Map<String, Expression>> steps, Map<Expression, String> written) {
  /** Every name's number. */
  public Map<String, Expression> values() {
    Map<String, Expression> values = new LinkedHashMap<>();
    steps.forEach(values::putAll);
    return values;
  }

  /** "at = 9, to = 7". */
  public String label() {
    return label(Labels.NONE, value -> written.getOrDefault(value, ""));
  }

  private String label(Labels labels, Function<Expression, String> text) {
    return values().entrySet().stream()
        .map(named -> labels.of(named.getKey()) + " = " + text.apply(named.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Its results folder, from the sweep's. */
  public String folder() {
    return "cases/"
        + label(Labels.NONE, value -> value.dimension().write(value.constant(), 15))
            .replace(" = ", "=")
            .replace(", ", ",")
            .replaceAll("[^\\p{L}\\d=,.-]", "_");
  }

  /** Its steps but for the last, which make a row of a table and a line of a figure. */
  public String row() {
    return row(Labels.NONE);
  }

  /** The same for a figure's legend. */
  String row(Labels labels) {
    return new SweepCase(steps.subList(0, steps.size() - 1), written)
        .label(labels, value -> written.getOrDefault(value, ""));
  }

  /** Its last step. */
  public String column() {
    return new SweepCase(steps.subList(steps.size() - 1, steps.size()), written).label();
  }

  SweepCase and(Map<String, Expression> step) {
    return new SweepCase(Stream.concat(steps.stream(), Stream.of(step)).toList(), written);
  }
}
