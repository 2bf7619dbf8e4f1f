package org.isoquake.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/**
 * A small table as a spreadsheet or a person saves it, with its separator found from its content.
 */
public record Sheet(List<Row> rows) {
  private static final long LARGEST_BYTES = 200L << 20;
  private static final int MOST_LINES_IN_A_CELL = 20;
  private static final Pattern OPEN_CELL = Pattern.compile("(^|[,;|\\t]) ?\"(?:[^\"]++|\"\")*+$");

  /**
   * A row that is not blank, with its line in the file. Empty cells at its end are left off. It is
   * {@code spaced} if spaces part its cells.
   */
  public record Row(int line, List<String> cells, boolean spaced) {
    /** A cell, which is empty beyond the row's end. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  /** The sheet with its rows as columns. */
  public Sheet turned() {
    int width = rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    return new Sheet(
        IntStream.range(0, width)
            .mapToObj(
                c ->
                    new Row(
                        rows.get(0).line, rows.stream().map(row -> row.cell(c)).toList(), false))
            .toList());
  }

  /** A file's text, as {@link #textOf(byte[])} gives it. */
  public static String textOf(Path file) throws IOException {
    if (Files.size(file) > LARGEST_BYTES) {
      throw new IOException(file + ": a table may have " + (LARGEST_BYTES >> 20) + " MB at most");
    }
    return textOf(Files.readAllBytes(file));
  }

  /**
   * A text file's text, or an xlsx workbook's first sheet with a table, with tabs between its
   * cells.
   */
  public static String textOf(byte[] content) throws IOException {
    String text =
        isWorkbook(content)
            ? Workbooks.tables(content, LARGEST_BYTES).values().iterator().next()
            : TextFiles.decode(content);
    // Full-width digits and brackets, and raised digits, become plain ones.
    return text.chars().allMatch(character -> character < 128)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replace('【', '[')
            .replace('】', ']')
            .replace('∕', '/');
  }

  /**
   * A sentence on the sheets with tables that {@link #textOf(byte[])} passes over, if there are
   * any.
   */
  public static Optional<String> passedOver(byte[] content) throws IOException {
    List<String> names =
        isWorkbook(content)
            ? List.copyOf(Workbooks.tables(content, LARGEST_BYTES).keySet())
            : List.of();
    return names.size() < 2
        ? Optional.empty()
        : Optional.of(
            "only its sheet '"
                + names.get(0)
                + "' is read, and not "
                + Words.list(names.subList(1, names.size()))
                + ". To use another sheet, save it as a separate file.");
  }

  private static boolean isWorkbook(byte[] content) {
    return content.length >= 4 && content[0] == 'P' && content[1] == 'K' && content[2] == 3;
  }

  /**
   * Reads text whose cells are parted by tabs, semicolons, commas or spaces, in that order of
   * preference.
   */
  public static Sheet parse(String text) {
    List<String> lines = unbroken(text.lines().toList());
    // A catalogue of file names may have no digit at all.
    IntPredicate telling =
        text.chars().anyMatch(Character::isDigit) ? Character::isDigit : Character::isLetter;
    Optional<Character> separator =
        separator(
            lines.stream()
                .map(String::strip)
                .filter(line -> line.chars().anyMatch(telling))
                .limit(5000)
                .toList());
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00a0', ' ');
      List<String> cells =
          new ArrayList<>(
              separator
                  .map(mark -> split(line, mark))
                  .orElseGet(() -> List.of(line.strip().split("\\s+"))));
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty()) {
        rows.add(new Row(i + 1, cells, separator.isEmpty()));
      }
    }
    return new Sheet(rows);
  }

  /** Joins the lines of a quoted cell with spaces, and leaves blank lines in their place. */
  private static List<String> unbroken(List<String> broken) {
    List<String> lines = new ArrayList<>(broken);
    for (int first = 0; first < lines.size(); first++) {
      String row = lines.get(first);
      if (!oddlyQuoted(row) || !OPEN_CELL.matcher(row).find()) {
        continue;
      }
      int last = first;
      while (oddlyQuoted(row) && last + 1 < Math.min(lines.size(), first + MOST_LINES_IN_A_CELL)) {
        last++;
        row += " " + lines.get(last);
      }
      if (!oddlyQuoted(row)) {
        Collections.fill(lines.subList(first, last + 1), "");
        lines.set(first, row);
      }
    }
    return lines;
  }

  private static boolean oddlyQuoted(String line) {
    return StringUtils.countMatches(line, '"') % 2 == 1;
  }

  private static Optional<Character> separator(List<String> lines) {
    // Lines of words have commas of their own, so the lines of numbers decide where there are any.
    List<String> numeric =
        lines.stream()
            .filter(
                line ->
                    line.chars()
                        .allMatch(
                            character ->
                                character <= ' '
                                    || "0123456789+-.,;|\"eEdD".indexOf(character) >= 0))
            .toList();
    List<String> judged = 4 * numeric.size() >= lines.size() ? numeric : lines;
    return Stream.of('\t', ';', '|', ',')
        .filter(
            mark ->
                2 * judged.stream().filter(line -> line.indexOf(mark) >= 0).count() > judged.size())
        .findFirst()
        .filter(mark -> mark != ',' || !decimalCommas(judged));
  }

  /**
   * Without points, commas are decimal between spaced numbers, and in one column that does not rise
   * as a first column would.
   */
  private static boolean decimalCommas(List<String> lines) {
    if (lines.stream()
            .anyMatch(line -> line.contains(".") || line.contains("\"") || line.contains(", "))
        || !lines.stream()
            .allMatch(
                line ->
                    Arrays.stream(line.split("\\s+|(?<=\\d)(?=[-+])"))
                        .allMatch(word -> Numbers.parse(word).isPresent()))) {
      return false;
    }
    double[] wholes =
        lines.stream()
            .mapToDouble(line -> Numbers.parse(line.split(",", -1)[0]).orElse(Double.NaN))
            .toArray();
    return lines.stream().anyMatch(line -> line.contains(" "))
        || !IntStream.range(1, wholes.length).allMatch(i -> wholes[i] > wholes[i - 1]);
  }

  private static List<String> split(String line, char separator) {
    if (line.indexOf('"') < 0) {
      return Arrays.stream(StringUtils.splitPreserveAllTokens(line, separator))
          .map(String::strip)
          .toList();
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrim(true)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException | UncheckedIOException brokenQuotes) {
      return List.of(line);
    }
  }
}
