package org.isoquake.study.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;

/** Reads {@code intensity}. */
final class IntensityReader {
  private static final int MOST_LEVELS = 200;

  private IntensityReader() {}

  static IntensityMeasure measure(Section intensity) {
    intensity.optional("measure").ifPresent(entry -> entry.choice(List.of("pga")));
    return new IntensityMeasure.Pga();
  }

  /** Levels by name, or a list of them, each named as it is written. */
  static List<IntensityLevel> levels(Entry entry, Dimension dimension) {
    Map<String, Entry> named = new LinkedHashMap<>();
    if (entry.isMapping()) {
      named.putAll(entry.named());
    } else {
      entry.items().forEach(item -> named.put(item.text(), item));
    }
    if (entry.sound() && (named.isEmpty() || named.size() > MOST_LEVELS)) {
      entry.problem(
          "Give from 1 to " + MOST_LEVELS + " levels, such as {minor: 0.1 g, major: 0.5 g}.");
    }
    List<IntensityLevel> levels = new ArrayList<>();
    named.forEach(
        (name, value) -> {
          double intensity = value.quantity(dimension, Bound.POSITIVE);
          if (value.sound() && levels.stream().anyMatch(other -> other.intensity() == intensity)) {
            value.problem("Two levels have the same intensity. Remove one.");
          }
          levels.add(new IntensityLevel(name, value.sound() ? intensity : -1 - levels.size()));
        });
    return levels;
  }
}
