package org.isoquake.study.file;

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
import org.isoquake.quantity.Expression;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * A study file that is being read, and the problems found in it so far.
 *
 * <p>Readers never stop at a problem. They note it and go on with a stand-in value, so that the
 * user gets the whole list; {@link #requireSound} then keeps the stand-ins from being used.
 */
public final class StudyFile {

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
  private final Map<String, Set<String>> words = new TreeMap<>();
  private final Set<String> used = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Node document;
  private final Map<String, Expression> constants;
  private final Section root;
  private volatile Point design = new Point(List.of());

  /** Parses the file; what is not YAML at all is refused at once. */
  public StudyFile(Path path) {
    this(path, Yaml.parse(path), Map.of());
  }

  private StudyFile(Path path, Node document, Map<String, Expression> constants) {
    this.path = path;
    this.document = document;
    this.constants = constants;
    this.root = new Entry(this, "the study", "", 1, document).section();
  }

  /** The same text, to be read afresh with names for some numbers: one case of a sweep. */
  public StudyFile with(Map<String, Expression> named) {
    return new StudyFile(path, document, named);
  }

  public Map<String, Expression> constants() {
    return constants;
  }

  /** Sets the design values that stand wherever a point does not bring its own. */
  public void choose(Point values) {
    design = design.and(values);
  }

  /** The design values as they stand. */
  public Point design() {
    return design;
  }

  /** A variable or a design value at a point. */
  public double value(Point point, String name) {
    return point.has(name) ? point.get(name) : design.get(name);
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

  /** The dimension of each declared variable and design value. */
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
                                      .write(value(point, name)))
                      .collect(Collectors.joining(", "));
              rule.entry.problem(
                  fault.get()
                      + " That is at "
                      + values
                      + ", which "
                      + asker
                      + " asks for. "
                      + (rule.variables.stream().anyMatch(design::has)
                          ? "Narrow the design range."
                          : "Narrow the variable, truncate it with min or max, or make it"
                              + " lognormal."));
              return true;
            }
          }
          return false;
        });
  }

  /** Throws unless the study has no problem so far. */
  public void requireSound() {
    sections.forEach(Section::reportKeys);
    requireNoProblem();
  }

  /** The same, while keys that no reader has asked for are still to be read. */
  public void requireNoProblem() {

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

  /** Each path at which a word is read, with the words that are taken there. */
  public Map<String, Set<String>> knownWords() {
    return Collections.unmodifiableMap(words);
  }

  void offered(String at, Collection<String> choices) {
    words.computeIfAbsent(at, path -> new TreeSet<>()).addAll(choices);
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
}
