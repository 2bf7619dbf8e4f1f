package org.isoquake.workflow.calibration;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.isoquake.calibration.fit.BearingType;
import org.isoquake.calibration.fit.Calibration;
import org.isoquake.calibration.fit.Calibrator;
import org.isoquake.calibration.fit.FitRequest;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.report.Units;
import org.isoquake.report.figure.Style;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.AtomicFiles;
import org.isoquake.text.Words;
import org.isoquake.text.YamlComments;
import org.isoquake.workflow.calibration.production.ProductionStudy;

/** The YAML file that a calibration writes, and the folder of its report. */
public record CalibrationFiles(Path yaml, Path folder) {
  /**
   * The folder keeps what was written, so that a later calibration can tell whether the user has
   * edited the file.
   */
  private static final String COPY = "calibrated.yaml";

  /** Refuses to replace anything but an unedited result of an earlier calibration. */
  public void requireFree() throws IOException {
    Path copy = folder.resolve(COPY);
    if (Files.exists(yaml)
        && !(Files.isRegularFile(yaml)
            && Files.isRegularFile(copy)
            && Files.mismatch(yaml, copy) < 0)) {
      throw new StudyException(
          yaml
              + " already exists, and is not the unedited result of an earlier calibration. It was"
              + " not changed. Name another file with --to.");
    } else if (Files.isRegularFile(folder)
        || (Files.exists(folder.resolve(Report.PAGE)) && !Files.exists(copy))) {
      throw new StudyException(
          folder + " is a file, or contains another report. Name a new folder with --out.");
    }
  }

  /** Fits a law, writes it, and gives the lines for the console. */
  public List<String> writeFit(MeasuredTests tests, FitRequest request, Units units)
      throws IOException {
    Calibration calibration = MeasuredTests.refusing(() -> Calibrator.fit(tests.tables(), request));
    CalibrationChapter chapter = new CalibrationChapter(calibration, tests, units);
    List<String> warnings =
        Stream.concat(
                tests.warnings().stream(),
                new CalibrationWarnings(calibration, units).all().stream())
            .toList();
    String text = new CalibratedYaml(calibration, tests.count().isPresent(), units).text(warnings);
    Chapter written = chapter.write(warnings, text);
    save("Calibration of a bearing", written, text);
    return Stream.of(
            written.findings().stream(),
            chapter.parameterLines().stream(),
            warnings.stream().map(warning -> "Warning: " + warning))
        .flatMap(lines -> lines)
        .map(YamlComments::printable)
        .toList();
  }

  /**
   * Derives random variables from production tests, writes them, and gives the lines for the
   * console.
   */
  public List<String> writeProduction(
      MeasuredTests tests, BearingType type, Optional<Integer> layer, Units units)
      throws IOException {
    ProductionStudy study =
        MeasuredTests.refusing(
            () ->
                ProductionStudy.of(
                    tests.tables(),
                    new ProductionStudy.Request(
                        Words.hyphenated(type),
                        tests.count().orElse(1),
                        tests.rubberThickness(),
                        layer.map(OptionalInt::of).orElse(OptionalInt.empty()),
                        tests.load(),
                        units)));
    tests.addTo(study.chapter());
    save("Production tests of bearings", study.chapter(), study.yaml());
    return study.lines();
  }

  private void save(String title, Chapter chapter, String text) throws IOException {
    Report report = new Report(title, List.of(chapter));
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    Files.createDirectories(folder);
    Files.createDirectories(yaml.toAbsolutePath().getParent());
    AtomicFiles.write(yaml, content);
    AtomicFiles.write(folder.resolve(COPY), content);
    report.writeTables(folder);
    report.writePage(folder, Style.DEFAULT::save);
  }
}
