package org.isoquake.motion.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/** Works out what the columns of a plain table are. */
record Columns(List<double[]> rows, List<Sheet.Row> titles, Heading heading) {
  List<Series> series() {
    int width = rows.get(0).length;
    double[] inOrder = rows.stream().flatMapToDouble(Arrays::stream).toArray();
    List<String> names = names(width);
    boolean timed =
        width > 1
            && rows.size() > 1
            && (mostlyRising(column(0))
                || (!names.isEmpty() && names.get(0).matches("(?i)\\W*(t|time|时间)\\b.*")));
    OptionalInt ragged =
        IntStream.range(0, rows.size()).filter(row -> rows.get(row).length != width).findFirst();
    if (timed && ragged.isPresent()) {
      throw new RecordException(
          "row "
              + (ragged.getAsInt() + 1)
              + " of its table has "
              + Words.count(rows.get(ragged.getAsInt()).length, "number")
              + ", and the first has "
              + width
              + ". Is it cut off?");
    }
    // Samples that run along the lines change less from one to the next than down a column.
    if (!timed
        && (width == 1
            || ragged.isPresent()
            || (names.isEmpty()
                && roughness(inOrder) * 0.8
                    < IntStream.range(0, width)
                        .mapToDouble(c -> roughness(column(c)))
                        .average()
                        .orElseThrow()))) {
      return List.of(heading.describe("1", inOrder));
    }
    // A column that counts 1, 2, 3 is no clock.
    boolean counter =
        timed
            && IntStream.range(1, rows.size())
                .allMatch(row -> rows.get(row)[0] - rows.get(row - 1)[0] == 1);
    double clock = !names.isEmpty() && names.get(0).matches("(?i).*[(\\[_]ms\\b.*") ? 1e-3 : 1;
    List<Series> channels = new ArrayList<>();
    Optional<String> other = Optional.empty();
    for (int c = timed ? 1 : 0; c < width; c++) {
      Heading own = names.isEmpty() ? heading : new Heading(names.get(c));
      if (own.otherQuantity().isPresent()) {
        other = other.or(own::otherQuantity);
      } else if (names.isEmpty() && !channels.isEmpty() && integrates(c)) {
        channels
            .get(0)
            .remark(
                "column " + (c + 1) + " is the integral of the one before it, and is left out.");
      } else {
        Series series =
            heading
                .describe(
                    !names.isEmpty()
                        ? names.get(c)
                        : timed && width == 2 ? "1" : "column " + (c + 1),
                    column(c))
                .unit(own.unit().or(this::unitOfTitles));
        channels.add(
            timed && (!counter || clock < 1)
                ? series.times(Arrays.stream(column(0)).map(time -> clock * time).toArray())
                : series);
      }
    }
    if (channels.isEmpty()) {
      throw RecordException.holds(other.orElseThrow());
    }
    return channels;
  }

  /** One column's unit says nothing of the next column's, but a title's does. */
  private Optional<Double> unitOfTitles() {
    return new Heading(
            heading
                .lines()
                .between(
                    0,
                    Math.max(
                        0, heading.lines().size() - (names(rows.get(0).length).isEmpty() ? 0 : 1))))
        .unit();
  }

  /**
   * The last titles, if they have a word for each column. A row of units under the names joins
   * them.
   */
  private List<String> names(int width) {
    List<List<String>> named =
        titles.stream().skip(Math.max(0, titles.size() - 2)).map(row -> words(row, width)).toList();
    if (width == 1
        || named.isEmpty()
        || named.get(named.size() - 1).size() != width
        || heading
            .lines()
            .between(heading.lines().size() - 1, heading.lines().size())
            .has("[:=]")) {
      return List.of();
    }
    List<String> last = named.get(named.size() - 1);
    boolean units =
        named.size() == 2
            && named.get(0).size() == width
            && last.get(0).matches("(?i)[(\\[]?(s|sec|ms)[)\\]]?");
    return units
        ? IntStream.range(0, width)
            .mapToObj(
                c -> named.get(0).get(c) + " (" + last.get(c).replaceAll("[()\\[\\]]", "") + ")")
            .toList()
        : last;
  }

  /** Where spaces part the columns, a unit in brackets belongs to the word before it. */
  private static List<String> words(Sheet.Row row, int width) {
    List<String> cells =
        row.cells().stream().filter(cell -> !cell.isEmpty() && !cell.equals("#")).toList();
    return cells.size() == width
        ? cells
        : List.of(String.join(" ", cells).split(" (?![(\\[])", -1));
  }

  private double[] column(int index) {
    return rows.stream().mapToDouble(row -> row[Math.min(index, row.length - 1)]).toArray();
  }

  private boolean integrates(int index) {
    double[] before = column(index - 1);
    double[] own = column(index);
    return own.length > 20
        && new PearsonsCorrelation()
                .correlation(
                    IntStream.range(1, own.length).mapToDouble(i -> own[i] - own[i - 1]).toArray(),
                    IntStream.range(1, own.length)
                        .mapToDouble(i -> before[i] + before[i - 1])
                        .toArray())
            > 0.98;
  }

  private static boolean mostlyRising(double[] values) {
    return values[0] > -1e3
        && IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count()
            > 0.9 * (values.length - 1);
  }

  private static double roughness(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
