package org.isoquake.study.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.structure.TclBuilding;
import org.isoquake.structure.TclProgram;
import org.isoquake.structure.UserScript;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Formula;
import org.isoquake.study.file.Section;
import org.isoquake.study.file.StudyFile;
import org.isoquake.text.TextFiles;

/** Reads a model of {@code type: tcl}, with the files of its folder. */
final class TclReader {
  private static final long MOST_BYTES = 200L << 20;
  private static final int MOST_FILES = 5000;

  private final Section model;
  private final StudyFile file;
  private final double metre;
  private final double newton;

  TclReader(Section model, StudyFile file) {
    this.model = model;
    this.file = file;
    Section units = model.required("units").section();
    metre = unit(units.required("length"), Dimension.LENGTH);
    newton = unit(units.required("force"), Dimension.FORCE);
  }

  Model read() {
    Entry scriptEntry = model.required("script");
    Optional<Path> main = existing(scriptEntry);
    Path folder =
        model
            .optional("folder")
            .flatMap(this::existing)
            .or(() -> main.map(Path::getParent))
            .orElse(file.folder());
    List<UserScript.Attachment> files =
        main.isPresent() ? attachments(folder, scriptEntry) : List.of();
    String mainPath = main.map(path -> inside(folder, path, files, scriptEntry)).orElse("");
    Map<String, ToDoubleFunction<Point>> parameters = parameters(files);
    Function<Point, UserScript> script =
        point ->
            new UserScript(
                files,
                mainPath,
                metre,
                newton,
                parameters.entrySet().stream()
                    .map(
                        each ->
                            new UserScript.Parameter(
                                each.getKey(), each.getValue().applyAsDouble(point)))
                    .toList());
    Optional<Entry> outputs = model.optional("outputs");
    if (outputs.isPresent()) {
      Optional<String> after =
          model
              .optional("postprocessor")
              .flatMap(entry -> existing(entry).map(path -> inside(folder, path, files, entry)));
      Map<String, Expression> units = outputUnits(outputs.get());
      List<TclProgram.Output> list =
          units.entrySet().stream()
              .map(each -> new TclProgram.Output(each.getKey(), each.getValue().constant()))
              .toList();
      return new Model(
          point -> new TclProgram(script.apply(point), after, list),
          units.entrySet().stream()
              .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().dimension())));
    }
    List<Function<Point, TclBuilding.Floor>> floors =
        Levels.read(
            model.required("levels"),
            section -> floor(section, true),
            section -> floor(section, false));
    int direction = model.optional("direction").map(entry -> entry.integer(1, 3)).orElse(1);
    List<Integer> supports =
        model.optional("supports").map(Entry::items).orElse(List.of()).stream()
            .map(node -> node.integer(0, Integer.MAX_VALUE))
            .distinct()
            .toList();
    return new Model(
        point ->
            new TclBuilding(
                script.apply(point), ModelReader.at(floors, point), direction, supports),
        Map.of());
  }

  private static BiFunction<Levels.Slot, Point, TclBuilding.Floor> floor(
      Section level, boolean storey) {
    int node = level.required("node").integer(0, Integer.MAX_VALUE);
    double height =
        storey ? level.required("height").quantity(Dimension.LENGTH, Bound.POSITIVE) : 0;
    if (storey) {
      level
          .optional("repeat")
          .ifPresent(
              entry ->
                  entry.problem(
                      "Each storey of a Tcl model has its own node. List them one by one."));
    }
    return (slot, point) -> new TclBuilding.Floor(slot.number(), slot.part(), node, height);
  }

  /** Those under {@code parameters}, or else every variable that the scripts mention. */
  private Map<String, ToDoubleFunction<Point>> parameters(List<UserScript.Attachment> files) {
    Map<String, ToDoubleFunction<Point>> parameters = new LinkedHashMap<>();
    Optional<Entry> listed = model.optional("parameters");
    Predicate<String> mentioned =
        name ->
            files.isEmpty()
                || files.stream()
                    .anyMatch(
                        each ->
                            Pattern.compile("(?<![\\w])" + Pattern.quote(name) + "(?![\\w])")
                                .matcher(TextFiles.decode(each.content()))
                                .find());
    listed
        .map(Entry::named)
        .orElse(Map.of())
        .forEach(
            (name, entry) -> {
              Dimension dimension = entry.dimension();
              Formula formula = entry.formula(dimension, Bound.ANY);
              parameters.put(name, point -> formula.at(point) / sizeOf(dimension));
              if (!mentioned.test(name)) {
                entry.problem(
                    "The model's files never mention "
                        + entry.name()
                        + ". Spell it as the script does.");
              }
            });
    if (listed.isEmpty()) {
      file.variables()
          .forEach(
              (name, dimension) ->
                  parameters.put(name, point -> file.value(point, name) / sizeOf(dimension)));
      file.use(parameters.keySet().stream().filter(mentioned).collect(Collectors.toSet()));
    }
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

  private static Map<String, Expression> outputUnits(Entry outputs) {
    Map<String, Expression> units = new LinkedHashMap<>();
    if (outputs.isMapping()) {
      outputs.named().forEach((name, entry) -> units.put(name, entry.unit()));
    } else {
      outputs
          .items()
          .forEach(
              item -> {
                if (units.put(item.text(), Expression.of(1, Dimension.NONE)) != null) {
                  item.problem("That output is listed twice. Remove one.");
                }
              });
    }
    return units;
  }

  private static double unit(Entry entry, Dimension dimension) {
    Expression unit = entry.unit();
    if (!unit.dimension().equals(dimension) && entry.sound()) {
      entry.problem(
          entry.name()
              + " must be the unit of "
              + dimension.description()
              + ", such as "
              + dimension.usualUnit()
              + ".");
    }
    return unit.constant();
  }

  private Optional<Path> existing(Entry entry) {
    Optional<Path> path = entry.file();
    if (path.filter(Files::exists).isEmpty() && entry.sound()) {
      entry.problem(
          "There is no '"
              + entry.text()
              + "'. Paths are relative to the study's folder, "
              + file.folder().normalize()
              + ".");
    }
    return path.filter(Files::exists);
  }

  private static String inside(
      Path folder, Path path, List<UserScript.Attachment> files, Entry entry) {
    String relative = folder.relativize(path).toString().replace('\\', '/');
    if (!files.isEmpty() && files.stream().noneMatch(each -> each.path().equals(relative))) {
      entry.problem(
          entry.name()
              + " must be a file inside the model's folder, "
              + folder
              + ". Name a wider one with 'folder'.");
    }
    return relative;
  }

  /**
   * Everything but hidden files, study files, logs and results, whose edits do not change the
   * model.
   */
  private static List<UserScript.Attachment> attachments(Path folder, Entry entry) {
    List<UserScript.Attachment> files = new ArrayList<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(folder));
    long bytes = 0;
    int seen = 0;
    try {
      while (!pending.isEmpty()) {
        try (Stream<Path> children = Files.list(pending.remove())) {
          for (Path child : children.sorted().toList()) {
            String name = String.valueOf(child.getFileName());
            if (name.startsWith(".")
                || name.matches("(?i).*\\.(ya?ml|log)|nohup\\.out|slurm-.*\\.out")
                || Files.exists(child.resolve(".isoquake"))) {
              continue;
            }
            bytes += Files.isRegularFile(child) ? Files.size(child) : 0;
            if (bytes > MOST_BYTES || ++seen > MOST_FILES) {
              entry.problem(
                  "Each run gets a copy of "
                      + folder
                      + ", which may hold "
                      + MOST_FILES
                      + " files and "
                      + (MOST_BYTES >> 20)
                      + " MB at most. Give the model a folder of its own.");
              return List.of();
            }
            if (Files.isDirectory(child)) {
              pending.add(child);
            } else if (Files.isRegularFile(child)) {
              files.add(
                  new UserScript.Attachment(
                      folder.relativize(child).toString().replace('\\', '/'),
                      Files.readAllBytes(child)));
            }
          }
        }
      }
    } catch (IOException e) {
      entry.problem("The model's folder cannot be read: " + TextFiles.reason(e));
    }
    return files;
  }
}
