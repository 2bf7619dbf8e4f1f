package org.isoquake.workflow.model;

import static org.isoquake.input.Bound.FRACTION;
import static org.isoquake.input.Values.ratio;
import static org.isoquake.input.Values.whole;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.response.StoreyPosition;

/** The {@code levels} that every kind of model has, and the {@code damping} of their storeys. */
public final class Levels {
  private static final int MOST_LEVELS = 500;

  /** The key that the storeys of most models have. */
  public static final Keys REPEATED = new Keys();

  private static final Key<Integer> REPEAT =
      REPEATED.optional("repeat", whole(0, MOST_LEVELS), "1", "The number of identical storeys");

  public static final Keys DAMPING = new Keys();
  private static final Key<Formula> RATIO =
      DAMPING.required(
          "ratio",
          ratio(FRACTION.usually(0, 0.3)),
          "The damping ratio of the storeys; it does not act across the bearings");

  /** One level, with its repeats written out. */
  public record Slot(int number, StoreyPosition part) {}

  /** Reads a storey or an isolation layer once, and makes it for each slot that it fills. */
  public interface Reader<T> {
    BiFunction<Slot, Point, T> read(Section section);
  }

  private final Key<Section> storey;
  private final Key<Section> isolation;
  private final Key<List<Section>> list;

  /** Declares {@code levels} among a model's keys. */
  public Levels(Keys model, boolean required, Keys ofStorey, Keys ofLayer) {
    Keys level = new Keys();
    storey = level.optional("storey", ofStorey.type(), "A storey, with the floor on top of it");
    isolation =
        level.optional(
            "isolation", ofLayer.type(), "An isolation layer, with the floor on top of it");
    String help = "The storeys and isolation layers, from the ground up";
    list =
        required
            ? model.required("levels", level.type().list(), help)
            : model.optional("levels", level.type().list(), help);
  }

  /** The damping ratio, which is zero with a warning where it is left out. */
  public static Function<Point, Double> dampingRatio(Section model, Key<Section> damping) {
    if (!model.has(damping)) {
      model.entry().warning("The model has no 'damping', so its storeys are undamped.");
      return point -> 0.0;
    }
    return model.get(damping).get(RATIO)::at;
  }

  public Entry entry(Section model) {
    return model.entry(list);
  }

  /** The first storey above a layer. */
  public Optional<Section> storeyAbove(Section model, Section layer) {
    return model.get(list).stream()
        .dropWhile(level -> !level.find(isolation).equals(Optional.of(layer)))
        .flatMap(level -> level.find(storey).stream())
        .filter(section -> section.find(REPEAT).orElse(1) > 0)
        .findFirst();
  }

  /** The levels; none if their numbers are unknown, so that responses are not judged. */
  public <T> List<Function<Point, T>> read(Section model, Reader<T> storeys, Reader<T> layers) {
    List<BiFunction<Slot, Point, T>> makers = new ArrayList<>();
    BitSet isolated = new BitSet();
    boolean whole = true;
    for (Section level : model.get(list)) {
      whole &= level.has(storey) != level.has(isolation);
      if (level.has(storey) == level.has(isolation) && level.entry().sound() && level.complete()) {
        level
            .entry()
            .problem(
                "Each item of 'levels' is either a 'storey' or an 'isolation' layer. Start each"
                    + " with '- storey:' or '- isolation:'.");
      }
      isolated.set(makers.size(), level.has(isolation));
      level.find(isolation).map(layers::read).ifPresent(makers::add);
      level
          .find(storey)
          .ifPresent(
              section ->
                  makers.addAll(
                      Collections.nCopies(section.find(REPEAT).orElse(1), storeys.read(section))));
      whole &=
          level
              .find(storey)
              .filter(section -> section.has(REPEAT) && !section.entry(REPEAT).sound())
              .isEmpty();
      entry(model).requireAtMost(MOST_LEVELS, makers.size(), "level");
    }
    if (makers.isEmpty()) {
      entry(model)
          .unmet(
              "The model has no storey and no isolation layer. Give a storey a 'repeat' above 0.");
    }
    List<Function<Point, T>> levels = new ArrayList<>();
    for (int i = 0; whole && i < makers.size(); i++) {
      StoreyPosition part =
          isolated.get(i)
              ? StoreyPosition.ISOLATION
              : i < isolated.nextSetBit(0)
                  ? StoreyPosition.SUBSTRUCTURE
                  : StoreyPosition.SUPERSTRUCTURE;
      Slot slot = new Slot(i + 1, part);
      BiFunction<Slot, Point, T> maker = makers.get(i);
      levels.add(point -> maker.apply(slot, point));
    }
    return levels;
  }
}
