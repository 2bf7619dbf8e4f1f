package org.isoquake.study.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.analysis.optimum.DesignValue;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.study.file.StudyFile;

/** Reads {@code design}. */
final class DesignReader {
  private static final int MOST_VALUES = 8;

  private DesignReader() {}

  /**
   * The design values, which are also declared to the file with the values that they have without a
   * search.
   */
  static List<DesignValue> read(StudyFile file) {
    Optional<Entry> all = file.root().optional("design");
    Map<String, Entry> named = all.map(Entry::named).orElse(Map.of());
    all.ifPresent(entry -> entry.requireAtMost(MOST_VALUES, named.size(), "design value"));
    List<DesignValue> values = new ArrayList<>();
    named.forEach(
        (name, entry) -> {
          VariableReader.requireName(name, entry, file);
          Section section = entry.section();
          Entry between = section.required("between");
          Dimension dimension =
              between.items().stream()
                  .flatMap(end -> end.constant().stream())
                  .map(Expression::dimension)
                  .reduce(
                      Dimension.NONE,
                      (first, second) -> first.equals(Dimension.NONE) ? second : first);
          Interval range = between.range(dimension);
          Optional<Entry> given = section.optional("value");
          double value =
              given
                  .map(own -> own.quantity(dimension, Bound.ANY))
                  .orElse((range.lower() + range.upper()) / 2);
          if (between.sound() && (value < range.lower() || value > range.upper())) {
            given.ifPresent(
                own -> own.problem("The 'value' of " + name + " must lie within its range."));
          }
          file.declare(name, dimension, between.sound());
          file.choose(new Point(List.of(name), value));
          values.add(new DesignValue(name, range.lower(), range.upper()));
        });
    return values;
  }
}
