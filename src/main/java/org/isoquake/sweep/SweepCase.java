package org.isoquake.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.quantity.Expression;

/**
 * One case of a sweep.
 *
 * @param steps from each of the sweep's lists, the numbers that it gives to names
 */
public record SweepCase(List<Map<String, Expression>> steps) {
  /** Every name's number. */
  public Map<String, Expression> values() {
    Map<String, Expression> values = new LinkedHashMap<>();
    steps.forEach(values::putAll);
    return values;
  }

  /** "at = 9, to = 7". */
  public String label() {
    return values().entrySet().stream()
        .map(
            named ->
                named.getKey()
                    + " = "
                    + named.getValue().dimension().write(named.getValue().constant(), 15))
        .collect(Collectors.joining(", "));
  }

  /** Its results folder, from the sweep's. */
  public String folder() {
    return "cases/"
        + label().replace(" = ", "=").replace(", ", ",").replaceAll("[^\\p{L}\\d=,.-]", "_");
  }

  /** Its steps but for the last, which make a row of a table and a line of a figure. */
  public String row() {
    return new SweepCase(steps.subList(0, steps.size() - 1)).label();
  }

  /** Its last step. */
  public String column() {
    return new SweepCase(steps.subList(steps.size() - 1, steps.size())).label();
  }

  SweepCase and(Map<String, Expression> step) {
    return new SweepCase(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }
}
