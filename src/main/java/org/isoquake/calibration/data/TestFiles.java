package org.isoquake.calibration.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isoquake.text.Sheet;

/**
 * Reads the tables that test machines and suppliers write, and finds their kind from their content.
 */
public final class TestFiles {
  /**
   * What the user says of a file. A column is named by its heading or its number from 1, and a unit
   * may follow a colon, as in "3:kN". A displacement column in % or - is a shear strain.
   *
   * @param rubberThickness the total, in m
   */
  public record Hints(
      Optional<Double> rubberThickness,
      Optional<String> timeColumn,
      Optional<String> displacementColumn,
      Optional<String> forceColumn) {
    public static final Hints NONE =
        new Hints(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  }

  /**
   * A file's tests, in its order. The notes and warnings are sentences that do not name the file.
   *
   * @param notes how the file was read
   */
  public record Reading(List<TestData> tables, List<String> notes, List<String> warnings) {}

  private TestFiles() {}

  /**
   * Reads a text file or an xlsx workbook.
   *
   * @throws IllegalArgumentException with the file, the cause and the remedy, if the table is
   *     unclear
   */
  public static Reading read(Path file, Hints hints) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + ": it is a folder. Name the files in it.");
    }
    String name = String.valueOf(file.getFileName());
    Remarks remarks = new Remarks();
    try {
      TestSheet sheet = TestSheet.of(Sheet.parse(Sheet.textOf(file)), remarks);
      Sheet.passedOver(Files.readAllBytes(file))
          .ifPresent(note -> remarks.warn("In the workbook, " + note));
      List<Field> fields = sheet.fields(row -> true);
      List<TestData> tables =
          fields.stream().noneMatch(ResultColumns::isProperty) || oscillates(fields)
              ? new LoopReader(sheet, fields, hints, remarks).read(name)
              : List.of(new ResultReader(sheet, fields, hints, remarks).read(name));
      return new Reading(
          List.copyOf(tables), List.copyOf(remarks.notes()), List.copyOf(remarks.warnings()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  /**
   * A history may have columns of energy or friction too, but its displacement passes through 0.
   */
  private static boolean oscillates(List<Field> fields) {
    return fields.stream()
        .filter(
            field -> field.content() == Content.DISPLACEMENT || field.content() == Content.STRAIN)
        .filter(field -> !field.says(Content.VERTICAL) && !field.says(ResultColumns.NOT_A_RESULT))
        .map(Field::range)
        .anyMatch(
            range ->
                range.getCount() >= TestSheet.FEWEST_ROWS_OF_A_HISTORY
                    && range.getMax() > 0
                    && range.getMin() <= 0.002 * range.getMax());
  }
}
