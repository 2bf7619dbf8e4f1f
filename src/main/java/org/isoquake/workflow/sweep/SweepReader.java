package org.isoquake.workflow.sweep;

import static org.isoquake.input.Values.VALUE;
import static org.isoquake.input.Values.either;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.StudyFile;
import org.isoquake.quantity.Expression;

/** Reads {@code sweep}. */
public final class SweepReader {
  private static final int MOST_CASES = 10_000;

  public static final Keys KEYS = new Keys();
  public static final Key<Map<String, Entry>> SWEEP =
      KEYS.optional(
          "sweep",
          either(Entry::isMapping, VALUE.byName().readBy(entry -> entry), VALUE)
              .list()
              .readBy(entry -> entry)
              .byName(),
          "Lists of values, by name. The study is run for every combination of the values");

  private SweepReader() {}

  /** The study's cases, the last list changing fastest; none if it has no sweep. */
  public static List<SweepCase> read(StudyFile file) {
    if (!file.root().has(SWEEP)) {
      return List.of();
    }
    Entry sweep = file.root().entry(SWEEP);
    Set<String> names = new HashSet<>();
    Map<Expression, String> written = new HashMap<>();
    List<SweepCase> cases = List.of(new SweepCase(List.of(), written));
    for (Map.Entry<String, Entry> list : file.root().get(SWEEP).entrySet()) {
      List<Map<String, Expression>> steps = steps(list.getKey(), list.getValue(), written);
      steps.stream()
          .limit(1)
          .flatMap(step -> step.keySet().stream())
          .filter(name -> !names.add(name))
          .forEach(
              name ->
                  list.getValue()
                      .problem("'%s' appears twice in the sweep. Remove one of them.", name));
      sweep.requireAtMost(MOST_CASES, (long) cases.size() * steps.size(), "case");
      cases = cases.stream().flatMap(before -> steps.stream().map(before::and)).toList();
    }
    if (names.isEmpty()) {
      sweep.unmet("'sweep' is empty. Give it a list, as in 'mass: [0.01, 0.02]'.");
    }
    file.requireNoProblem();
    return cases;
  }

  /**
   * Refuses a swept name that would make every case the same. It comes last, since a mistake
   * elsewhere may be the cause.
   */
  public static void requireUsed(StudyFile file, Set<String> names) {
    String rest = restOf(file);
    for (String name : names) {
      if (!Pattern.compile("(?<![\\p{L}\\d_])" + Pattern.quote(name) + "(?![\\p{L}\\d_=])")
          .matcher(rest)
          .find()) {
        file.root()
            .entry(SWEEP)
            .problem("The study does not use the swept value %s. Use it, or remove it.", name);
      }
    }
    file.requireNoProblem();
  }

  /** Everything that the study says but for its sweep. */
  public static String restOf(StudyFile file) {
    Map<String, Object> rest = VALUE.map(Entry::plain).byName().read(file.root().entry());
    rest.replace(SWEEP.name(), "");
    return rest.toString();
  }

  private static List<Map<String, Expression>> steps(
      String key, Entry list, Map<Expression, String> written) {
    List<Map<String, Expression>> steps = new ArrayList<>();
    Set<Map<String, Double>> seen = new HashSet<>();
    for (Entry item : list.items()) {
      Map<String, Expression> step = new LinkedHashMap<>();
      Map<String, Entry> given = item.isMapping() ? item.named() : Map.of(key, item);
      given.forEach(
          (name, entry) -> {
            list.study().requireNewName(name, entry);
            entry
                .constant()
                .ifPresent(
                    value -> {
                      step.put(name, value);
                      written.put(value, entry.text());
                    });
          });
      if (!given.values().stream().allMatch(Entry::sound)) {
        continue;
      }
      steps.add(step);
      if (step.isEmpty()
          || !mapValues(step, Expression::dimension)
              .equals(mapValues(steps.get(0), Expression::dimension))) {
        item.problem(
            "Each item of %s must give the same names, with units of the same dimension.",
            list.name());
      } else if (!seen.add(mapValues(step, Expression::constant))) {
        item.problem("%s has the same item twice. Remove one of them.", list.name());
      }
    }
    return steps;
  }

  private static <T> Map<String, T> mapValues(
      Map<String, Expression> step, Function<Expression, T> part) {
    return step.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, named -> part.apply(named.getValue())));
  }
}
