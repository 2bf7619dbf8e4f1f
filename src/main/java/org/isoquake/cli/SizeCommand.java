package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.isoquake.design.SizingTarget;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.Study;
import org.isoquake.study.file.StudyException;
import org.isoquake.workflow.sizing.SizingRequest;
import org.isoquake.workflow.sizing.SizingRequest.BearingType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code isoquake size}. */
@Command(
    name = "size",
    description =
        "Proposes bearings for the spectrum of a study's 'equivalent_linear' analysis, as YAML for"
            + " its isolation layer.")
final class SizeCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "The study file.")
  Path study = Path.of("");

  @Option(
      names = "--type",
      paramLabel = "lead-rubber|friction-pendulum",
      description = "The type of bearing.")
  @Nullable String type;

  @Option(
      names = "--period",
      paramLabel = "T",
      description = "The effective period with nominal properties, such as 2.5s.")
  @Nullable String period;

  @Option(
      names = "--damping",
      paramLabel = "RATIO",
      description = "The effective damping with nominal properties, such as 20%%.")
  @Nullable String damping;

  @Option(
      names = "--displacement",
      paramLabel = "LENGTH",
      description =
          "The largest displacement of the centre of mass over the bounds, such as 300mm or 12in.")
  @Nullable String displacement;

  @Option(
      names = "--stiffness-ratio",
      paramLabel = "RATIO",
      description = "K1/Kd of lead-rubber bearings. Default: 10.")
  @Nullable String ratio;

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "The number of bearings of a shear model. Default: that of the study's rubber bearings.")
  @Nullable Integer count;

  @Option(
      names = "--catalogue",
      paramLabel = "TABLE",
      description = "A supplier's table of bearings to choose from, in CSV or xlsx format.")
  @Nullable Path catalogue;

  @Option(
      names = "--pressure",
      paramLabel = "STRESS",
      description =
          "The largest pressure under gravity load. Default: 12MPa for rubber bearings, and no"
              + " limit for pendulums.")
  @Nullable String pressure;

  @Option(
      names = "--to",
      paramLabel = "FILE",
      description = "A new file for the YAML. Default: the standard output.")
  @Nullable Path to;

  @Override
  public Integer call() throws IOException {
    if (count != null && (count < 1 || count > 100_000)) {
      throw new StudyException("--count must be from 1 to 100000.");
    }
    if (to != null && Files.exists(to)) {
      throw new StudyException(
          to + " already exists, and was not changed. Name another file with --to.");
    }
    SizingRequest request =
        new SizingRequest(
            Optional.ofNullable(type)
                .map(word -> OptionValues.choice("--type", word, BearingType.class)),
            new SizingTarget(
                OptionValues.quantity(
                    period == null ? null : period.replaceFirst("^[\\d.]+$", "$0 s"),
                    Dimension.TIME,
                    0.5,
                    8,
                    "--period takes a time from 0.5 to 8 s, such as 2.5s"),
                OptionValues.quantity(
                    damping,
                    Dimension.NONE,
                    0.02,
                    1,
                    "--damping takes a ratio from 2% to 100%, such as 20% or 0.2"),
                OptionValues.quantity(
                    displacement,
                    Dimension.LENGTH,
                    1e-3,
                    5,
                    "--displacement takes a length from 1 mm to 5 m with its unit, such as 300mm or"
                        + " 12in")),
            OptionValues.quantity(
                ratio, Dimension.NONE, 2, 1000, "--stiffness-ratio takes a number from 2 to 1000"),
            Optional.ofNullable(count),
            Optional.ofNullable(catalogue),
            OptionValues.quantity(
                pressure,
                Dimension.STRESS,
                1e5,
                5e8,
                "--pressure takes a stress from 0.1 to 500 MPa with its unit, such as 12MPa or"
                    + " 1.7ksi"));
    List<String> lines = Study.read(study).size(request);
    if (to == null) {
      lines.forEach(out()::println);
    } else {
      Files.createDirectories(to.toAbsolutePath().getParent());
      Files.write(to, lines, StandardOpenOption.CREATE_NEW);
      err().println("Wrote " + to);
    }
    return Main.DONE;
  }
}
