package org.isoquake.study.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Formula;
import org.isoquake.study.file.Section;

/** Reads a frame's materials and its {@code sections}. */
final class SectionReader {
  private static final double LEAST_CLEAR_GAP = 0.02;

  private final Section model;
  private final Function<Point, ConcreteSection.Concrete> concrete;
  private final Optional<Function<Point, ConcreteSection.Steel>> steel;
  private final Map<String, Function<Point, ConcreteSection>> sections = new LinkedHashMap<>();

  SectionReader(Section model) {
    this.model = model;
    concrete = concrete(model.required("concrete").section());
    steel = model.optional("steel").map(Entry::section).map(SectionReader::steel);
    model
        .required("sections")
        .named()
        .forEach((name, entry) -> sections.put(name, section(entry.section())));
  }

  /** The section that an entry names. */
  Function<Point, ConcreteSection> named(Entry name) {
    return Optional.of(name)
        .filter(entry -> !sections.isEmpty())
        .flatMap(entry -> entry.choice(sections.keySet()))
        .map(sections::get)
        .orElse(point -> new ConcreteSection(1, 1, concrete.apply(point), Optional.empty(), 1));
  }

  private static Function<Point, ConcreteSection.Concrete> concrete(Section section) {
    Formula strength = section.required("strength").formula(Dimension.STRESS, Bound.POSITIVE);
    Entry modulusEntry = section.required("modulus");
    Formula modulus = modulusEntry.formula(Dimension.STRESS, Bound.POSITIVE);
    Formula weight = section.required("unit_weight").formula(Dimension.UNIT_WEIGHT, Bound.POSITIVE);
    Formula tension = section.formula("tensile_strength", Dimension.STRESS, Bound.NOT_NEGATIVE, 0);
    modulusEntry.require(
        List.of(strength, modulus),
        point -> modulus.at(point) > 50 * strength.at(point),
        "Concrete's 'modulus' is about a thousand times its 'strength', and this is under 50 times."
            + " Are the units right?");
    return point ->
        new ConcreteSection.Concrete(
            strength.at(point), modulus.at(point), weight.at(point), tension.at(point));
  }

  private static Function<Point, ConcreteSection.Steel> steel(Section section) {
    Formula yield = section.required("yield_strength").formula(Dimension.STRESS, Bound.POSITIVE);
    Formula modulus = section.formula("modulus", Dimension.STRESS, Bound.POSITIVE, 200e9);
    Formula hardening = section.formula("hardening", Dimension.NONE, Bound.FRACTION, 0.01);
    return point ->
        new ConcreteSection.Steel(yield.at(point), modulus.at(point), hardening.at(point));
  }

  private Function<Point, ConcreteSection> section(Section section) {
    Formula width = section.required("width").formula(Dimension.LENGTH, Bound.POSITIVE);
    Formula depth = section.required("depth").formula(Dimension.LENGTH, Bound.POSITIVE);
    Function<Point, ConcreteSection.Concrete> own =
        section
            .optional("concrete")
            .map(Entry::section)
            .map(SectionReader::concrete)
            .orElse(concrete);
    if (section.optional("elastic").filter(Entry::flag).isPresent()) {
      // Bars may stay in the file while a member is tried as elastic.
      List.of("cover", "bars", "ties").forEach(section::optional);
      Formula factor = section.formula("stiffness_factor", Dimension.NONE, Bound.POSITIVE, 1);
      return point ->
          new ConcreteSection(
              width.at(point),
              depth.at(point),
              own.apply(point),
              Optional.empty(),
              factor.at(point));
    }
    Function<Point, ConcreteSection.Reinforcement> bars = reinforcement(section, width, depth);
    return point ->
        new ConcreteSection(
            width.at(point), depth.at(point), own.apply(point), Optional.of(bars.apply(point)), 1);
  }

  private Function<Point, ConcreteSection.Reinforcement> reinforcement(
      Section section, Formula width, Formula depth) {
    if (steel.isEmpty()) {
      model.required("steel");
    }
    Function<Point, ConcreteSection.Steel> metal =
        steel.orElse(point -> new ConcreteSection.Steel(1, 1, 0));
    Formula cover = section.required("cover").formula(Dimension.LENGTH, Bound.POSITIVE);
    Section bars = section.required("bars").section();
    Formula diameter = bars.required("diameter").formula(Dimension.LENGTH, Bound.POSITIVE);
    int top = bars.required("top").integer(2, 100);
    int bottom = bars.required("bottom").integer(2, 100);
    int side = bars.optional("each_side").map(entry -> entry.integer(0, 100)).orElse(0);
    Section ties = section.required("ties").section();
    Formula tie = ties.required("diameter").formula(Dimension.LENGTH, Bound.POSITIVE);
    Formula spacing = ties.required("spacing").formula(Dimension.LENGTH, Bound.POSITIVE);
    int legs = ties.optional("legs").map(entry -> entry.integer(2, 50)).orElse(2);
    ties.entry()
        .require(
            List.of(tie, spacing),
            point -> spacing.at(point) > tie.at(point),
            "The ties overlap: their 'spacing' must exceed their 'diameter'.");
    Map.of("width", Map.entry(width, Math.max(top, bottom)), "depth", Map.entry(depth, side + 2))
        .forEach(
            (name, face) ->
                bars.entry()
                    .require(
                        List.of(face.getKey(), cover, diameter, tie),
                        point ->
                            face.getValue() * (diameter.at(point) + LEAST_CLEAR_GAP)
                                    - LEAST_CLEAR_GAP
                                <= face.getKey().at(point) - 2 * (cover.at(point) + tie.at(point)),
                        face.getValue()
                            + " bars do not fit in the "
                            + name
                            + " of "
                            + section.entry().name()
                            + ", inside its cover and ties with 20 mm between them. Use fewer or"
                            + " thinner bars, or a larger section."));
    return point ->
        new ConcreteSection.Reinforcement(
            metal.apply(point),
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
