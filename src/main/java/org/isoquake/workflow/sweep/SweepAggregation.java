package org.isoquake.workflow.sweep;

import java.util.List;
import java.util.function.Consumer;

/**
 * What a sweep takes from an analysis.
 *
 * @param tables the names of those that are joined over the cases. Each one's {@link Trend} is
 *     drawn
 * @param comparison adds anything else that is found by comparing the cases
 */
public record SweepAggregation(List<String> tables, Consumer<SweepChapter> comparison) {
  /** Tables and their trends, and no more. */
  public static SweepAggregation of(String... tables) {
    return new SweepAggregation(List.of(tables), sweep -> {});
  }
}
