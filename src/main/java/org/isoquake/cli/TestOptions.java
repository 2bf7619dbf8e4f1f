package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.calibration.data.TestFiles;
import org.isoquake.quantity.Dimension;
import org.isoquake.study.file.StudyException;
import org.isoquake.workflow.calibration.MeasuredTests;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the tables of a bearing's tests. */
final class TestOptions {
  @Option(
      names = "--count",
      paramLabel = "N",
      description = "The number of bearings whose total force the files hold. Default: 1.")
  @Nullable Integer count;

  @Option(
      names = "--rubber-thickness",
      paramLabel = "LENGTH",
      description =
          "The total thickness of the rubber, which turns shear strains into displacements.")
  @Nullable String thickness;

  @Option(
      names = "--load",
      paramLabel = "FORCE",
      description = "The vertical load on one bearing during the tests, such as 2000kN.")
  @Nullable String load;

  @Option(
      names = "--time-column",
      paramLabel = "COLUMN",
      description = "The column of times, by its heading or its number.")
  @Nullable String timeColumn;

  @Option(
      names = "--displacement-column",
      paramLabel = "COLUMN",
      description =
          "The column of horizontal displacements. A unit may follow a colon, as in 2:mm.")
  @Nullable String displacementColumn;

  @Option(
      names = "--force-column",
      paramLabel = "COLUMN",
      description = "The column of shear forces. A unit may follow a colon, as in 3:kN.")
  @Nullable String forceColumn;

  boolean given() {
    return Stream.of(count, thickness, load, timeColumn, displacementColumn, forceColumn)
        .anyMatch(Objects::nonNull);
  }

  MeasuredTests of(List<Path> files) throws IOException {
    if (count != null && (count < 1 || count > 100_000)) {
      throw new StudyException("--count must be from 1 to 100000.");
    }
    return MeasuredTests.read(
        files,
        new TestFiles.Hints(
            OptionValues.quantity(
                thickness,
                Dimension.LENGTH,
                0.005,
                2,
                "--rubber-thickness takes a length from 5 mm to 2 m with its unit, such as 204mm or"
                    + " 8in"),
            Optional.ofNullable(timeColumn),
            Optional.ofNullable(displacementColumn),
            Optional.ofNullable(forceColumn)),
        Optional.ofNullable(count),
        OptionValues.quantity(
            load,
            Dimension.FORCE,
            1,
            1e9,
            "--load takes a force above zero with its unit, such as 2000kN or 450kip"));
  }
}
