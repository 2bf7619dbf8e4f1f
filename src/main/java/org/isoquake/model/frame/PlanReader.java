package org.isoquake.model.frame;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.whole;

import java.util.ArrayList;
import java.util.List;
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

  private static final Keys OF_BAYS = new Keys();
  private static final Key<List<Double>> X =
      OF_BAYS.required("x", quantity("m", POSITIVE.usually(0.5, 50)).list(), "The spans along x");
  private static final Key<List<Double>> Y =
      OF_BAYS.optional("y", X.type(), "The spans along y, which make a two-way frame");

  static final Keys KEYS = new Keys();
  private static final Key<Section> BAYS =
      KEYS.required("bays", OF_BAYS.type(), "The spans between columns");
  private static final Key<Double> WIDTH =
      KEYS.optional(
          "tributary_width",
          quantity("m", POSITIVE.usually(0.3, 100)),
          "The width of floor that a plane frame carries");
  private static final Key<String> SLABS =
      KEYS.optional(
          "slabs",
          choice("two-way", "onto-x-beams"),
          "two-way",
          "Which beams of a two-way frame carry the floors");
  private static final Key<Entry> OMIT =
      KEYS.optional(
          "omit_columns", PLACES, "Columns of a two-way frame that are left out, as [i, j] from 1");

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
              entry -> entry.problem("That leaves a column which no slab touches. Omit it too."));
      return whole;
    }
    return plan;
  }

  /** Reads {@link #PLACES}. */
  static List<Plan.Crossing> crossings(Entry list, Plan plan) {
    List<Plan.Crossing> crossings = new ArrayList<>();
    for (Entry item : list.items()) {
      List<Entry> lines = item.items();
      if (lines.size() != (plan.spatial() ? 2 : 1)) {
        item.problem(
            plan.spatial()
                ? "Name each column by its grid lines along x and y, counted from 1, as in [[1, 1],"
                    + " [4, 2]]."
                : "Name each column by its number from 1, as in [1, 4].");
        continue;
      }
      int i = whole(1, plan.baysX().size() + 1).read(lines.get(0));
      int j = plan.spatial() ? whole(1, plan.baysY().size() + 1).read(lines.get(1)) : 1;
      crossings.add(new Plan.Crossing(i - 1, j - 1));
      if (plan.omitted().contains(crossings.get(crossings.size() - 1))) {
        item.problem("That column is omitted, and has no bearing.");
      }
    }
    return crossings;
  }
}
