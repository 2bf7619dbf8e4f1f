package org.isoquake.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.probability.Estimate;

/**
 * The small table that a study leads with.
 *
 * @param cuts says how much of it is shown, if not all
 */
public record HeadlineTable(String caption, List<KeyedEstimate> estimates, String cuts) {
  public HeadlineTable(String caption, List<KeyedEstimate> estimates) {
    this(caption, estimates, "");
  }

  List<String> rows() {
    return estimates.stream().map(KeyedEstimate::row).distinct().toList();
  }

  List<String> columns() {
    return estimates.stream().map(KeyedEstimate::column).distinct().toList();
  }

  Optional<KeyedEstimate> at(String row, String column) {
    return estimates.stream()
        .filter(estimate -> estimate.row().equals(row) && estimate.column().equals(column))
        .findFirst();
  }

  /**
   * At most so many rows and columns: the likeliest failures, and columns from the first to the
   * last.
   */
  HeadlineTable within(int mostRows, int mostColumns) {
    Map<String, Double> worst =
        estimates.stream()
            .collect(
                Collectors.toMap(
                    KeyedEstimate::row,
                    cell ->
                        cell.isProbability() && !(cell.estimate() instanceof Estimate.Unknown)
                            ? cell.estimate().value()
                            : 0,
                    Math::max));
    List<String> rows =
        rows().stream()
            .sorted(Comparator.comparingDouble(row -> -worst.getOrDefault(row, 0.0)))
            .limit(mostRows)
            .toList();
    List<String> all = columns();
    int count = Math.min(mostColumns, all.size());
    List<String> columns =
        IntStream.range(0, count)
            .mapToObj(
                i -> all.get((all.size() - 1) * (count == 1 ? 1 : i) / Math.max(1, count - 1)))
            .toList();
    List<String> shown = new ArrayList<>();
    if (rows.size() < worst.size()) {
      shown.add(rows.size() + " of " + worst.size() + " rows");
    }
    if (count < all.size()) {
      shown.add(count + " of " + all.size() + " columns");
    }
    return new HeadlineTable(
        caption,
        estimates.stream()
            .filter(
                estimate -> rows.contains(estimate.row()) && columns.contains(estimate.column()))
            .toList(),
        shown.isEmpty() ? "" : "(" + String.join(", ", shown) + ")");
  }
}
