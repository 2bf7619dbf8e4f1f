package org.isoquake.workflow.analyses;

import java.util.List;
import org.isoquake.analysis.Alternatives;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Table;

/**
 * The columns {@code lower} and {@code upper} at the end of a table that has them only in a
 * multi-fidelity study.
 */
public record IntervalColumns(boolean present) {
  /** For a table of these results. */
  public static IntervalColumns of(Alternatives<?> results) {
    return new IntervalColumns(!results.exact());
  }

  public List<String> names() {
    return names("");
  }

  /** The names for one of several estimates in a row, such as {@code total_lower}. */
  public List<String> names(String prefix) {
    return present ? List.of(prefix + "lower", prefix + "upper") : List.of();
  }

  public List<Double> cells(Estimate estimate) {
    return present ? Table.cells(estimate.interval()) : List.of();
  }

  /** The cells of a row that has no interval. */
  public List<Double> empty() {
    return cells(Estimate.of(Double.NaN));
  }
}
