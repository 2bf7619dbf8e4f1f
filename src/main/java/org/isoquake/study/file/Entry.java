package org.isoquake.study.file;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.QuantityException;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * One value in a study file. Asked for something that it is not, it notes the problem and gives a
 * stand-in. A required value that is absent gives stand-ins silently, since its section reports it.
 */
public final class Entry {
  private static final int MOST_ITEMS = 100_000;

  private final StudyFile file;
  private final String name;
  private final String path;
  private final int keyLine;
  private final @Nullable Node node;
  private boolean faulty;

  Entry(StudyFile file, String name, String path, int keyLine, @Nullable Node node) {
    this.file = file;
    this.name = name;
    this.path = path;
    this.keyLine = keyLine;
    this.node = node;
  }

  /** Its key in quotes, for a message. */
  public String name() {
    return name;
  }

  /** Whether it is there, and has raised no problem. */
  public boolean sound() {
    return node != null && !faulty;
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  /** Notes a problem with this value. The text should end with the mend. */
  public void problem(String text) {
    faulty = true;
    if (node != null) {
      file.problem(line(), text);
    }
  }

  /** Notes something that is allowed, but may not be what was meant. */
  public void warning(String text) {
    file.warning(line(), text);
  }

  /** Stops the study over this value, for a problem that shows only once it runs. */
  public StudyException failure(String text) {
    return new StudyException(file.path() + ":" + line() + ": " + text);
  }

  /** As a mapping with fixed keys. */
  public Section section() {
    Map<String, Entry> given = children(key -> path + "/" + key);
    Section section = new Section(this, given, !sound());
    file.opened(section);
    return section;
  }

  /** As a mapping whose keys are names that the user chose. */
  public Map<String, Entry> named() {
    return children(key -> path + "/*");
  }

  /** As a list of at least one item; a single value stands for a list of one. */
  public List<Entry> items() {
    if (!(node instanceof SequenceNode list)) {
      return node == null ? List.of() : List.of(this);
    }
    if (list.getValue().isEmpty() || list.getValue().size() > MOST_ITEMS) {
      problem(
          name
              + " has "
              + Words.count(list.getValue().size(), "item")
              + ". Give from 1 to "
              + MOST_ITEMS
              + ".");
      return List.of();
    }
    return list.getValue().stream()
        .map(
            item ->
                new Entry(
                    file, "an item of " + name, path + "/-", Yaml.line(item.getStartMark()), item))
        .toList();
  }

  /** As text, which is empty after a problem. */
  public String text() {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      return scalar.getValue().strip();
    }
    problem(
        Words.capitalised(name)
            + (node instanceof ScalarNode
                ? " is empty. Give it a value."
                : " must be a single value, not a list or a mapping."));
    return "";
  }

  /** As one of the given words, in any letter case if that is unambiguous. */
  public Optional<String> choice(Collection<String> choices) {
    String text = text();
    file.offered(path, choices);
    List<String> matches =
        choices.contains(text)
            ? List.of(text)
            : choices.stream().filter(text::equalsIgnoreCase).toList();
    if (matches.size() != 1 && sound()) {
      problem(
          Words.capitalised(name)
              + " cannot be '"
              + Words.excerpt(text)
              + "'. "
              + Words.suggestion(text, choices.stream().sorted().toList()));
    }
    return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
  }

  /** As a constant of an enum, spelt in lower case with hyphens. */
  public <E extends Enum<E>> Optional<E> choice(Class<E> type) {
    Map<String, E> constants =
        Arrays.stream(type.getEnumConstants())
            .collect(
                Collectors.toMap(
                    constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    constant -> constant));
    return choice(constants.keySet()).map(constants::get);
  }

  /** As true or false. */
  public boolean flag() {
    return choice(List.of("true", "false", "yes", "no"))
        .filter(word -> word.equals("true") || word.equals("yes"))
        .isPresent();
  }

