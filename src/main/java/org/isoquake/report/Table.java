package org.isoquake.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.isoquake.probability.Interval;

/**
 * A table of results in SI. A number that does not exist is NaN here, and an empty cell on disk.
 */
public final class Table {
  private final String name;
  private final List<String> columns;
  private final List<List<Object>> rows = new ArrayList<>();

  /** An empty table, whose file is {@code name.csv}. */
  public Table(String name, String... columns) {
    this(name, List.of(columns));
  }

  /** An empty table, whose file is {@code name.csv}. */
  public Table(String name, List<String> columns) {
    this.name = name;
    this.columns = List.copyOf(columns);
  }

  /** Adds a row of numbers and text. A list stands for its items. */
  public Table add(Object... cells) {
    List<Object> row =
        Arrays.stream(cells)
            .<Object>flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
            .toList();
    if (row.size() != columns.size()) {
      throw new IllegalArgumentException(
          name + " has " + columns.size() + " columns, not " + row.size());
    }
    rows.add(row);
    return this;
  }

  /** An empty table, whose columns are these lists in a row. */
  public static Table of(String name, List<List<String>> groups) {
    return new Table(name, groups.stream().flatMap(List::stream).toList());
  }

  /** The table that {@link #save} wrote into a folder. */
  public static Table read(Path folder, String name) throws IOException {
    try (CSVParser rows =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(Files.newBufferedReader(folder.resolve(name + ".csv")))) {
      Table table = new Table(name, rows.getHeaderNames());
      rows.forEach(row -> table.add(row.stream().map(Csv::value).toList()));
      return table;
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw new IOException(
          folder.resolve(name + ".csv")
              + " is not as isoquake wrote it. Remove it, and run the study again.",
          e);
    }
  }

  /** The two cells of an interval, which are empty if there is none. */
  public static List<Double> cells(Optional<Interval> interval) {
    return interval
        .map(range -> List.of(range.lower(), range.upper()))
        .orElse(List.of(Double.NaN, Double.NaN));
  }

  /** The name of its file, without the extension. */
  public String name() {
    return name;
  }

  /** The columns' names. */
  public List<String> columns() {
    return columns;
  }

  /** The rows, whose cells are numbers and text. */
  public List<List<Object>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Writes its file into a folder. */
  public void save(Path folder) throws IOException {
    try (Writer file = Files.newBufferedWriter(folder.resolve(name + ".csv"))) {
      write(file);
    }
  }

  /** Writes the table as CSV. */
  public void write(Appendable out) throws IOException {
    Csv.writeRow(out, columns);
    for (List<Object> row : rows) {
      Csv.writeRow(out, row);
    }
  }

  /**
   * A user's names as columns beside those that are {@code taken}. One that clashes gets a prefix,
   * as often as is needed.
   */
  public static List<String> freeColumns(
      Collection<String> names, Collection<String> taken, String prefix) {
    List<String> columns = new ArrayList<>();
    for (String name : names) {
      String column = name;
      while (taken.contains(column)
          || columns.contains(column)
          || (!column.equals(name) && names.contains(column))) {
        column = prefix + column;
      }
      columns.add(column);
    }
    return columns;
  }
}
