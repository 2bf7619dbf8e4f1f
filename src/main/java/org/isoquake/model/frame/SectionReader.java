package org.isoquake.model.frame;

import static org.isoquake.input.Bound.FRACTION;
import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.ratio;
import static org.isoquake.input.Values.whole;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.ConcreteSection.Concrete;
import org.isoquake.structure.ConcreteSection.Reinforcement;
import org.isoquake.structure.ConcreteSection.Steel;

/** The keys of a frame's materials and {@code sections}. */
final class SectionReader {
  private static final double LEAST_CLEAR_GAP = 0.02;

  private static final Keys OF_CONCRETE = new Keys();
  private static final Key<Formula> STRENGTH =
      OF_CONCRETE.required(
          "strength",
          formula("MPa", POSITIVE.usually(5e6, 250e6)),
          "The unconfined cylinder strength");
  private static final Key<Formula> MODULUS =
      OF_CONCRETE.required(
          "modulus", formula("GPa", POSITIVE.usually(5e9, 300e9)), "The initial modulus");
  private static final Key<Formula> WEIGHT =
      OF_CONCRETE.required(
          "unit_weight",
          formula("kN/m3", POSITIVE.usually(5e3, 60e3)),
          "The weight of reinforced concrete");
  private static final Key<Formula> TENSION =
      OF_CONCRETE.optional(
          "tensile_strength",
          formula("MPa", NOT_NEGATIVE.usually(1e5, 15e6)),
          "0 MPa",
          "The stress at which it cracks");

  private static final Keys OF_STEEL = new Keys();
  private static final Key<Formula> YIELD =
      OF_STEEL.required(
          "yield_strength",
          formula("MPa", POSITIVE.usually(100e6, 2e9)),
          "The bars' yield strength");
  private static final Key<Formula> STEEL_MODULUS =
      OF_STEEL.optional(
          "modulus",
          formula("GPa", POSITIVE.usually(5e9, 300e9)),
          "200 GPa",
          "The elastic modulus");
  private static final Key<Formula> HARDENING =
      OF_STEEL.optional(
          "hardening",
          ratio(FRACTION),
          "0.01",
          "The share of the modulus that is left beyond yield");

  private static final Keys OF_BARS = new Keys();
  private static final Key<Formula> BAR =
      OF_BARS.required(
          "diameter", formula("mm", POSITIVE.usually(0.003, 0.07)), "The bars' diameter");
  private static final Key<Integer> TOP =
      OF_BARS.required("top", whole(2, 100), "How many lie along the top");
  private static final Key<Integer> BOTTOM =
      OF_BARS.required("bottom", whole(2, 100), "How many lie along the bottom");
  private static final Key<Integer> SIDE =
      OF_BARS.optional("each_side", whole(0, 100), "0", "How many lie between those on each side");

  private static final Keys OF_TIES = new Keys();
  private static final Key<Formula> TIE =
      OF_TIES.required(
          "diameter", formula("mm", POSITIVE.usually(0.003, 0.07)), "The ties' diameter");
  private static final Key<Formula> SPACING =
      OF_TIES.required(
          "spacing", formula("mm", POSITIVE.usually(0.02, 0.6)), "Their spacing, centre to centre");
  private static final Key<Integer> LEGS =
      OF_TIES.optional("legs", whole(2, 50), "2", "How many legs cross the section each way");

  private static final Keys SECTION = new Keys();
  private static final Key<Formula> WIDTH =
      SECTION.required("width", formula("mm", POSITIVE.usually(0.08, 6)), "The section's width");
  private static final Key<Formula> DEPTH =
      SECTION.required("depth", formula("mm", POSITIVE.usually(0.08, 12)), "The section's depth");
  private static final Key<Formula> COVER =
      SECTION.optional(
          "cover",
          formula("mm", POSITIVE.usually(0.005, 0.15)),
          "The cover to the outside of the ties");
  private static final Key<Section> BARS =
      SECTION.optional("bars", OF_BARS.type(), "The longitudinal bars");
  private static final Key<Section> TIES =
      SECTION.optional("ties", OF_TIES.type(), "The ties, which confine the core");
  private static final Key<Function<Point, Concrete>> OWN =
      SECTION.optional(
          "concrete",
          OF_CONCRETE.type(SectionReader::concrete),
          "Its concrete, if not the frame's");
  private static final Key<Boolean> ELASTIC =
      SECTION.optional("elastic", FLAG, "false", "Whether its members stay elastic");
  private static final Key<Formula> FACTOR =
      SECTION.optional(
          "stiffness_factor",
          ratio(POSITIVE),
          "1",
          "A factor on an elastic section's bending stiffness");

