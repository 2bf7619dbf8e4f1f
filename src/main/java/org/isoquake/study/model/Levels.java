package org.isoquake.study.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isoquake.probability.Point;
import org.isoquake.structure.Part;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;

/** Reads the {@code levels} that shear models and frames have in common. */
final class Levels {
  static final int MOST_LEVELS = 500;

  /** One level, with its repeats written out. */
  record Slot(int number, Part part) {}

  /** Reads a storey or an isolation layer once, and makes it for each slot that it fills. */
  interface Reader<T> {
    BiFunction<Slot, Point, T> read(Section section);
  }

  private Levels() {}

  static <T> List<Function<Point, T>> read(Entry list, Reader<T> storeys, Reader<T> layers) {
    List<BiFunction<Slot, Point, T>> makers = new ArrayList<>();
    List<Boolean> isolation = new ArrayList<>();
    boolean whole = true;
    for (Entry item : list.items()) {
      Section level = item.section();
      Optional<Entry> storey = level.optional("storey");
      Optional<Entry> layer = level.optional("isolation");
      whole &= storey.isPresent() != layer.isPresent();
      if (storey.isPresent() == layer.isPresent() && item.sound() && level.complete()) {
        item.problem(
            "A level is either a 'storey' or an 'isolation' layer. Start each with '- storey:' or"
                + " '- isolation:'.");
      }
      layer.ifPresent(
          entry -> {
            makers.add(layers.read(entry.section()));
            isolation.add(true);
          });
      storey
          .map(Entry::section)
          .ifPresent(
              section -> {
                int repeat =
                    section
                        .optional("repeat")
                        .map(entry -> entry.integer(0, MOST_LEVELS))
                        .orElse(1);
                makers.addAll(Collections.nCopies(repeat, storeys.read(section)));
                isolation.addAll(Collections.nCopies(repeat, false));
              });
      list.requireAtMost(MOST_LEVELS, makers.size(), "level");
    }
    if (whole && makers.isEmpty() && list.sound()) {
      list.problem("The model has no level. Give a storey a 'repeat' above 0.");
    }
    if (!whole) {
      // The levels' numbers are unknown, so responses cannot be judged.
      return List.of();
    }
    int lowestLayer = isolation.indexOf(true);
    return IntStream.range(0, makers.size())
        .<Function<Point, T>>mapToObj(
            i -> {
              Slot slot =
                  new Slot(
                      i + 1,
                      isolation.get(i)
                          ? Part.ISOLATION
                          : i < lowestLayer ? Part.SUBSTRUCTURE : Part.SUPERSTRUCTURE);
              return point -> makers.get(i).apply(slot, point);
            })
        .toList();
  }
}
