package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Report;
import org.isoquake.study.Study;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.FilePaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoquake bearing}. */
@Command(
    name = "bearing",
    description = "Simulates cyclic tests of a study's bearings, and draws their hysteresis loops.")
final class BearingCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  Path study = Path.of("");

  @Option(
      names = "--amplitude",
      paramLabel = "LENGTH",
      split = ",",
      defaultValue = "100mm,300mm",
      description = "The displacement amplitudes, each with its unit. Default: ${DEFAULT-VALUE}.")
  List<String> amplitudes = new ArrayList<>();

  @Option(
      names = "--cycles",
      paramLabel = "N",
      description = "The number of cycles at each amplitude. Default: 3.")
  int cycles = 3;

  @Option(
      names = "--period",
      paramLabel = "T",
      description = "The period of a cycle, in s. Default: 3.")
  double period = 3;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the report. Default: NAME-bearings beside the study.")
  @Nullable Path folder;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description =
          "A measured test, whose displacements are imposed in place of the sine. Its force is"
              + " shown beside the computed one.")
  List<Path> replayed = new ArrayList<>();

  @Mixin TestOptions tests = new TestOptions();

  @Override
  public Integer call() throws IOException {
    if (cycles < 1 || cycles > 100 || !(period >= 0.01 && period <= 1e4)) {
      throw new StudyException(
          "--cycles must be from 1 to 100, and --period from 0.01 to 10000 s.");
    }
    Path to = folder != null ? folder : FilePaths.beside(study, "-bearings");
    if (Files.exists(to.resolve(Report.PAGE))
        && Stream.of("bearing-cycles.csv", "replay-cycles.csv")
            .noneMatch(table -> Files.exists(to.resolve(table)))) {
      throw new StudyException(
          to + " already contains another report. Name a new folder with --out.");
    }
    List<Double> lengths = amplitudes.stream().map(BearingCommand::length).distinct().toList();
    if (replayed.isEmpty()
        ? tests.given()
        : Stream.of("--amplitude", "--cycles", "--period").anyMatch(this::given)) {
      throw new StudyException(
          replayed.isEmpty()
              ? "The options that describe a measured test need --replay."
              : "--replay imposes a measured history, so it takes no --amplitude, --cycles or"
                  + " --period.");
    }
    (replayed.isEmpty()
            ? Study.read(study).cycleBearings(lengths, period, cycles, to)
            : Study.read(study).replayBearings(tests.of(replayed), to))
        .forEach(out()::println);
    out().println("Report: " + to.resolve(Report.PAGE));
    return Main.DONE;
  }

  private static double length(String text) {
    return OptionValues.quantity(
            text,
            Dimension.LENGTH,
            1e-4,
            10,
            "--amplitude takes lengths from 0.1 mm to 10 m with their units, such as 250mm or 10in")
        .orElseThrow();
  }
}
