package org.isoquake.motion.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.isoquake.text.Numbers;
import org.isoquake.text.Sheet;

/** Numbers under any titles: one column, several values a line, or times beside accelerations. */
final class PlainTable implements RecordFormat {
  // So many rows of numbers may stand among the titles, such as a year.
  private static final int STRAY_ROWS = 2;

  @Override
  public String name() {
    return "plain table";
  }

  @Override
  public boolean recognises(Lines lines) {
    return true;
  }

  @Override
  public List<Series> read(Lines lines) {
    List<Sheet.Row> titles = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    Optional<Sheet.Row> stranger = Optional.empty();
    for (Sheet.Row row : Sheet.parse(lines.text()).rows()) {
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
          "it holds no table of numbers, and is in no known record format.");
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
              .step(first.length == 2 ? Optional.of(first[1]) : heading.timeStep()));
    }
    return new Columns(rows, titles, heading).series();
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
