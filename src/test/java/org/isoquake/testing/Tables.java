package org.isoquake.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads result tables. */
public final class Tables {
  private Tables() {}

  public static List<Map<String, String>> read(Path file) throws IOException {
    try (CSVParser rows =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
      return rows.stream().map(CSVRecord::toMap).toList();
    }
  }

  /** The text of every table in a results folder, by its name. */
  public static Map<String, String> texts(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (File file : folder.toFile().listFiles((parent, name) -> name.endsWith(".csv"))) {
      texts.put(file.getName(), Files.readString(file.toPath()));
    }
    assertThat(texts).containsKey("runs.csv");
    return texts;
  }

  /** The rows that have each of the given cells. */
  public static List<Map<String, String>> where(Path file, String... cells) throws IOException {
    return read(file).stream().filter(row -> row.values().containsAll(List.of(cells))).toList();
  }

  /** One number, from the only row that has each of the given cells. */
  public static double value(Path file, String column, String... cells) throws IOException {
    List<Map<String, String>> rows = where(file, cells);
    if (rows.size() != 1) {
      throw new AssertionError(
          rows.size() + " rows of " + file.getFileName() + " have " + List.of(cells));
    }
    return number(rows.get(0), column);
  }

  public static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
