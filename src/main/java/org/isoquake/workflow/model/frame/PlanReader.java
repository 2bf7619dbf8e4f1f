package org.isoquake.workflow.model.frame;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.whole;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.structure.Plan;

/** The keys of a frame's plan. */
final class PlanReader {
  private static final int MOST_COLUMNS = 999;

  /** Columns by their grid lines from 1: [i, j] each, or in a plane frame just i. */
  static final Type<Entry> PLACES = whole(1, MOST_COLUMNS).list().list().readBy(entry -> entry);

  /** One of those. */
  static final Type<Entry> PLACE = whole(1, MOST_COLUMNS).list().readBy(entry -> entry);

  private static final Keys OF_BAYS = new Keys();
  private static final Key<List<Double>> X =
      OF_BAYS.required(
          "x", quantity("m", POSITIVE.usually(0.5, 50)).list(), "The bay widths along x");
  private static final Key<List<Double>> Y =
      OF_BAYS.optional(
          "y", X.type(), "The bay widths along y, which make the frame three-dimensional");

  static final Keys KEYS = new Keys();
  private static final Key<Section> BAYS =
      KEYS.required(
          "bays", OF_BAYS.type(), "The bay widths, between the centre lines of the columns");
  private static final Key<Double> WIDTH =
      KEYS.optional(
          "tributary_width",
          quantity("m", POSITIVE.usually(0.3, 100)),
          "The tributary width of floor that the frame carries; required for a plane frame");
  private static final Key<String> SLABS =
      KEYS.optional(
          "slabs",
          choice("two-way", "onto-x-beams"),
          "two-way",
          "The load path of the slabs in a three-dimensional frame: to the beams in both"
              + " directions, or only to the beams along x");
  private static final Key<Entry> OMIT =
      KEYS.optional(
          "omit_columns",
          PLACES,
          "The columns of a three-dimensional frame that are omitted at every level, each as grid"
              + " lines [i, j], counted from 1");

  private PlanReader() {}

  static Plan read(Section model) {
    Section bays = model.get(BAYS);
    List<Double> alongX = bays.get(X).isEmpty() ? List.of(1.0) : bays.get(X);
    List<Double> alongY = bays.all(Y);
    bays.entry().requireAtMost(MOST_COLUMNS, (alongX.size() + 1L) * (alongY.size() + 1), "column");
    if (!bays.has(Y)) {
      return new Plan(alongX, alongY, model.get(WIDTH), List.of(), false);
    }
    boolean oneWay = model.get(SLABS).equals("onto-x-beams");
    Plan whole = new Plan(alongX, alongY, 0, List.of(), oneWay);
    Plan plan =
        new Plan(
            alongX,
            alongY,
            0,
            model.find(OMIT).map(list -> crossings(list, whole)).orElse(List.of()),
            oneWay);
    if (plan.columns().isEmpty()
        || plan.columns().stream().anyMatch(column -> plan.slabsAt(column) == 0)) {
      model
          .find(OMIT)
          .ifPresent(
              entry ->
                  entry.problem(
                      "Omitting these columns leaves %s.",
                      plan.columns().isEmpty()
                          ? "no column"
                          : "a column that supports no slab. Omit it too"));
      return whole;
    }
    return plan;
  }

  /** Reads {@link #PLACES}. */
  static List<Plan.Crossing> crossings(Entry list, Plan plan) {
    return list.items().stream().flatMap(item -> crossing(item, plan).stream()).toList();
  }

  /** Reads a {@link #PLACE}, at which the plan must have a column. */
  static Optional<Plan.Crossing> crossing(Entry item, Plan plan) {
    List<Entry> lines = item.parts();
    if (lines.size() != (plan.spatial() ? 2 : 1)) {
      item.problem(
          plan.spatial()
              ? "Name each column by its grid lines along x and y, counted from 1, as in [[1, 1],"
                  + " [4, 2]]."
              : "Name each column by its number from 1, as in [1, 4].");
      return Optional.empty();
    }
    int i = whole(1, plan.baysX().size() + 1).read(lines.get(0));
    int j = plan.spatial() ? whole(1, plan.baysY().size() + 1).read(lines.get(1)) : 1;
    Plan.Crossing at = new Plan.Crossing(i - 1, j - 1);
    if (plan.omitted().contains(at)) {
      item.problem("That column is omitted, so nothing can be placed at %s.", name(at, plan));
    }
    return Optional.of(at).filter(crossing -> !plan.omitted().contains(crossing));
  }

  /** As a study writes it. */
  static String name(Plan.Crossing at, Plan plan) {
    return plan.spatial() ? "[" + (at.i() + 1) + ", " + (at.j() + 1) + "]" : "line " + (at.i() + 1);
  }

  /**
   * What each column is given that is given anything: by name, or else at a corner, or else on the
   * outline.
   */
  static <T> Map<Plan.Crossing, T> byPlace(
      Plan plan,
      Optional<T> corner,
      Optional<T> edge,
      List<Section> groups,
      Key<Entry> at,
      Function<Section, T> reader) {
    Map<Plan.Crossing, T> named = new HashMap<>();
    for (Section group : groups) {
      T ofGroup = reader.apply(group);
      for (Plan.Crossing column : crossings(group.get(at), plan)) {
        if (named.put(column, ofGroup) != null) {
          group
              .entry()
              .problem("The column at %s is listed twice. List it only once.", name(column, plan));
        }
      }
    }
    Map<Plan.Crossing, T> all = new LinkedHashMap<>();
    for (Plan.Crossing column : plan.columns()) {
      Optional.ofNullable(named.get(column))
          .or(() -> corner.filter(given -> plan.slabsAt(column) == 1))
          .or(() -> edge.filter(given -> plan.slabsAt(column) < 4))
          .ifPresent(given -> all.put(column, given));
    }
    return all;
  }
}
