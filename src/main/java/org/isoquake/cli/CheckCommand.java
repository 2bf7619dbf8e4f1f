package org.isoquake.cli;

import java.io.IOException;
import org.isoquake.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code isoquake check}. */
@Command(
    name = "check",
    description =
        "Validates a study, and prints its periods, weight, records, number of runs and estimated"
            + " time.")
final class CheckCommand extends Subcommand {
  @Mixin StudyOptions given = new StudyOptions();

  @Override
  public Integer call() throws IOException {
    Study study = Study.read(given.study, given.options());
    study.describe(given.options()).forEach(out()::println);
    study.warnings().forEach(warning -> out().println("Warning: " + warning));
    return Main.DONE;
  }
}
