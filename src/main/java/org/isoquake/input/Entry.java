package org.isoquake.input;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.QuantityException;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * One value in a study file. Asked for something that it is not, it notes the problem and gives a
 * stand-in. A required value that is absent gives stand-ins silently, since its section reports it.
 */
public final class Entry {
  private static final int MOST_ITEMS = 100_000;

  private final StudyFile study;
  private final String name;
  private final int keyLine;
  private final @Nullable Node node;
  private final @Nullable Entry parent;
  private String place = "";
  private boolean faulty;

  /** The top of a study file. */
  Entry(StudyFile study, Node document) {
    this(study, null, "the study", 1, document);
  }

  private Entry(
      StudyFile study, @Nullable Entry parent, String name, int keyLine, @Nullable Node node) {
    this.parent = parent;
    this.study = study;
    this.name = name;
    this.keyLine = keyLine;
    this.node = node;
  }

  /** Its key in quotes, for a message. */
  public String name() {
    return name;
  }

  /** Names the part of the building that this is, such as "the storey at level 2", for warnings. */
  public void describeAs(String part) {
    place = part;
  }

  /** Where this is, in words that need no line number: "'geometry' of bearing group 1 of ...". */
  public String place() {
    if (!place.isEmpty()) {
      return place;
    }
    if (parent == null || parent.parent == null) {
      return name;
    }
    return (parent.node instanceof SequenceNode list
            ? "item " + (list.getValue().indexOf(node) + 1)
            : name)
        + " of "
        + parent.place();
  }

  /** The {@link #place} of the mapping that has this value, or has the list that it is in. */
  public String owner() {
    return parent == null ? name : isItem() ? parent.owner() : parent.place();
  }

  private boolean isItem() {
    return parent != null && parent.node instanceof SequenceNode;
  }

  public StudyFile study() {
    return study;
  }

