package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isoquake.study.Study;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.FilePaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code isoquake simplify}. */
@Command(
    name = "simplify",
    description =
        "Writes a study of a frame's equivalent shear model, and prints its errors relative to the"
            + " frame.")
final class SimplifyCommand extends Subcommand {
  @Mixin StudyOptions given = new StudyOptions();

  @Option(
      names = "--to",
      paramLabel = "FILE",
      description = "The study to write. Default: NAME-shear.yaml beside the study.")
  @Nullable Path to;

  @Option(
      names = "--records",
      paramLabel = "N",
      description = "The number of records on which the errors are measured. Default: 3.")
  int records = 3;

  @Override
  public Integer call() throws IOException {
    if (records < 1) {
      throw new StudyException("--records must be at least 1.");
    }
    Path file = to != null ? to : FilePaths.beside(given.study, "-shear.yaml");
    List<String> lines;
    try (ProgressDisplay progress = new ProgressDisplay(err(), false)) {
      lines =
          Study.read(given.study, given.options())
              .simplify(file, records, given.options().progress(progress));
    }
    lines.forEach(out()::println);
    out().println("Wrote " + file);
    return Main.DONE;
  }
}
