package org.isoquake.workflow.model.script;

import static org.isoquake.input.Bound.ANY;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.FILE;
import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.UNIT;
import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.either;
import static org.isoquake.input.Values.formula;
import static org.isoquake.input.Values.quantity;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.isoquake.input.Entry;
import org.isoquake.input.Formula;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.input.StudyFile;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.structure.Language;
import org.isoquake.structure.UserProgram;
import org.isoquake.structure.UserScript;
import org.isoquake.workflow.model.Model;

/** The keys of a user's own model. */
final class ScriptReader {
  private static final Keys OF_UNITS = new Keys();
  private static final Key<Double> LENGTH =
      OF_UNITS.required("length", quantity("m", POSITIVE), "The unit of length in the script");
  private static final Key<Double> FORCE =
      OF_UNITS.required("force", quantity("kN", POSITIVE), "The unit of force in the script");

  static final Keys KEYS = new Keys(BuildingReader.KEYS);
  private static final Key<Optional<Path>> SCRIPT =
      KEYS.required("script", FILE, "The OpenSees script that builds the model");
  private static final Key<Optional<Path>> FOLDER =
      KEYS.optional(
          "folder",
          FILE,
          "The folder that is copied for each run; by default, the folder of the script");
  private static final Key<List<Entry>> FILES =
      KEYS.optional(
          "files",
          FILE.readBy(entry -> entry).list(),
          "Further files or folders that the script reads, if isoquake does not find their names in"
              + " it");
  private static final Key<Section> UNITS =
      KEYS.required("units", OF_UNITS.type(), "The units of the script; time is always in seconds");
  private static final Key<Map<String, Entry>> PARAMETERS =
      KEYS.optional(
          "parameters",
          VALUE.byName(),
          "The values that are passed to the script, by name: each a quantity, a list or {text:"
              + " ...}; by default, every variable under its own name");
  private static final Key<Section> FIXED_BASE =
      KEYS.optional(
          "fixed_base",
          FixedBaseReader.KEYS.type(),
          "The definition of the fixed-base counterpart");
  private static final Key<Map<String, Expression>> OUTPUTS =
      KEYS.optional(
          "outputs",
          either(Entry::isMapping, UNIT.byName(), TEXT.list().readBy(ScriptReader::plainOutputs)),
          "The results that a script with its own analysis writes to results.out, with their"
              + " units");
  private static final Key<Optional<Path>> POSTPROCESSOR =
      KEYS.optional(
          "postprocessor",
          FILE,
          "A script that runs after the main script and writes the 'outputs'");

  private final Section model;
  private final Language language;
  private final StudyFile file;
  private final double metre;
  private final double newton;

  ScriptReader(Section model, Language language) {
    this.language = language;
    this.model = model;
    file = model.entry().study();
    metre = model.get(UNITS).get(LENGTH);
    newton = model.get(UNITS).get(FORCE);
  }

  ScriptModel read() {
    Optional<Path> script = existing(model, SCRIPT);
    Path folder =
        existing(model, FOLDER).or(() -> script.map(Path::getParent)).orElse(file.folder());
    ScriptFiles files =
        script.isPresent()
            ? ScriptFiles.read(folder, namedFiles(folder, script.get()), model.entry(SCRIPT))
            : ScriptFiles.none(folder);
    script
        .filter(
            path ->
                path.toString().matches(language == Language.TCL ? ".*\\.(py|ipynb)" : ".*\\.tcl"))
        .ifPresent(
            path ->
                model
                    .entry(SCRIPT)
                    .problem(
                        "This file is not a %s script. Change the model's 'type'.",
                        language.title()));
    String main = script.map(path -> files.pathOf(path, model.entry(SCRIPT))).orElse("");
    List<Function<Point, UserScript.Parameter>> parameters = parameters(files);
    List<String> required = List.copyOf(model.orDefaults(PARAMETERS).keySet());
    List<UserScript.Attachment> attached =
        ScriptSurroundings.withEnvironment(files.files(), System.getenv());
    Function<Point, UserScript> given =
        point ->
            new UserScript(
                attached,
                main,
                metre,
                newton,
                Model.allAt(parameters, point),
                language,
                files.copies(),
                required);
    if (model.has(OUTPUTS)) {
      Optional<String> after =
          existing(model, POSTPROCESSOR)
              .map(path -> files.pathOf(path, model.entry(POSTPROCESSOR)));
      List<UserProgram.Output> outputs = new ArrayList<>();
      Map<String, Dimension> dimensions = new HashMap<>();
      model
          .get(OUTPUTS)
          .forEach(
              (name, unit) -> {
                outputs.add(new UserProgram.Output(name, unit.constant()));
                dimensions.put(name, unit.dimension());
              });
      return new ScriptModel(
          point -> new UserProgram(given.apply(point), after, outputs),
          0,
          false,
          dimensions,
          model.entry());
    }
    Optional<FixedBaseReader> fixedBase =
        model
            .find(FIXED_BASE)
            .map(
                section ->
                    new FixedBaseReader(
                        section,
                        existing(section, FixedBaseReader.SCRIPT)
                            .map(path -> files.pathOf(path, section.entry(FixedBaseReader.SCRIPT))),
                        named(section.orDefaults(FixedBaseReader.PARAMETERS), files)));
    return new BuildingReader(model, this::sizeOf).read(given, fixedBase);
  }

