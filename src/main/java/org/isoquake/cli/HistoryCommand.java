package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.isoquake.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code isoquake history}. */
@Command(
    name = "history",
    description = "Writes one run's time histories, hysteresis loops, orbit and energy balance.")
final class HistoryCommand extends Subcommand {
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
      description = "The folder to write. Default: history/ID in the results folder.")
  @Nullable Path to;

  @Override
  public Integer call() throws IOException {
    Study.read(given.study)
        .history(id, given.options(), Optional.ofNullable(to))
        .forEach(out()::println);
    return Main.DONE;
  }
}
