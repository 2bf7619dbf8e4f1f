package org.isoquake.workflow.model.frame;

import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.FLAG;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.choices;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.ratio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.law.MoatWall;
import org.isoquake.law.Spring;
import org.isoquake.probability.Point;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.Fittings;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.Plan;
import org.isoquake.workflow.model.Model;
import org.isoquake.workflow.model.bearing.DeviceReader;

/** The keys that make a level of a frame differ from a regular one. */
final class FittingsReader {
  private static final Keys PLACED_AT = new Keys();
  private static final Key<Entry> AT =
      PLACED_AT.required("at", PlanReader.PLACES, "Columns, by their grid lines from 1");

  private static final Keys COLUMN_GROUP = new Keys(PLACED_AT);
  private static final Key<Entry> COLUMNS =
      COLUMN_GROUP.required("columns", VALUE, "The name of their section");
  private static final Keys BEAM_GROUP = new Keys(PLACED_AT);
  private static final Key<Entry> BEAMS =
      BEAM_GROUP.required(
          "beams", VALUE, "The name of the section of the beams between those columns");

  private static final Keys BETWEEN = new Keys();
  private static final Key<Entry> FROM =
      BETWEEN.required(
          "from", PlanReader.PLACE, "The column at whose foot it starts, by its grid lines from 1");
  private static final Key<Entry> TO =
      BETWEEN.required("to", PlanReader.PLACE, "The column at whose head it ends");

  private static final Keys BRACE = new Keys(BETWEEN);
  private static final Key<Entry> SECTION =
      BRACE.required("section", VALUE, "The name of its elastic section");
  private static final Key<Boolean> CROSSED =
      BRACE.optional("crossed", FLAG, "false", "Whether a second one crosses it");

  private static final Keys WALL = new Keys(BETWEEN);
  private static final Key<Formula> THICKNESS =
      WALL.required("thickness", formula("mm", POSITIVE.usually(0.05, 2)), "The wall's thickness");
  private static final Key<Formula> FACTOR =
      WALL.optional(
          "stiffness_factor",
          ratio(POSITIVE),
          "1",
          "A factor on its concrete's modulus, for cracking");

  private static final Keys BESIDE = new Keys(PLACED_AT, DeviceReader.OF_DAMPER);
  private static final Key<List<String>> ALONG =
      BESIDE.optional(
          "along", choices("x", "y"), "The directions that each has dampers in; by default all");

  private static final Keys STUB = new Keys();
  private static final Key<Formula> HEIGHT =
      STUB.required(
          "height",
          formula("m", POSITIVE.usually(0.1, 10)),
          "From the bearings' tops to the floor");
  private static final Key<Entry> STUB_SECTION =
      STUB.required("columns", VALUE, "The name of their section");

  static final Keys OF_FLOOR = new Keys();
  static final Key<Entry> OMIT =
      OF_FLOOR.optional(
          "omit_columns",
          PlanReader.PLACES,
          "Columns that this level lacks; a layer has by default those of the storey above");
  private static final Key<Entry> EDGE_BEAMS =
      OF_FLOOR.optional(
          "edge_beams", VALUE, "The section of the beams on a two-way floor's outline");
  private static final Key<List<Section>> PLACED_BEAMS =
      OF_FLOOR.optional("placed_beams", BEAM_GROUP.type().list(), "Beams between named columns");
  private static final Key<Formula> EDGE_LOAD =
      OF_FLOOR.optional(
          "edge_load",
          formula("kN/m", NOT_NEGATIVE.usually(100, 200e3)),
          "A load for each length of the floor's outline");

  static final Keys OF_STOREY = new Keys();
  private static final Key<Entry> EDGE =
      OF_STOREY.optional("edge_columns", VALUE, "The section of the columns on the outline");
  private static final Key<Entry> CORNER =
      OF_STOREY.optional("corner_columns", VALUE, "The section of the columns at corners");
  private static final Key<List<Section>> PLACED =
      OF_STOREY.optional("placed", COLUMN_GROUP.type().list(), "The sections of named columns");
  private static final Key<List<Section>> BRACES =
      OF_STOREY.optional("braces", BRACE.type().list(), "Elastic braces");
  private static final Key<List<Section>> WALLS =
      OF_STOREY.optional(
          "walls", WALL.type().list(), "Elastic walls, each between two neighbouring columns");
  private static final Key<List<Section>> DIAGONALS =
      OF_STOREY.optional(
          "dampers",
          new Keys(BETWEEN, DeviceReader.OF_DAMPER).type().list(),
          "Viscous dampers on diagonals");