  /** As a whole number within bounds. */
  public int integer(int least, int most) {
    String text = text();
    double value =
        text.matches("[-+]?\\d[\\d_]*(\\.0*)?([eE]\\+?\\d)?")
            ? Double.parseDouble(text.replace("_", ""))
            : swept(text);
    if (value == Math.rint(value) && value >= least && value <= most) {
      return (int) value;
    }
    if (sound()) {
      problem(
          name
              + " is '"
              + Words.excerpt(text)
              + "', and must be a whole number from "
              + least
              + " to "
              + most
              + ".");
    }
    return least;
  }

  /** The plain number that an expression in a sweep's names gives, or else NaN. */
  private double swept(String text) {
    try {
      Expression value = Expression.parse(text, Map.of(), file.constants());
      return value.dimension().equals(Dimension.NONE) ? value.constant() : Double.NaN;
    } catch (QuantityException notANumber) {
      return Double.NaN;
    }
  }

  /** Stops the study at once if this value has too many of something. */
  public void requireAtMost(long most, long count, String noun) {
    if (count > most) {
      throw failure(
          "A study may have "
              + Words.count(most, noun)
              + " at most, and this has "
              + Words.count(count, noun)
              + ".");
    }
  }

  /** As a fixed quantity of any dimension. */
  public Optional<Expression> constant() {
    return expression(Map.of());
  }

  /** As a unit such as {@code kN/mm}, or 1 for a plain number. */
  public Expression unit() {
    return constant()
        .filter(unit -> unit.constant() > 0)
        .orElseGet(
            () -> {
              if (sound()) {
                problem(name + " must be a unit.");
              }
              return Expression.of(1, Dimension.NONE);
            });
  }

  /** The dimension of its expression, whatever that is. */
  public Dimension dimension() {
    return expression(file.variables()).map(Expression::dimension).orElse(Dimension.NONE);
  }

  /** As a path from the study's folder. Windows users write backslashes, which no name has. */
  public Optional<Path> file() {
    String text = text();
    try {
      return sound()
          ? Optional.of(file.folder().resolve(text.replace('\\', '/')).normalize())
          : Optional.empty();
    } catch (InvalidPathException e) {
      problem(name + " is not a path: " + e.getReason() + ".");
      return Optional.empty();
    }
  }

  /** As maps, lists and text, for writing it out again. */
  public Object plain() {
    if (isMapping()) {
      Map<String, Object> map = new LinkedHashMap<>();
      named().forEach((key, value) -> map.put(key, value.plain()));
      return map;
    }
    return isList()
        ? items().stream().map(Entry::plain).toList()
        : node instanceof ScalarNode scalar ? scalar.getValue() : "";
  }

  /** As a fixed quantity, in SI. */
  public double quantity(Dimension dimension, Bound bound) {
    return formula(constant(), dimension, bound, dimension.usualUnit()).at(new Point(List.of()));
  }

  /** As a list of two fixed quantities, not below zero and the lesser first. */
  public Interval range(Dimension dimension) {
    List<Entry> ends = items();
    double[] values =
        ends.stream().mapToDouble(end -> end.quantity(dimension, Bound.NOT_NEGATIVE)).toArray();
    if (values.length == 2 && values[0] < values[1]) {
      return new Interval(values[0], values[1]);
    }
    if (ends.stream().allMatch(Entry::sound)) {
      problem(
          name
              + (values.length == 2
                  ? " is an empty range. Give two different values, the lesser first."
                  : " must be a list of two values, the lesser first."));
    }
    faulty = true;
    return new Interval(0.5, 1);
  }

  /** As a fixed plain number. */
  public double number(Bound bound) {
    return quantity(Dimension.NONE, bound);
  }

  /** As a quantity that may depend on the variables; the bound is checked at every point. */
  public Formula formula(Dimension dimension, Bound bound) {
    return formula(dimension, bound, dimension.usualUnit());
  }

