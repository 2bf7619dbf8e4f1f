package org.isoquake.input;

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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.Unit;
import org.isoquake.study.file.StudyException;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * A study file that is being read, and the problems found in it so far.
 *
 * <p>Readers never stop at a problem. They note it and go on with a stand-in value, so that the
 * user gets the whole list; {@link #requireSound} then keeps the stand-ins from being used.
 */
public final class StudyFile {
  private record Remark(int line, String text) {
    String sentence() {
      return text.replaceFirst("^an item", "An item").replaceFirst("^the study", "The study");
    }
  }

  /** Something that must hold at every point. It gives what is wrong there, if anything. */
  private record Rule(
      Entry entry, List<String> variables, Function<Point, Optional<String>> fault) {}

  private final Path path;
  private final Keys keys;
  private final StudyText source;
  private final Node document;
  private final Map<String, Expression> constants;
  private final Set<Remark> problems = new LinkedHashSet<>();
  private final Set<Remark> unmet = new LinkedHashSet<>();
  private final Set<Remark> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Section> sections = new ArrayList<>();
  private final Map<String, Dimension> variables = new LinkedHashMap<>();
  private final Set<String> unreadable = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> ofOtherSystems = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Memo memo;
  private final Section root;
  private int customaryLead;
  private Point median = new Point(List.of());
  private volatile Point design = new Point(List.of());

  /** Parses a file that has these keys at its top; what is not YAML at all is refused at once. */
  public StudyFile(Path path, Keys keys) {
    this(path, keys, new Memo(Optional.empty()));
  }

  /** The same, with what earlier readings have computed. */
  public StudyFile(Path path, Keys keys, Memo memo) {
    this(path, keys, Yaml.read(path), memo);
  }

  private StudyFile(Path path, Keys keys, StudyText source, Memo memo) {
    this(path, keys, source, Yaml.parse(path, source.text()), Map.of(), memo);
  }

  private StudyFile(
      Path path,
      Keys keys,
      StudyText source,
      Node document,
      Map<String, Expression> constants,
      Memo memo) {
    this.memo = memo;
    this.source = source;
    this.path = path;
    this.keys = keys;
    this.document = document;
    this.constants = constants;
    this.root = keys.type().read(new Entry(this, document));
  }

  /** The same text, to be read afresh with names for some numbers: one case of a sweep. */
  public StudyFile with(Map<String, Expression> named) {
    return new StudyFile(path, keys, source, document, named, memo);
  }

  /** The same file and case of a sweep with changed contents, to be read afresh. */
  public StudyFile revised(Fragment contents) {
    return new StudyFile(path, keys, source, contents.node(), constants, memo);
  }

  /** What this and earlier readings have computed. The cases of a sweep share it. */
  public Memo memo() {
    return memo;
  }

  public Map<String, Expression> constants() {
    return constants;
  }

  public Path path() {
    return path;
  }

  public StudyText source() {
    return source;
  }

  /** The folder that paths in the study are relative to. */
  public Path folder() {
    return Objects.requireNonNull(path.toAbsolutePath().getParent());
  }

  public Section root() {
    return root;
  }

  /**
   * Lets later expressions use a variable. One that was not read soundly raises no more problems.
   */
  public void declare(String name, Entry entry, Dimension dimension, boolean sound) {
    requireNewName(name, entry);
    variables.put(name, dimension);
    if (!sound) {
      unreadable.add(name);
    }
  }

  /** Notes a problem with a name that is taken, or cannot stand in an expression. */
  public void requireNewName(String name, Entry entry) {
    if (variables.containsKey(name) || constants.containsKey(name)) {
      entry.problem(
          "%s is already the name of a variable, a design value or a swept value. Rename one.",
          entry.name());
    } else if (!name.matches("[\\p{L}_][\\p{L}\\d_]*")) {
      entry.problem(
          "%s cannot be used as a name in expressions. Use only letters, digits and _, and start"
              + " with a letter.",
          entry.name());
    }
  }

  /** The dimension of each declared variable and design value. */
  public Map<String, Dimension> variables() {
    return Collections.unmodifiableMap(variables);
  }

  /** Notes that these variables are used, and says whether all of them were read soundly. */
  public boolean use(Set<String> names) {
    used.addAll(names);
    return Collections.disjoint(names, unreadable);
  }

  /** Whether any expression uses the variable. */
  public boolean uses(String variable) {
    return used.contains(variable);
  }

  /** Notes that a variable or a design value serves only the study's other isolation systems. */
  public void leaveToOtherSystems(String name) {
    ofOtherSystems.add(name);
  }

  public boolean leftToOtherSystems(String name) {
    return ofOtherSystems.contains(name);
  }

  /**
   * Reads something that may not apply to this study, and gives the first of its needs that is not
   * met. If there is one, the needs, warnings and keys of that reading are forgotten.
   */
  public Optional<String> tryReading(Runnable reader) {
    Set<Remark> needsBefore = Set.copyOf(unmet);
    Set<Remark> warningsBefore = Set.copyOf(warnings);
    int sectionsBefore = sections.size();
    reader.run();
    Optional<String> need =
        unmet.stream()
            .filter(remark -> !needsBefore.contains(remark))
            .map(Remark::sentence)
            .findFirst();
    if (need.isPresent()) {
      unmet.retainAll(needsBefore);
      warnings.retainAll(warningsBefore);
      sections.subList(sectionsBefore, sections.size()).clear();
    }
    return need;
  }

  public void setMedian(Point values) {
    median = values;
  }

  /** The design values as they stand, with every variable at its median. */
  public Point median() {
    return design.and(median);
  }

  /** A point's design values, with every variable at its median. */
  public Point toMedian(Point point) {
    return design.and(point).and(median);
  }

  /** Sets the design values that stand wherever a point does not bring its own. */
  public void choose(Point values) {
    design = design.and(values);
  }

  public Point design() {
    return design;
  }

  /** A variable or a design value at a point. */
  public double value(Point point, String name) {
    return point.has(name) ? point.get(name) : design.get(name);
  }

  /** Whether more of the units that have been read are US customary than metric. */
  public boolean customary() {
    return customaryLead > 0;
  }

  /** Notes each rule that a point breaks, once; {@code asker} says who wants these points. */
  public void check(Collection<Point> points, String asker) {
    rules.removeIf(rule -> points.stream().anyMatch(point -> broken(rule, point, asker)));
  }

  /** Whether a point breaks no rule. */
  public boolean allows(Point point) {
    return rules.stream().allMatch(rule -> rule.fault.apply(point).isEmpty());
  }

  /** Throws unless the study has no problem so far. */
  public void requireSound() {
    sections.forEach(Section::reportKeys);
    requireNoProblem();
  }

  /** The same, while some keys are still to be read. */
  public void requireNoProblem() {
    if (!problems.isEmpty() || !unmet.isEmpty()) {
      throw new StudyException(written(problems.isEmpty() ? unmet : problems));
    }
  }

  /** What is allowed, but may not be what was meant. */
  public List<String> warnings() {
    return written(warnings);
  }

  /** The same warnings for a report, whose reader does not have the file: without their lines. */
  public List<String> cautions() {
    return sorted(warnings).map(Remark::sentence).toList();
  }

  /** How the files that it names were understood. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** A few places that take a key; only those of the name {@code parent}, if there are such. */
  List<String> homesOf(String key, String parent) {
    List<String> all =
        Schema.homes(key, new Layout.Fixed(keys), "the study itself", "").distinct().toList();
    boolean namesake = all.stream().anyMatch(home -> parent.contains(home.split(" ", 2)[0]));
    return all.stream()
        .filter(home -> !namesake || parent.contains(home.split(" ", 2)[0]))
        .limit(6)
        .toList();
  }

  void wrote(String expression) {
    for (String word : expression.split("[^\\p{L}_]+", -1)) {
      customaryLead += variables.containsKey(word) ? 0 : Unit.customary(word);
    }
  }

  void opened(Section section) {
    sections.add(section);
  }

  void problem(int line, String text) {
    problems.add(new Remark(line, text));
  }

  void unmet(int line, String text) {
    unmet.add(new Remark(line, text));
  }

  void warning(int line, String text) {
    warnings.add(new Remark(line, text));
  }

  void note(String text) {
    notes.add(text);
  }

  void rule(Entry entry, List<String> names, Function<Point, Optional<String>> fault) {
    if (names.isEmpty()) {
      fault.apply(new Point(List.of())).ifPresent(text -> entry.problem("%s", text));
    } else {
      rules.add(new Rule(entry, names, fault));
    }
  }

  private boolean broken(Rule rule, Point point, String asker) {
    Optional<String> fault = rule.fault.apply(point);
    if (fault.isPresent()) {
      String values =
          rule.variables.stream()
              .map(
                  name ->
                      name
                          + " = "
                          + variables.getOrDefault(name, Dimension.NONE).write(value(point, name)))
              .collect(Collectors.joining(", "));
      rule.entry.problem(
          "%s This occurs at %s, which %s needs. %s",
          fault.get(), values, asker, remedy(rule, point));
    }
    return fault.isPresent();
  }

  private String remedy(Rule rule, Point point) {
    if (rule.variables.stream().anyMatch(design::has)) {
      return "Narrow the design range.";
    }
    return rule.variables.stream().allMatch(name -> value(point, name) == median.get(name))
        ? "Correct the expression, or the median of the variable."
        : "Reduce the dispersion of the variable, truncate it with 'min' or 'max', or use another"
            + " distribution.";
  }

  private List<String> written(Set<Remark> remarks) {
    return sorted(remarks)
        .map(remark -> path + ":" + remark.line + ": " + remark.sentence())
        .toList();
  }

  private static Stream<Remark> sorted(Set<Remark> remarks) {
    return remarks.stream().sorted(Comparator.comparingInt(Remark::line));
  }
}