  static final Keys OF_LAYER = new Keys();
  private static final Key<List<Section>> DAMPERS =
      OF_LAYER.optional("dampers", BESIDE.type().list(), "Viscous dampers beside named bearings");
  private static final Key<Function<Point, Spring>> MOAT =
      OF_LAYER.optional(
          "moat",
          DeviceReader.MOAT,
          "A wall on each side of the floor, with the values of one whole side");
  private static final Key<Section> ABOVE =
      OF_LAYER.optional("columns_above", STUB.type(), "Columns from the bearings up to the floor");

  private final Section level;
  private final List<Plan.Crossing> omitted;
  private final Plan plan;
  private final SectionReader sections;

  FittingsReader(Section level, Plan whole, List<Plan.Crossing> omitted, SectionReader sections) {
    this.level = level;
    this.omitted = omitted;
    this.sections = sections;
    plan = whole.without(omitted);
  }

  /** A {@code bare} storey has no floor. */
  Function<Point, Fittings> ofStorey(boolean bare) {
    List<Function<Point, Fittings.Member>> columns = new ArrayList<>();
    PlanReader.byPlace(
            plan,
            level.find(CORNER).map(sections::named),
            level.find(EDGE).map(sections::named),
            level.all(PLACED),
            AT,
            group -> sections.named(group.get(COLUMNS)))
        .forEach(
            (at, section) ->
                columns.add(point -> new Fittings.Member(at, at, section.apply(point))));
    List<Function<Point, Fittings.Member>> beams = bare ? List.of() : beams();
    Optional<Formula> edgeLoad = bare ? Optional.empty() : level.find(EDGE_LOAD);
    List<Function<Point, Fittings.Member>> braces =
        level.all(BRACES).stream().flatMap(this::braces).toList();
    List<Function<Point, Fittings.Wall>> walls =
        level.all(WALLS).stream().flatMap(wall -> wall(wall).stream()).toList();
    List<Function<Point, Fittings.Damper>> dampers = new ArrayList<>();
    for (Section damper : level.all(DIAGONALS)) {
      Function<Point, Spring> law = DeviceReader.damper(damper);
      ends(damper)
          .ifPresent(
              ends ->
                  dampers.add(
                      point -> new Fittings.Damper(ends.get(0), ends.get(1), 0, law.apply(point))));
    }
    return point ->
        new Fittings(
            omitted,
            Model.allAt(columns, point),
            Model.allAt(beams, point),
            Model.allAt(braces, point),
            Model.allAt(walls, point),
            Model.allAt(dampers, point),
            edgeLoad.map(load -> load.at(point)),
            bare,
            Optional.empty(),
            Optional.empty());
  }

  Function<Point, Fittings> ofLayer() {
    List<Function<Point, Fittings.Member>> beams = beams();
    Optional<Formula> edgeLoad = level.find(EDGE_LOAD);
    List<Function<Point, Fittings.Damper>> dampers = new ArrayList<>();
    for (Section group : level.all(DAMPERS)) {
      Function<Point, Spring> law = DeviceReader.damper(group);
      List<String> ways =
          plan.spatial() ? group.find(ALONG).orElse(List.of("x", "y")) : List.of("x");
      for (Plan.Crossing at : PlanReader.crossings(group.get(AT), plan)) {
        ways.forEach(
            way ->
                dampers.add(
                    point ->
                        new Fittings.Damper(at, at, way.equals("x") ? 0 : 1, law.apply(point))));
      }
    }
    Optional<Function<Point, Spring>> moat = level.find(MOAT);
    Optional<Function<Point, Fittings.Stub>> above =
        level
            .find(ABOVE)
            .map(
                stub -> {
                  Formula height = stub.get(HEIGHT);
                  Function<Point, MemberSection> section = sections.named(stub.get(STUB_SECTION));
                  return point -> new Fittings.Stub(height.at(point), section.apply(point));
                });
    return point ->
        new Fittings(
            omitted,
            List.of(),
            Model.allAt(beams, point),
            List.of(),
            List.of(),
            Model.allAt(dampers, point),
            edgeLoad.map(load -> load.at(point)),
            false,
            moat.map(wall -> (MoatWall) wall.apply(point)),
            above.map(stub -> stub.apply(point)));
  }