  /** The same, with the unit to suggest when the dimension is wrong. */
  public Formula formula(Dimension dimension, Bound bound, String unit) {
    return formula(expression(file.variables()), dimension, bound, unit);
  }

  /** Requires something of several formulas at every point; {@code fault} says what is wrong. */
  public void require(List<Formula> formulas, Predicate<Point> holds, String fault) {
    if (formulas.stream().allMatch(Formula::sound)) {
      Set<String> variables =
          formulas.stream()
              .flatMap(formula -> formula.variables().stream())
              .collect(Collectors.toCollection(LinkedHashSet::new));
      file.rule(
          this, variables, point -> holds.test(point) ? Optional.empty() : Optional.of(fault));
    }
  }

  String path() {
    return path;
  }

  Entry absent(String key) {
    return new Entry(file, "'" + key + "'", path + "/" + key, keyLine, null);
  }

  void keyProblem(String text) {
    file.problem(keyLine, text);
  }

  /** The sections at the top of the study in which this key would be valid, quoted. */
  Optional<String> home() {
    String key = path.substring(path.lastIndexOf('/') + 1);
    return file.knownKeys().entrySet().stream()
        .filter(known -> known.getKey().lastIndexOf('/') == 0 && known.getValue().contains(key))
        .map(known -> "'" + known.getKey().substring(1) + "'")
        .sorted()
        .reduce((first, second) -> first + " or " + second);
  }

  private int line() {
    return node instanceof ScalarNode ? Yaml.line(node.getStartMark()) : keyLine;
  }

  private Formula formula(
      Optional<Expression> read, Dimension dimension, Bound bound, String unit) {
    if (read.isEmpty() || !file.use(read.get().variables())) {
      return Formula.UNREADABLE;
    }
    Expression expression = read.get();
    if (!expression.dimension().equals(dimension)) {
      String mend =
          dimension.equals(Dimension.NONE)
              ? "Leave the unit out."
              : dimension.equals(Dimension.MASS) && expression.dimension().equals(Dimension.FORCE)
                  ? "Give it in t, or divide the weight by g."
                  : "Give it a unit such as " + unit + ".";
      problem(
          Words.capitalised(name)
              + " must be "
              + dimension.description()
              + ", but '"
              + Words.excerpt(text())
              + "' is "
              + expression.dimension().description()
              + ". "
              + mend);
      return Formula.UNREADABLE;
    }
    Formula formula = new Formula(expression, file::value, true);
    file.rule(
        this,
        expression.variables(),
        point -> bound.fault(Words.capitalised(name), formula.at(point), dimension));
    return faulty ? Formula.UNREADABLE : formula;
  }

  private Optional<Expression> expression(Map<String, Dimension> variables) {
    String text = text();
    try {
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(Expression.parse(text, variables, file.constants()));
    } catch (QuantityException e) {
      problem("In " + name + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  private Map<String, Entry> children(UnaryOperator<String> pathOf) {
    Map<String, Entry> children = new LinkedHashMap<>();
    if (!(node instanceof MappingNode mapping)) {
      if (!(node instanceof ScalarNode scalar
          && scalar.getTag().equals(org.snakeyaml.engine.v2.nodes.Tag.NULL))) {
        problem(
            Words.capitalised(name)
                + " must be a mapping. Write it as lines of 'key: value', or as {key: value}.");
      }
      return children;
    }
    for (NodeTuple pair : mapping.getValue()) {
      int line = Yaml.line(pair.getKeyNode().getStartMark());
      String key = pair.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
      if (key.isEmpty()) {
        file.problem(line, "A key of " + name + " must be a word.");
      } else if (children.putIfAbsent(
              key,
              new Entry(
                  file,
                  "'" + Words.excerpt(key) + "'",
                  pathOf.apply(key),
                  line,
                  pair.getValueNode()))
          != null) {
        file.problem(
            line, "'" + Words.excerpt(key) + "' is given twice in " + name + ". Remove one.");
      }
    }
    return children;
  }
}
