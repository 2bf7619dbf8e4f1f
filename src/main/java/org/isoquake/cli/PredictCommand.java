package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoquake.study.Surrogates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoquake predict}. */
@Command(
    name = "predict",
    description = "Predicts responses from the surrogates that a study saved, without any new run.")
final class PredictCommand extends Subcommand {
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "The study file, or a results folder.")
  Path study;

  @Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description =
          "The value of a variable or of the intensity, such as Kd=1.2 or \"pga=0.4 g\". Other"
              + " variables stay at their medians.")
  List<String> values = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: NAME-results beside the study.")
  @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    Surrogates surrogates = Surrogates.read(out == null ? study : out);
    surrogates.describe(surrogates.parse(values)).forEach(out()::println);
    return Main.DONE;
  }
}
