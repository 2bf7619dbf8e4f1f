package org.isoquake.workflow.model.frame;

import static org.isoquake.input.Bound.ANY;
import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.ratio;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.isoquake.input.Bound;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.structure.Fittings;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.FrameSize;
import org.isoquake.structure.MemberSection;
import org.isoquake.structure.Plan;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.LevelNames;
import org.isoquake.workflow.model.Levels;
import org.isoquake.workflow.model.Model;

/** The keys of a frame and of its floors. */
final class FrameReader {
  // Such a matrix takes OpenSees 6 GB, and either engine some seconds for each step.
  private static final long MOST_ENTRIES = 250_000_000;

  private static final Keys OFFSET = new Keys();
  private static final Key<Formula> X =
      OFFSET.optional("x", formula("m", ANY), "0 m", "The eccentricity along x");
  private static final Key<Formula> Y =
      OFFSET.optional("y", formula("m", ANY), "0 m", "The eccentricity along y");

  private static final Keys FLOOR = new Keys(FittingsReader.OF_FLOOR);
  private static final Key<Entry> BEAMS =
      FLOOR.required(
          "beams",
          VALUE,
          "The name of the section of the beams, or none for a storey whose columns directly"
              + " support bearings");
  private static final Key<Entry> BEAMS_Y =
      FLOOR.optional(
          "beams_y",
          VALUE,
          "The name of the section of the beams along y in a three-dimensional frame; by default,"
              + " the same as 'beams'");
  private static final Key<Formula> LOAD =
      FLOOR.optional(
          "floor_load",
          formula("kN/m2", NOT_NEGATIVE.usually(100, 100e3)),
          "The gravity load on the floor, excluding the self-weight of the members; required unless"
              + " 'beams' is none");
  private static final Key<Section> ECCENTRICITY =
      FLOOR.optional(
          "eccentricity",
          OFFSET.type(),
          "The mass eccentricity of the floor in a three-dimensional frame");

  private static final Keys STOREY = new Keys(Levels.REPEATED, FLOOR, FittingsReader.OF_STOREY);
  private static final Key<Formula> HEIGHT =
      STOREY.required(
          "height",
          formula("m", POSITIVE.usually(0.3, 30)),
          "The storey height, from floor to floor");
  private static final Key<Entry> COLUMNS =
      STOREY.required("columns", VALUE, "The name of the section of the columns");

  static final Keys KEYS = new Keys(PlanReader.KEYS, SectionReader.KEYS);
  private static final Key<Section> DAMPING =
      KEYS.optional("damping", Levels.DAMPING.type(), "The inherent damping of the members");
  private static final Key<Formula> ANGLE =
      KEYS.optional(
          "angle",
          ratio(Bound.between(-6.3, 6.3)),
          "The angle of incidence for a three-dimensional frame, anticlockwise from x to the first"
              + " ground-motion component, such as 30 deg");
  private static final Key<String> INERTIA =
      KEYS.optional(
          "floor_inertia",
          choice("joints", "slab"),
          "joints",
          "The source of a floor's rotational inertia in a three-dimensional frame: the lumped"
              + " masses at the joints, or the distributed mass of the slab");
  private static final Levels LEVELS =
      new Levels(KEYS, true, STOREY, new Keys(FLOOR, SupportReader.KEYS, FittingsReader.OF_LAYER));

  private final Section model;
  private final Plan plan;
  private final SectionReader sections;
  private final IdentityHashMap<Section, List<Plan.Crossing>> omissions = new IdentityHashMap<>();
  private int layers;

  FrameReader(Section model) {
    this.model = model;
    this.plan = PlanReader.read(model);
    this.sections = new SectionReader(model);
  }

  FrameModel read() {
    Function<Point, Double> damping = Levels.dampingRatio(model, DAMPING);
    LevelNames.assign(LEVELS, model);
    List<Function<Point, FrameLevel>> levels = LEVELS.read(model, this::storey, this::isolation);
    if (layers > 1 || (layers == 1 && levels.size() == 1)) {
      LEVELS
          .entry(model)
          .problem(
              "A frame must have at least one storey, and may have one isolation layer at most.");
    }
    FrameSize size = FrameSize.of(plan, levels.size(), true);
    if (size.entries() > MOST_ENTRIES) {
      LEVELS
          .entry(model)
          .problem(
              "This frame is too large to solve: it has %s and a bandwidth of %s, and their product"
                  + " may be %s million at most. Use fewer bays or storeys, or a shear model.",
              Words.count(size.unknowns(), "unknown"), size.band(), MOST_ENTRIES / 1_000_000);
    }
    Formula angle =
        (plan.spatial() ? model.find(ANGLE) : Optional.<Formula>empty()).orElse(Formula.standIn(0));
    if (!angle.isZero() && model.entry(ANGLE).text().matches("[-+\\d.e]+")) {
      model.entry(ANGLE).problem("'angle' needs a unit, as in 30 deg.");
    }
    boolean slabs = plan.spatial() && model.get(INERTIA).equals("slab");
    Function<Point, Frame> building =
        point ->
            new Frame(
                plan, Model.allAt(levels, point), damping.apply(point), angle.at(point), slabs);
    requireStanding(building.apply(model.entry().study().median()));
    return new FrameModel(plan, building, sections::names);
  }