  static final Keys KEYS = new Keys();
  private static final Key<Function<Point, Concrete>> CONCRETE =
      KEYS.required("concrete", OWN.type(), "The frame's concrete");
  private static final Key<Function<Point, Steel>> STEEL =
      KEYS.optional("steel", OF_STEEL.type(SectionReader::steel), "The steel of the bars and ties");
  private static final Key<Map<String, Section>> SECTIONS =
      KEYS.required("sections", SECTION.type().byName(), "The members' sections, by name");

  private final Section model;
  private final Function<Point, Concrete> concrete;
  private final Map<String, Function<Point, ConcreteSection>> sections = new LinkedHashMap<>();

  SectionReader(Section model) {
    this.model = model;
    concrete = model.get(CONCRETE);
    model.find(STEEL);
    model.get(SECTIONS).forEach((name, section) -> sections.put(name, section(section)));
  }

  /** The section that an entry names. */
  Function<Point, ConcreteSection> named(Entry name) {
    return Optional.of(name)
        .filter(entry -> model.has(SECTIONS))
        .flatMap(entry -> entry.oneOf(sections.keySet()))
        .map(sections::get)
        .orElse(point -> new ConcreteSection(1, 1, concrete.apply(point), Optional.empty(), 1));
  }

  private static Function<Point, Concrete> concrete(Section section) {
    Formula strength = section.get(STRENGTH);
    Formula modulus = section.get(MODULUS);
    Formula weight = section.get(WEIGHT);
    Formula tension = section.get(TENSION);
    section
        .entry(MODULUS)
        .require(
            List.of(strength, modulus),
            point -> modulus.at(point) > 50 * strength.at(point),
            "Concrete's 'modulus' is about a thousand times its 'strength', and this is under 50"
                + " times. Are the units right?");
    return point ->
        new Concrete(strength.at(point), modulus.at(point), weight.at(point), tension.at(point));
  }

  private static Function<Point, Steel> steel(Section section) {
    Formula strength = section.get(YIELD);
    Formula modulus = section.get(STEEL_MODULUS);
    Formula hardening = section.get(HARDENING);
    return point -> new Steel(strength.at(point), modulus.at(point), hardening.at(point));
  }

  private Function<Point, ConcreteSection> section(Section section) {
    Formula width = section.get(WIDTH);
    Formula depth = section.get(DEPTH);
    Function<Point, Concrete> own = section.find(OWN).orElse(concrete);
    if (section.get(ELASTIC)) {
      // Bars may stay in the file while a member is tried as elastic.
      Stream.of(COVER, BARS, TIES).forEach(section::findEntry);
      Formula factor = section.get(FACTOR);
      return point ->
          new ConcreteSection(
              width.at(point),
              depth.at(point),
              own.apply(point),
              Optional.empty(),
              factor.at(point));
    }
    Function<Point, Reinforcement> bars = reinforcement(section);
    return point ->
        new ConcreteSection(
            width.at(point), depth.at(point), own.apply(point), Optional.of(bars.apply(point)), 1);
  }

  private Function<Point, Reinforcement> reinforcement(Section section) {
    Function<Point, Steel> steel = model.get(STEEL);
    Formula cover = section.get(COVER);
    Section bars = section.get(BARS);
    Formula diameter = bars.get(BAR);
    int top = bars.get(TOP);
    int bottom = bars.get(BOTTOM);
    int side = bars.get(SIDE);
    Section ties = section.get(TIES);
    Formula tie = ties.get(TIE);
    Formula spacing = ties.get(SPACING);
    int legs = ties.get(LEGS);
    ties.entry()
        .require(
            List.of(tie, spacing),
            point -> spacing.at(point) > tie.at(point),
            "The ties overlap: their 'spacing' must exceed their 'diameter'.");
    for (Key<Formula> face : List.of(WIDTH, DEPTH)) {
      Formula size = section.get(face);
      int count = face.equals(WIDTH) ? Math.max(top, bottom) : side + 2;
      bars.entry()
          .require(
              List.of(size, cover, diameter, tie),
              point ->
                  count * (diameter.at(point) + LEAST_CLEAR_GAP) - LEAST_CLEAR_GAP
                      <= size.at(point) - 2 * (cover.at(point) + tie.at(point)),
              String.format(
                  "%s bars do not fit in the %s of %s, inside its cover and ties with 20 mm between"
                      + " them. Use fewer or thinner bars, or a larger section.",
                  count, face.name(), section.entry().name()));
    }
    return point ->
        new Reinforcement(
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
