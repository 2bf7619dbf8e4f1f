package org.isoquake.motion.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.text.Cells;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Numbers;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/** Numbers under any titles: one column, several values a line, or times beside accelerations. */
final class PlainTable implements RecordFormat {
  // So many rows of numbers may stand among the titles, such as a year.
  private static final int STRAY_ROWS = 2;
  private static final Pattern FACTOR =
      Lines.pattern(
          "(\\w+ )?(scal(e|ing)[ _]?factor|multipli\\w+|divided?|\\bSF\\b|比例系数|calibration"
              + " factor|\\bgain|放大系数|调幅系数|倍率)[^\\d]{0,12}(?!1([.,]0*)?(?![\\d.,e]))"
              + Lines.NUMBER);

  @Override
  public boolean recognises(Lines lines) {
    return true;
  }

  @Override
  public List<Series> read(Lines lines) {
    if (lines.has("^\\s*1\\.0e[-+]\\d+ \\*\\s*$")) {
      throw new RecordException(
          "the file is a copy of MATLAB's screen output, which has a common factor and few digits."
              + " Save the numbers with writematrix.");
    }
    Sheet sheet = Sheet.parse(lines.text());
    List<Series> channels = byHeadings(sheet).orElseGet(() -> byNumbers(sheet));
    lines
        .find(FACTOR)
        .ifPresent(
            match ->
                channels
                    .get(0)
                    .remark(
                        "the header says '"
                            + Words.excerpt(match.group())
                            + "', but no factor is applied to the values."));
    return channels;
  }

  /** A table that has headings, or columns of remarks or units. */
  private static Optional<List<Series>> byHeadings(Sheet sheet) {
    Grid grid;
    try {
      grid = Grid.ofNumbers(sheet);
    } catch (IllegalArgumentException noNumbers) {
      return Optional.empty();
    }
    // A channel with many bad cells is refused at the first, and not taken for remarks.
    List<Column> numeric =
        grid.columns().stream()
            .filter(
                column ->
                    column.numeric()
                        || (Columns.known(column.heading())
                            && column.cells().stream().filter(Cells::numeric).count()
                                > grid.rows() / 4))
            .toList();
    boolean headed =
        (numeric.stream().anyMatch(column -> Columns.known(column.heading()))
                && numeric.stream().noneMatch(column -> column.heading().matches(".*[:=].*")))
            || (numeric.size() > 1
                && !sheet.rows().get(0).spaced()
                && !numeric.get(0).heading().matches(".*[:=].*")
                && numeric.stream().noneMatch(column -> column.heading().isEmpty()));
    boolean worded =
        grid.columns().stream()
            .anyMatch(
                column ->
                    2
                            * column.cells().stream()
                                .filter(cell -> cell.matches(".*([\\p{L}&&[^eEdD]]|\\d:\\d).*"))
                                .limit(grid.rows())
                                .count()
                        > grid.rows());
    if (numeric.isEmpty()
        || !(worded || (headed && (numeric.size() > 1 || grid.columns().size() > 1)))) {
      return Optional.empty();
    }
    List<String> names =
        numeric.stream()
            .map(
                column ->
                    (headed ? column.heading() : "")
                        + (column.heading().contains(column.unit())
                            ? ""
                            : " (" + column.unit() + ")"))
            .map(String::strip)
            .toList();
    Stream<String> unused =
        headed
            ? Stream.empty()
            : Stream.of(String.join(" ", grid.columns().stream().map(Column::heading).toList()));
    try {
      return Optional.of(
          new Columns(
                  names,
                  numeric.stream().map(Column::numbers).toList(),
                  new Heading(
                      Stream.concat(grid.titles().stream(), unused)
                          .collect(Collectors.joining("\n"))))
              .series());
    } catch (RecordException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new RecordException(String.valueOf(e.getMessage()));
    }
  }

