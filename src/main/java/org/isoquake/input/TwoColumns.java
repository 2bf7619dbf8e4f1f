package org.isoquake.input;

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
import org.isoquake.text.Sheet;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/**
 * A file of two columns of numbers that a study names, such as a hazard curve.
 *
 * @param headings the last row of text above the numbers, in lower case
 * @param rows sorted by their first number
 */
public record TwoColumns(Section section, Sheet.Row headings, List<double[]> rows) {
  public static final Keys KEYS = new Keys();
  private static final Key<Optional<Path>> PATH =
      KEYS.required("file", Values.FILE, "A table of two columns");
  private static final Key<Entry> SIZE =
      KEYS.optional(
          "unit", Values.VALUE, "The unit of its accelerations, where their heading has none");

  private static final Pattern UNIT = Pattern.compile("[(\\[]([^)\\]]+)[)\\]]\\s*$|[_ ](g|gal)$");

  /** Whether a mapping names a table. */
  public static boolean namesFile(Entry entry) {
    return entry.named().containsKey(PATH.name());
  }

  /** Reads the file that a section names, or notes why not. */
  public static Optional<TwoColumns> read(Section section) {
    Entry entry = section.entry(PATH);
    try {
      Optional<Path> file = section.get(PATH);
      return file.isPresent() ? Optional.of(of(section, Sheet.read(file.get()))) : Optional.empty();
    } catch (IOException e) {
      entry.problem(
          "The table cannot be read: %s. Paths are relative to the study's folder.",
          TextFiles.reason(e));
    } catch (IllegalArgumentException e) {
      entry.problem("%s: %s", entry.text(), e.getMessage());
    }
    return Optional.empty();
  }

  public Entry entry() {
    return section.entry(PATH);
  }

  public String name() {
    return entry().text();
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
  public double unit(int column, Dimension dimension) {
    Optional<Double> written =
        UNIT.matcher(heading(column))
            .results()
            .findFirst()
            .flatMap(
                match -> size(match.group(1) != null ? match.group(1) : match.group(2), dimension));
    Optional<Double> given =
        section.find(SIZE).map(Values.quantity(dimension.usualUnit(), Bound.POSITIVE)::read);
    if (given.isEmpty() && written.isEmpty()) {
      section
          .entry()
          .problem(
              "%s does not give the unit of column %s. Add 'unit: ...' here, or head the column as"
                  + " in 'Sa (g)'.",
              name(), column + 1);
    } else if (given.isPresent()
        && written.isPresent()
        && Math.abs(given.get() / written.get() - 1) > 1e-9) {
      section
          .get(SIZE)
          .problem(
              "'unit' differs from the one in the heading '%s' of %s. Remove one.",
              heading(column), name());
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

  private static TwoColumns of(Section section, Sheet sheet) {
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
    return new TwoColumns(section, headings, rows);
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
