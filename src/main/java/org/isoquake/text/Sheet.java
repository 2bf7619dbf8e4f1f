package org.isoquake.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A small table as a spreadsheet or a person saves it, with its separator found from its content.
 */
public record Sheet(List<Row> rows) {
  private static final long LARGEST_BYTES = 200L << 20;

  /** A row that is not blank, with its line in the file. Empty cells at its end are left off. */
  public record Row(int line, List<String> cells) {
    /** A cell, which is empty beyond the row's end. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public OptionalDouble number(int column) {
      return Numbers.parse(cell(column));
    }

    /** Whether it holds numbers and nothing else. */
    public boolean numeric() {
      return cells.stream().allMatch(cell -> Numbers.parse(cell).isPresent());
    }
  }

  /** Reads a file. */
  public static Sheet read(Path file) throws IOException {
    if (Files.size(file) > LARGEST_BYTES) {
      throw new IOException(file + ": a table may have " + (LARGEST_BYTES >> 20) + " MB at most");
    }
    return parse(TextFiles.decode(Files.readAllBytes(file)));
  }

  /**
   * Reads text whose cells are parted by tabs, semicolons, commas or spaces, in that order of
   * preference.
   */
  public static Sheet parse(String text) {
    List<String> lines = text.lines().toList();
    List<String> counted =
        lines.stream()
            .filter(line -> line.chars().anyMatch(Character::isDigit))
            .map(String::strip)
            .toList();
    // Numbers with spaces between them and commas inside them have decimal commas.
    Pattern spaced = Pattern.compile("[-+\\d,eE]*\\d( +[-+\\d,eE]*\\d)+");
    Optional<Character> separator =
        Stream.of('\t', ';', '|', ',')
            .filter(
                mark ->
                    2
                            * counted.stream()
                                .filter(
                                    line ->
                                        line.indexOf(mark) >= 0
                                            && !(mark == ','
                                                && line.length() < 500
                                                && spaced.matcher(line).matches()))
                                .count()
                        > counted.size())
            .findFirst();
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
        rows.add(new Row(i + 1, cells));
      }
    }
    return new Sheet(rows);
  }

  private static List<String> split(String line, char separator) {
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
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
