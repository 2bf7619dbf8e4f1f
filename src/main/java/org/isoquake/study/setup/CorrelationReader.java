package org.isoquake.study.setup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isoquake.probability.Correlation;
import org.isoquake.study.file.Bound;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;

/** Reads {@code correlations}: groups of variables, each with a matrix or a correlation length. */
final class CorrelationReader {
  private CorrelationReader() {}

  static List<Correlation> read(Entry list, Set<String> variables) {
    Map<Set<String>, Correlation> pairs = new LinkedHashMap<>();
    for (Entry item : list.items()) {
      Section group = item.section();
      Entry namesEntry = group.required("variables");
      List<String> names = Setup.names(namesEntry, variables);
      Optional<Entry> matrix = group.optional("matrix");
      Optional<Entry> length = group.optional("length");
      if (!group.complete() || names.size() != namesEntry.items().size()) {
        continue;
      }
      if (matrix.isPresent() == length.isPresent()) {
        item.problem("Give one of 'matrix' and 'length' for these variables.");
        continue;
      }
      double[][] rho =
          matrix
              .map(entry -> matrix(entry, names.size()))
              .orElseGet(() -> decaying(length.orElseThrow(), names.size()));
      for (int i = 0; i < rho.length; i++) {
        for (int j = 0; j < i; j++) {
          if (pairs.put(
                  Set.of(names.get(i), names.get(j)),
                  new Correlation(names.get(j), names.get(i), rho[i][j]))
              != null) {
            item.problem(
                "The correlation of "
                    + names.get(j)
                    + " and "
                    + names.get(i)
                    + " is given twice. Remove one.");
          }
        }
      }
    }
    return List.copyOf(pairs.values());
  }

  private static double[][] decaying(Entry entry, int size) {
    double length = entry.number(Bound.POSITIVE);
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                IntStream.range(0, size)
                    .mapToDouble(j -> StrictMath.exp(-(i - j) * (i - j) / (length * length)))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double[][] matrix(Entry entry, int size) {
    double[][] rows =
        entry.items().stream()
            .map(row -> row.items().stream().mapToDouble(cell -> cell.number(Bound.ANY)).toArray())
            .toArray(double[][]::new);
    if (rows.length != size || Arrays.stream(rows).anyMatch(row -> row.length != size)) {
      entry.problem(
          "'matrix' must have " + size + " rows of " + size + " numbers, one for each variable.");
      return new double[0][];
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        if (rows[i][j] != rows[j][i] || (i == j ? rows[i][j] != 1 : Math.abs(rows[i][j]) >= 1)) {
          entry.problem(
              "'matrix' must be symmetric, with 1 on its diagonal and numbers between -1 and 1"
                  + " elsewhere. Mend row "
                  + (i + 1)
                  + ", column "
                  + (j + 1)
                  + ".");
          return new double[0][];
        }
      }
    }
    return rows;
  }
}
