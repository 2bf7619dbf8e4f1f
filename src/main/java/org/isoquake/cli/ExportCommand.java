package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.isoquake.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code isoquake export}. */
@Command(
    name = "export",
    description = "Writes one run as a self-contained folder that plain OpenSees runs.")
final class ExportCommand extends Subcommand {
  @Mixin StudyOptions given = new StudyOptions();

  @Option(
      names = "--run",
      required = true,
      paramLabel = "ID",
      description = "The run's id in runs.csv.")
  String id = "";

  @Option(
      names = "--to",
      paramLabel = "DIR",
      description = "The folder to write. Default: export/ID in the results folder.")
  @Nullable Path to;

  @Override
  public Integer call() throws IOException {
    Path folder = Study.read(given.study).export(id, given.options(), Optional.ofNullable(to));
    out().println("Wrote " + folder);
    out()
        .println(
            "In that folder, run: "
                + (Files.exists(folder.resolve("run.py")) ? "python run.py" : "OpenSees run.tcl"));
    return Main.DONE;
  }
}
