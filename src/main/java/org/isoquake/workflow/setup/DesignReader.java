package org.isoquake.workflow.setup;

import static org.isoquake.input.Bound.ANY;
import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.range;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isoquake.analysis.optimum.DesignValue;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.StudyFile;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;

/** The keys of {@code design}. */
final class DesignReader {
  private static final int MOST_VALUES = 8;

  private static final Keys ONE = new Keys();
  private static final Key<List<Entry>> BETWEEN =
      ONE.required("between", VALUE.list(), "The lower and upper ends of the design range");
  private static final Key<Entry> START =
      ONE.optional(
          "value",
          VALUE,
          "The value that is used when no optimum is sought; by default, the middle of the range");

  static final Keys KEYS = new Keys();
  private static final Key<Map<String, Section>> DESIGN =
      KEYS.optional(
          "design",
          ONE.type().byName(),
          "The design variables, by name: values that the designer chooses and that are not"
              + " random");

  private DesignReader() {}

  /** The design values, which are also declared to the file as they are without a search. */
  static List<DesignValue> read(StudyFile file) {
    Map<String, Section> named = file.root().orDefaults(DESIGN);
    file.root()
        .findEntry(DESIGN)
        .ifPresent(all -> all.requireAtMost(MOST_VALUES, named.size(), "design value"));
    List<DesignValue> values = new ArrayList<>();
    named.forEach(
        (name, section) -> {
          Entry between = section.entry(BETWEEN);
          Dimension dimension =
              section.get(BETWEEN).stream()
                  .flatMap(end -> end.constant().stream())
                  .map(Expression::dimension)
                  .filter(found -> !found.equals(Dimension.NONE))
                  .findFirst()
                  .orElse(Dimension.NONE);
          Interval range = range(dimension.usualUnit(), NOT_NEGATIVE).read(between);
          double value =
              section
                  .find(START)
                  .map(quantity(dimension.usualUnit(), ANY)::read)
                  .orElse((range.lower() + range.upper()) / 2);
          if (between.sound() && (value < range.lower() || value > range.upper())) {
            section.get(START).problem("The 'value' of %s must lie within its range.", name);
          }
          file.declare(name, section.entry(), dimension, between.sound());
          file.choose(new Point(List.of(name), value));
          values.add(new DesignValue(name, range.lower(), range.upper()));
        });
    return values;
  }
}
