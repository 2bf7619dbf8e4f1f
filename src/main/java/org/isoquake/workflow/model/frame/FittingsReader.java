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
      PLACED_AT.required(
          "at", PlanReader.PLACES, "The columns, each given by its grid lines, counted from 1");

  private static final Keys COLUMN_GROUP = new Keys(PLACED_AT);
  private static final Key<Entry> COLUMNS =
      COLUMN_GROUP.required("columns", VALUE, "The name of the section of these columns");
  private static final Keys BEAM_GROUP = new Keys(PLACED_AT);
  private static final Key<Entry> BEAMS =
      BEAM_GROUP.required(
          "beams", VALUE, "The name of the section of the beams between these columns");

  private static final Keys BETWEEN = new Keys();
  private static final Key<Entry> FROM =
      BETWEEN.required(
          "from",
          PlanReader.PLACE,
          "The column at whose base the member starts, given by its grid lines, counted from 1");
  private static final Key<Entry> TO =
      BETWEEN.required("to", PlanReader.PLACE, "The column at whose top the member ends");

  private static final Keys BRACE = new Keys(BETWEEN);
  private static final Key<Entry> SECTION =
      BRACE.required("section", VALUE, "The name of the brace's section, which must be elastic");
  private static final Key<Boolean> CROSSED =
      BRACE.optional(
          "crossed",
          FLAG,
          "false",
          "Whether a second brace on the other diagonal forms an X-brace");

  private static final Keys WALL = new Keys(BETWEEN);
  private static final Key<Formula> THICKNESS =
      WALL.required(
          "thickness", formula("mm", POSITIVE.usually(0.05, 2)), "The thickness of the wall");
  private static final Key<Formula> FACTOR =
      WALL.optional(
          "stiffness_factor",
          ratio(POSITIVE),
          "1",
          "The factor on the elastic modulus of the wall's concrete, to allow for cracking");

  private static final Keys BESIDE = new Keys(PLACED_AT, DeviceReader.OF_DAMPER);
  private static final Key<List<String>> ALONG =
      BESIDE.optional(
          "along",
          choices("x", "y"),
          "The directions in which each location has dampers; by default, every horizontal"
              + " direction of the frame");

  private static final Keys STUB = new Keys();
  private static final Key<Formula> HEIGHT =
      STUB.required(
          "height",
          formula("m", POSITIVE.usually(0.1, 10)),
          "The height from the top of the bearings to the floor");
  private static final Key<Entry> STUB_SECTION =
      STUB.required("columns", VALUE, "The name of the section of these columns");

  static final Keys OF_FLOOR = new Keys();
  static final Key<Entry> OMIT =
      OF_FLOOR.optional(
          "omit_columns",
          PlanReader.PLACES,
          "The columns that are omitted at this level; by default, an isolation layer omits the"
              + " same columns as the storey above");
  private static final Key<Entry> EDGE_BEAMS =
      OF_FLOOR.optional(
          "edge_beams",
          VALUE,
          "The name of the section of the perimeter beams of a three-dimensional frame");
  private static final Key<List<Section>> PLACED_BEAMS =
      OF_FLOOR.optional(
          "placed_beams",
          BEAM_GROUP.type().list(),
          "Beams with a different section, between the specified columns");
  private static final Key<Formula> EDGE_LOAD =
      OF_FLOOR.optional(
          "edge_load",
          formula("kN/m", NOT_NEGATIVE.usually(100, 200e3)),
          "The line load along the perimeter of the floor");

  static final Keys OF_STOREY = new Keys();
  private static final Key<Entry> EDGE =
      OF_STOREY.optional("edge_columns", VALUE, "The name of the section of the perimeter columns");
  private static final Key<Entry> CORNER =
      OF_STOREY.optional("corner_columns", VALUE, "The name of the section of the corner columns");
  private static final Key<List<Section>> PLACED =
      OF_STOREY.optional(
          "placed",
          COLUMN_GROUP.type().list(),
          "Columns with a different section, at the specified locations");
  private static final Key<List<Section>> BRACES =
      OF_STOREY.optional("braces", BRACE.type().list(), "The elastic braces of the storey");
  private static final Key<List<Section>> WALLS =
      OF_STOREY.optional(
          "walls",
          WALL.type().list(),
          "The elastic shear walls of the storey, each between two adjacent columns");
  private static final Key<List<Section>> DIAGONALS =
      OF_STOREY.optional(
          "dampers",
          new Keys(BETWEEN, DeviceReader.OF_DAMPER).type().list(),
          "The diagonal viscous dampers of the storey");

  static final Keys OF_LAYER = new Keys();
  private static final Key<List<Section>> DAMPERS =
      OF_LAYER.optional(
          "dampers",
          BESIDE.type().list(),
          "The viscous dampers in parallel with the specified bearings");
  private static final Key<Function<Point, Spring>> MOAT =
      OF_LAYER.optional(
          "moat",
          DeviceReader.MOAT,
          "A moat wall on each side of the floor; its properties are the totals for one side");
  private static final Key<Section> ABOVE =
      OF_LAYER.optional(
          "columns_above", STUB.type(), "Columns between the bearings and the floor above them");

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
            .problem("No beam joins two of those columns. List every column along the beams.");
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
                        "A wall must be between two adjacent columns. Give one wall for each bay.");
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
