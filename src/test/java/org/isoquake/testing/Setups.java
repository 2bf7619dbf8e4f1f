package org.isoquake.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isoquake.report.Chapter;
import org.isoquake.report.Report;
import org.isoquake.study.format.StudyFormat;
import org.isoquake.workflow.setup.Setup;

/** Reads a study without its analyses, and runs nothing. */
public final class Setups {
  /** A model of one storey, for tests of other sections. */
  public static final String STOREY =
      """
      model:
        type: shear
        damping: {ratio: 0.05}
        levels: [{storey: {height: 3 m, mass: 100 t, stiffness: 100 kN/mm}}]
      """;

  private Setups() {}

  /** Writes the study into a folder that has its files, and reads it. */
  public static Setup read(Path folder, String study) throws IOException {
    Setup setup =
        StudyFormat.setup(StudyFormat.open(Files.writeString(folder.resolve("study.yaml"), study)));
    setup.file().requireSound();
    return setup;
  }

  /** The same for a study that gives no records. It gets a.AT2 and b.AT2, at 1 and 2 m/s2. */
  public static Setup onRecords(Path folder, String study) throws IOException {
    writeRecord(folder.resolve("a.AT2"), 1, 1);
    writeRecord(folder.resolve("b.AT2"), 2, 4);
    return read(
        folder,
        study
            + "\n"
            + "records: {files: [a.AT2, b.AT2]}\n"
            + "intensity: {levels: {low: 1 m/s2, high: 2 m/s2}}\n");
  }

  /** A record of 2 s in steps of 0.02 s, with a peak in m/s2. Another seed gives another shape. */
  public static void writeRecord(Path file, long seed, double peak) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, Samples.at2(Samples.motion(seed, 101, 0.02).scaled(peak)));
  }

  /** Replaces text that must be there, so that a test cannot pass on an unchanged study. */
  public static String edit(String study, String from, String to) {
    assertThat(study).contains(from);
    return study.replace(from, to);
  }

  public static String warnings(Setup setup) {
    return String.join("\n", setup.file().warnings());
  }

  /** The rows of one of a chapter's tables. */
  public static List<List<Object>> rows(Chapter chapter, String table) {
    return new Report("", List.of(chapter))
        .tables().stream()
            .filter(found -> found.name().equals(table))
            .findFirst()
            .orElseThrow()
            .rows();
  }

  /** A chapter's warnings, with the most urgent first. */
  public static List<String> warnings(Chapter chapter) {
    return new Report("", List.of(chapter)).warnings();
  }
}
