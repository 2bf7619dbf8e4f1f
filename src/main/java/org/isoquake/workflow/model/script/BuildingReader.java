package org.isoquake.workflow.model.script;

import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.UNIT;
import static org.isoquake.input.Values.choice;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.whole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.Type;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.response.ResponseKind;
import org.isoquake.structure.ModelChoice;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserScript;
import org.isoquake.workflow.model.LevelNames;
import org.isoquake.workflow.model.Levels;
import org.isoquake.workflow.model.Model;

/** The keys of a user's building to which isoquake applies ground motions. */
final class BuildingReader {
  private static final Type<Integer> TAG = whole(0, Integer.MAX_VALUE);

  private static final Keys FLOOR = new Keys();
  private static final Key<Integer> NODE =
      FLOOR.required("node", TAG, "The tag of the node that represents the floor");

  private static final Keys STOREY = new Keys(FLOOR);
  private static final Key<Double> HEIGHT =
      STOREY.required(
          "height",
          quantity("m", POSITIVE.usually(0.3, 30)),
          "The storey height, from floor to floor");

  private static final Key<Integer> NODE_BELOW =
      STOREY.optional(
          "node_below",
          TAG,
          "The tag of the node from which the drift is measured, if that is not the floor below or"
              + " the fixed ground");

  private static final Keys LAYER = new Keys(FLOOR);
  private static final Key<List<Integer>> ISOLATORS =
      LAYER.optional("elements", TAG.list(), "The element tags of the isolators");
  private static final Key<List<List<Integer>>> PAIRS =
      LAYER.optional(
          "between",
          TAG.list().list(),
          "The isolators, each given by the tags of its lower and upper nodes");

  private static final Keys QUANTITY = new Keys();
  private static final Key<List<Integer>> NODES =
      QUANTITY.optional(
          "nodes", TAG.list(), "The tags of the nodes to record; give either this or 'elements'");
  private static final Key<List<Integer>> ELEMENTS =
      QUANTITY.optional("elements", TAG.list(), "The tags of the elements to record");
  private static final Key<String> RESPONSE =
      QUANTITY.required(
          "response",
          TEXT,
          "The response type, as an OpenSees recorder takes it, such as disp or 'section 1"
              + " deformation'");
  private static final Key<Integer> FREEDOM =
      QUANTITY.optional(
          "dof", whole(1, 6), "The degree of freedom to record; required with 'nodes'");
  private static final Key<Integer> COLUMN =
      QUANTITY.optional(
          "column",
          whole(1, 1000),
          "1",
          "The column of the element recorder's output, counted from 1");
  private static final Key<String> STATISTIC =
      QUANTITY.optional(
          "statistic",
          choice("peak", "greatest", "least"),
          "peak",
          "The statistic over time: the peak absolute value, the signed maximum or the signed"
              + " minimum");
  private static final Key<Expression> KIND =
      QUANTITY.required(
          "unit",
          UNIT,
          "Any unit with the dimension of the quantity, or 1 if the quantity is dimensionless");

  private static final Keys OF_SOLVER = new Keys();
  private static final List<Key<String>> PARTS =
      Stream.of("constraints", "numberer", "system", "test", "algorithm", "integrator")
          .map(
              part ->
                  OF_SOLVER.optional(part, TEXT, "The arguments of the OpenSees command " + part))
          .toList();

  static final Keys KEYS = new Keys();
  private static final Levels LEVELS = new Levels(KEYS, false, STOREY, LAYER);
  private static final Key<List<Integer>> DIRECTION =
      KEYS.optional(
          "direction",
          whole(1, 3).list(),
          "1",
          "The degree of freedom of the horizontal excitation, or two degrees of freedom for"
              + " bidirectional excitation");
  private static final Key<Integer> VERTICAL =
      KEYS.optional(
          "vertical", whole(1, 3), "The vertical degree of freedom, for vertical excitation");
  static final Key<List<Integer>> SUPPORTS =
      KEYS.optional(
          "supports", TAG.list(), "The tags of the nodes whose reactions add up to the base shear");
  private static final Key<Section> SOLVER =
      KEYS.optional(
          "solver", OF_SOLVER.type(), "The analysis options that replace those of the script");
  static final Key<String> THEN =
      KEYS.optional(
          "then", TEXT, "The commands to run after the script has ended or has been stopped");
  static final Key<Integer> MODEL_NUMBER =
      KEYS.optional(
          "model_number",
          whole(1, Integer.MAX_VALUE),
          "Which of the models that the script builds is the building, counted from 1; by default,"
              + " the one that the script shakes");
  private static final Key<Map<String, Section>> QUANTITIES =
      KEYS.optional(
          "quantities",
          QUANTITY.type().byName(),
          "Additional responses for OpenSees to record, by name");

  private final Section model;
  private final List<Function<Point, UserBuilding.Floor>> floors;
  private final List<Integer> directions;
  private final UserBuilding.Options options;
  private final Map<String, Dimension> dimensions = new HashMap<>();

