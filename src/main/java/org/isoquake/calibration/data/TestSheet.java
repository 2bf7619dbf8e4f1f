package org.isoquake.calibration.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.quantity.Unit;
import org.isoquake.text.Cells;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.PowersOfTen;
import org.isoquake.text.Sheet;
import org.isoquake.text.Words;

/**
 * The table in a test's file, without its titles and its repeated headings.
 *
 * @param rows those that have a number
 * @param remarks the rows of words among and after them
 * @param repeats whether the headings come again further down
 */
record TestSheet(
    List<String> headings,
    List<Sheet.Row> rows,
    List<Sheet.Row> remarks,
    boolean repeats,
    boolean sideways) {
  static final int FEWEST_ROWS_OF_A_HISTORY = 20;
  private static final int MOST_SIDEWAYS_ROWS = 200;
  private static final int MOST_ROWS_OF_A_PREAMBLE = 5;
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "((horizontal|vertical|axial|shear|lateral|longitudinal|x|y|z|command|feedback|design|nominal|measured|test|deviation|values?|results?|direction|actuator|水平|竖向|鉛直|设计值|实测值|設計値|測定値)"
              + " ?)+");
  private static final Pattern STRAIN_AS_HEADING =
      Pattern.compile(
          "(?i)(?:(?:γ|gamma|(?:shear )?strain) ?=? ?)?±?([\\d.,]+ ?%)(?: (?:shear )?strain)?");

  /** Finds the table by its headings, in a row or in a column, or else by its numbers. */
  static TestSheet of(Sheet sheet, Remarks remarks) {
    if (sheet.rows().stream().noneMatch(TestSheet::hasNumber)) {
      throw new IllegalArgumentException(
          "it has no rows of numbers. Give a table of test results, as text or as an xlsx"
              + " workbook.");
    }
    List<Sheet.Row> rows = sheet.rows().stream().map(TestSheet::unsigned).toList();
    Optional<TestSheet> upright =
        rows.get(0).spaced() ? Optional.empty() : headed(rows, false, remarks);
    // The top row of a sideways table can look like headings, but it names no property.
    return upright
        .filter(
            table ->
                table.rows.size() >= FEWEST_ROWS_OF_A_HISTORY
                    || contents(table.headings).stream()
                        .anyMatch(content -> content.property().isPresent()))
        .or(() -> turned(rows).flatMap(turned -> headed(turned, true, remarks)))
        .or(() -> upright)
        .orElseGet(() -> byNumbers(rows));
  }

  /** The columns of the rows that pass a test. */
  List<Field> fields(Predicate<Sheet.Row> kept) {
    List<Column> columns =
        Grid.of(List.of(), headings, rows.stream().filter(kept).toList()).columns();
    return IntStream.range(0, columns.size()).mapToObj(c -> Field.of(c, columns.get(c))).toList();
  }

  /** Refuses a row whose cells may have slipped from under their headings. */
  void requireAligned(Sheet.Row row) {
    int width = headings.size();
    if (row.cells().size() > width && row.cells().stream().skip(width).anyMatch(Cells::numeric)) {
      throw new IllegalArgumentException(
          place(row.line())
              + " has more cells than there are headings. Give every column a heading, and if the"
              + " numbers have commas, separate the cells with semicolons.");
    }
    if (row.spaced() && row.cells().size() != width) {
      throw new IllegalArgumentException(
          place(row.line())
              + " does not have one cell for each heading. Separate the cells with commas or"
              + " tabs.");
    }
  }

  String place(int line) {
    return (sideways ? "column " : "line ") + line;
  }

  /** Amplitudes are often written as ±100. */
  private static Sheet.Row unsigned(Sheet.Row row) {
    return row.cells().stream().noneMatch(cell -> cell.startsWith("±"))
        ? row
        : new Sheet.Row(
            row.line(),
            row.cells().stream().map(cell -> cell.replaceFirst("^± ?", "")).toList(),
            row.spaced());
  }

  private static boolean hasNumber(Sheet.Row row) {
    return !row.cell(0).startsWith("# ") && row.cells().stream().anyMatch(Cells::numeric);
  }

  private static Optional<TestSheet> headed(
      List<Sheet.Row> rows, boolean sideways, Remarks remarks) {
    Map<List<String>, TestSheet> tables = new LinkedHashMap<>();
    Map<List<List<String>>, Optional<List<String>>> known = new HashMap<>();
    List<Sheet.Row> words = new ArrayList<>();
    TestSheet current = null;
    for (Sheet.Row row : rows) {
      if (!hasNumber(row)) {
        words.add(row);
        continue;
      }
      if (!words.isEmpty()) {
        Optional<List<String>> headings =
            known.computeIfAbsent(
                words.stream().map(Sheet.Row::cells).toList(), TestSheet::headings);
        if (headings.isPresent()) {
          current =
              tables.merge(
                  headings.get(),
                  new TestSheet(
                      headings.get(), new ArrayList<>(), new ArrayList<>(), false, sideways),
                  (old, again) ->
                      new TestSheet(old.headings, old.rows, old.remarks, true, sideways));
        } else if (current != null) {
          words.forEach(current::requireSameUnits);
          current.remarks.addAll(words);
        }
        words.clear();
      }
      if (current != null) {
        current.rows.add(row);
      }
    }
    if (current != null) {
      current.remarks.addAll(words);
    }
    Optional<TestSheet> longest =
        tables.values().stream().max(Comparator.comparingInt(table -> table.rows.size()));
    longest.ifPresent(main -> main.passOver(List.copyOf(tables.values()), remarks));
    return longest;
  }

  private void requireSameUnits(Sheet.Row row) {
    if (ofUnits(row.cells())
        && IntStream.range(0, headings.size())
            .anyMatch(
                c ->
                    Heading.unitOf(row.cell(c))
                        .filter(
                            unit ->
                                Heading.of(headings.get(c))
                                    .unit()
                                    .filter(own -> !own.equals(unit))
                                    .isPresent())
                        .isPresent())) {
      throw new IllegalArgumentException(
          place(row.line()) + " changes the units. Give the rows under it in a file of their own.");
    }
  }

  /** A machine may write a few results above its samples. Any other second table is refused. */
  private void passOver(List<TestSheet> tables, Remarks said) {
    for (TestSheet other : tables) {
      if (other.headings.equals(headings)) {
        continue;
      }
      int line = other.rows.get(0).line();
      if (other.rows.size() > MOST_ROWS_OF_A_PREAMBLE || rows.size() < FEWEST_ROWS_OF_A_HISTORY) {
        throw new IllegalArgumentException(
            place(Math.max(line, rows.get(0).line()))
                + " starts a second table with other headings. Give one table in each file.");
      }
      said.warn("The short table at " + place(line) + " is not used.");
    }
  }

  /** The headings in some rows of words, with the rows above and below that complete them. */
  private static Optional<List<String>> headings(List<List<String>> rows) {
    int at = rows.size() - 1;
    while (at >= 0 && !isHeader(rows.get(at))) {
      at--;
    }
    if (at < 0) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>(rows.get(at));
    List<String> above = new ArrayList<>(at > 0 ? rows.get(at - 1) : List.of());
    // A heading that is merged over two rows is saved in the upper one.
    for (int c = 0; above.size() > 1 && c < Math.min(above.size(), names.size()); c++) {
      if (names.get(c).isEmpty() && Content.of(Heading.of(above.get(c))) != Content.OTHER) {
        names.set(c, above.set(c, ""));
      }
    }
    if (qualifies(above) || namesTheSame(above, names)) {
      String group = "";
      for (int c = 0; c < names.size(); c++) {
        // A merged cell is saved in the first of its columns.
        group = cell(above, c).isEmpty() && qualifies(above) ? group : cell(above, c);
        names.set(
            c,
            Content.of(Heading.of(names.get(c))).measured() || names.get(c).isEmpty()
                ? (group + " " + names.get(c)).strip()
                : names.get(c));
      }
    }
    for (List<String> below : rows.subList(at + 1, rows.size())) {
      boolean units = ofUnits(below);
      for (int c = 0; (units || qualifies(below)) && c < below.size(); c++) {
        if (c == names.size()) {
          names.add("");
        }
        names.set(
            c,
            units
                ? withUnit(names.get(c), below.get(c))
                : (names.get(c) + " " + below.get(c)).strip());
      }
    }
    return Optional.of(names);
  }

  private static String withUnit(String name, String written) {
    Optional<Unit> own = Heading.of(name).unit();
    Optional<Unit> unit = Heading.unitOf(written);
    if (written.isEmpty() || (own.isPresent() && (own.equals(unit) || written.equals("-")))) {
      return name;
    }
    if (own.isPresent() && unit.isPresent() && name.matches(".*[)\\]]")) {
      throw new IllegalArgumentException(
          "the heading '"
              + Words.excerpt(name)
              + "' has the unit '"
              + Words.excerpt(written)
              + "' under it. Give only one of the two units.");
    }
    return unit.isEmpty()
            && !Content.of(Heading.of(name)).measured()
            && !PowersOfTen.in(written)
            && Content.of(Heading.of(name)) != Content.OTHER
        ? name
        : name + " (" + written.replaceAll("^[(\\[]|[)\\]]$", "") + ")";
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  private static List<Content> contents(List<String> cells) {
    return cells.stream().map(Heading::of).map(Content::of).toList();
  }

  private static boolean isHeader(List<String> cells) {
    if (cells.size() < 2 || ofUnits(cells)) {
      return false;
    }
    List<Content> known =
        contents(cells).stream().filter(content -> content != Content.OTHER).distinct().toList();
    return known.size() >= 2 && known.stream().anyMatch(Content::measured);
  }

  private static boolean ofUnits(List<String> cells) {
    long units = cells.stream().filter(cell -> Heading.unitOf(cell).isPresent()).count();
    long names =
        cells.stream()
            .filter(
                cell ->
                    Heading.unitOf(cell).isEmpty()
                        && Content.of(Heading.of(cell)).measured()
                        && cell.length() > 1
                        && !PowersOfTen.in(cell))
            .count();
    return units > names
        && cells.stream()
            .anyMatch(
                cell ->
                    cell.length() > 0
                        && !cell.matches("[-–—]+")
                        && Heading.unitOf(cell).isPresent());
  }

  private static boolean qualifies(List<String> cells) {
    return cells.size() > 1
        && cells.stream()
            .allMatch(cell -> cell.isEmpty() || QUALIFIER.matcher(Heading.wordsOf(cell)).matches());
  }

  /** Whether one row has the names and the other the symbols of the same quantities. */
  private static boolean namesTheSame(List<String> above, List<String> names) {
    List<Content> first = contents(above);
    List<Content> second = contents(names);
    return IntStream.range(0, Math.min(first.size(), second.size()))
            .filter(c -> first.get(c).measured() && first.get(c) == second.get(c))
            .count()
        >= 2;
  }

  /** A table whose quantities are named down its first column, with its columns as rows. */
  private static Optional<List<Sheet.Row>> turned(List<Sheet.Row> rows) {
    if (rows.size() > MOST_SIDEWAYS_ROWS || rows.get(0).spaced()) {
      return Optional.empty();
    }
    for (int labels = 0; labels < 3; labels++) {
      int c = labels;
      Function<Sheet.Row, Content> content = row -> Content.of(Heading.of(row.cell(c)));
      int width =
          rows.stream()
              .filter(row -> content.apply(row).property().isPresent() && hasNumber(row))
              .mapToInt(row -> row.cells().size())
              .max()
              .orElse(0);
      if (width == 0) {
        continue;
      }
      List<Sheet.Row> kept = new ArrayList<>();
      for (Sheet.Row row : rows) {
        boolean named = content.apply(row) != Content.OTHER;
        boolean atTop = kept.stream().noneMatch(above -> content.apply(above).measured());
        List<String> cells =
            new ArrayList<>(
                row.cells().stream()
                    .map(
                        cell ->
                            STRAIN_AS_HEADING.matcher(cell).matches()
                                ? STRAIN_AS_HEADING.matcher(cell).replaceAll("$1")
                                : cell)
                    .toList());
        if (!named && atTop && cells.size() == width && cells.get(width - 1).matches(".*\\d ?%")) {
          cells.set(c, "Shear strain");
          named = true;
        }
        if (cells.size() > c + 1
            && (named || !atTop)
            && (cells.size() == width || !atTop || (hasNumber(row) && cells.size() > c + 3))) {
          cells.replaceAll(cell -> cell.matches("(?i)units?") ? "" : cell);
          kept.add(new Sheet.Row(row.line(), cells, false));
        }
      }
      List<Sheet.Row> turned = new Sheet(kept).turned().rows();
      return Optional.of(
          IntStream.range(c, turned.size())
              .mapToObj(i -> new Sheet.Row(i + 1, turned.get(i).cells(), false))
              .toList());
    }
    return Optional.empty();
  }

  /** A table whose headings are unknown, missing or parted by spaces. */
  private static TestSheet byNumbers(List<Sheet.Row> rows) {
    Grid grid = Grid.ofNumbers(new Sheet(rows), TestSheet::ofUnits);
    int first = IntStream.of(grid.columns().get(0).lines()).findFirst().orElse(0);
    Map<Boolean, List<Sheet.Row>> body =
        rows.stream()
            .filter(row -> row.line() >= first)
            .collect(Collectors.partitioningBy(TestSheet::hasNumber));
    List<Sheet.Row> words = body.getOrDefault(false, List.of());
    Set<List<String>> above =
        rows.stream()
            .takeWhile(row -> row.line() < first)
            .map(Sheet.Row::cells)
            .collect(Collectors.toSet());
    for (Sheet.Row row : words) {
      if (!above.contains(row.cells())
          && !row.cell(0).startsWith("#")
          && row.cells().stream().filter(cell -> Heading.of(cell).unit().isPresent()).count()
              >= 2) {
        throw new IllegalArgumentException(
            "line "
                + row.line()
                + " starts a second table with other headings. Give one table in each file.");
      }
    }
    return new TestSheet(
        grid.columns().stream().map(Column::heading).toList(),
        body.getOrDefault(true, List.of()),
        words,
        words.stream().anyMatch(row -> above.contains(row.cells())),
        false);
  }
}
