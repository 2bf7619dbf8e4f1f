package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.isoquake.study.RunOptions;
import org.isoquake.study.Study;
import org.isoquake.study.file.StudyException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoquake status}. */
@Command(
    name = "status",
    description =
        "Shows the progress of a study, and why any runs failed. It can be used while the study is"
            + " running.")
final class StatusCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY",
      description = "The study file, or a results folder.")
  @Nullable Path study;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: NAME-results beside the study.")
  @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    if (study != null && !Files.isDirectory(study)) {
      RunOptions options = new RunOptions();
      Optional.ofNullable(out).ifPresent(options::out);
      Study.read(study, options).status(options).forEach(out()::println);
    } else {
      Study.statusOf(
              Optional.ofNullable(study)
                  .or(() -> Optional.ofNullable(out))
                  .orElseThrow(
                      () ->
                          new StudyException(
                              "Name a study file or a results folder: isoquake status STUDY")))
          .forEach(out()::println);
    }
    return Main.DONE;
  }
}
