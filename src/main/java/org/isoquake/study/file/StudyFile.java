package org.isoquake.study.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * A study file that is being read, and the problems found in it so far.
 *
 * <p>Readers never stop at a problem. They note it and go on with a stand-in value, so that the
 * user gets the whole list; {@link #requireSound} then keeps the stand-ins from being used.
 */
public final class StudyFile {
  private static final int LARGEST_BYTES = 4 << 20;
  private static final int DEEPEST_NESTING = 40;
  private static final int MOST_ALIASES = 1000;

  private record Remark(int line, String text) {}

  /** Something that must hold at every point. It gives what is wrong there, if anything. */
  private record Rule(
      Entry entry, Set<String> variables, Function<Point, Optional<String>> fault) {}

  private final Path path;
  private final Set<Remark> problems = new LinkedHashSet<>();
  private final Set<Remark> warnings = new LinkedHashSet<>();
  private final List<Section> sections = new ArrayList<>();
  private final Map<String, Dimension> variables = new LinkedHashMap<>();
  private final Set<String> unreadable = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Section root;

  /** Parses the file; what is not YAML at all is refused at once. */
  public StudyFile(Path path) {
    this.path = path;
    this.root = new Entry(this, "the study", "", 1, parse()).section();
  }

  public Path path() {
    return path;
  }

  /** The folder that paths in the study are relative to. */
  public Path folder() {
    return Objects.requireNonNull(path.toAbsolutePath().getParent());
  }

  public Section root() {
    return root;
  }

  /**
   * Lets later expressions use a variable. One that was not read soundly raises no further problem.
   */
  public void declare(String name, Dimension dimension, boolean sound) {
    variables.put(name, dimension);
    if (!sound) {
      unreadable.add(name);
    }
  }

  /** The dimension of each declared variable. */
  public Map<String, Dimension> variables() {
    return Collections.unmodifiableMap(variables);
  }

  /** Whether any expression uses the variable. */
  public boolean uses(String variable) {
    return used.contains(variable);
  }

  /** Notes each rule that a point breaks, once; {@code asker} says who wants these points. */
  public void check(Collection<Point> points, String asker) {
    rules.removeIf(
        rule -> {
          for (Point point : points) {
            Optional<String> fault = rule.fault.apply(point);
            if (fault.isPresent()) {
              String values =
                  rule.variables.stream()
                      .map(
                          name ->
                              name
                                  + " = "
                                  + variables
                                      .getOrDefault(name, Dimension.NONE)
                                      .write(point.get(name)))
                      .collect(Collectors.joining(", "));
              rule.entry.problem(
                  fault.get()
                      + " That is at "
                      + values
                      + ", which "
                      + asker
                      + " asks for. Narrow the variable, truncate it with min or max, or make it"
                      + " lognormal.");
              return true;
            }
          }
          return false;
        });
  }

  /** Throws unless the study has no problem so far. */
  public void requireSound() {
    sections.forEach(Section::reportKeys);

    if (!problems.isEmpty()) {
      throw new StudyException(written(problems));
    }
  }

  /** Whether no problem has been found, misspelt keys included. */
  public boolean sound() {
    return problems.isEmpty() && sections.stream().allMatch(Section::complete);
  }

  /** What is allowed, but may not be what was meant. */
  public List<String> warnings() {
    return written(warnings);
  }

  /** Each mapping's path, with the keys that its reader takes. */
  public Map<String, Set<String>> knownKeys() {
    Map<String, Set<String>> keys = new TreeMap<>();
    sections.forEach(
        section ->
            keys.computeIfAbsent(section.path(), path -> new TreeSet<>()).addAll(section.asked()));
    return keys;
  }

  void opened(Section section) {
    sections.add(section);
  }

  void problem(int line, String text) {
    problems.add(new Remark(line, text));
  }

  void warning(int line, String text) {
    warnings.add(new Remark(line, text));
  }

  /** Notes that these variables are used, and says whether all of them were read soundly. */
  public boolean use(Set<String> names) {
    used.addAll(names);
    return Collections.disjoint(names, unreadable);
  }

  void rule(Entry entry, Set<String> names, Function<Point, Optional<String>> fault) {
    if (names.isEmpty()) {
      fault.apply(new Point(List.of())).ifPresent(entry::problem);
    } else {
      rules.add(new Rule(entry, names, fault));
    }
  }

  private List<String> written(Set<Remark> remarks) {
    return remarks.stream()
        .sorted(Comparator.comparingInt(Remark::line))
        .map(remark -> path + ":" + remark.line + ": " + remark.text)
        .toList();
  }

  private Node parse() {
    String text = read();
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(LARGEST_BYTES)
            .setMaxAliasesForCollections(MOST_ALIASES)
            .setSchema(new org.snakeyaml.engine.v2.schema.CoreSchema())
            .build();
    try {
      int depth = 0;
      for (org.snakeyaml.engine.v2.events.Event event : new Parse(settings).parseString(text)) {
        depth +=
            event instanceof CollectionStartEvent
                ? 1
                : event instanceof CollectionEndEvent ? -1 : 0;
        if (depth > DEEPEST_NESTING) {
          throw new StudyException(
              path
                  + ":"
                  + line(event.getStartMark())
                  + ": Lists and mappings may be nested "
                  + DEEPEST_NESTING
                  + " deep at most.");
        }
      }
      return new Compose(settings)
          .composeString(text)
          .orElseThrow(
              () ->
                  new StudyException(
                      path + ":1: The study is empty. `isoquake init` writes one to start from."));
    } catch (MarkedYamlEngineException e) {
      throw new StudyException(
          path
              + ":"
              + line(e.getProblemMark())
              + ": This is not valid YAML: "
              + e.getProblem()
              + ". Indent with spaces, close brackets, and quote text that has a colon or starts"
              + " with *.");
    } catch (YamlEngineException e) {
      throw new StudyException(path + ": This cannot be read as YAML: " + e.getMessage());
    }
  }

  private String read() {
    try {
      if (!Files.isRegularFile(path)) {
        throw new StudyException(
            path + ": There is no such study file. `isoquake init` writes one to start from.");
      }
      if (Files.size(path) > LARGEST_BYTES) {
        throw new StudyException(
            path
                + ": A study file may have "
                + (LARGEST_BYTES >> 20)
                + " MB at most; this has "
                + Words.count(Files.size(path), "byte")
                + ".");
      }
      // Text copied from a web page or a word processor is indented with non-breaking spaces.
      return TextFiles.decode(Files.readAllBytes(path)).replace('\u00a0', ' ');
    } catch (IOException e) {
      throw new StudyException("The study cannot be read: " + TextFiles.reason(e));
    }
  }

  static int line(Optional<org.snakeyaml.engine.v2.exceptions.Mark> mark) {
    return mark.map(place -> place.getLine() + 1).orElse(1);
  }
}
