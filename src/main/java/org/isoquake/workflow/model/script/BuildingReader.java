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
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserScript;
import org.isoquake.workflow.model.Levels;
import org.isoquake.workflow.model.Model;

/** The keys of a user's building that isoquake shakes. */
final class BuildingReader {
  private static final Type<Integer> TAG = whole(0, Integer.MAX_VALUE);

  private static final Keys FLOOR = new Keys();
  private static final Key<Integer> NODE =
      FLOOR.required("node", TAG, "The tag of the floor's node");

  private static final Keys STOREY = new Keys(FLOOR);
  private static final Key<Double> HEIGHT =
      STOREY.required(
          "height", quantity("m", POSITIVE.usually(0.3, 30)), "The height from floor to floor");

  private static final Keys LAYER = new Keys(FLOOR);
  private static final Key<List<Integer>> ISOLATORS =
      LAYER.optional("elements", TAG.list(), "The isolators, by their elements");
  private static final Key<List<List<Integer>>> PAIRS =
      LAYER.optional(
          "between", TAG.list().list(), "The isolators, each by its lower and its upper node");

  private static final Keys QUANTITY = new Keys();
  private static final Key<List<Integer>> NODES =
      QUANTITY.optional("nodes", TAG.list(), "The nodes to record");
  private static final Key<List<Integer>> ELEMENTS =
      QUANTITY.optional("elements", TAG.list(), "The elements to record");
  private static final Key<String> RESPONSE =
      QUANTITY.required(
          "response", TEXT, "As a recorder takes it, such as disp or 'section 1 deformation'");
  private static final Key<Integer> FREEDOM =
      QUANTITY.optional("dof", whole(1, 6), "The nodes' degree of freedom");
  private static final Key<Integer> COLUMN =
      QUANTITY.optional("column", whole(1, 1000), "1", "Which of an element's numbers");
  private static final Key<String> STATISTIC =
      QUANTITY.optional(
          "statistic",
          choice("peak", "greatest", "least"),
          "peak",
          "The peak absolute value, or an extreme with its sign");
  private static final Key<Expression> KIND =
      QUANTITY.required("unit", UNIT, "Any unit of its dimension, or 1");

  private static final Keys OF_SOLVER = new Keys();
  private static final List<Key<String>> PARTS =
      Stream.of("constraints", "numberer", "system", "test", "algorithm", "integrator")
          .map(part -> OF_SOLVER.optional(part, TEXT, "The words after OpenSees's command " + part))
          .toList();

  static final Keys KEYS = new Keys();
  private static final Levels LEVELS = new Levels(KEYS, false, STOREY, LAYER);
  private static final Key<List<Integer>> DIRECTION =
      KEYS.optional(
          "direction",
          whole(1, 3).list(),
          "1",
          "The degree of freedom that is shaken, or two for a pair of components");
  private static final Key<Integer> VERTICAL =
      KEYS.optional(
          "vertical", whole(1, 3), "The degree of freedom that points up, for vertical shaking");
  static final Key<List<Integer>> SUPPORTS =
      KEYS.optional("supports", TAG.list(), "The nodes whose reactions make the base shear");
  private static final Key<Section> SOLVER =
      KEYS.optional("solver", OF_SOLVER.type(), "What to use in place of the script's own solver");
  static final Key<String> THEN =
      KEYS.optional("then", TEXT, "Commands to run once the script has ended or been stopped");
  private static final Key<Map<String, Section>> QUANTITIES =
      KEYS.optional(
          "quantities",
          QUANTITY.type().byName(),
          "Further responses that OpenSees records, by name");

  private final Section model;
  private final List<Function<Point, UserBuilding.Floor>> floors;
  private final List<Integer> directions;
  private final UserBuilding.Options options;
  private final Map<String, Dimension> dimensions = new HashMap<>();

  /** {@code sizes} gives the size in SI of the model's unit of a dimension. */
  BuildingReader(Section model, ToDoubleFunction<Dimension> sizes) {
    this.model = model;
    floors =
        LEVELS.read(
            model,
            storey -> floor(storey, storey.get(HEIGHT), List.of()),
            layer -> floor(layer, 0, isolators(layer)));
    directions = model.get(DIRECTION).isEmpty() ? List.of(1) : model.get(DIRECTION);
    Optional<Integer> vertical = model.find(VERTICAL);
    if (directions.size() > 2
        || Stream.concat(directions.stream(), vertical.stream()).distinct().count()
            < directions.size() + vertical.stream().count()) {
      model
          .entry(DIRECTION)
          .problem("Give one or two different horizontal directions, and another for 'vertical'.");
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
            quantities);
    solver
        .findEntry(PARTS.get(3))
        .filter(test -> !test.text().matches("\\w+( +[\\d.eE+-]+){1,2} +\\d{2,}"))
        .ifPresent(
            test ->
                test.problem(
                    "Give a test with its tolerance and its iterations, as in NormDispIncr 1e-8"
                        + " 50."));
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
          return new UserBuilding(
              alone.script(),
              alone.floors(),
              alone.direction(),
              supports,
              options,
              fixedBase.map(reader -> reader.of(alone, point)));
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
              "A quantity's name is one word, and not that of another response. Rename %s.",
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
      Section level, double height, List<UserBuilding.Isolator> isolators) {
    int node = level.get(NODE);
    return (slot, point) ->
        new UserBuilding.Floor(slot.number(), slot.part(), node, height, isolators);
  }
}
