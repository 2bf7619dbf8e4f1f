package org.isoquake.model.script;

import static org.isoquake.input.Bound.ANY;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.FILE;
import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.UNIT;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.quantity;
import static org.isoquake.input.Values.whole;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.StudyFile;
import org.isoquake.model.Levels;
import org.isoquake.model.Model;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.structure.TclBuilding;
import org.isoquake.structure.TclProgram;
import org.isoquake.structure.UserScript;

/** The keys of a user's own model. */
final class ScriptReader {
  private static final Keys OF_UNITS = new Keys();
  private static final Key<Double> LENGTH =
      OF_UNITS.required("length", quantity("m", POSITIVE), "The script's unit of length");
  private static final Key<Double> FORCE =
      OF_UNITS.required("force", quantity("kN", POSITIVE), "The script's unit of force");

  private static final Keys FLOOR = new Keys();
  private static final Key<Integer> NODE =
      FLOOR.required("node", whole(0, Integer.MAX_VALUE), "The tag of the floor's node");
  private static final Keys STOREY = new Keys(FLOOR);
  private static final Key<Double> HEIGHT =
      STOREY.required(
          "height", quantity("m", POSITIVE.usually(0.3, 30)), "The height from floor to floor");

  static final Keys KEYS = new Keys();
  private static final Key<Optional<Path>> SCRIPT =
      KEYS.required("script", FILE, "The script that builds the model");
  private static final Key<Optional<Path>> FOLDER =
      KEYS.optional("folder", FILE, "The folder that each run gets a copy of, if not the script's");
  private static final Key<Section> UNITS =
      KEYS.required("units", OF_UNITS.type(), "The script's units; time is in seconds");
  private static final Key<Map<String, Entry>> PARAMETERS =
      KEYS.optional(
          "parameters",
          VALUE.byName(),
          "What the script is given, if not every variable by its name");
  private static final Levels LEVELS = new Levels(KEYS, false, STOREY, FLOOR);
  private static final Key<Integer> DIRECTION =
      KEYS.optional(
          "direction", whole(1, 3), "1", "The degree of freedom that is shaken, without 'outputs'");
  private static final Key<List<Integer>> SUPPORTS =
      KEYS.optional(
          "supports",
          NODE.type().list(),
          "The nodes whose reactions make the base shear, without 'outputs'");
  private static final Key<Map<String, Expression>> OUTPUTS =
      KEYS.optional(
          "outputs",
          either(Entry::isMapping, UNIT.byName(), TEXT.list().readBy(ScriptReader::plainOutputs)),
          "What a script that does its own analysis writes to results.out, with units");
  private static final Key<Optional<Path>> POSTPROCESSOR =
      KEYS.optional("postprocessor", FILE, "A script that writes the 'outputs' afterwards");

  private final Section model;
  private final StudyFile file;
  private final double metre;
  private final double newton;

  ScriptReader(Section model) {
    this.model = model;
    file = model.entry().study();
    metre = model.get(UNITS).get(LENGTH);
    newton = model.get(UNITS).get(FORCE);
  }

  ScriptModel read() {
    Optional<Path> script = existing(SCRIPT);
    Path folder = existing(FOLDER).or(() -> script.map(Path::getParent)).orElse(file.folder());
    ScriptFiles files =
        script.isPresent()
            ? ScriptFiles.read(folder, model.entry(SCRIPT))
            : new ScriptFiles(folder, List.of());
    String main = script.map(path -> files.pathOf(path, model.entry(SCRIPT))).orElse("");
    List<Function<Point, UserScript.Parameter>> parameters = parameters(files);
    Function<Point, UserScript> given =
        point -> new UserScript(files.files(), main, metre, newton, Model.each(parameters, point));
    if (model.has(OUTPUTS)) {
      Optional<String> after =
          existing(POSTPROCESSOR).map(path -> files.pathOf(path, model.entry(POSTPROCESSOR)));
      List<TclProgram.Output> outputs = new ArrayList<>();
      Map<String, Dimension> dimensions = new HashMap<>();
      model
          .get(OUTPUTS)
          .forEach(
              (name, unit) -> {
                outputs.add(new TclProgram.Output(name, unit.constant()));
                dimensions.put(name, unit.dimension());
              });
      return new ScriptModel(
          main,
          point -> new TclProgram(given.apply(point), after, outputs),
          Optional.of(dimensions));
    }
    List<Function<Point, TclBuilding.Floor>> floors =
        LEVELS.read(model, storey -> floor(storey, storey.get(HEIGHT)), layer -> floor(layer, 0));
    int direction = model.get(DIRECTION);
    List<Integer> supports = model.all(SUPPORTS).stream().distinct().toList();
    return new ScriptModel(
        main,
        point ->
            new TclBuilding(given.apply(point), Model.each(floors, point), direction, supports),
        Optional.empty());
  }

  private static BiFunction<Levels.Slot, Point, TclBuilding.Floor> floor(
      Section level, double height) {
    int node = level.get(NODE);
    return (slot, point) -> new TclBuilding.Floor(slot.number(), slot.part(), node, height);
  }

  /** Those under {@code parameters}, or else every variable. */
  private List<Function<Point, UserScript.Parameter>> parameters(ScriptFiles files) {
    List<Function<Point, UserScript.Parameter>> parameters = new ArrayList<>();
    if (!model.has(PARAMETERS)) {
      file.variables()
          .forEach(
              (name, dimension) ->
                  parameters.add(
                      point ->
                          new UserScript.Parameter(
                              name, file.value(point, name) / sizeOf(dimension))));
      file.use(
          file.variables().keySet().stream().filter(files::mention).collect(Collectors.toSet()));
      return parameters;
    }
    model
        .get(PARAMETERS)
        .forEach(
            (name, entry) -> {
              Dimension dimension = entry.dimension();
              Formula value = formula(dimension.usualUnit(), ANY).read(entry);
              parameters.add(
                  point -> new UserScript.Parameter(name, value.at(point) / sizeOf(dimension)));
              if (!files.mention(name)) {
                entry.problem(
                    "The model's files never mention %s. Spell it as the script does.",
                    entry.name());
              }
            });
    return parameters;
  }

  /**
   * The size in SI of the model's unit of a dimension; its mass is its force times s² over its
   * length.
   */
  private double sizeOf(Dimension dimension) {
    return StrictMath.pow(newton / metre, dimension.mass())
        * StrictMath.pow(metre, dimension.length());
  }

  private static Map<String, Expression> plainOutputs(Entry list) {
    Map<String, Expression> units = new LinkedHashMap<>();
    for (Entry item : list.items()) {
      if (units.put(item.text(), Expression.of(1, Dimension.NONE)) != null) {
        item.problem("That output is listed twice. Remove one.");
      }
    }
    return units;
  }

  private Optional<Path> existing(Key<Optional<Path>> key) {
    Optional<Path> path = model.find(key).flatMap(read -> read);
    if (path.isPresent() && !Files.exists(path.get())) {
      model
          .entry(key)
          .problem(
              "There is no '%s'. Paths are relative to the study's folder, %s.",
              model.entry(key).text(), file.folder().normalize());
    }
    return path.filter(Files::exists);
  }
}
