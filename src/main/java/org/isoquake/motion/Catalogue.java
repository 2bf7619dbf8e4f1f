package org.isoquake.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/**
 * What is known of the earthquakes behind record files: a user's table, or PEER's search report.
 */
public record Catalogue(List<Item> items) {
  /**
   * One file. A number that is not known is NaN.
   *
   * @param distance in m
   * @param vs30 in m/s
   */
  public record Item(String file, String event, double magnitude, double distance, double vs30) {
    /** The file's name without its folders, in lower case. */
    public String key() {
      return Catalogue.key(file);
    }
  }

  /** Reads a table with the columns file, event, magnitude, distance_km and vs30, or PEER's own. */
  public static Catalogue of(Sheet sheet) {
    Sheet.Row head =
        sheet.rows().stream()
            .filter(
                row ->
                    !columns(row, "file|filename|file_name|horizontal_[12]_acc_filename").isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no row has the heading 'file'. A catalogue has the columns file, event,"
                            + " magnitude, distance_km and vs30."));
    ToIntFunction<String> column = name -> columns(head, name).stream().findFirst().orElse(-1);
    if (column.applyAsInt("distance") >= 0) {
      throw new IllegalArgumentException("its column 'distance' has no unit. Head it distance_km.");
    }
    List<Item> items = new ArrayList<>();
    for (Sheet.Row row :
        sheet.rows().stream()
            .filter(row -> row.line() > head.line())
            .takeWhile(
                row -> !row.cell(0).startsWith("These records") && !row.cell(0).startsWith("--"))
            .toList()) {
      String event =
          (row.cell(column.applyAsInt("event|earthquake(_name)?"))
                  + " "
                  + row.cell(column.applyAsInt("year")))
              .strip();
      for (int file : columns(head, "file|filename|file_name|horizontal_[12]_acc_filename")) {
        if (row.cell(file).contains(".")) {
          items.add(
              new Item(
                  row.cell(file),
                  event,
                  number(row, column.applyAsInt("magnitude|mw?")),
                  1e3 * number(row, column.applyAsInt("(distance|rrup)_km")),
                  number(row, column.applyAsInt("vs30(_m_s(ec)?)?"))));
        }
      }
    }
    return new Catalogue(items);
  }

  /** The row for a file, by its name. Of namesakes, the one whose path ends as the file's does. */
  public Optional<Item> find(String path) {
    List<Item> named = items.stream().filter(item -> item.key().equals(key(path))).toList();
    return named.stream()
        .filter(
            item ->
                named.size() == 1 || path.replace('\\', '/').endsWith(item.file.replace('\\', '/')))
        .findFirst();
  }

  private static String key(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
        .toLowerCase(Locale.ROOT);
  }

  private static List<Integer> columns(Sheet.Row head, String name) {
    return IntStream.range(0, head.cells().size())
        .filter(
            c ->
                head.cell(c)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9]+", " ")
                    .strip()
                    .replace(' ', '_')
                    .matches(name))
        .boxed()
        .toList();
  }

  private static double number(Sheet.Row row, int column) {
    if (row.cell(column).matches("(?i)-?|n/?a|nan|-999([.,]0*)?")) {
      return Double.NaN;
    }
    return row.number(column)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "line "
                        + row.line()
                        + " has '"
                        + Words.excerpt(row.cell(column))
                        + "' where a number should be."));
  }
}