  /** What the scripts, the commands and the texts of the study name. */
  private NamedFiles namedFiles(Path folder, Path script) {
    NamedFiles named = new NamedFiles(folder, file.path(), language);
    named.addMain(script);
    existing(model, POSTPROCESSOR).ifPresent(named::addMain);
    model.find(BuildingReader.THEN).ifPresent(named::addCommands);
    List<Entry> values = new ArrayList<>(model.orDefaults(PARAMETERS).values());
    model
        .find(FIXED_BASE)
        .ifPresent(
            section -> {
              existing(section, FixedBaseReader.SCRIPT).ifPresent(named::addMain);
              section.find(FixedBaseReader.THEN).ifPresent(named::addCommands);
              values.addAll(section.orDefaults(FixedBaseReader.PARAMETERS).values());
            });
    values.stream().flatMap(ScriptReader::texts).forEach(named::addName);
    for (Entry entry : model.all(FILES)) {
      existing(entry, FILE.read(entry)).ifPresent(named::addListed);
    }
    return named;
  }

  private static Stream<String> texts(Entry value) {
    return value.isList()
        ? value.parts().stream().flatMap(ScriptReader::texts)
        : value.isMapping()
            ? Stream.ofNullable(value.named().get("text")).map(Entry::text)
            : Stream.empty();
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
    return named(model.get(PARAMETERS), files);
  }

  private List<Function<Point, UserScript.Parameter>> named(
      Map<String, Entry> given, ScriptFiles files) {
    List<Function<Point, UserScript.Parameter>> parameters = new ArrayList<>();
    given.forEach(
        (name, entry) -> {
          parameters.add(value(name, entry));
          // The entries of a dictionary may come from a file of any format, so only the run can
          // tell of them.
          if (!files.mention(StringUtils.substringBefore(name, "."))) {
            entry.problem(
                "The model's files never mention %s. Spell it as the script does.", entry.name());
          }
        });
    return parameters;
  }

  private Function<Point, UserScript.Parameter> value(String name, Entry entry) {
    if (entry.isList()) {
      List<Function<Point, UserScript.Parameter>> items =
          entry.items().stream().map(item -> value("", item)).toList();
      return point ->
          new UserScript.Parameter(name, 0, Model.allAt(items, point), Optional.empty());
    } else if (entry.isMapping()) {
      if (!entry.named().keySet().equals(Set.of("text"))) {
        entry.problem(
            "%s must be a quantity, a list, or text as in {text: lib}. Name an entry of a"
                + " dictionary after a dot, as in params.qd.",
            entry.name());
      }
      Optional<String> text = texts(entry).findFirst();
      return point -> new UserScript.Parameter(name, 0, List.of(), text);
    }
    Dimension dimension = entry.dimension();
    Formula value = formula(dimension.usualUnit(), ANY).read(entry);
    return point -> new UserScript.Parameter(name, value.at(point) / sizeOf(dimension));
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
        item.problem("This output is listed twice. Remove one.");
      }
    }
    return units;
  }

  private Optional<Path> existing(Section model, Key<Optional<Path>> key) {
    return model
        .findEntry(key)
        .flatMap(entry -> existing(entry, model.find(key).flatMap(read -> read)));
  }

  private Optional<Path> existing(Entry entry, Optional<Path> path) {
    if (path.isPresent() && !Files.exists(path.get())) {
      entry.problem(
          "There is no '%s'. Paths are relative to the study's folder, %s.",
          entry.text(), file.folder().normalize());
    }
    return path.filter(Files::exists);
  }
}