  /** Nothing but numbers under the titles, in columns or running along the lines. */
  private static List<Series> byNumbers(Sheet sheet) {
    List<Sheet.Row> titles = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    Optional<Sheet.Row> stranger = Optional.empty();
    for (Sheet.Row row : sheet.rows()) {
      String text = String.join(" ", row.cells());
      DoubleStream.Builder values = DoubleStream.builder();
      if (row.cells().stream()
          .dropWhile(String::isEmpty)
          .allMatch(cell -> Values.scan(cell, values))) {
        stranger.ifPresent(
            earlier -> {
              throw Lines.notNumbers(earlier.line(), String.join(" ", earlier.cells()));
            });
        rows.add(values.build().toArray());
      } else if (Values.mentionsNoValue(text)
          || spoiltData(row)
          || (!rows.isEmpty() && Values.startsLikeANumber(text))) {
        throw Lines.notNumbers(row.line(), text);
      } else if (rows.size() <= STRAY_ROWS
          && rows.stream()
              .flatMapToDouble(Arrays::stream)
              .allMatch(value -> value >= 1 && value == Math.rint(value))) {
        rows.clear();
        titles.add(row);
      } else if (!text.startsWith("#")) {
        stranger = stranger.or(() -> Optional.of(row));
      }
    }
    if (rows.isEmpty()) {
      throw RecordException.otherKind(
          "the file contains no table of numbers, and is in no known record format.");
    }
    Heading heading =
        new Heading(
            titles.stream()
                .map(row -> String.join(" ", row.cells()))
                .collect(Collectors.joining("\n")));
    double[] first = rows.get(0);
    double[] rest = rows.stream().skip(1).flatMapToDouble(Arrays::stream).toArray();
    // A line with the count, or the count and the step, may come first.
    if (first[0] >= 10
        && first[0] == Math.rint(first[0])
        && (first.length == 1
            ? first[0] == rest.length
            : first.length == 2
                && first[1] > 0
                && first[1] < 1
                && (first[0] == rest.length || (rows.size() > 1 && rows.get(1).length != 2)))) {
      return List.of(
          heading
              .describe("1", rest)
              .promised(Optional.of(first[0]))
              .inferred(
                  "the count"
                      + (first.length == 2 ? " and the step" : "")
                      + " from its first numbers")
              .step(first.length == 2 ? Stated.of(Optional.of(first[1])) : heading.timeStep()));
    }
    return inColumns(rows, heading);
  }

  private static List<Series> inColumns(List<double[]> rows, Heading heading) {
    int width = rows.stream().mapToInt(row -> row.length).sorted().toArray()[rows.size() / 2];
    List<double[]> columns =
        IntStream.range(0, width)
            .mapToObj(
                c -> rows.stream().mapToDouble(row -> row[Math.min(c, row.length - 1)]).toArray())
            .toList();
    double[] inOrder = rows.stream().flatMapToDouble(Arrays::stream).toArray();
    boolean timed = width > 1 && Columns.mostlyRising(columns.get(0));
    Optional<List<String>> names = Legend.in(heading.lines(), width, timed);
    OptionalInt ragged =
        IntStream.range(0, rows.size()).filter(row -> rows.get(row).length != width).findFirst();
    if (timed && ragged.isPresent()) {
      throw new RecordException(
          String.format(
              "row %s of the table has %s, but most rows have %s. Check whether the file is"
                  + " truncated.",
              ragged.getAsInt() + 1,
              Words.count(rows.get(ragged.getAsInt()).length, "number"),
              width));
    } else if (width == 1 && heading.lines().has("^\\W*(t|time)\\W*(m?s|sec)?\\W*$")) {
      throw RecordException.otherKind("the file contains times, but no column of accelerations.");
    }
    // Samples that run along the lines change less from one to the next than down a column.
    if (!timed
        && (width == 1
            || ragged.isPresent()
            || (names.isEmpty()
                && roughness(inOrder) * 0.8
                    < columns.stream()
                        .mapToDouble(PlainTable::roughness)
                        .average()
                        .orElseThrow()))) {
      Series series = heading.describe("1", inOrder);
      return List.of(width == 1 ? series : series.inferred("the samples running along the lines"));
    }
    return new Columns(names.orElse(Collections.nCopies(width, "")), columns, heading).series();
  }

  private static double roughness(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * A row of numbers with one bad cell must not pass for a title, even at the table's start or end.
   */
  private static boolean spoiltData(Sheet.Row row) {
    List<String> words =
        row.cells().stream()
            .filter(cell -> !cell.isEmpty() && Numbers.parse(cell).isEmpty())
            .toList();
    return words.size() == 1
        && row.cells().size() > 1
        && (row.cells().size() > 3 || words.get(0).matches("(?iU)n/?a|#\\S+|.*\\d"));
  }
}