  /** Whether it is there, and has raised no problem. */
  public boolean sound() {
    return node != null && !faulty;
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  /** Whether it is written as a list, even of one item. */
  public boolean isList() {
    return node instanceof SequenceNode;
  }

  /**
   * Notes a problem, unless this is a single value that has one. The text should end with the
   * remedy.
   */
  @FormatMethod
  public void problem(String format, @Nullable Object... values) {
    if (!faulty || !(node instanceof ScalarNode)) {
      anotherProblem(format.formatted(values));
    }
  }

  /** Notes one of several problems, as with each of the files that a pattern names. */
  public void anotherProblem(String text) {
    faulty = true;
    if (node != null) {
      study.problem(line(), text);
    }
  }

  /**
   * Notes a need that is not met. It is told only if nothing else is wrong, which might be its
   * cause.
   */
  @FormatMethod
  public void unmet(String format, @Nullable Object... values) {
    study.unmet(line(), format.formatted(values));
  }

  /** Notes something that is allowed, but may not be what was meant. */
  @FormatMethod
  public void warning(String format, @Nullable Object... values) {
    study.warning(line(), format.formatted(values));
  }

  /** Says how the file that this names was understood, which {@code check} shows. */
  @FormatMethod
  public void note(String format, @Nullable Object... values) {
    study.note(format.formatted(values));
  }

  /** Stops the study over this value, for a problem that cannot wait or shows only once it runs. */
  @FormatMethod
  public StudyException failure(String format, @Nullable Object... values) {
    return new StudyException(study.path() + ":" + line() + ": " + format.formatted(values));
  }

  /** Stops the study at once if this value has too many of something. */
  public void requireAtMost(long most, long count, String noun) {
    if (count > most) {
      throw failure(
          "A study may have %s at most, and this has %s.",
          Words.count(most, noun), Words.count(count, noun));
    }
  }

  /** Stops the study at once if something would not fit Java's memory. */
  public void requireRoom(double bytes, String what) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > 0.8 * heap) {
      throw failure(
          "About %s MB of memory is needed for %s, but Java has %s MB. Ask for fewer, or allow more"
              + " memory with JAVA_OPTS=-Xmx%sg.",
          Math.round(bytes / 1e6), what, heap >> 20, (long) Math.ceil(1.5e-9 * bytes));
    }
  }

  /** Requires something of several formulas at every point; {@code fault} says what is wrong. */
  public void require(List<Formula> formulas, Predicate<Point> holds, String fault) {
    if (formulas.stream().allMatch(Formula::sound)) {
      study.rule(
          this,
          formulas.stream().flatMap(formula -> formula.variables().stream()).distinct().toList(),
          point -> holds.test(point) ? Optional.empty() : Optional.of(fault));
    }
  }

  /** As a mapping, by its keys. */
  public Map<String, Entry> named() {
    Map<String, Entry> children = new LinkedHashMap<>();
    if (!(node instanceof MappingNode mapping)) {
      if (!(node instanceof ScalarNode scalar && scalar.getTag().equals(Tag.NULL))) {
        problem(
            "%s must be a mapping. Write it as lines of 'key: value', or as {key: value}.", name);
      }
      return children;
    }
    Node before = mapping;
    for (NodeTuple pair : mapping.getValue()) {
      Optional<String> split = Commas.split(before, pair.getKeyNode());
      before = pair.getValueNode();
      if (split.isPresent() && before instanceof ScalarNode value && value.getValue().isEmpty()) {
        throw failure("%s", Commas.advice(split.get()));
      }
      int line = Yaml.line(pair.getKeyNode().getStartMark());
      String key = pair.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
      Entry child =
          new Entry(study, this, "'" + Words.excerpt(key) + "'", line, pair.getValueNode());
      if (key.isEmpty()) {
        study.problem(line, "A key of " + name + " must be a word.");
      } else if (children.putIfAbsent(key, child) != null) {
        study.problem(line, child.name + " is given twice in " + name + ". Remove one.");
      }
    }
    return children;
  }

  /** As a list of at least one item; a single value stands for a list of one. */
  public List<Entry> items() {
    List<Entry> items = parts();
    if (node instanceof SequenceNode list && items.size() == 2 && !isItem()) {
      Commas.split(list.getValue().get(0), list.getValue().get(1))
          .ifPresent(text -> warning("Check the list %s. %s", place(), Commas.advice(text)));
    }
    return items;
  }

  /**
   * As {@link #items}, where one value alone would not do, so that {@code [1,2]} is in no doubt.
   */
  public List<Entry> parts() {
    if (!(node instanceof SequenceNode list)) {
      return node == null ? List.of() : List.of(this);
    }
    int size = list.getValue().size();
    if (size == 0 || size > MOST_ITEMS) {
      problem(
          "%s has %s. Give %s.",
          name, Words.count(size, "item"), size == 0 ? "at least one" : MOST_ITEMS + " at most");
      return List.of();
    }
    Optional<String> split = Commas.inList(list.getValue());
    if (split.isPresent()) {
      throw failure("%s", Commas.advice(split.get()));
    }
    return list.getValue().stream()
        .map(
            item ->
                new Entry(study, this, "an item of " + name, Yaml.line(item.getStartMark()), item))
        .toList();
  }

  /** As text, which is empty after a problem. */
  public String text() {
    if (!(node instanceof ScalarNode scalar)) {
      problem("%s must be a single value, not a list or a mapping.", name);
      return "";
    }
    if (scalar.getValue().isBlank()) {
      problem("%s is empty. Give it a value.", name);
    }
    return scalar.getValue().strip();
  }

  /** As the text of a path, in which double quotes have not turned a backslash into an escape. */
  public String path() {
    if (node instanceof ScalarNode scalar
        && scalar.getValue().matches("(?s).*[\\p{Cntrl}\\u0085\\u2028\\u2029].*")) {
      problem("%s", Yaml.BACKSLASHES);
    }
    return text();
  }

  /** As one of the given words, in any letter case if that is unambiguous. */
  public Optional<String> oneOf(Collection<String> choices) {
    String text = text();
    List<String> matches =
        choices.contains(text)
            ? List.of(text)
            : choices.stream().filter(text::equalsIgnoreCase).toList();
    if (matches.size() != 1 && sound()) {
      problem(
          "%s cannot be '%s'. %s",
          name, Words.excerpt(text), Words.suggestion(text, choices.stream().sorted().toList()));
    }
    return matches.stream().filter(match -> matches.size() == 1).findFirst();
  }

  /** As a list of different words, each of which is one of those given. */
  public List<String> someOf(Collection<String> choices) {
    Set<String> words = new LinkedHashSet<>();
    for (Entry item : items()) {
      item.oneOf(choices)
          .filter(word -> !words.add(word))
          .ifPresent(word -> item.problem("%s is listed twice. Remove one.", word));
    }
    return List.copyOf(words);
  }

  /** As a fixed quantity of any dimension. */
  public Optional<Expression> constant() {
    return expression(Map.of());
  }

  /** The dimension of its expression, whatever that is. */
  public Dimension dimension() {
    return expression(study.variables()).map(Expression::dimension).orElse(Dimension.NONE);
  }

  /** As a part from which a changed study can be built. */
  public Fragment fragment() {
    return node == null ? Fragment.EMPTY : new Fragment(node);
  }

  /** As maps, lists and text, for writing it out again. */
  public Object plain() {
    if (node instanceof SequenceNode) {
      return items().stream().map(Entry::plain).toList();
    }
    return isMapping()
        ? Values.VALUE.map(Entry::plain).byName().read(this)
        : node instanceof ScalarNode scalar ? scalar.getValue() : "";
  }

  private Optional<Expression> expression(Map<String, Dimension> variables) {
    return expression(variables, "");
  }

  /** {@code units} says which units would do, in case it has an unknown one. */
  Optional<Expression> expression(Map<String, Dimension> variables, String units) {
    String text = text();
    try {
      Optional<Expression> read =
          text.isEmpty()
              ? Optional.empty()
              : Optional.of(Expression.parse(text, variables, study.constants()));
      if (node != null && node.getStartMark().isPresent()) {
        study.wrote(text);
      }
      return read;
    } catch (QuantityException e) {
      problem("In %s: %s%s", name, e.getMessage(), e.ofUnknownUnit() ? units : "");
      return Optional.empty();
    }
  }

  /** For a key of this mapping that is not given: its default, or nothing. */
  Entry standIn(String key, Optional<String> text) {
    return new Entry(
        study,
        this,
        "'" + key + "'",
        keyLine,
        text.map(value -> new ScalarNode(Tag.STR, value, ScalarStyle.PLAIN)).orElse(null));
  }

  void keyProblem(String text) {
    study.problem(keyLine, text);
  }

  private int line() {
    return node instanceof ScalarNode && node.getStartMark().isPresent()
        ? Yaml.line(node.getStartMark())
        : keyLine;
  }
}
