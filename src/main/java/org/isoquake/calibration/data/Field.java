package org.isoquake.calibration.data;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Cells;
import org.isoquake.text.Column;
import org.isoquake.text.Words;

/**
 * A column of a test's table, with what its heading says.
 *
 * @param index from 0
 */
record Field(int index, Heading heading, Content content, Column column) {
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[-–—/]*|n[/.]?a\\.?|[-+]?nan|null|none|[-+]?inf|#[a-z/]+\\d?[!?]?");

  /** A unit in the cells, as in "15%", counts where the heading has none. */
  static Field of(int index, Column column) {
    Heading heading = Heading.of(column.heading());
    Heading whole =
        new Heading(heading.text(), heading.words(), heading.unit().or(() -> unitOfCells(column)));
    return new Field(index, whole, Content.of(whole), column);
  }

  /** The headings, for a sentence. */
  static String list(List<Field> fields) {
    boolean alike = fields.stream().map(Field::title).distinct().count() < fields.size();
    return Words.list(
        fields.stream()
            .map(field -> field.title() + (alike ? " (column " + (field.index + 1) + ")" : ""))
            .toList());
  }

  String title() {
    return heading.text().isEmpty()
        ? "column " + (index + 1)
        : "'" + Words.excerpt(heading.text()) + "'";
  }

  boolean says(Pattern words) {
    return heading.says(words);
  }

  String cell(int row) {
    return column.cells().get(row);
  }

  boolean blank(int row) {
    return blank(cell(row));
  }

  static boolean blank(String cell) {
    return cell.isEmpty()
        || ((cell.startsWith("#") || !Character.isDigit(cell.charAt(cell.length() - 1)))
            && NO_VALUE.matcher(cell).matches());
  }

  /** The numbers of these rows, as they are written. */
  double[] numbers(int[] rows) {
    Column part = part(rows);
    if (unitOfCells(part).filter(unit -> !heading.unit().equals(Optional.of(unit))).isPresent()) {
      throw new IllegalArgumentException(
          title() + " and its cells have different units. Give one unit, in the heading.");
    }
    return part.plainNumbers();
  }

  private static Optional<Unit> unitOfCells(Column column) {
    return Heading.unitOf(new Column("", column.cells(), column.lines(), column.style()).unit());
  }

  private Column part(int[] rows) {
    return new Column(
        column.heading(),
        IntStream.of(rows).mapToObj(this::cell).toList(),
        IntStream.of(rows).map(row -> column.lines()[row]).toArray(),
        column.style());
  }

  /** The range of whichever cells are numbers, as they are written. */
  DoubleSummaryStatistics range() {
    return DoubleStream.of(
            part(IntStream.range(0, column.cells().size())
                    .filter(row -> Cells.numeric(cell(row)))
                    .toArray())
                .numbers())
        .summaryStatistics();
  }

  /** The size of its unit in SI. A unit is never guessed. */
  double size(Content meant, String remedy) {
    // This refuses a power of ten, which would otherwise be reported as a missing unit.
    numbers(new int[0]);
    if (!heading.in(meant.dimension())) {
      throw new IllegalArgumentException(
          title() + " has no known unit for the " + meant.meaning() + ". " + remedy);
    }
    return heading.unit().orElseThrow().size();
  }
}
