package org.isoquake.workflow.model.frame;

import static org.isoquake.input.Bound.FRACTION;
import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.ratio;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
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
import org.isoquake.structure.MemberSection;

/** The keys of a frame's materials and {@code sections}. */
final class SectionReader {

  private static final Keys OF_CONCRETE = new Keys();
  private static final Key<Formula> STRENGTH =
      OF_CONCRETE.required(
          "strength",
          formula("MPa", POSITIVE.usually(5e6, 250e6)),
          "The compressive cylinder strength of the unconfined concrete");
  private static final Key<Formula> MODULUS =
      OF_CONCRETE.required(
          "modulus",
          formula("GPa", POSITIVE.usually(5e9, 300e9)),
          "The initial elastic modulus of the concrete");
  private static final Key<Formula> WEIGHT =
      OF_CONCRETE.required(
          "unit_weight",
          formula("kN/m3", POSITIVE.usually(5e3, 60e3)),
          "The unit weight of the reinforced concrete");
  private static final Key<Formula> TENSION =
      OF_CONCRETE.optional(
          "tensile_strength",
          formula("MPa", NOT_NEGATIVE.usually(1e5, 15e6)),
          "0 MPa",
          "The tensile strength of the concrete");

  private static final Keys OF_STEEL = new Keys();
  private static final Key<Formula> YIELD =
      OF_STEEL.required(
          "yield_strength",
          formula("MPa", POSITIVE.usually(100e6, 2e9)),
          "The yield strength of the reinforcement");
  private static final Key<Formula> STEEL_MODULUS =
      OF_STEEL.optional(
          "modulus",
          formula("GPa", POSITIVE.usually(5e9, 300e9)),
          "200 GPa",
          "The elastic modulus of the reinforcement");
  private static final Key<Formula> HARDENING =
      OF_STEEL.optional(
          "hardening",
          ratio(FRACTION),
          "0.01",
          "The strain-hardening ratio: the post-yield modulus divided by the elastic modulus");

  private static final Keys OF_FLANGE = new Keys();
  private static final Key<Formula> SLAB_WIDTH =
      OF_FLANGE.required(
          "width",
          formula("mm", POSITIVE.usually(0.2, 12)),
          "The effective flange width, including the width of the web");
  private static final Key<Formula> SLAB =
      OF_FLANGE.required(
          "thickness", formula("mm", POSITIVE.usually(0.04, 0.6)), "The thickness of the slab");
  private static final Key<Formula> SLAB_BARS =
      OF_FLANGE.optional(
          "bar_area",
          formula("mm2", NOT_NEGATIVE.usually(1e-5, 0.03)),
          "0 mm2",
          "The area of the slab reinforcement within the effective width");

  private static final Keys SECTION = new Keys(BarReader.KEYS, ElasticReader.KEYS);
  private static final Key<Formula> WIDTH =
      SECTION.optional(
          "width", formula("mm", POSITIVE.usually(0.08, 6)), "The width of a rectangular section");
  private static final Key<Formula> DEPTH =
      SECTION.optional(
          "depth", formula("mm", POSITIVE.usually(0.08, 12)), "The depth of a rectangular section");
  private static final Key<Formula> DIAMETER =
      SECTION.optional(
          "diameter",
          formula("mm", POSITIVE.usually(0.15, 5)),
          "The diameter of a circular section");
  private static final Key<Section> FLANGE =
      SECTION.optional(
          "flange", OF_FLANGE.type(), "The part of the slab that acts as the top flange of a beam");
  private static final Key<Function<Point, Concrete>> SECTION_CONCRETE =
      SECTION.optional(
          "concrete",
          OF_CONCRETE.type(SectionReader::mix),
          "The concrete of this section; by default, the concrete of the frame");
  private static final Key<Boolean> ELASTIC =
      SECTION.optional(
          "elastic",
          FLAG,
          "false",
          "Whether members with this concrete section are linear elastic instead of fibre"
              + " elements");
  private static final Key<Formula> FACTOR =
      SECTION.optional(
          "stiffness_factor",
          ratio(POSITIVE),
          "1",
          "The factor on the flexural stiffness of an elastic concrete section, to allow for"
              + " cracking");

  static final Keys KEYS = new Keys();
  private static final Key<Function<Point, Concrete>> CONCRETE =
      KEYS.optional(
          "concrete",
          SECTION_CONCRETE.type(),
          "The concrete of the frame; required for walls, and for concrete sections that give"
              + " none");
  private static final Key<Function<Point, Steel>> STEEL =
      KEYS.optional(
          "steel",
          OF_STEEL.type(SectionReader::steel),
          "The reinforcing steel of the bars and ties; required for fibre sections");
  private static final Key<Map<String, Section>> SECTIONS =
      KEYS.required(
          "sections", SECTION.type().byName(), "The cross-sections of the members, by name");

  private final Section model;
  private final Map<String, Function<Point, MemberSection>> sections = new LinkedHashMap<>();

