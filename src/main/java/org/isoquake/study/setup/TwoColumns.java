package org.isoquake.study.setup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.QuantityException;
import org.isoquake.study.file.Entry;
import org.isoquake.study.file.Section;
import org.isoquake.text.Sheet;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/**
 * A file of two columns of numbers that a study names, such as a hazard curve.
 *
 * @param headings the last row of text above the numbers, in lower case
 * @param rows sorted by their first number
 */
public record TwoColumns(String name, Sheet.Row headings, List<double[]> rows) {
  private static final Pattern UNIT = Pattern.compile("[(\\[]([^)\\]]+)[)\\]]\\s*$|[_ ](g|gal)$");

  /** Reads the file that an entry names, or notes why not. */
  public static Optional<TwoColumns> read(Entry entry) {
    String name = entry.text();
    try {
      Optional<Path> file = entry.file();
      return file.isPresent() ? Optional.of(of(name, Sheet.read(file.get()))) : Optional.empty();
    } catch (IOException e) {
      entry.problem(
          "The table cannot be read: "
              + TextFiles.reason(e)
              + ". Paths are relative to the study's folder.");
    } catch (IllegalArgumentException e) {
      entry.problem(name + ": " + e.getMessage());
    }
    return Optional.empty();
  }

  /** A column's heading. Where spaces part the columns, they part a heading's words too. */
  public String heading(int column) {
    List<String> cells = headings.cells();
    if (cells.size() <= 2) {
      return headings.cell(column);
    }
    int split =
        IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).matches(".*[)\\]]"))
                .findFirst()
                .orElse(0)
            + 1;
    return String.join(
        " ", column == 0 ? cells.subList(0, split) : cells.subList(split, cells.size()));
  }

  /** The size in SI of a column's unit: from its heading, as in "Sa (g)", or from {@code unit}. */
  public double unit(int column, Dimension dimension, Section section) {
    Optional<Double> written =
        UNIT.matcher(heading(column))
            .results()
            .findFirst()
            .flatMap(
                match -> size(match.group(1) != null ? match.group(1) : match.group(2), dimension));
    Optional<Entry> entry = section.optional("unit");
    Optional<Double> given = entry.flatMap(unit -> size(unit.text(), dimension));
    if (entry.isPresent() && given.isEmpty()) {
      entry
          .get()
          .problem(
              "'unit' must be that of "
                  + dimension.description()
                  + ", such as "
                  + dimension.usualUnit()
                  + ".");
    } else if (given.isEmpty() && written.isEmpty()) {
      section
          .entry()
          .problem(
              name
                  + " does not give the unit of column "
                  + (column + 1)
                  + ". Add 'unit: ...' here, or head the column as in 'Sa (g)'.");
    } else if (given.isPresent()
        && written.isPresent()
        && Math.abs(given.get() / written.get() - 1) > 1e-9) {
      entry
          .orElseThrow()
          .problem(
              "'unit' differs from the one in the heading '"
                  + heading(column)
                  + "' of "
                  + name
                  + ". Remove one.");
    }
    return given.or(() -> written).orElse(1.0);
  }

  private static Optional<Double> size(String unit, Dimension dimension) {
    try {
      return Optional.of(Expression.parse("1 " + unit))
          .filter(one -> one.dimension().equals(dimension))
          .map(Expression::constant);
    } catch (QuantityException notAUnit) {
      return Optional.empty();
    }
  }

  private static TwoColumns of(String name, Sheet sheet) {
    Sheet.Row headings = new Sheet.Row(0, List.of());
    List<double[]> rows = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      if (row.numeric() && row.cells().size() == 2) {
        rows.add(new double[] {row.number(0).orElseThrow(), row.number(1).orElseThrow()});
      } else if (row.number(0).isPresent() || (row.number(1).isPresent() && !rows.isEmpty())) {
        throw spoilt(row);
      } else if (rows.isEmpty() && (row.cells().size() > 1 || headings.cells().isEmpty())) {
        headings =
            new Sheet.Row(
                row.line(),
                row.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList());
      }
    }
    // A first row with one bad cell would pass for the headings.
    if (headings.number(1).isPresent()) {
      throw spoilt(headings);
    }
    rows.sort(Comparator.comparingDouble(row -> row[0]));
    if (rows.size() < 2
        || IntStream.range(1, rows.size()).anyMatch(i -> rows.get(i)[0] == rows.get(i - 1)[0])) {
      throw new IllegalArgumentException(
          "it needs at least two rows of two numbers, and no first number twice.");
    }
    return new TwoColumns(name, headings, rows);
  }

  private static IllegalArgumentException spoilt(Sheet.Row row) {
    return new IllegalArgumentException(
        "line "
            + row.line()
            + " must hold two numbers, and holds '"
            + Words.excerpt(String.join(" | ", row.cells()))
            + "'.");
  }
}
