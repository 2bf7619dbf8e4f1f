package org.isoquake.model.frame;

import static org.isoquake.input.Bound.ANY;
import static org.isoquake.input.Bound.NOT_NEGATIVE;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.formula;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.model.Levels;
import org.isoquake.model.Model;
import org.isoquake.probability.Point;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.FrameSize;
import org.isoquake.structure.Plan;
import org.isoquake.text.Words;

/** The keys of a frame and of its floors. */
final class FrameReader {
  // Such a matrix takes OpenSees 6 GB, and either engine some seconds for each step.
  private static final long MOST_ENTRIES = 250_000_000;

  private static final Keys OFFSET = new Keys();
  private static final Key<Formula> X = OFFSET.optional("x", formula("m", ANY), "0 m", "Along x");
  private static final Key<Formula> Y = OFFSET.optional("y", formula("m", ANY), "0 m", "Along y");

  private static final Keys FLOOR = new Keys();
  private static final Key<Entry> BEAMS =
      FLOOR.required("beams", VALUE, "The name of the beams' section");
  private static final Key<Entry> BEAMS_Y =
      FLOOR.optional("beams_y", VALUE, "That of a two-way frame's beams along y, if it differs");
  private static final Key<Formula> LOAD =
      FLOOR.required(
          "floor_load",
          formula("kN/m2", NOT_NEGATIVE.usually(100, 100e3)),
          "The gravity load besides the members' own weight");
  private static final Key<Section> ECCENTRICITY =
      FLOOR.optional(
          "eccentricity", OFFSET.type(), "How far a two-way frame's floor has its mass moved");

  private static final Keys STOREY = new Keys(Levels.REPEATED, FLOOR);
  private static final Key<Formula> HEIGHT =
      STOREY.required(
          "height", formula("m", POSITIVE.usually(0.3, 30)), "The height from floor to floor");
  private static final Key<Entry> COLUMNS =
      STOREY.required("columns", VALUE, "The name of the columns' section");

  static final Keys KEYS = new Keys(PlanReader.KEYS, SectionReader.KEYS);
  private static final Key<Section> DAMPING =
      KEYS.optional("damping", Levels.DAMPING.type(), "The damping of the members");
  private static final Levels LEVELS =
      new Levels(KEYS, true, STOREY, new Keys(FLOOR, SupportReader.KEYS));

  private final Section model;
  private final Plan plan;
  private final SectionReader sections;
  private int layers;

  FrameReader(Section model) {
    this.model = model;
    this.plan = PlanReader.read(model);
    this.sections = new SectionReader(model);
  }

  FrameModel read() {
    Function<Point, Double> damping = Levels.dampingRatio(model, DAMPING);
    List<Function<Point, FrameLevel>> levels = LEVELS.read(model, this::storey, this::isolation);
    if (layers > 1 || (layers == 1 && levels.size() == 1)) {
      LEVELS
          .entry(model)
          .problem("A frame has at least one storey, and one isolation layer at most.");
    }
    FrameSize size = FrameSize.of(plan, levels.size(), true);
    if (size.entries() > MOST_ENTRIES) {
      LEVELS
          .entry(model)
          .problem(
              "This frame is too large to solve: it has %s, in a band of %s. Their product may be"
                  + " %s million at most. Take fewer bays or storeys, or a shear model.",
              Words.count(size.unknowns(), "unknown"), size.band(), MOST_ENTRIES / 1_000_000);
    }
    return new FrameModel(
        plan, point -> new Frame(plan, Model.each(levels, point), damping.apply(point)));
  }

  private BiFunction<Levels.Slot, Point, FrameLevel> storey(Section storey) {
    Formula height = storey.get(HEIGHT);
    Function<Point, ConcreteSection> columns = sections.named(storey.get(COLUMNS));
    Function<Point, FrameLevel.Floor> floor = floor(storey);
    return (slot, point) ->
        new FrameLevel.Storey(
            slot.number(), slot.part(), height.at(point), columns.apply(point), floor.apply(point));
  }

  private BiFunction<Levels.Slot, Point, FrameLevel> isolation(Section layer) {
    layers++;
    Function<Point, FrameLevel.Floor> floor = floor(layer);
    List<Function<Point, FrameLevel.Support>> bearings = SupportReader.read(layer, plan);
    return (slot, point) ->
        new FrameLevel.Isolation(slot.number(), Model.each(bearings, point), floor.apply(point));
  }

  private Function<Point, FrameLevel.Floor> floor(Section level) {
    Function<Point, ConcreteSection> beams = sections.named(level.get(BEAMS));
    Formula load = level.get(LOAD);
    if (!plan.spatial()) {
      return point ->
          new FrameLevel.Floor(beams.apply(point), beams.apply(point), load.at(point), 0, 0);
    }
    Function<Point, ConcreteSection> beamsY =
        level.find(BEAMS_Y).map(sections::named).orElse(beams);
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
            "The eccentricities, each over the plan's size, may add up to 15% at most; beyond that"
                + " some masses turn negative.");
    return point ->
        new FrameLevel.Floor(
            beams.apply(point),
            beamsY.apply(point),
            load.at(point),
            alongX.at(point),
            alongY.at(point));
  }
}
