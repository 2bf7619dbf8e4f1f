package org.isoquake.cli;

import java.io.IOException;
import java.util.Optional;
import org.isoquake.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code isoquake history}. */
@Command(
    name = "history",
    description =
        "Writes the time histories, hysteresis loops, displacement orbit and energy balance of one"
            + " run.")
final class HistoryCommand extends Subcommand {
  @Mixin StudyOptions given = new StudyOptions();

  @Mixin RunChoice run = new RunChoice();

  @Override
  public Integer call() throws IOException {
    Study.read(given.study, given.options())
        .history(run.id, given.options(), Optional.ofNullable(run.to))
        .forEach(out()::println);
    return Main.DONE;
  }
}
