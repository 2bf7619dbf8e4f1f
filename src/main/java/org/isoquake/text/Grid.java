package org.isoquake.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The table in a sheet, wherever it starts, by its columns and their headings. Records, spectra,
 * hazard curves and catalogues are all read through this.
 *
 * @param titles the lines above the headings
 */
public record Grid(List<String> titles, List<Column> columns) {
  private static final int SAMPLED_ROWS = 2000;
  private static final Pattern RULE = Pattern.compile("#?[-=_*+| ]{4,}");
  private static final Pattern NO_VALUE = Pattern.compile("(?i)n/?a|nan|-?inf|#[a-z/]+\\d?[!?]?");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)|[(\\[].*[)\\]]|-|%|g|gal|(1|per )?/?"
              + " ?(y|yr|year|a)s?|m?s|sec|hz|rad/s|([mck]?m|in|ft)(/.*)?");

  /**
   * The rows that have numbers in the same columns, under the last row of words above them.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static Grid ofNumbers(Sheet sheet) {
    return ofNumbers(sheet, Grid::ofUnits);
  }

  /** The same, with a test for a row of units other than those of ground motions. */
  public static Grid ofNumbers(Sheet sheet, Predicate<List<String>> ofUnits) {
    List<Sheet.Row> rows = sheet.rows();
    BitSet usual =
        rows.stream()
            .limit(SAMPLED_ROWS)
            .map(Grid::numbersOf)
            .filter(places -> !places.isEmpty())
            .collect(
                Collectors.groupingBy(places -> places, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Comparator.comparingLong(entry -> entry.getValue() * entry.getKey().cardinality()))
            .orElseThrow(() -> new IllegalArgumentException("it contains no table of numbers."))
            .getKey();
    IntUnaryOperator filled =
        row -> (int) usual.stream().filter(c -> Cells.numeric(rows.get(row).cell(c))).count();
    int first =
        IntStream.range(0, rows.size())
            .filter(
                row ->
                    filled.applyAsInt(row) == usual.cardinality()
                        && (row + 1 == rows.size() || filled.applyAsInt(row + 1) > 0))
            .findFirst()
            .orElse(0);
    // A spoilt row at either end must not pass for a title or a footnote.
    IntPredicate spoilt =
        row ->
            rows.get(row).cells().stream().anyMatch(NO_VALUE.asMatchPredicate())
                || (Cells.numeric(rows.get(row).cell(usual.nextSetBit(0)))
                    && rows.get(row).cells().size() >= usual.length());
    // Nor may it hide the headings above it.
    IntPredicate underHeadings =
        row ->
            row > 0
                && filled.applyAsInt(row) > 0
                && !rows.get(row).spaced()
                && usual.stream().allMatch(c -> rows.get(row).cell(c).matches("|.*\\d.*"))
                && rows.get(row - 1).cells().size() >= usual.length()
                && !aligned(rows.get(row - 1), rows.get(row), usual).isEmpty();
    while (first > 0 && spoilt.or(underHeadings).test(first - 1)) {
      first--;
    }
    int end = rows.size();
    while (end > first + 1
        && !spoilt.test(end - 1)
        && !Cells.numeric(rows.get(end - 1).cell(usual.nextSetBit(0)))) {
      end--;
    }
    List<Sheet.Row> data =
        rows.subList(first, end).stream()
            .filter(row -> !row.cell(0).startsWith("# ") && !row.cell(0).equals("#"))
            .toList();
    List<Sheet.Row> above =
        rows.subList(0, first).stream()
            .filter(row -> !RULE.matcher(String.join("", row.cells())).matches())
            .toList();
    return headed(above, data, usual, ofUnits);
  }

  /**
   * The rows under the first row that has a heading of this kind, for as long as they pass a test.
   */
  public static Optional<Grid> under(
      Sheet sheet, Predicate<Column> heading, Predicate<Sheet.Row> belongs) {
    List<Sheet.Row> rows = sheet.rows();
    for (int head = 0; head < Math.min(SAMPLED_ROWS, rows.size()); head++) {
      List<String> names = rows.get(head).cells();
      if (names.stream()
          .anyMatch(
              name -> heading.test(new Column(name, List.of(), new int[0], Cells.Style.POINT)))) {
        boolean units = head + 1 < rows.size() && ofUnits(rows.get(head + 1).cells());
        List<Sheet.Row> data =
            rows.stream().skip(head + (units ? 2L : 1L)).takeWhile(belongs).toList();
        return Optional.of(
            of(
                rows.subList(0, head),
                units ? joined(names, rows.get(head + 1).cells()) : names,
                data));
      }
    }
    return Optional.empty();
  }

  public int rows() {
    return columns.get(0).cells().size();
  }

  public List<Column> numeric() {
    return columns.stream().filter(Column::numeric).toList();
  }

  /** The first column whose heading's words are just these. */
  public Optional<Column> column(String regex) {
    return columns.stream().filter(column -> column.words().matches(regex)).findFirst();
  }

  private static Grid headed(
      List<Sheet.Row> above,
      List<Sheet.Row> data,
      BitSet numeric,
      Predicate<List<String>> ofUnits) {
    int count = above.size();
    List<String> last = count > 0 ? aligned(above.get(count - 1), data.get(0), numeric) : List.of();
    List<String> before =
        count > 1 ? aligned(above.get(count - 2), data.get(0), numeric) : List.of();
    if (count > 1 && !before.isEmpty() && ofUnits.test(above.get(count - 1).cells())) {
      return of(
          above.subList(0, count - 2),
          joined(before, last.isEmpty() ? above.get(count - 1).cells() : last),
          data);
    }
    return of(above.subList(0, last.isEmpty() ? count : count - 1), last, data);
  }

  /**
   * A row's cells as the headings of a table that starts with {@code first}; none if they are not.
   */
  private static List<String> aligned(Sheet.Row row, Sheet.Row first, BitSet numeric) {
    int width = first.cells().size();
    List<String> cells = new ArrayList<>(row.cells());
    if (row.spaced()) {
      // Where spaces part the columns, they part a heading's words too.
      String line = String.join(" ", cells).replaceFirst("^[#%] ?", "");
      cells =
          Stream.of(" ", " (?![(\\[])", "(?<=[)\\]]) (?![(\\[])")
              .map(mark -> new ArrayList<>(List.of(line.split(mark, -1))))
              .filter(
                  parts ->
                      parts.size() == width
                          || (parts.size() == width - 1 && width > 2 && first.cell(0).equals("0")))
              .findFirst()
              .orElse(new ArrayList<>());
      cells.addAll(0, Collections.nCopies(cells.isEmpty() ? 0 : width - cells.size(), ""));
    }
    Sheet.Row titles = new Sheet.Row(row.line(), cells, false);
    // An index has no heading.
    boolean whole =
        numeric.stream()
            .skip(numeric.cardinality() > 1 ? 1 : 0)
            .allMatch(c -> !titles.cell(c).isEmpty());
    return whole && numeric.stream().noneMatch(c -> Cells.numeric(titles.cell(c)))
        ? cells
        : List.of();
  }

  private static boolean ofUnits(List<String> cells) {
    return cells.stream().allMatch(UNIT.asMatchPredicate());
  }

  private static List<String> joined(List<String> names, List<String> units) {
    return IntStream.range(0, names.size())
        .mapToObj(
            c ->
                c >= units.size() || units.get(c).matches("[-(\\[\\])]*")
                    ? names.get(c)
                    : names.get(c) + " (" + units.get(c).replaceAll("^[(\\[]|[)\\]]$", "") + ")")
        .toList();
  }

  /** These rows under these headings. */
  public static Grid of(List<Sheet.Row> titles, List<String> headings, List<Sheet.Row> data) {
    int width =
        Math.max(
            Math.max(1, headings.size()),
            data.stream().limit(SAMPLED_ROWS).mapToInt(row -> row.cells().size()).max().orElse(0));
    int[] lines = data.stream().mapToInt(Sheet.Row::line).toArray();
    Cells.Style style =
        Cells.Style.of(data.stream().limit(SAMPLED_ROWS).flatMap(row -> row.cells().stream()));
    IntFunction<Column> column =
        c ->
            new Column(
                c < headings.size() ? headings.get(c) : "",
                data.stream().map(row -> row.cell(c)).toList(),
                lines,
                style);
    return new Grid(
        titles.stream().map(row -> String.join(" ", row.cells()).strip()).toList(),
        IntStream.range(0, width).mapToObj(column).toList());
  }

  private static BitSet numbersOf(Sheet.Row row) {
    BitSet places = new BitSet();
    IntStream.range(0, row.cells().size())
        .filter(c -> Cells.numeric(row.cell(c)))
        .forEach(places::set);
    return places;
  }
}