  private void requireStanding(Frame frame) {
    for (int level = 0; level < frame.levels().size(); level++) {
      int number = level + 1;
      List<Plan.Crossing> below = frame.planOf(Math.max(0, level - 1)).columns();
      frame.planOf(level).columns().stream()
          .filter(at -> !below.contains(at))
          .findFirst()
          .ifPresent(
              at ->
                  LEVELS
                      .entry(model)
                      .problem(
                          "The column at %s of level %s has no support, because level %s omits that"
                              + " column. Omit it from every level above too.",
                          PlanReader.name(at, plan), number, number - 1));
      if (frame.levels().get(level).fittings().bare()
          && !(number < frame.levels().size()
              && frame.levels().get(number) instanceof FrameLevel.Isolation
              && frame.planOf(number).columns().equals(frame.planOf(level).columns()))) {
        LEVELS
            .entry(model)
            .problem(
                "Level %s has no beams, so an isolation layer must follow it with a bearing on each"
                    + " of its columns.",
                number);
      }
    }
  }

  private BiFunction<Levels.Slot, Point, FrameLevel> storey(Section storey) {
    Formula height = storey.get(HEIGHT);
    Function<Point, MemberSection> columns = sections.named(storey.get(COLUMNS));
    boolean bare = storey.get(BEAMS).plain().equals("none") && !sections.has("none");
    Function<Point, FrameLevel.Floor> floor =
        bare
            ? point -> new FrameLevel.Floor(columns.apply(point), columns.apply(point), 0, 0, 0)
            : floor(storey);
    Function<Point, Fittings> fittings =
        new FittingsReader(storey, plan, omitted(storey), sections).ofStorey(bare);
    return (slot, point) ->
        new FrameLevel.Storey(
            slot.number(),
            slot.part(),
            height.at(point),
            columns.apply(point),
            floor.apply(point),
            fittings.apply(point));
  }

  private BiFunction<Levels.Slot, Point, FrameLevel> isolation(Section layer) {
    layers++;
    List<Plan.Crossing> omitted =
        omitted(
            layer.has(FittingsReader.OMIT)
                ? layer
                : LEVELS.storeyAbove(model, layer).orElse(layer));
    Function<Point, FrameLevel.Floor> floor = floor(layer);
    List<Function<Point, FrameLevel.Support>> bearings =
        SupportReader.read(layer, plan.without(omitted));
    Function<Point, Fittings> fittings =
        new FittingsReader(layer, plan, omitted, sections).ofLayer();
    return (slot, point) ->
        new FrameLevel.Isolation(
            slot.number(), Model.allAt(bearings, point), floor.apply(point), fittings.apply(point));
  }

  /** None, where they would leave no floor. */
  private List<Plan.Crossing> omitted(Section level) {
    return omissions.computeIfAbsent(
        level,
        key ->
            level
                .find(FittingsReader.OMIT)
                .map(
                    entry -> {
                      List<Plan.Crossing> gone =
                          PlanReader.crossings(
                              entry, new Plan(plan.baysX(), plan.baysY(), 0, List.of(), false));
                      Plan left = plan.without(gone);
                      Optional<String> fault =
                          left.columns().isEmpty()
                              ? Optional.of("no column")
                              : left.apart()
                                  .map(
                                      at ->
                                          "the floor in two pieces: no beams join the column at "
                                              + PlanReader.name(at, plan)
                                              + " to that at "
                                              + PlanReader.name(left.columns().get(0), plan))
                                  .or(
                                      () ->
                                          left.columns().stream()
                                              .filter(at -> left.slabsAt(at) == 0)
                                              .findFirst()
                                              .map(
                                                  at ->
                                                      "the column at "
                                                          + PlanReader.name(at, plan)
                                                          + " with no slab. Omit it too"));
                      fault.ifPresent(
                          text -> entry.problem("Omitting these columns leaves %s.", text));
                      return fault.isPresent() ? List.<Plan.Crossing>of() : gone;
                    })
                .orElse(List.of()));
  }

  private Function<Point, FrameLevel.Floor> floor(Section level) {
    Function<Point, MemberSection> beams = sections.named(level.get(BEAMS));
    Formula load = level.get(LOAD);
    if (!plan.spatial()) {
      return point ->
          new FrameLevel.Floor(beams.apply(point), beams.apply(point), load.at(point), 0, 0);
    }
    Function<Point, MemberSection> beamsY = level.find(BEAMS_Y).map(sections::named).orElse(beams);
    Section offset = level.orDefaults(ECCENTRICITY);
    Formula alongX = offset.get(X);
    Formula alongY = offset.get(Y);
    Plan.Crossing far = new Plan.Crossing(plan.baysX().size(), plan.baysY().size());
    offset
        .entry()
        .require(
            List.of(alongX, alongY),
            point ->
                Math.abs(alongX.at(point)) / plan.x(far) + Math.abs(alongY.at(point)) / plan.y(far)
                    <= 0.15,
            "The eccentricities, each divided by the plan dimension in its direction, may add up to"
                + " 15% at most. Larger values would make some nodal masses negative.");
    return point ->
        new FrameLevel.Floor(
            beams.apply(point),
            beamsY.apply(point),
            load.at(point),
            alongX.at(point),
            alongY.at(point));
  }
}
