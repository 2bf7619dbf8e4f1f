package org.isoquake.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Point;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.QuantityException;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Words;

/**
 * The usual types of value. A unit stands for its dimension, and is the one that messages suggest.
 */
public final class Values {
  /** A value whose reading depends on other keys. */
  public static final Type<Entry> VALUE = single("", entry -> entry);

  public static final Type<String> TEXT = single("text", Entry::text);

  public static final Type<Boolean> FLAG =
      single(
          "true or false",
          entry ->
              entry.oneOf(List.of("true", "yes", "false", "no")).orElse("").matches("true|yes"));

  /** A path from the study's folder. */
  public static final Type<Optional<Path>> FILE =
      single("a path, relative to the study's folder", Values::path);

  /** A unit such as {@code kN/mm}, or 1 for a plain number. */
  public static final Type<Expression> UNIT = single("a unit", Values::unit);

  private Values() {}

  /** A quantity that may depend on the variables; the bound is checked at every point. */
  public static Type<Formula> formula(String unit, Bound bound) {
    return single(
        hint(unit, bound) + "; it may use variables",
        entry -> read(entry, entry.study().variables(), unit, bound));
  }

  /** A plain number that may depend on the variables. */
  public static Type<Formula> ratio(Bound bound) {
    return formula("", bound);
  }

  /** A fixed quantity, in SI. */
  public static Type<Double> quantity(String unit, Bound bound) {
    return single(
        hint(unit, bound), entry -> read(entry, Map.of(), unit, bound).at(new Point(List.of())));
  }

  /** A fixed plain number. */
  public static Type<Double> number(Bound bound) {
    return quantity("", bound);
  }

  public static Type<Integer> whole(int least, int most) {
    String hint = "a whole number from " + least + " to " + most;
    return single(
        hint,
        entry -> {
          String text = entry.text();
          double value =
              text.matches("[-+]?\\d[\\d_]*(\\.0*)?([eE]\\+?\\d)?")
                  ? Double.parseDouble(text.replace("_", ""))
                  : swept(entry);
          if (value == Math.rint(value) && value >= least && value <= most) {
            return (int) value;
          }
          if (entry.sound()) {
            entry.problem("%s is '%s', and must be %s.", entry.name(), Words.excerpt(text), hint);
          }
          return least;
        });
  }

  /** A list of two fixed quantities, the lesser first. */
  public static Type<Interval> range(String unit, Bound bound) {
    Type<Double> end = quantity(unit, bound);
    return end.list()
        .readBy(
            entry -> {
              List<Entry> ends = entry.items();
              List<Double> values = ends.stream().map(end::read).toList();
              boolean sound = ends.stream().allMatch(Entry::sound);
              if (sound && values.size() == 2 && values.get(0) < values.get(1)) {
                return new Interval(values.get(0), values.get(1));
              }
              if (sound) {
                entry.problem(
                    values.size() == 2
                        ? "%s is an empty range. Give two different values, the smaller one first."
                        : "%s must be a list of two values, the smaller one first.",
                    entry.name());
              }
              return new Interval(0.5, 1);
            });
  }

  /** One of some words; the first stands in after a problem. */
  public static Type<String> choice(String... words) {
    return new Type<>(
        new Layout.Single(List.of(words), ""),
        entry -> entry.oneOf(List.of(words)).orElse(words[0]));
  }

  /** A constant of an enum, spelt in lower case with hyphens. */
  public static <E extends Enum<E>> Type<E> choice(Class<E> type) {
    List<String> words = Arrays.stream(type.getEnumConstants()).map(Words::hyphenated).toList();
    return choice(words.toArray(String[]::new))
        .map(word -> type.getEnumConstants()[words.indexOf(word)]);
  }

  /** A list of different words. */
  public static Type<List<String>> choices(String... words) {
    return choice(words).list().readBy(entry -> entry.someOf(List.of(words)));
  }

  /** A list of different constants among these, spelt in lower case with hyphens. */
  public static <E extends Enum<E>> Type<List<E>> choices(List<E> constants) {
    List<String> words = constants.stream().map(Words::hyphenated).toList();
    return choices(words.toArray(String[]::new))
        .map(chosen -> chosen.stream().map(word -> constants.get(words.indexOf(word))).toList());
  }

  /** A mapping that the word under {@code key} says how to read; nothing if that is unknown. */
  public static <T> Type<Optional<T>> byKind(String key, List<Kind<T>> kinds) {
    Map<String, Keys> byWord = new LinkedHashMap<>();
    kinds.forEach(kind -> byWord.put(kind.word(), kind.keys()));
    Keys tag = new Keys();
    Key<Entry> word = tag.required(key, VALUE, "One of: " + String.join(", ", byWord.keySet()));
    return new Type<>(
        new Layout.Kinds(key, byWord),
        entry -> {
          Map<String, Entry> given = entry.named();
          Optional<String> chosen =
              Optional.ofNullable(given.get(key)).flatMap(value -> value.oneOf(byWord.keySet()));
          Optional<Kind<T>> kind =
              kinds.stream()
                  .filter(offered -> chosen.equals(Optional.of(offered.word())))
                  .findFirst();
          // Without the kind, the other keys cannot be judged.
          boolean tagged = given.containsKey(key);
          given
              .keySet()
              .removeIf(name -> kind.isEmpty() && (tagged || !Words.resembles(name, key)));
          Section section =
              new Section(
                  entry,
                  kind.map(picked -> new Keys(tag, picked.keys()))
                      .orElse(tagged ? new Keys() : tag),
                  given);
          kind.ifPresent(picked -> section.get(word));
          return kind.map(picked -> picked.reader().apply(section));
        });
  }

