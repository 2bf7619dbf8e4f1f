package org.isoquake.workflow.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Values;
import org.isoquake.motion.Suite;
import org.isoquake.text.Words;

/** The key of {@code records} that gives each intensity level its own suite. */
final class LevelSuitesReader {
  static final Keys KEYS = new Keys(RecordsReader.KEYS);
  private static final Key<Map<String, Entry>> BY_LEVEL =
      KEYS.optional(
          "by_level",
          Values.keysOf("records").byName(),
          "A suite for each intensity level, by the level's name, in place of the other keys");

  private LevelSuitesReader() {}

  /** The study's records. {@code reader} reads one mapping of records for some levels. */
  static Suite read(
      Section records,
      List<IntensityLevel> levels,
      BiFunction<Section, List<IntensityLevel>, Suite> reader) {
    if (!records.has(BY_LEVEL)) {
      return reader.apply(records, levels);
    }
    Map<String, Entry> given = records.get(BY_LEVEL);
    List<String> names = levels.stream().map(IntensityLevel::name).toList();
    if (levels.isEmpty()) {
      records
          .entry(BY_LEVEL)
          .problem("'by_level' needs intensity levels. Add 'levels' under 'intensity'.");
      return Suite.NONE;
    }
    given.forEach(
        (name, entry) -> {
          if (!names.contains(name)) {
            entry.problem(
                "There is no intensity level '%s'. %s",
                Words.excerpt(name), Words.suggestion(name, names));
          }
        });
    Map<Double, Suite> suites = new HashMap<>();
    for (IntensityLevel level : levels) {
      Entry own = given.get(level.name());
      if (own == null) {
        records
            .entry(BY_LEVEL)
            .problem(
                "The level '%s' has no records. Give every level its own under 'by_level'.",
                level.name());
      } else {
        Suite read = reader.apply(RecordsReader.KEYS.type().read(own), List.of(level));
        suites.put(level.intensity(), read.parts().get(0));
      }
    }
    // After a problem, any suite that was read stands in.
    return suites.size() == levels.size()
        ? Suite.byLevel(suites)
        : suites.values().stream().findFirst().orElse(Suite.NONE);
  }
}