  SectionReader(Section model) {
    this.model = model;
    model.find(CONCRETE);
    model.find(STEEL);
    model
        .get(SECTIONS)
        .forEach(
            (name, section) -> {
              section.entry().describeAs("the section " + section.entry().name());
              sections.put(name, section(section));
            });
  }

  Function<Point, Concrete> concrete() {
    return model.get(CONCRETE);
  }

  /** Sections that are alike share their names. */
  Map<MemberSection, String> names(Point point) {
    Map<MemberSection, String> names = new HashMap<>();
    sections.forEach(
        (name, section) ->
            names.merge(section.apply(point), name, (first, next) -> first + " or " + next));
    return names;
  }

  boolean has(String name) {
    return sections.containsKey(name);
  }

  /** The section of a beam or a column that an entry names. */
  Function<Point, MemberSection> named(Entry name) {
    return find(
        name,
        section -> section.has(ElasticReader.AREA) && !section.has(ElasticReader.INERTIA),
        "A beam's or a column's section needs an 'inertia'.");
  }

  Function<Point, MemberSection> ofBrace(Entry name) {
    return find(
        name,
        section -> !section.has(ElasticReader.AREA) && !section.get(ELASTIC),
        "A brace must have an elastic section. Give its section an 'area', or 'elastic: true'.");
  }

  private Function<Point, MemberSection> find(Entry name, Predicate<Section> unfit, String fault) {
    Optional<String> found =
        Optional.of(name)
            .filter(entry -> model.has(SECTIONS))
            .flatMap(entry -> entry.oneOf(sections.keySet()));
    found
        .map(model.get(SECTIONS)::get)
        .filter(unfit)
        .ifPresent(section -> name.problem("%s", fault));
    return found.map(sections::get).orElse(point -> new MemberSection.Elastic(1, 1, 1, 1, 1, 1));
  }

  private static Function<Point, Concrete> mix(Section section) {
    Formula strength = section.get(STRENGTH);
    Formula modulus = section.get(MODULUS);
    Formula weight = section.get(WEIGHT);
    Formula tension = section.get(TENSION);
    section
        .entry(MODULUS)
        .require(
            List.of(strength, modulus),
            point -> modulus.at(point) > 50 * strength.at(point),
            "The 'modulus' of concrete is about 1,000 times its 'strength', but here it is 50 times"
                + " or less. Check the units of both.");
    return point ->
        new Concrete(strength.at(point), modulus.at(point), weight.at(point), tension.at(point));
  }

  private static Function<Point, Steel> steel(Section section) {
    Formula strength = section.get(YIELD);
    Formula modulus = section.get(STEEL_MODULUS);
    Formula hardening = section.get(HARDENING);
    return point -> new Steel(strength.at(point), modulus.at(point), hardening.at(point));
  }

  private Function<Point, MemberSection> section(Section section) {
    if (section.has(ElasticReader.AREA)) {
      section
          .find(ELASTIC)
          .filter(elastic -> !elastic)
          .ifPresent(
              wrong ->
                  section
                      .entry(ELASTIC)
                      .problem(
                          "A section that is given by its 'area' is always elastic. Remove"
                              + " 'elastic'."));
      return ElasticReader.read(section);
    }
    List<Key<Formula>> faces = section.has(DIAMETER) ? List.of(DIAMETER) : List.of(WIDTH, DEPTH);
    List<Formula> sizes = faces.stream().map(section::get).toList();
    Function<Point, Concrete> concreteAt = section.find(SECTION_CONCRETE).orElseGet(this::concrete);
    boolean elastic = section.get(ELASTIC);
    if (elastic) {
      BarReader.ignore(section);
    }
    Formula factor = elastic ? section.get(FACTOR) : Formula.standIn(1);
    Optional<Function<Point, Reinforcement>> bars =
        elastic ? Optional.empty() : Optional.of(BarReader.read(section, faces, model.get(STEEL)));
    if (section.has(DIAMETER)) {
      return point ->
          new MemberSection.Round(
              sizes.get(0).at(point),
              concreteAt.apply(point),
              bars.map(bar -> bar.apply(point)),
              factor.at(point));
    }
    Optional<Function<Point, ConcreteSection.Flange>> flange =
        section.find(FLANGE).map(slab -> flange(slab, sizes.get(0), sizes.get(1)));
    return point ->
        new ConcreteSection(
            sizes.get(0).at(point),
            sizes.get(1).at(point),
            concreteAt.apply(point),
            bars.map(bar -> bar.apply(point)),
            factor.at(point),
            flange.map(slab -> slab.apply(point)));
  }

  private static Function<Point, ConcreteSection.Flange> flange(
      Section slab, Formula web, Formula depth) {
    Formula width = slab.get(SLAB_WIDTH);
    Formula thickness = slab.get(SLAB);
    Formula bars = slab.get(SLAB_BARS);
    slab.entry()
        .require(
            List.of(width, thickness, web, depth),
            point -> width.at(point) > web.at(point) && thickness.at(point) < depth.at(point),
            "The flange must be wider than the beam, and its thickness must be less than the depth"
                + " of the beam.");
    return point ->
        new ConcreteSection.Flange(width.at(point), thickness.at(point), bars.at(point));
  }
}
