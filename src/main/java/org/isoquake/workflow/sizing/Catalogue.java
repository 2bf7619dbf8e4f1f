package org.isoquake.workflow.sizing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoquake.design.BearingFamily;
import org.isoquake.design.CatalogueBearing;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.BilinearLaw;
import org.isoquake.law.LinearLaw;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Cells;
import org.isoquake.text.Column;
import org.isoquake.text.Grid;
import org.isoquake.text.Sheet;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;

/**
 * A supplier's table of bearings.
 *
 * @param notes sentences on how the table was read
 */
record Catalogue(List<CatalogueBearing> bearings, List<String> notes) {
  private static final int MOST_ROWS = 2000;

  /** Reads the bearings of the requested type. */
  static Catalogue read(Path file, SizingRequest request) {
    try {
      List<String> notes = new ArrayList<>();
      Grid grid = grid(Sheet.parse(Sheet.textOf(file)));
      Sheet.passedOver(Files.readAllBytes(file))
          .ifPresent(note -> notes.add("In the workbook, " + note));
      Map<CatalogueField, Column> columns = columns(grid);
      notes.add(
          "The columns are read as follows: "
              + columns.entrySet().stream()
                  .map(
                      read ->
                          "'" + read.getValue().heading() + "' is the " + read.getKey().meaning())
                  .collect(Collectors.joining("; "))
              + ".");
      List<String> unused =
          grid.columns().stream()
              .map(Column::heading)
              .filter(heading -> !heading.isEmpty() && CatalogueField.of(heading).isEmpty())
              .map(heading -> "'" + Words.excerpt(heading) + "'")
              .toList();
      if (!unused.isEmpty()) {
        notes.add("These columns are not used: " + Words.list(unused) + ".");
      }
      List<Row> rows =
          IntStream.range(0, grid.rows())
              .mapToObj(row -> new Row(columns, row, grid.columns().get(0).lines()[row]))
              .toList();
      List<CatalogueBearing> bearings =
          ofOneType(rows.stream().map(row -> row.bearing(request.ratio())).toList(), request);
      if (!bearings.get(0).law().slides() && rows.stream().anyMatch(Row::lacksInitialStiffness)) {
        notes.add(
            "Where the table gives neither K1 nor both Qd and Fy, K1 is "
                + Words.number(request.ratio())
                + " Kd (--stiffness-ratio).");
      }
      return new Catalogue(bearings, notes);
    } catch (IOException e) {
      throw new StudyException("The catalogue cannot be read: " + TextFiles.reason(e));
    } catch (IllegalArgumentException e) {
      throw new StudyException(file + ": " + e.getMessage());
    }
  }

  boolean slides() {
    return bearings.get(0).law().slides();
  }

  private static List<CatalogueBearing> ofOneType(
      List<CatalogueBearing> all, SizingRequest request) {
    List<CatalogueBearing> kept =
        all.stream()
            .filter(
                bearing ->
                    request
                        .type()
                        .map(
                            type ->
                                bearing.law().slides()
                                    == (type == SizingRequest.BearingType.FRICTION_PENDULUM))
                        .orElse(true))
            .toList();
    if (kept.isEmpty()) {
      throw new IllegalArgumentException("it has no bearing of the type that --type names.");
    }
    if (kept.stream().map(bearing -> bearing.law().slides()).distinct().count() > 1) {
      throw new IllegalArgumentException(
          "it has both rubber bearings and pendulums. Choose one of the two with --type.");
    }
    return kept;
  }

  private static boolean isHeader(Sheet.Row row) {
    return row.cells().stream().noneMatch(Cells::numeric)
        && row.cells().stream().filter(cell -> CatalogueField.of(cell).isPresent()).count() >= 3;
  }

