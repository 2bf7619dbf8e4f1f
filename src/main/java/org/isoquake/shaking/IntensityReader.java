package org.isoquake.shaking;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.range;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;

/** The keys of {@code intensity}. */
final class IntensityReader {
  private static final int MOST_LEVELS = 200;
  private static final int AVERAGED_PERIODS = 10;
  static final Bound PERIOD_BOUND = Bound.between(0.001, 100);

  static final Keys KEYS = new Keys();
  private static final Key<String> MEASURE =
      KEYS.optional(
          "measure",
          choice("pga", "pgv", "sa", "average_sa"),
          "pga",
          "What the records are scaled by");
  private static final Key<Double> PERIOD =
      KEYS.optional("period", quantity("s", PERIOD_BOUND), "The period of 'measure: sa'");
  private static final Key<Interval> PERIODS =
      KEYS.optional(
          "periods",
          range("s", PERIOD_BOUND),
          "The shortest and the longest period of 'measure: average_sa'");
  private static final Key<Map<String, Entry>> LEVELS =
      KEYS.optional(
          "levels",
          either(
              Entry::isMapping, VALUE.byName(), VALUE.list().map(IntensityReader::namedAsWritten)),
          "The intensities to run, by name or as a list");

  private IntensityReader() {}

  static IntensityMeasure measure(Section intensity) {
    return switch (intensity.get(MEASURE)) {
      case "pgv" -> new IntensityMeasure.Pgv();
      case "sa" -> new IntensityMeasure.Spectral(new double[] {intensity.get(PERIOD)});
      case "average_sa" ->
          new IntensityMeasure.Spectral(
              ResponseSpectrum.periods(
                  intensity.get(PERIODS).lower(),
                  intensity.get(PERIODS).upper(),
                  AVERAGED_PERIODS));
      default -> new IntensityMeasure.Pga();
    };
  }

  static List<IntensityLevel> levels(Section intensity, Dimension dimension) {
    List<IntensityLevel> levels = new ArrayList<>();
    intensity
        .find(LEVELS)
        .ifPresent(
            named -> {
              if (intensity.entry(LEVELS).sound()
                  && (named.isEmpty() || named.size() > MOST_LEVELS)) {
                intensity
                    .entry(LEVELS)
                    .problem(
                        "Give from 1 to %s levels, such as {minor: 0.1 g, major: 0.5 g}.",
                        MOST_LEVELS);
              }
              named.forEach(
                  (name, entry) -> {
                    double value = quantity(dimension.usualUnit(), POSITIVE).read(entry);
                    if (levels.stream().anyMatch(other -> other.intensity() == value)) {
                      entry.problem("Two levels have the same intensity. Remove one.");
                    }
                    levels.add(
                        new IntensityLevel(name, entry.sound() ? value : -1 - levels.size()));
                  });
            });
    return levels;
  }

  private static Map<String, Entry> namedAsWritten(List<Entry> items) {
    Map<String, Entry> named = new LinkedHashMap<>();
    items.forEach(item -> named.put(item.text(), item));
    return named;
  }
}
