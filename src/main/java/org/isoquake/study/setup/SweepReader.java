package org.isoquake.study.setup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.StudyFile;

/** Reads {@code sweep}. */
public final class SweepReader {
  private static final int MOST_CASES = 10_000;

  private SweepReader() {}

  /**
   * The study's cases, the last list changing fastest; none if it has no sweep. A case has a step
   * from each list, and a step gives a number to one name or to several.
   */
  public static List<List<Map<String, Expression>>> read(StudyFile file) {
    Map<String, Entry> top = file.root().entry().named();
    Entry sweep = top.get("sweep");
    if (sweep == null) {
      return List.of();
    }

    Set<String> names = new HashSet<>();
    List<List<Map<String, Expression>>> cases = List.of(List.of());
    for (Map.Entry<String, Entry> list : sweep.named().entrySet()) {
      List<Map<String, Expression>> steps = steps(list.getKey(), list.getValue(), file);
      for (String name : steps.stream().limit(1).flatMap(step -> step.keySet().stream()).toList()) {
        if (!names.add(name)) {
          list.getValue().problem("'" + name + "' is swept twice. Remove one.");
        }
      }
      sweep.requireAtMost(MOST_CASES, (long) cases.size() * steps.size(), "case");
      cases =
          cases.stream()
              .flatMap(
                  before ->
                      steps.stream()
                          .map(step -> Stream.concat(before.stream(), Stream.of(step)).toList()))
              .toList();
    }
    if (names.isEmpty() && sweep.sound() && sweep.named().isEmpty()) {
      sweep.problem("'sweep' is empty. Give it a list, as in 'mass: [0.01, 0.02]'.");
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
    names.stream()
        .filter(
            name ->
                !Pattern.compile("(?<![\\p{L}\\d_])" + Pattern.quote(name) + "(?![\\p{L}\\d_=])")
                    .matcher(rest)
                    .find())
        .forEach(
            name ->
                file.root()
                    .required("sweep")
                    .problem(
                        "The study does not use the swept value "
                            + name
                            + ". Use it, or remove it."));
    file.requireNoProblem();
  }

  /** Everything that the study says but for its sweep. */
  public static String restOf(StudyFile file) {
    Map<String, Object> rest = new LinkedHashMap<>();
    file.root()
        .entry()
        .named()
        .forEach((key, entry) -> rest.put(key, key.equals("sweep") ? "" : entry.plain()));
    return rest.toString();
  }

  private static List<Map<String, Expression>> steps(String key, Entry list, StudyFile file) {
    List<Map<String, Expression>> steps = new ArrayList<>();
    Set<Map<String, Double>> seen = new HashSet<>();
    for (Entry item : list.items()) {
      Map<String, Expression> step = new LinkedHashMap<>();
      Map<String, Entry> given = item.isMapping() ? item.named() : Map.of(key, item);
      given.forEach(
          (name, entry) -> {
            VariableReader.requireName(name, entry, file);
            step.put(name, entry.constant().orElse(Expression.of(Double.NaN, Dimension.NONE)));
          });
      if (!given.values().stream().allMatch(Entry::sound)) {
        continue;
      }
      if (step.isEmpty()
          || (!steps.isEmpty()
              && !each(step, Expression::dimension)
                  .equals(each(steps.get(0), Expression::dimension)))) {
        item.problem(
            "Each item of " + list.name() + " must give the same names, in the same kind of unit.");
      } else if (!seen.add(each(step, Expression::constant))) {
        item.problem(list.name() + " has the same item twice. Remove one.");
      }
      steps.add(step);
    }
    return steps;
  }

  private static <T> Map<String, T> each(
      Map<String, Expression> step, Function<Expression, T> part) {
    return step.keySet().stream()
        .collect(
            Collectors.toMap(
                name -> name, name -> part.apply(Objects.requireNonNull(step.get(name)))));
  }
}