  /** The rows with numbers under the headings. Rows of words are subtitles or footnotes. */
  private static Grid grid(Sheet sheet) {
    List<Sheet.Row> rows = sheet.rows().stream().dropWhile(row -> !isHeader(row)).toList();
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          "it has no row of headings such as 'Name, Kd (kN/mm), Qd (kN), Nmax (kN), dmax (mm)'."
              + " Give one row for each bearing under such headings.");
    }
    Sheet.Row header = rows.get(0);
    List<String> headings = header.cells();
    if (rows.size() > 1
        && rows.get(1).cells().stream().noneMatch(Cells::numeric)
        && rows.get(1).cells().stream()
            .anyMatch(cell -> CatalogueField.isUnit(unbracketed(cell)))) {
      headings =
          IntStream.range(0, header.cells().size())
              .mapToObj(
                  c -> CatalogueField.withUnit(header.cell(c), unbracketed(rows.get(1).cell(c))))
              .toList();
    }
    List<Sheet.Row> table = new ArrayList<>(List.of(new Sheet.Row(header.line(), headings, false)));
    for (Sheet.Row row : rows.subList(1, rows.size())) {
      if (isHeader(row) && !row.cells().equals(headings)) {
        throw new IllegalArgumentException(
            "line "
                + row.line()
                + " starts a second table with its own headings. Give one table in each file.");
      }
      if (row.cells().stream().anyMatch(Cells::numeric) && !row.cell(0).startsWith("# ")) {
        if (row.cells().size() > headings.size()) {
          throw new IllegalArgumentException(
              "line "
                  + row.line()
                  + " has more cells than there are headings. If the numbers have decimal commas,"
                  + " separate the cells with semicolons.");
        }
        table.add(row);
      }
    }
    if (table.size() < 2 || table.size() > MOST_ROWS + 1) {
      throw new IllegalArgumentException(
          "it must have from 1 to " + MOST_ROWS + " bearings under its headings.");
    }
    return Grid.under(new Sheet(table), heading -> true, row -> true).orElseThrow();
  }

  private static String unbracketed(String cell) {
    return cell.replaceAll("^[(\\[]|[)\\]]$", "");
  }

  private static Map<CatalogueField, Column> columns(Grid grid) {
    Map<CatalogueField, Column> columns = new EnumMap<>(CatalogueField.class);
    for (Column column : grid.columns()) {
      CatalogueField.of(column.heading())
          .ifPresent(
              field -> {
                Column other = columns.put(field, column);
                if (other != null) {
                  throw new IllegalArgumentException(
                      "both '"
                          + other.heading()
                          + "' and '"
                          + column.heading()
                          + "' could be the "
                          + field.meaning()
                          + ". Remove or rename one of the two columns.");
                }
              });
    }
    return columns;
  }

  /** One bearing of the table. */
  private record Row(Map<CatalogueField, Column> columns, int index, int line) {
    private Optional<Double> value(CatalogueField field) {
      return Optional.ofNullable(columns.get(field)).flatMap(column -> field.read(column, index));
    }

    private IllegalArgumentException lacks(CatalogueField field, String alternative) {
      return new IllegalArgumentException(
          (columns.containsKey(field)
                  ? "line " + line + " does not give the " + field.meaning() + "."
                  : "it has no column for " + field.withExample() + ".")
              + alternative);
    }

    private double required(CatalogueField field) {
      return value(field).orElseThrow(() -> lacks(field, ""));
    }

    private boolean slides() {
      return value(CatalogueField.RADIUS).isPresent() || value(CatalogueField.FRICTION).isPresent();
    }

    boolean lacksInitialStiffness() {
      return !slides() && initialStiffness().isEmpty() && rubber(2) instanceof BilinearLaw;
    }

    CatalogueBearing bearing(double ratio) {
      double capacity = required(CatalogueField.CAPACITY);
      BearingLaw law =
          slides()
              ? BearingFamily.FrictionPendulum.of(
                  required(CatalogueField.RADIUS), required(CatalogueField.FRICTION))
              : rubber(ratio);
      if (slides() && capacity >= required(CatalogueField.RADIUS)) {
        throw new IllegalArgumentException(
            "in line " + line + ", the displacement capacity must be less than the radius.");
      }
      if (value(CatalogueField.LOAD).isEmpty()
          && (slides()
              || value(CatalogueField.DIAMETER).isEmpty()
              || columns.containsKey(CatalogueField.LOAD))) {
        throw lacks(CatalogueField.LOAD, "");
      }
      String name =
          Optional.ofNullable(columns.get(CatalogueField.NAME))
              .map(column -> Words.excerpt(column.cells().get(index)))
              .filter(text -> !text.isEmpty())
              .orElse("line " + line);
      return new CatalogueBearing(
          name,
          law,
          value(CatalogueField.LOAD),
          capacity,
          value(CatalogueField.DIAMETER),
          value(CatalogueField.RUBBER).filter(thickness -> !slides()));
    }

    /** K1 as it is given, or as it follows from Fy = Qd K1 / (K1 − Kd). */
    private Optional<Double> initialStiffness() {
      double strength = value(CatalogueField.STRENGTH).orElse(0.0);
      Optional<Double> yieldForce = value(CatalogueField.YIELD).filter(force -> strength > 0);
      if (yieldForce.filter(force -> force <= strength).isPresent()) {
        throw new IllegalArgumentException(
            "in line " + line + ", the yield force must exceed the characteristic strength.");
      }
      return value(CatalogueField.INITIAL)
          .or(
              () ->
                  yieldForce.map(
                      force -> required(CatalogueField.POST_YIELD) * force / (force - strength)));
    }

    private BearingLaw rubber(double ratio) {
      double postYield = required(CatalogueField.POST_YIELD);
      Optional<Double> strength = value(CatalogueField.STRENGTH);
      double force =
          strength
              .or(() -> value(CatalogueField.YIELD))
              .orElseThrow(
                  () ->
                      lacks(
                          columns.containsKey(CatalogueField.YIELD)
                              ? CatalogueField.YIELD
                              : CatalogueField.STRENGTH,
                          " Give Qd or the yield force Fy, and write 0 for a bearing without a lead"
                              + " core."));
      if (force == 0) {
        return new LinearLaw(postYield);
      }
      double initial = initialStiffness().orElse(ratio * postYield);
      if (initial < 1.1 * postYield) {
        throw new IllegalArgumentException(
            "in line "
                + line
                + ", the initial stiffness must be at least 1.1 times the post-yield stiffness.");
      }
      return new BilinearLaw(
          initial, postYield, strength.orElse(force * (1 - postYield / initial)));
    }
  }
}
