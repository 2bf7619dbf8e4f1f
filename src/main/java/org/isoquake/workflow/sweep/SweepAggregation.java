package org.isoquake.workflow.sweep;

import java.util.List;
import java.util.function.Consumer;

/**
 * What a sweep takes from an analysis.
 *
 * @param tables the names of those that are joined over the cases
 * @param comparison adds what is found by comparing the cases
 */
public record SweepAggregation(List<String> tables, Consumer<SweepChapter> comparison) {
  /** Tables that are joined, and no more. */
  public static SweepAggregation of(String... tables) {
    return new SweepAggregation(List.of(tables), sweep -> {});
  }

  /** The same, with a trend drawn. */
  public SweepAggregation with(Trend trend) {
    return new SweepAggregation(
        tables, comparison.andThen(sweep -> new SweepTrends(sweep, trend).add()));
  }
}
