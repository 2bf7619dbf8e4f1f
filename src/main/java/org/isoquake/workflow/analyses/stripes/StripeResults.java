package org.isoquake.workflow.analyses.stripes;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.probability.Estimate;
import org.isoquake.workflow.analyses.IntervalColumns;
import org.isoquake.workflow.analyses.RecordVariability;
import org.isoquake.workflow.setup.Variant;

/**
 * The median model's responses over the records.
 *
 * @param byVariant the study's own building first; for each of the levels, each response's
 *     observations
 */
record StripeResults(
    List<IntensityLevel> levels,
    Map<Variant, Alternatives<List<Map<String, Observations>>>> byVariant) {
  /** In the order of their columns. */
  static final List<Variant> BOUNDS = List.of(Variant.LOWER, Variant.OWN, Variant.UPPER);

  /**
   * The largest of the means at both bounds and at the nominal values.
   *
   * @param means in the order of {@link #BOUNDS}
   * @param tied the variants that are as severe as the governing one, including it
   */
  record Envelope(List<Estimate> means, Variant governing, int collapsed, List<Variant> tied) {
    /** Whether the bounds make no difference. */
    boolean alike() {
      return tied.size() == BOUNDS.size();
    }

    Estimate largest() {
      return means.get(BOUNDS.indexOf(governing));
    }
  }

  /** The variants that have a response. */
  List<Variant> variants(String response) {
    return byVariant.entrySet().stream()
        .filter(entry -> entry.getValue().best().get(0).containsKey(response))
        .map(Map.Entry::getKey)
        .toList();
  }

  IntervalColumns intervalColumns() {
    return IntervalColumns.of(byVariant.values().iterator().next());
  }

  Observations runs(Variant variant, IntensityLevel level, String response) {
    return alternatives(variant, level, response).best();
  }

  /** It is unknown unless every run completed. */
  Estimate mean(Variant variant, IntensityLevel level, String response) {
    Alternatives<Observations> runs = alternatives(variant, level, response);
    return runs.widen(
        runs.best().mean(), Alternatives.Range.RESPONSE, other -> other.mean().value());
  }

  /** A statistic of the runs that completed. */
  Estimate statistic(Statistic statistic, Variant variant, IntensityLevel level, String response) {
    return alternatives(variant, level, response)
        .estimate(Alternatives.Range.RESPONSE, runs -> statistic.of(runs.values()));
  }

  /** For the study's own building. */
  Estimate exceedance(Limit limit, IntensityLevel level) {
    Alternatives<Observations> runs = alternatives(Variant.OWN, level, limit.response());
    return runs.widen(
        runs.best().exceedance(limit.value()),
        Alternatives.Range.FRACTION,
        other -> other.fractionExceeding(limit.value()));
  }

  /**
   * Of variants with collapses, the one with more governs. Otherwise an unknown mean leaves the
   * envelope unknown.
   */
  Envelope envelope(IntensityLevel level, String response) {
    Comparator<Variant> severity =
        Comparator.<Variant>comparingInt(variant -> runs(variant, level, response).collapsed())
            .thenComparingDouble(variant -> runs(variant, level, response).mean().value());
    Variant governing = Collections.max(BOUNDS, severity);
    return new Envelope(
        BOUNDS.stream().map(variant -> mean(variant, level, response)).toList(),
        governing,
        runs(governing, level, response).collapsed(),
        BOUNDS.stream().filter(variant -> severity.compare(variant, governing) == 0).toList());
  }

  private Alternatives<Observations> alternatives(
      Variant variant, IntensityLevel level, String response) {
    return Objects.requireNonNull(byVariant.get(variant))
        .map(byLevel -> Observations.of(byLevel.get(levels.indexOf(level)), response));
  }

  /** Of the study's own building. */
  RecordVariability recordVariability() {
    List<Map<String, Observations>> observed =
        Objects.requireNonNull(byVariant.get(Variant.OWN)).best();
    return new RecordVariability(
        IntStream.range(0, levels.size())
            .boxed()
            .collect(Collectors.toMap(levels::get, observed::get, (first, same) -> first)));
  }
}
