package org.isoquake.workflow.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.io.function.IOSupplier;
import org.isoquake.calibration.data.ProductionTable;
import org.isoquake.calibration.data.TestData;
import org.isoquake.calibration.data.TestFiles;
import org.isoquake.report.Chapter;
import org.isoquake.study.file.StudyException;

/**
 * The tables of a bearing's tests, with what the user says of them.
 *
 * @param notes how each file was read
 * @param count the bearings whose total force the tables hold, if that is given
 * @param load the vertical load on one bearing
 */
public record MeasuredTests(
    List<TestData> tables,
    List<String> notes,
    List<String> warnings,
    Optional<Integer> count,
    OptionalDouble rubberThickness,
    OptionalDouble load) {
  /** Reads the files. A table that cannot be understood gives a {@link StudyException}. */
  public static MeasuredTests read(
      List<Path> files, TestFiles.Hints hints, Optional<Integer> count, Optional<Double> load)
      throws IOException {
    List<TestData> tables = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (!Files.exists(file)) {
        throw new StudyException("There is no file " + file + ".");
      } else if (!seen.add(file.toRealPath())) {
        throw new StudyException(
            file + " is named twice. A repeated test would make the intervals too narrow.");
      }
      TestFiles.Reading reading = refusing(() -> TestFiles.read(file, hints));
      tables.addAll(reading.tables());
      reading.notes().forEach(note -> notes.add(file.getFileName() + ": " + note));
      reading.warnings().forEach(warning -> warnings.add(file.getFileName() + ": " + warning));
    }
    return new MeasuredTests(
        tables, notes, warnings, count, unboxed(hints.rubberThickness()), unboxed(load));
  }

  public boolean holdsProductionTable() {
    return tables.stream().anyMatch(ProductionTable.class::isInstance);
  }

  /** Adds how the files were read, and what is doubtful in them. */
  public void addTo(Chapter chapter) {
    warnings.forEach(warning -> chapter.warning("%s", warning));
    notes.forEach(note -> chapter.paragraph("%s", note));
  }

  /** Does a step of the calibration library, whose refusals are the user's to correct. */
  public static <T> T refusing(IOSupplier<T> step) throws IOException {
    try {
      return step.get();
    } catch (IllegalArgumentException refusal) {
      throw new StudyException(String.valueOf(refusal.getMessage()));
    }
  }

  private static OptionalDouble unboxed(Optional<Double> value) {
    return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }
}
