package org.isoquake.study.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.structure.Bearing;
import org.isoquake.structure.ConcreteSection;
import org.isoquake.structure.Frame;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.FrameSize;
import org.isoquake.structure.Plan;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Formula;
import org.isoquake.study.file.Section;

/** Reads a model of {@code type: frame}. */
final class FrameReader {
  private static final int MOST_COLUMNS = 999;
  // Such a matrix takes OpenSees 6 GB, and either engine some seconds for each step.
  private static final long MOST_ENTRIES = 250_000_000;
  private static final double USUAL_VERTICAL_STIFFNESS = 1e10;

  private final Section model;
  private final Plan plan;
  private final SectionReader sections;
  private int layers;

  FrameReader(Section model) {
    this.model = model;
    this.plan = plan(model);
    this.sections = new SectionReader(model);
  }

  Function<Point, Frame> read() {
    Formula damping =
        ModelReader.dampingRatio(model, model.optional("damping").map(Entry::section));
    Entry list = model.required("levels");
    List<Function<Point, FrameLevel>> levels = Levels.read(list, this::storey, this::isolation);
    if (layers > 1 || (layers == 1 && levels.size() == 1)) {
      list.problem("A frame has at least one storey, and one isolation layer at most.");
    }
    FrameSize size = FrameSize.of(plan, levels.size(), true);
    if (size.entries() > MOST_ENTRIES) {
      list.problem(
          String.format(
              Locale.ROOT,
              "This frame is too large to solve: it has %,d unknowns, in a band of %,d. Their"
                  + " product may be %,d at most. Take fewer bays or storeys, or a shear model.",
              size.unknowns(),
              size.band(),
              MOST_ENTRIES));
    }
    return point -> new Frame(plan, ModelReader.at(levels, point), damping.at(point));
  }

  private static Plan plan(Section model) {
    Section bays = model.required("bays").section();
    Function<Entry, List<Double>> lengths =
        list ->
            list.items().stream()
                .map(bay -> bay.quantity(Dimension.LENGTH, Bound.POSITIVE))
                .toList();
    List<Double> alongX =
        Optional.of(lengths.apply(bays.required("x")))
            .filter(list -> !list.isEmpty())
            .orElse(List.of(1.0));
    List<Double> alongY = bays.optional("y").map(lengths).orElse(List.of());
    long crossings = (alongX.size() + 1L) * (alongY.size() + 1);
    if (crossings > MOST_COLUMNS) {
      throw bays.entry()
          .failure(
              "A frame may have " + MOST_COLUMNS + " columns at most; this has " + crossings + ".");
    }
    if (bays.optional("y").isEmpty()) {
      return new Plan(
          alongX,
          alongY,
          model.required("tributary_width").quantity(Dimension.LENGTH, Bound.POSITIVE),
          List.of(),
          false);
    }
    boolean oneWay =
        model
            .optional("slabs")
            .flatMap(entry -> entry.choice(List.of("two-way", "onto-x-beams")))
            .filter("onto-x-beams"::equals)
            .isPresent();
    Plan whole = new Plan(alongX, alongY, 0, List.of(), oneWay);
    Optional<Entry> omit = model.optional("omit_columns");
    Plan plan =
        new Plan(
            alongX, alongY, 0, omit.map(list -> crossings(list, whole)).orElse(List.of()), oneWay);
    if (plan.columns().isEmpty()
        || plan.columns().stream().anyMatch(column -> plan.slabsAt(column) == 0)) {
      omit.ifPresent(
          entry -> entry.problem("That leaves a column which no slab touches. Omit it too."));
      return whole;
    }
    return plan;
  }

