package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Preparation;
import org.isoquake.motion.Recording;
import org.isoquake.motion.format.RecordWriter;
import org.isoquake.study.file.StudyException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code isoquake records convert}. */
@Command(
    name = "convert",
    description =
        "Converts each channel to another file format, with optional filtering, trimming and"
            + " baseline correction.")
final class ConvertCommand extends Subcommand {
  @Mixin RecordOptions given = new RecordOptions();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FILE|FORMAT",
      description =
          "The output file, ending in .at2, .csv, .txt or .json; or a format (at2, csv, txt or"
              + " json), to write one file for each channel into --out.")
  String to = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder, when --to names a format. Default: converted.")
  Path folder = Path.of("converted");

  @Option(
      names = "--band-pass",
      paramLabel = "LOW,HIGH",
      split = ",",
      description = "Applies a band-pass filter with these corner frequencies, in Hz.")
  double @Nullable [] band;

  @Option(
      names = "--trim",
      paramLabel = "FROM,TO",
      split = ",",
      description = "Keeps the part of the record between these fractions of its Arias intensity.")
  double @Nullable [] trim;

  @Option(
      names = "--baseline",
      paramLabel = "DEGREE",
      description = "Subtracts a polynomial baseline of this degree, from 0 to 3.")
  @Nullable Integer baseline;

  @Override
  public Integer call() throws IOException {
    String extension = to.substring(to.lastIndexOf('.') + 1);
    RecordWriter writer =
        Arrays.stream(RecordWriter.values())
            .filter(format -> format.name().equalsIgnoreCase(extension))
            .findFirst()
            .orElseThrow(
                () ->
                    new StudyException(
                        "--to must be at2, csv, txt or json, or a file that ends in one of"
                            + " those."));
    if (!rising(band, Double.MAX_VALUE)
        || !rising(trim, 1)
        || (baseline != null && (baseline < 0 || baseline > 3))) {
      throw new StudyException(
          "--band-pass needs two increasing frequencies, --trim two increasing fractions, and"
              + " --baseline a degree from 0 to 3, as in: --band-pass 0.1,25 --trim 0.005,0.995"
              + " --baseline 2");
    }
    Preparation preparation =
        new Preparation(
            Optional.ofNullable(band), Optional.ofNullable(trim), Optional.ofNullable(baseline));
    List<RecordOptions.Loaded> loaded = given.read("horizontal", err());
    if (to.contains(".") && loaded.size() > 1) {
      throw new StudyException(
          "There are "
              + loaded.size()
              + " channels, but an output file takes only one. Choose one with --channel, or use"
              + " --to "
              + extension
              + " --out DIR.");
    }
    Map<Path, GroundMotion> files = new LinkedHashMap<>();
    for (RecordOptions.Loaded source : loaded) {
      Path file =
          to.contains(".")
              ? Path.of(to)
              : folder.resolve(
                  source.name().replaceAll("[^\\p{L}\\d.-]+", "_").replaceFirst("_$", "")
                      + "."
                      + extension);
      if (files.put(file, preparation.apply(new Recording("", source.channel().motion())).first())
              != null
          || Files.exists(file)) {
        throw new StudyException(
            file
                + " already exists or would be written twice, so nothing was written. Name another"
                + " file or folder.");
      }
    }
    for (Map.Entry<Path, GroundMotion> file : files.entrySet()) {
      Files.createDirectories(file.getKey().toAbsolutePath().getParent());
      out()
          .println(
              "Wrote "
                  + Files.writeString(
                      file.getKey(), writer.write(file.getValue()), StandardOpenOption.CREATE_NEW));
    }
    return given.status();
  }

  private static boolean rising(double @Nullable [] ends, double most) {
    return ends == null
        || (ends.length == 2 && ends[0] >= 0 && ends[0] < ends[1] && ends[1] <= most);
  }
}