  private List<Function<Point, Fittings.Member>> beams() {
    List<Plan.Crossing> columns = plan.columns();
    List<Plan.Span> spans =
        level.has(EDGE_BEAMS) || level.has(PLACED_BEAMS) ? plan.spans() : List.of();
    Map<Plan.Span, Function<Point, MemberSection>> chosen = new LinkedHashMap<>();
    if (plan.spatial()) {
      level
          .find(EDGE_BEAMS)
          .map(sections::named)
          .ifPresent(
              section ->
                  spans.stream()
                      .filter(Plan.Span::onOutline)
                      .forEach(span -> chosen.put(span, section)));
    }
    for (Section group : level.all(PLACED_BEAMS)) {
      List<Plan.Crossing> named = PlanReader.crossings(group.get(AT), plan);
      Function<Point, MemberSection> section = sections.named(group.get(BEAMS));
      List<Plan.Span> between =
          spans.stream()
              .filter(
                  span ->
                      named.contains(columns.get(span.from()))
                          && named.contains(columns.get(span.to())))
              .toList();
      between.forEach(span -> chosen.put(span, section));
      if (between.isEmpty()) {
        group
            .entry()
            .problem("No beam joins two of those columns. Name each column along the beams.");
      }
    }
    return chosen.entrySet().stream()
        .<Function<Point, Fittings.Member>>map(
            entry ->
                point ->
                    new Fittings.Member(
                        columns.get(entry.getKey().from()),
                        columns.get(entry.getKey().to()),
                        entry.getValue().apply(point)))
        .toList();
  }

  private Stream<Function<Point, Fittings.Member>> braces(Section brace) {
    Function<Point, MemberSection> section = sections.ofBrace(brace.get(SECTION));
    int count = brace.get(CROSSED) ? 2 : 1;
    return ends(brace).stream()
        .flatMap(
            ends ->
                IntStream.range(0, count)
                    .mapToObj(
                        foot ->
                            point ->
                                new Fittings.Member(
                                    ends.get(foot), ends.get(1 - foot), section.apply(point))));
  }

  private Optional<Function<Point, Fittings.Wall>> wall(Section wall) {
    Formula thickness = wall.get(THICKNESS);
    Formula factor = wall.get(FACTOR);
    Function<Point, ConcreteSection.Concrete> concrete = sections.concrete();
    return ends(wall)
        .map(
            ends -> {
              if (Math.abs(ends.get(0).i() - ends.get(1).i())
                      + Math.abs(ends.get(0).j() - ends.get(1).j())
                  != 1) {
                wall.entry()
                    .problem(
                        "A wall stands between two neighbouring columns. Give one for each bay.");
              }
              return point ->
                  new Fittings.Wall(
                      ends.get(0),
                      ends.get(1),
                      thickness.at(point),
                      factor.at(point) * concrete.apply(point).modulus(),
                      concrete.apply(point).unitWeight());
            });
  }

  private Optional<List<Plan.Crossing>> ends(Section member) {
    List<Plan.Crossing> ends =
        Stream.of(FROM, TO)
            .flatMap(key -> PlanReader.crossing(member.get(key), plan).stream())
            .toList();
    if (ends.size() == 2 && ends.get(0).equals(ends.get(1))) {
      member.entry().problem("'from' and 'to' must be two different columns.");
    }
    return Optional.of(ends).filter(both -> both.stream().distinct().count() == 2);
  }
}
