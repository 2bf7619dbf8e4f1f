package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.isoquake.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code isoquake export}. */
@Command(
    name = "export",
    description =
        "Writes one run as a self-contained folder of scripts that OpenSees can run without"
            + " isoquake.")
final class ExportCommand extends Subcommand {
  @Mixin StudyOptions given = new StudyOptions();

  @Mixin RunChoice run = new RunChoice();

  @Override
  public Integer call() throws IOException {
    Path folder =
        Study.read(given.study, given.options())
            .export(run.id, given.options(), Optional.ofNullable(run.to));
    out().println("Wrote " + folder);
    out()
        .println(
            "In that folder, run: "
                + (Files.exists(folder.resolve("run.py")) ? "python run.py" : "OpenSees run.tcl"));
    return Main.DONE;
  }
}