  /** A mapping that is read later, with the keys of the part of the study that it changes. */
  public static Type<Entry> keysOf(String part) {
    return new Type<>(new Layout.Borrowed(part), entry -> entry);
  }

  /** The first type for an entry that passes the test, and otherwise the second. */
  public static <T> Type<T> either(Predicate<Entry> test, Type<T> first, Type<T> second) {
    return new Type<>(
        new Layout.Either(first.layout(), second.layout()),
        entry -> (test.test(entry) ? first : second).read(entry));
  }

  private static <T> Type<T> single(String hint, Function<Entry, T> reader) {
    return new Type<>(new Layout.Single(List.of(), hint), reader);
  }

  private static String hint(String unit, Bound bound) {
    return (unit.isEmpty() ? "a number" : "a quantity in a unit such as " + unit)
        + (bound.equals(Bound.ANY) ? "" : ", " + bound.description().apply(dimension(unit)));
  }

  private static Dimension dimension(String unit) {
    return Expression.parse("1 " + unit).dimension();
  }

  private static Formula read(
      Entry entry, Map<String, Dimension> variables, String unit, Bound bound) {
    List<String> symbols = Unit.symbols(dimension(unit));
    String units =
        unit.isEmpty()
            ? " Leave the unit out."
            : " Give a unit such as "
                + (symbols.size() > 2 ? String.join(", ", symbols) : unit)
                + ".";
    Optional<Expression> read = entry.expression(variables, units);
    if (read.isEmpty() || !entry.study().use(read.get().variables())) {
      return Formula.standIn(bound.standIn());
    }
    Dimension wanted = dimension(unit);
    Dimension found = read.get().dimension();
    Formula formula = new Formula(read.get(), entry.study()::value, true);
    boolean plain = entry.text().matches("[-+\\d.e]+ ?[\\w/%]*") && formula.variables().isEmpty();
    if (found.equals(wanted)) {
      entry
          .study()
          .rule(
              entry,
              formula.variables(),
              point ->
                  bound.fault(
                      entry.name(),
                      formula.at(point),
                      wanted,
                      value -> plain ? entry.text() : wanted.write(value)));
    } else {
      String remedy =
          wanted.equals(Dimension.NONE)
              ? "Leave the unit out."
              : wanted.equals(Dimension.MASS) && found.equals(Dimension.FORCE)
                  ? "Give it in t, or divide the weight by g."
                  : "Give it a unit such as " + unit + ".";
      entry.problem(
          "%s must be %s, but '%s' is %s. %s",
          entry.name(),
          wanted.description(),
          Words.excerpt(entry.text()),
          found.description(),
          formula.variables().stream()
              .filter(name -> Unit.of(name).isPresent())
              .sorted()
              .findFirst()
              .map(
                  name ->
                      remedy
                          + " Here '"
                          + name
                          + "' is read as the study's variable; rename that to use the unit.")
              .orElse(remedy));
    }
    double usual = entry.sound() ? formula.at(entry.study().median()) : 0;
    if (usual > 0
        && bound.test().test(usual)
        && (usual < bound.usual().lower() || usual > bound.usual().upper())) {
      entry.warning(
          "In %s, %s is %s, which is unusually %s. Check its unit.",
          entry.owner(),
          entry.name(),
          plain ? entry.text() : wanted.write(usual),
          usual > bound.usual().upper() ? "high" : "low");
    }
    return entry.sound() ? formula : Formula.standIn(bound.standIn());
  }

  /** The plain number that an expression in a sweep's names gives, or else NaN. */
  private static double swept(Entry entry) {
    try {
      Expression value = Expression.parse(entry.text(), Map.of(), entry.study().constants());
      return value.dimension().equals(Dimension.NONE) ? value.constant() : Double.NaN;
    } catch (QuantityException notANumber) {
      return Double.NaN;
    }
  }

  private static Expression unit(Entry entry) {
    try {
      if (entry.plain().toString().matches("\\p{L}.* .*")) {
        // Units stand side by side only after a number.
        return Expression.parse("1 " + entry.text());
      }
    } catch (QuantityException e) {
      entry.problem("%s must be a unit. %s", entry.name(), e.getMessage());
    }
    Optional<Expression> unit = entry.constant().filter(size -> size.constant() > 0);
    if (unit.isEmpty() && entry.sound()) {
      entry.problem("%s must be a unit.", entry.name());
    }
    return unit.orElse(Expression.of(1, Dimension.NONE));
  }

  private static Optional<Path> path(Entry entry) {
    // Windows users write backslashes, which no name has.
    String text = entry.path().replace('\\', '/');
    try {
      return Optional.of(entry.study().folder().resolve(text).normalize())
          .filter(path -> entry.sound());
    } catch (InvalidPathException e) {
      entry.problem("%s is not a path: %s.", entry.name(), e.getReason());
      return Optional.empty();
    }
  }
}
