package org.isoquake.workflow.setup;

import static org.isoquake.input.Bound.ANY;
import static org.isoquake.input.Bound.POSITIVE;
import static org.isoquake.input.Values.TEXT;
import static org.isoquake.input.Values.number;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isoquake.input.Entry;
import org.isoquake.input.Key;
import org.isoquake.input.Keys;
import org.isoquake.input.Section;
import org.isoquake.probability.Correlation;

/**
 * The keys of {@code correlations}: groups of variables, each with a matrix or a correlation
 * length.
 */
final class CorrelationReader {
  static final Keys KEYS = new Keys();
  private static final Key<List<String>> NAMES =
      KEYS.required("variables", TEXT.list(), "The names of the correlated random variables");
  private static final Key<List<List<Double>>> MATRIX =
      KEYS.optional(
          "matrix",
          number(ANY).list().list(),
          "The correlation matrix of these variables; give either this or 'length'");
  private static final Key<Double> LENGTH =
      KEYS.optional(
          "length",
          number(POSITIVE),
          "The correlation length L in exp(-(i-j)^2/L^2), where i and j are positions in the list"
              + " of variables");

  private CorrelationReader() {}

  static List<Correlation> read(List<Section> groups, Set<String> variables) {
    Map<Set<String>, Correlation> pairs = new LinkedHashMap<>();
    for (Section group : groups) {
      List<String> names = group.entry(NAMES).someOf(variables);
      if (!group.complete() || names.size() != group.get(NAMES).size()) {
        continue;
      } else if (group.has(MATRIX) == group.has(LENGTH)) {
        group.entry().problem("Give either 'matrix' or 'length' for these variables.");
        continue;
      } else if (group.has(MATRIX)
          && !sound(group.entry(MATRIX), group.get(MATRIX), names.size())) {
        continue;
      }
      double length = group.find(LENGTH).orElse(1.0);
      for (int i = 0; i < names.size(); i++) {
        for (int j = 0; j < i; j++) {
          double rho =
              group.has(MATRIX)
                  ? group.get(MATRIX).get(i).get(j)
                  : StrictMath.exp(-(i - j) * (i - j) / (length * length));
          if (pairs.put(
                  Set.of(names.get(i), names.get(j)),
                  new Correlation(names.get(j), names.get(i), rho))
              != null) {
            group
                .entry()
                .problem(
                    "The correlation of %s and %s is given twice. Remove one.",
                    names.get(j), names.get(i));
          }
        }
      }
    }
    return List.copyOf(pairs.values());
  }

  private static boolean sound(Entry entry, List<List<Double>> rows, int size) {
    if (rows.size() != size || rows.stream().anyMatch(row -> row.size() != size)) {
      entry.problem("'matrix' must have %s rows of %s numbers, one for each variable.", size, size);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i && entry.sound(); j++) {
        double rho = rows.get(i).get(j);
        if (rho != rows.get(j).get(i) || (i == j ? rho != 1 : Math.abs(rho) >= 1)) {
          entry.problem(
              "'matrix' must be symmetric, with 1 on its diagonal and numbers between -1 and 1"
                  + " elsewhere. Correct row %s, column %s.",
              i + 1, j + 1);
        }
      }
    }
    return entry.sound();
  }
}
