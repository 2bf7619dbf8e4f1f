package org.isoquake.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.isoquake.study.EngineChoice;
import org.isoquake.study.RunOptions;
import org.isoquake.study.file.StudyException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study, and how it is to be run. */
final class StudyOptions {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  Path study = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: NAME-results beside the study.")
  @Nullable Path out;

  @Option(
      names = "--engine",
      paramLabel = "auto|builtin|opensees",
      description = "The engine for the time-history analyses. Default: auto.")
  EngineChoice engine = EngineChoice.AUTO;

  @Option(
      names = "--opensees",
      paramLabel = "COMMAND",
      description = "The command that starts OpenSees.")
  @Nullable String opensees;

  @Option(
      names = "--python",
      paramLabel = "COMMAND",
      description = "The command that starts Python, for a model of 'type: python'.")
  @Nullable String python;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "The number of runs in parallel. Default: the number of cores.")
  int jobs = Runtime.getRuntime().availableProcessors();

  RunOptions options() {
    if (jobs < 1 || jobs > 4096) {
      throw new StudyException("--jobs must be from 1 to 4096.");
    }
    RunOptions options = new RunOptions().engine(engine).jobs(jobs);
    Optional.ofNullable(out).ifPresent(options::out);
    Optional.ofNullable(opensees).ifPresent(options::opensees);
    Optional.ofNullable(python).ifPresent(options::python);
    return options;
  }
}