  /** {@code sizes} gives the size in SI of the model's unit of a dimension. */
  BuildingReader(Section model, ToDoubleFunction<Dimension> sizes) {
    this.model = model;
    LevelNames.assign(LEVELS, model);
    floors =
        LEVELS.read(
            model,
            storey -> floor(storey, storey.get(HEIGHT), List.of(), storey.find(NODE_BELOW)),
            layer -> floor(layer, 0, isolators(layer), Optional.empty()));
    directions = model.get(DIRECTION).isEmpty() ? List.of(1) : model.get(DIRECTION);
    Optional<Integer> vertical = model.find(VERTICAL);
    if (directions.size() > 2
        || Stream.concat(directions.stream(), vertical.stream()).distinct().count()
            < directions.size() + vertical.stream().count()) {
      model
          .entry(DIRECTION)
          .problem(
              "Give one or two different horizontal degrees of freedom in 'direction'. 'vertical'"
                  + " must differ from them.");
    }
    Section solver = model.orDefaults(SOLVER);
    List<UserBuilding.Quantity> quantities = new ArrayList<>();
    model
        .orDefaults(QUANTITIES)
        .forEach((name, section) -> quantities.add(named(name, section, sizes)));
    options =
        new UserBuilding.Options(
            directions.stream().skip(1).findFirst(),
            vertical,
            PARTS.stream()
                .flatMap(part -> solver.find(part).map(words -> part.name() + " " + words).stream())
                .toList(),
            model.find(THEN),
            quantities,
            model.find(MODEL_NUMBER).map(number -> new ModelChoice(number, false)));
    solver
        .findEntry(PARTS.get(3))
        .filter(test -> !test.text().matches("\\w+( +[\\d.eE+-]+){1,2} +\\d{2,}"))
        .ifPresent(
            test ->
                test.problem(
                    "Give the convergence test with its tolerance and its maximum number of"
                        + " iterations (at least 10), as in NormDispIncr 1e-8 50."));
  }

  ScriptModel read(Function<Point, UserScript> script, Optional<FixedBaseReader> fixedBase) {
    List<Integer> supports = model.all(SUPPORTS).stream().distinct().toList();
    fixedBase.ifPresent(reader -> reader.check(Model.allAt(floors, new Point(List.of()))));
    return new ScriptModel(
        point -> {
          UserBuilding alone =
              new UserBuilding(
                  script.apply(point),
                  Model.allAt(floors, point),
                  directions.get(0),
                  supports,
                  options,
                  Optional.empty());
          return alone.withCounterpart(fixedBase.map(reader -> reader.of(alone, point)));
        },
        directions.size(),
        options.vertical().isPresent(),
        dimensions,
        model.entry());
  }

  private UserBuilding.Quantity named(
      String name, Section section, ToDoubleFunction<Dimension> sizes) {
    boolean ofNodes = section.has(NODES);
    Dimension dimension = section.get(KIND).dimension();
    dimensions.put(name, dimension);
    List<Integer> tags = section.get(ofNodes ? NODES : ELEMENTS).stream().distinct().toList();
    if (tags.isEmpty() && section.complete()) {
      section.entry().problem("Name at least one node or element.");
    } else if (!name.matches("\\p{L}\\w*") || ResponseKind.names(name)) {
      section
          .entry()
          .problem(
              "The name of a quantity must be one word, and must differ from the names of the other"
                  + " responses. Rename %s.",
              section.entry().name());
    }
    String response =
        ofNodes
            ? section
                .entry(RESPONSE)
                .oneOf(List.of("disp", "vel", "accel", "reaction"))
                .orElse("disp")
            : section.get(RESPONSE).strip();
    return new UserBuilding.Quantity(
        name,
        ofNodes,
        tags,
        response,
        section.get(ofNodes ? FREEDOM : COLUMN),
        section.get(STATISTIC),
        sizes.applyAsDouble(dimension));
  }

  private static List<UserBuilding.Isolator> isolators(Section layer) {
    if (layer.all(PAIRS).stream().anyMatch(pair -> pair.size() != 2)) {
      layer
          .entry(PAIRS)
          .problem("Give each isolator by its lower and its upper node, as in [[1, 11], [2, 12]].");
    }
    return Stream.concat(layer.all(ISOLATORS).stream().map(List::of), layer.all(PAIRS).stream())
        .map(UserBuilding.Isolator::new)
        .toList();
  }

  private static BiFunction<Levels.Slot, Point, UserBuilding.Floor> floor(
      Section level,
      double height,
      List<UserBuilding.Isolator> isolators,
      Optional<Integer> below) {
    int node = level.get(NODE);
    if (below.equals(Optional.of(node))) {
      level
          .entry(NODE_BELOW)
          .problem(
              "This is the floor's own node, so the drift would be zero. Give the node on which the"
                  + " storey stands.");
    }
    return (slot, point) ->
        new UserBuilding.Floor(slot.number(), slot.part(), node, height, isolators, below);
  }
}