  /** Columns by their grid lines from 1: [i, j] each, or in a plane frame just i. */
  private static List<Plan.Crossing> crossings(Entry list, Plan plan) {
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
      Plan.Crossing crossing =
          new Plan.Crossing(
              lines.get(0).integer(1, plan.baysX().size() + 1) - 1,
              plan.spatial() ? lines.get(1).integer(1, plan.baysY().size() + 1) - 1 : 0);
      if (plan.omitted().contains(crossing)) {
        item.problem("That column is omitted, and has no bearing.");
      }
      crossings.add(crossing);
    }
    return crossings;
  }

  private BiFunction<Levels.Slot, Point, FrameLevel> storey(Section storey) {
    Formula height = storey.required("height").formula(Dimension.LENGTH, Bound.POSITIVE);
    Function<Point, ConcreteSection> columns = sections.named(storey.required("columns"));
    Function<Point, FrameLevel.Floor> floor = floor(storey);
    return (slot, point) ->
        new FrameLevel.Storey(
            slot.number(), slot.part(), height.at(point), columns.apply(point), floor.apply(point));
  }

  private Function<Point, FrameLevel.Floor> floor(Section level) {
    Function<Point, ConcreteSection> beams = sections.named(level.required("beams"));
    Formula load = level.required("floor_load").formula(Dimension.STRESS, Bound.NOT_NEGATIVE);
    if (!plan.spatial()) {
      return point ->
          new FrameLevel.Floor(beams.apply(point), beams.apply(point), load.at(point), 0, 0);
    }
    Function<Point, ConcreteSection> beamsY =
        level.optional("beams_y").map(sections::named).orElse(beams);
    Section eccentricity = level.subsection("eccentricity");
    Formula alongX = eccentricity.formula("x", Dimension.LENGTH, Bound.ANY, 0);
    Formula alongY = eccentricity.formula("y", Dimension.LENGTH, Bound.ANY, 0);
    double length = plan.baysX().stream().mapToDouble(bay -> bay).sum();
    double width = plan.baysY().stream().mapToDouble(bay -> bay).sum();
    eccentricity
        .entry()
        .require(
            List.of(alongX, alongY),
            point ->
                Math.abs(alongX.at(point)) / length + Math.abs(alongY.at(point)) / width <= 0.15,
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

  private BiFunction<Levels.Slot, Point, FrameLevel> isolation(Section layer) {
    layers++;
    Function<Point, FrameLevel.Floor> floor = floor(layer);
    Optional<Function<Point, FrameLevel.Support>> usual =
        layer.optional("bearing").map(FrameReader::support);
    Optional<Function<Point, FrameLevel.Support>> edge =
        layer.optional("edge_bearing").map(FrameReader::support);
    Optional<Function<Point, FrameLevel.Support>> corner =
        layer.optional("corner_bearing").map(FrameReader::support);
    Map<Plan.Crossing, Function<Point, FrameLevel.Support>> placed = new HashMap<>();
    for (Entry item : layer.optional("placed").map(Entry::items).orElse(List.of())) {
      Section group = item.section();
      Function<Point, FrameLevel.Support> bearing = support(group.required("bearing"));
      for (Plan.Crossing column : crossings(group.required("at"), plan)) {
        if (placed.put(column, bearing) != null) {
          item.problem("A column is given two bearings. Name it once.");
        }
      }
    }
    List<Function<Point, FrameLevel.Support>> bearings =
        plan.columns().stream()
            .map(
                column ->
                    Optional.ofNullable(placed.get(column))
                        .or(() -> corner.filter(bearing -> plan.slabsAt(column) == 1))
                        .or(() -> edge.filter(bearing -> plan.slabsAt(column) < 4))
                        .or(() -> usual)
                        .orElseGet(() -> support(layer.required("bearing"))))
            .toList();
    return (slot, point) ->
        new FrameLevel.Isolation(
            slot.number(), ModelReader.at(bearings, point), floor.apply(point));
  }

  private static Function<Point, FrameLevel.Support> support(Entry entry) {
    Section bearing = entry.section();
    Formula vertical =
        bearing.formula(
            "vertical_stiffness", Dimension.STIFFNESS, Bound.POSITIVE, USUAL_VERTICAL_STIFFNESS);
    Formula rotational =
        bearing
            .optional("rotational_stiffness")
            .map(
                given ->
                    given.formula(
                        Dimension.FORCE.times(Dimension.LENGTH), Bound.NOT_NEGATIVE, "kN m/rad"))
            .orElse(Formula.of(0));
    Optional<Formula> diameter =
        bearing.optional("diameter").map(given -> given.formula(Dimension.LENGTH, Bound.POSITIVE));
    Optional<Formula> rubber =
        bearing
            .optional("rubber_thickness")
            .map(given -> given.formula(Dimension.LENGTH, Bound.POSITIVE));
    Function<Point, Bearing> law = BearingReader.readOne(bearing);
    return point ->
        new FrameLevel.Support(
            law.apply(point),
            vertical.at(point),
            rotational.at(point),
            diameter.map(value -> value.at(point)),
            rubber.map(value -> value.at(point)));
  }
}
