package org.isoquake.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name one run of a study, and a folder for what is written of it. */
final class RunChoice {
  @Option(
      names = "--run",
      required = true,
      paramLabel = "ID",
      description = "The run's id in runs.csv.")
  String id = "";

  @Option(
      names = "--to",
      paramLabel = "DIR",
      description = "The folder to write. Default: ${COMMAND-NAME}/ID in the results folder.")
  @Nullable Path to;
}
