package org.isoquake.workflow.model.script;

import static org.isoquake.input.Values.FILE;
import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.VALUE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Point;
import org.isoquake.structure.ModelChoice;
import org.isoquake.structure.UserBuilding;
import org.isoquake.structure.UserScript;
import org.isoquake.text.Words;
import org.isoquake.workflow.model.Model;

/**
 * The keys of {@code fixed_base}: what differs in the fixed-base counterpart of a user's building.
 */
final class FixedBaseReader {
  static final Keys KEYS = new Keys();
  static final Key<Optional<Path>> SCRIPT =
      KEYS.optional(
          "script",
          FILE,
          "Another script in the model's folder, which builds the fixed-base counterpart");
  static final Key<Map<String, Entry>> PARAMETERS =
      KEYS.optional(
          "parameters",
          VALUE.byName(),
          "The parameter values with which the script builds the fixed-base counterpart");
  private static final Key<List<Integer>> NODES =
      KEYS.optional(
          "nodes",
          BuildingReader.SUPPORTS.type(),
          "The tags of the floor nodes of the fixed-base counterpart, one for each storey, if they"
              + " differ from those of the isolated model");
  private static final Key<List<Integer>> SUPPORTS =
      KEYS.optional(
          "supports",
          BuildingReader.SUPPORTS.type(),
          "The tags of the nodes whose reactions add up to the base shear of the fixed-base"
              + " counterpart");
  static final Key<String> THEN =
      KEYS.optional(
          "then",
          TEXT,
          "The commands to run after the script for the fixed-base counterpart; by default, those"
              + " of the isolated model");
  private static final Key<Integer> MODEL_NUMBER =
      KEYS.optional(
          "model_number",
          BuildingReader.MODEL_NUMBER.type(),
          "Which of the models that the script builds is the fixed-base counterpart, counted from"
              + " 1");

  private final Section section;
  private final Optional<String> main;
  private final List<Function<Point, UserScript.Parameter>> parameters;
  private final List<Integer> nodes;
  private final List<Integer> supports;
  private final Optional<String> then;
  private final Optional<Integer> modelNumber;

  FixedBaseReader(
      Section section,
      Optional<String> main,
      List<Function<Point, UserScript.Parameter>> parameters) {
    this.section = section;
    this.main = main;
    this.parameters = parameters;
    nodes = section.all(NODES);
    supports = section.all(SUPPORTS).stream().distinct().toList();
    then = section.find(THEN);
    modelNumber = section.find(MODEL_NUMBER);
    if (Stream.of(SCRIPT, PARAMETERS, THEN, MODEL_NUMBER).noneMatch(section::has)) {
      section
          .entry()
          .unmet(
              "'fixed_base' needs a 'script', 'parameters' or 'then' to build the fixed-base"
                  + " counterpart, or a 'model_number' to find it among the script's models. Add"
                  + " one.");
    }
  }

  void check(List<UserBuilding.Floor> floors) {
    long storeys = floors.stream().filter(floor -> floor.height() > 0).count();
    if (section.has(NODES) && nodes.size() != storeys) {
      section
          .entry(NODES)
          .problem(
              "The fixed-base counterpart has %s, so give one node for each storey.",
              Words.count(storeys, "storey"));
    }
  }

  UserBuilding of(UserBuilding userBuilding, Point point) {
    UserScript script = userBuilding.script();
    Map<String, UserScript.Parameter> given = new LinkedHashMap<>();
    List<UserScript.Parameter> own = Model.allAt(parameters, point);
    Stream.concat(script.parameters().stream(), own.stream())
        .forEach(parameter -> given.put(parameter.name(), parameter));
    List<UserBuilding.Floor> floors = new ArrayList<>();
    userBuilding.floors().stream()
        .filter(floor -> floor.height() > 0)
        .forEach(
            floor ->
                floors.add(
                    new UserBuilding.Floor(
                        floor.number(),
                        floor.part(),
                        floors.size() < nodes.size() ? nodes.get(floors.size()) : floor.node(),
                        floor.height(),
                        List.of(),
                        nodes.isEmpty() ? floor.nodeBelow() : Optional.empty())));
    UserBuilding.Options options = userBuilding.options();
    return new UserBuilding(
        new UserScript(
            script.files(),
            main.orElse(script.main()),
            script.metre(),
            script.newton(),
            List.copyOf(given.values()),
            script.language(),
            script.copies(),
            // The counterpart need not take the parameters of the isolators.
            own.stream().map(UserScript.Parameter::name).toList()),
        floors,
        userBuilding.direction(),
        supports,
        new UserBuilding.Options(
            options.across(),
            options.vertical(),
            options.solver(),
            then.or(options::then),
            List.of(),
            modelNumber
                .map(number -> new ModelChoice(number, false))
                .or(() -> options.model().filter(same -> main.isEmpty()))),
        Optional.empty());
  }
}
