package org.isoquake.workflow.model.frame;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.whole;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.structure.ConcreteSection;

/** The keys of a concrete section's bars and ties. */
final class BarReader {
  private static final double LEAST_CLEAR_GAP = 0.02;

  private static final Keys OF_BARS = new Keys();
  private static final Key<Formula> BAR =
      OF_BARS.required(
          "diameter",
          formula("mm", POSITIVE.usually(0.003, 0.07)),
          "The diameter of the longitudinal bars");
  private static final Key<Integer> TOP =
      OF_BARS.optional(
          "top",
          whole(2, 100),
          "The number of bars along the top face; required for a rectangular section");
  private static final Key<Integer> BOTTOM =
      OF_BARS.optional(
          "bottom",
          whole(2, 100),
          "The number of bars along the bottom face; required for a rectangular section");
  private static final Key<Integer> SIDE =
      OF_BARS.optional(
          "each_side",
          whole(0, 100),
          "0",
          "The number of intermediate bars on each side face of a rectangular section");
  private static final Key<Integer> COUNT =
      OF_BARS.optional(
          "count", whole(4, 200), "The number of bars; required for a circular section");

  private static final Keys OF_TIES = new Keys();
  private static final Key<Formula> TIE =
      OF_TIES.required(
          "diameter",
          formula("mm", POSITIVE.usually(0.003, 0.07)),
          "The diameter of the ties or hoops");
  private static final Key<Formula> SPACING =
      OF_TIES.required(
          "spacing",
          formula("mm", POSITIVE.usually(0.02, 0.6)),
          "The centre-to-centre spacing of the ties or hoops");
  private static final Key<Integer> LEGS =
      OF_TIES.optional(
          "legs",
          whole(2, 50),
          "2",
          "The number of tie legs in each direction of a rectangular section");

  static final Keys KEYS = new Keys();
  private static final Key<Formula> COVER =
      KEYS.optional(
          "cover",
          formula("mm", POSITIVE.usually(0.005, 0.15)),
          "The concrete cover to the outside of the ties; required for a fibre section");
  private static final Key<Section> BARS =
      KEYS.optional(
          "bars", OF_BARS.type(), "The longitudinal reinforcement; required for a fibre section");
  private static final Key<Section> TIES =
      KEYS.optional(
          "ties",
          OF_TIES.type(),
          "The transverse reinforcement (ties or hoops), which confines the core; required for a"
              + " fibre section");

  private BarReader() {}

  /** Bars may stay in the file while a member is tried as elastic. */
  static void ignore(Section section) {
    Stream.of(COVER, BARS, TIES).forEach(section::findEntry);
  }

  /** For a section whose {@code faces} are its width and its depth, or its diameter. */
  static Function<Point, ConcreteSection.Reinforcement> read(
      Section section, List<Key<Formula>> faces, Function<Point, ConcreteSection.Steel> steel) {
    boolean round = faces.size() == 1;
    Formula cover = section.get(COVER);
    Section bars = section.get(BARS);
    Formula diameter = bars.get(BAR);
    int top = bars.get(round ? COUNT : TOP);
    int bottom = round ? 0 : bars.get(BOTTOM);
    int side = round ? 0 : bars.get(SIDE);
    Section ties = section.get(TIES);
    Formula tie = ties.get(TIE);
    Formula spacing = ties.get(SPACING);
    int legs = round ? 2 : ties.get(LEGS);
    ties.entry()
        .require(
            List.of(tie, spacing),
            point -> spacing.at(point) > tie.at(point),
            "The ties overlap: their 'spacing' must exceed their 'diameter'.");
    for (Key<Formula> face : faces) {
      Formula size = section.get(face);
      int count = face.equals(faces.get(0)) ? Math.max(top, bottom) : side + 2;
      // How many bars' spacings the face must hold.
      double across = round ? 1 / Math.sin(Math.PI / count) : count - 1;
      bars.entry()
          .require(
              List.of(size, cover, diameter, tie),
              point ->
                  across * (diameter.at(point) + LEAST_CLEAR_GAP) + diameter.at(point)
                      <= size.at(point) - 2 * (cover.at(point) + tie.at(point)) + 1e-12,
              String.format(
                  "%s bars do not fit in the %s of %s, inside its cover and ties with a clear"
                      + " spacing of 20 mm. Use fewer or thinner bars, or a larger section.",
                  count, face.name(), section.entry().name()));
    }
    return point ->
        new ConcreteSection.Reinforcement(
            steel.apply(point),
            cover.at(point),
            diameter.at(point),
            top,
            bottom,
            side,
            tie.at(point),
            spacing.at(point),
            legs);
  }
}
