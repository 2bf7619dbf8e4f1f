package org.isoquake.study.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.Recording;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Selection;
import org.isoquake.motion.Selector;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;

/** Reads {@code records: select}. */
final class SelectionReader {
  private static final int PERIODS = 40;

  private SelectionReader() {}

  /** Chooses among the library, unless the options cannot be read. */
  static Optional<Selection> read(Section select, Map<Recording, Catalogue.Item> library) {
    boolean byBins =
        !select
            .required("method")
            .choice(List.of("bins", "best-fit"))
            .equals(Optional.of("best-fit"));
    Optional<TargetSpectrum> target = SpectrumReader.read(select.required("spectrum"));
    Interval range =
        select.optional("periods").map(IntensityReader::periodRange).orElse(new Interval(0.1, 4));
    List<Selection.Bin> bins =
        !byBins
            ? List.of(bin(select))
            : select
                .optional("bins")
                .map(
                    list ->
                        list.items().stream()
                            .map(Entry::section)
                            .map(SelectionReader::bin)
                            .toList())
                .orElse(Selector.USUAL_BINS);
    int count =
        byBins
            ? select.optional("per_bin").map(entry -> entry.integer(1, 10_000)).orElse(12)
            : select.required("count").integer(1, 10_000);
    int perEvent =
        select.optional("per_event").map(entry -> entry.integer(1, 10_000)).orElse(byBins ? 6 : 3);
    double cap =
        select
            .optional("max_scale")
            .map(
                entry -> {
                  double factor = entry.number(Bound.POSITIVE);
                  if (factor < 1) {
                    entry.problem("'max_scale' must be at least 1.");
                  }
                  return factor;
                })
            .orElse(byBins ? Double.POSITIVE_INFINITY : 4);
    Map<Recording, Catalogue.Item> onSite = new LinkedHashMap<>(library);
    select
        .optional("vs30")
        .map(entry -> entry.range(Dimension.VELOCITY))
        .ifPresent(
            site ->
                onSite
                    .values()
                    .removeIf(
                        item -> !(item.vs30() >= site.lower() && item.vs30() <= site.upper())));
    return target
        .filter(spectrum -> select.complete())
        .map(
            spectrum ->
                new Selector(
                        byBins,
                        spectrum,
                        ResponseSpectrum.periods(range.lower(), range.upper(), PERIODS),
                        bins,
                        count,
                        perEvent,
                        cap)
                    .select(onSite));
  }

  private static Selection.Bin bin(Section section) {
    Selection.Bin any = Selection.Bin.ANY;
    Interval magnitude =
        section
            .optional("magnitude")
            .map(entry -> entry.range(Dimension.NONE))
            .orElse(new Interval(any.leastMagnitude(), any.greatestMagnitude()));
    Interval distance =
        section
            .optional("distance")
            .map(entry -> entry.range(Dimension.LENGTH))
            .orElse(new Interval(any.nearest(), any.farthest()));
    return new Selection.Bin(
        magnitude.lower(), magnitude.upper(), distance.lower(), distance.upper());
  }
}
