package org.isoquake.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.WrittenUnit;
import org.isoquake.text.Cells;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/** A table that a study names, such as a hazard curve. */
public record TableFile(Section section, Path path, String text) {
  private static final String COORDINATE =
      "(site )?(long?|lng|lat|longitude|latitude)( deg\\w*| [ne])*";

  public static final Keys KEYS = new Keys();
  private static final Key<Optional<Path>> PATH =
      KEYS.required(
          "file",
          Values.FILE,
          "The path of a table in text, CSV or xlsx format, or of a hazard agency's export");
  private static final Key<Entry> SIZE =
      KEYS.optional(
          "unit",
          Values.VALUE,
          "The unit of the table's intensities or spectral ordinates, if their heading gives none");
  private static final Key<String> COLUMN =
      KEYS.optional(
          "column",
          Values.TEXT,
          "The heading of the column to read, if several columns are possible");

  /** Whether a mapping names a table. */
  public static boolean isNamedBy(Entry entry) {
    return entry.named().containsKey(PATH.name());
  }

  /** The file that a section names, as the study writes it. */
  public static String nameIn(Section section) {
    return section.entry(PATH).text();
  }

  /**
   * What a reader makes of the file that a section names. It throws {@link
   * IllegalArgumentException} with what is wrong.
   */
  public static <T> Optional<T> read(Section section, Function<TableFile, T> reader) {
    Entry entry = section.entry(PATH);
    Stream.of(SIZE, COLUMN).forEach(section::findEntry);
    try {
      Optional<Path> file = section.get(PATH);
      if (file.isPresent()) {
        String text = Sheet.textOf(file.get());
        Sheet.passedOver(Files.readAllBytes(file.get()))
            .ifPresent(note -> entry.warning("In %s, %s", entry.text(), note));
        return Optional.of(reader.apply(new TableFile(section, file.get(), text)));
      }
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

  /** Says for {@code check} what the file was read as, and what was taken from it. */
  public void noteReading(String layout, List<String> details) {
    entry().note("%s is read as %s: %s.", entry().text(), layout, String.join("; ", details));
  }

  /** Warns that 'column' does not apply to a layout whose columns are fixed. */
  public void ignoreColumn(String layout) {
    if (section.has(COLUMN)) {
      entry()
          .warning(
              "%s is read as %s, so 'column' has no effect. Remove it.", entry().text(), layout);
    }
  }

  /** A column's name in a sentence. */
  public static String nameOf(Column column, Grid grid) {
    return column.heading().isEmpty()
        ? "column " + (grid.numeric().indexOf(column) + 1)
        : "'" + Words.excerpt(column.heading()) + "'";
  }

  /** Warns that a column is given a meaning by its place, although its heading says another. */
  public void questionHeading(Column column, String meaning) {
    if (!column.heading().isEmpty()) {
      entry()
          .warning(
              "In %s, the column '%s' is read as %s only because of its position. If that is"
                  + " correct, change its heading to say so.",
              entry().text(), Words.excerpt(column.heading()), meaning);
    }
  }

  /** Its table of numbers. One that runs along its rows, each with its heading first, is turned. */
  public Grid grid() {
    Sheet sheet = Sheet.parse(text);
    List<Sheet.Row> wide =
        sheet.rows().stream()
            .filter(row -> row.cells().stream().filter(Cells::numeric).count() > 3)
            .toList();
    boolean along =
        wide.size() > 1
            && wide.size() < wide.get(0).cells().size()
            && wide.stream().noneMatch(row -> Cells.numeric(row.cell(0)) || row.cell(0).isEmpty());
    return Grid.ofNumbers(along ? new Sheet(wide).turned() : sheet);
  }

  /** The columns of numbers, apart from the rows' numbers and the coordinates of a site. */
  public static List<Column> withoutIndex(Grid grid) {
    List<Column> numeric =
        grid.numeric().stream().filter(column -> !column.words().matches(COORDINATE)).toList();
    if (grid.numeric().stream()
        .filter(column -> !numeric.contains(column))
        .anyMatch(coordinate -> grid.rows() < 2 || Set.copyOf(coordinate.cells()).size() > 1)) {
      throw new IllegalArgumentException(
          "it is a table of several sites, and its layout is not recognised. Give the values of one"
              + " site as two columns.");
    }
    return numeric.stream()
        .filter(
            column ->
                numeric.size() < 3
                    || !column.words().matches("|no|nr|n|index|id|row|point|unnamed.*|序号")
                    || !counts(column.numbers()))
        .toList();
  }

  /**
   * The one of several columns that is meant: by the key 'column', or else by the first test that
   * leaves just one.
   */
  public Column choose(List<Column> columns, String what, List<Predicate<Column>> preferences) {
    List<Column> left = columns;
    if (section.has(COLUMN)) {
      List<Column> named =
          columns.stream()
              .filter(column -> column.heading().equalsIgnoreCase(section.get(COLUMN)))
              .toList();
      left = named.isEmpty() ? left : named;
      if (named.isEmpty()
          && grid().columns().stream()
              .noneMatch(column -> column.heading().equalsIgnoreCase(section.get(COLUMN)))) {
        throw new IllegalArgumentException(
            "it has no column '"
                + section.get(COLUMN)
                + "'. Its columns are "
                + headings(grid().numeric())
                + ".");
      }
    }
    for (Predicate<Column> preference : preferences) {
      List<Column> preferred = left.stream().filter(preference).toList();
      left = preferred.isEmpty() ? left : preferred;
    }
    if (left.size() != 1) {
      throw new IllegalArgumentException(
          left.isEmpty()
              ? "no column has a heading that identifies it as " + what + "."
              : "several columns could be "
                  + what
                  + ": "
                  + headings(left)
                  + ". Name one with 'column', or give them headings.");
    }
    return left.get(0);
  }

  /** The size in SI of a column's unit: from its heading or its cells, or from {@code unit}. */
  public double unit(Optional<Double> written, Dimension dimension, String where) {
    Optional<Double> given =
        section.find(SIZE).map(Values.quantity(dimension.usualUnit(), Bound.POSITIVE)::read);
    if (given.isPresent()
        && written.isPresent()
        && Math.abs(given.get() / written.get() - 1) > 1e-9) {
      section
          .get(SIZE)
          .problem(
              "'unit' differs from the unit of %s in %s. Remove one of the two.",
              where, entry().text());
    }
    return given
        .or(() -> written)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "it does not give the unit of "
                        + where
                        + ". Add 'unit: ...' beside 'file', or put the unit in the column's"
                        + " heading, as in 'Sa (g)'."));
  }

  /** The same, of a column. */
  public double unit(Column column, Dimension dimension) {
    return unit(
        WrittenUnit.size(column.unit(), dimension),
        dimension,
        column.heading().isEmpty()
            ? "its " + dimension.description().replaceFirst("an? ", "")
            : "'" + column.heading() + "'");
  }

  /** Pairs of numbers, by the rising first. */
  public static List<double[]> sorted(double[] first, double[] second) {
    List<double[]> rows =
        IntStream.range(0, first.length)
            .mapToObj(i -> new double[] {first[i], second[i]})
            .sorted(Comparator.comparingDouble(row -> row[0]))
            .toList();
    if (rows.size() < 2
        || IntStream.range(1, rows.size()).anyMatch(i -> rows.get(i)[0] == rows.get(i - 1)[0])) {
      throw new IllegalArgumentException(
          "it needs at least two rows of two numbers, and the first number of each row must be"
              + " different.");
    }
    return rows;
  }

  private static boolean counts(double[] values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i] - values[i - 1] == 1);
  }

  private static String headings(List<Column> columns) {
    return Words.list(
        columns.stream()
            .limit(8)
            .map(column -> "'" + Words.excerpt(column.heading()) + "'")
            .toList());
  }
}
