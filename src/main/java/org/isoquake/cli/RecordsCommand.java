package org.isoquake.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.motion.Arias;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.motion.Preparation;
import org.isoquake.motion.Recording;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.format.RecordWriter;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code isoquake records}. */
@Command(
    name = "records",
    description = "Describes, transforms and converts ground-motion files.",
    subcommands = {
      RecordsCommand.Info.class,
      RecordsCommand.Spectrum.class,
      RecordsCommand.Convert.class
    })
final class RecordsCommand {
  /** {@code isoquake records info}. */
  @Command(
      name = "info",
      description = "Prints a row for each channel: its size, step, peaks, energy and duration.")
  static final class Info extends Subcommand {
    @Mixin RecordOptions given = new RecordOptions();

    @Option(names = "--csv", description = "Prints CSV, at full precision.")
    boolean csv;

    @Override
    public Integer call() throws IOException {
      Table table =
          new Table(
              "records",
              "file",
              "channel",
              "samples",
              "dt_s",
              "pga_m_s2",
              "pgv_m_s",
              "arias_m_s",
              "duration_5_95_s",
              "orientation",
              "format");
      for (RecordOptions.Loaded each : given.read("all", err())) {
        GroundMotion motion = each.channel().motion();
        Arias arias = Arias.of(List.of(motion));
        table.add(
            each.source().path(),
            each.channel().label(),
            motion.size(),
            motion.timeStep(),
            motion.peak(),
            new IntensityMeasure.Pgv().of(motion),
            arias.intensity(),
            arias.significantDuration(),
            each.channel().vertical() ? "vertical" : "horizontal",
            each.file().format());
      }
      print(table, csv, out());
      return given.status();
    }
  }

  /** {@code isoquake records spectrum}. */
  @Command(name = "spectrum", description = "Writes response spectra as a table and a figure.")
  static final class Spectrum extends Subcommand {
    private static final int MOST_NAMED = 8;

    @Mixin RecordOptions given = new RecordOptions();

    @Option(names = "--damping", paramLabel = "RATIO", description = "Default: 0.05.")
    double damping = ResponseSpectrum.USUAL_DAMPING;

    @Option(
        names = "--periods",
        paramLabel = "T",
        split = ",",
        description = "In s. Default: 100 from 0.02 to 10.")
    double @Nullable [] periods;

    @Option(
        names = "--rotd50",
        description = "Takes the channels two by two, and gives each pair's RotD50.")
    boolean paired;

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "Where spectra.csv, .svg and .png go. Default: spectra-results.")
    Path folder = Path.of("spectra-results");

    @Option(names = "--csv", description = "Prints the table, and writes no files.")
    boolean csv;

    @Override
    public Integer call() throws IOException {
      double[] wanted =
          periods == null
              ? ResponseSpectrum.periods(0.02, 10, 100)
              : Arrays.stream(periods).sorted().toArray();
      if (!(damping >= 0 && damping < 1)
          || !Arrays.stream(wanted)
              .allMatch(period -> period == 0 || (period >= 1e-4 && period <= 100))) {
        throw new StudyException(
            "--damping is a ratio under 1 (5% is 0.05), and --periods are 0 or from 0.0001 to 100"
                + " s.");
      }
      List<Recording> recordings = recordings();
      if (given.status() != Main.DONE) {
        return given.status();
      }
      List<double[]> spectra =
          recordings.parallelStream()
              .map(recording -> ResponseSpectrum.of(recording, wanted, damping))
              .toList();
      Table table = new Table("spectra", "file", "period_s", "psa_g", "psa_m_s2");
      Display display = Display.of("pseudo-acceleration", Dimension.ACCELERATION);
      Plot plot = new Plot("", Axis.of("Period (s)").logarithmic(), display.axis().fromZero());
      for (int r = 0; r < spectra.size(); r++) {
        for (int p = 0; p < wanted.length; p++) {
          table.add(
              recordings.get(r).name(),
              wanted[p],
              display.of(spectra.get(r)[p]),
              spectra.get(r)[p]);
        }
        plot.line(
            spectra.size() <= MOST_NAMED ? recordings.get(r).name() : "Records",
            wanted,
            display.of(spectra.get(r)),
            spectra.size() <= MOST_NAMED ? Pen.series(r) : Pen.FAINT);
      }
      if (csv) {
        print(table, true, out());
        return Main.DONE;
      }
      if (spectra.size() > MOST_NAMED) {
        plot.line(
            "Mean",
            wanted,
            display.of(
                MathArrays.scale(
                    1.0 / spectra.size(),
                    spectra.stream().reduce(MathArrays::ebeAdd).orElseThrow())),
            Pen.series(0));
      }
      table.save(Files.createDirectories(folder));
      Figure.of("spectra", "", List.of(plot)).save(folder);
      out()
          .println(
              "Wrote spectra.csv, spectra.svg and spectra.png in "
                  + folder
                  + ", for "
                  + Words.count(spectra.size(), paired ? "pair" : "channel")
                  + " at "
                  + Words.percent(damping)
                  + " damping.");
      return Main.DONE;
    }

    private List<Recording> recordings() {
      List<Recording> single =
          given.read("horizontal", err()).stream()
              .map(each -> new Recording(each.name(), each.channel().motion()))
              .toList();
      try {
        if (paired && single.size() % 2 == 1) {
          throw new IllegalArgumentException(
              "--rotd50 needs an even number of horizontal channels, and got "
                  + single.size()
                  + ".");
        }
        return paired
            ? IntStream.range(0, single.size() / 2)
                .mapToObj(i -> Recording.pair(single.get(2 * i), single.get(2 * i + 1)))
                .toList()
            : single;
      } catch (IllegalArgumentException e) {
        throw new StudyException(String.valueOf(e.getMessage()));
      }
    }
  }

  /** {@code isoquake records convert}. */
  @Command(
      name = "convert",
      description =
          "Writes each channel as a file of another format, prepared if that is asked for.")
  static final class Convert extends Subcommand {
    @Mixin RecordOptions given = new RecordOptions();

    @Option(
        names = "--to",
        required = true,
        paramLabel = "FILE|FORMAT",
        description =
            "A file ending in .at2, .csv, .txt or .json; or one of those words, with --out.")
    String to = "";

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "The folder for a format's files. Default: converted.")
    Path folder = Path.of("converted");

    @Option(
        names = "--band-pass",
        paramLabel = "LOW,HIGH",
        split = ",",
        description = "Filters between these frequencies, in Hz.")
    double @Nullable [] band;

    @Option(
        names = "--trim",
        paramLabel = "FROM,TO",
        split = ",",
        description = "Keeps what lies between these shares of the Arias intensity.")
    double @Nullable [] trim;

    @Option(
        names = "--baseline",
        paramLabel = "DEGREE",
        description = "Takes off a baseline of degree 0 to 3.")
    @Nullable Integer baseline;

    @Override
    public Integer call() throws IOException {
      String extension = to.substring(to.lastIndexOf('.') + 1);
      RecordWriter writer =
          Arrays.stream(RecordWriter.values())
              .filter(each -> each.name().equalsIgnoreCase(extension))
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
            "Write these as in: --band-pass 0.1,25 --trim 0.005,0.995 --baseline 2");
      }
      Preparation preparation =
          new Preparation(
              Optional.ofNullable(band), Optional.ofNullable(trim), Optional.ofNullable(baseline));
      List<RecordOptions.Loaded> loaded = given.read("horizontal", err());
      if (to.contains(".") && loaded.size() > 1) {
        throw new StudyException(
            "There are "
                + loaded.size()
                + " channels for one file. Choose one with --channel, or write --to "
                + extension
                + " --out DIR.");
      }
      Map<Path, GroundMotion> files = new LinkedHashMap<>();
      for (RecordOptions.Loaded each : loaded) {
        Path file =
            to.contains(".")
                ? Path.of(to)
                : folder.resolve(
                    each.name().replaceAll("[^\\p{L}\\d.-]+", "_").replaceFirst("_$", "")
                        + "."
                        + extension);
        if (files.put(file, preparation.apply(new Recording("", each.channel().motion())).first())
                != null
            || Files.exists(file)) {
          throw new StudyException(
              file
                  + " exists or would be written twice, and nothing was written. Name another"
                  + " place.");
        }
      }
      for (Map.Entry<Path, GroundMotion> file : files.entrySet()) {
        Files.createDirectories(file.getKey().toAbsolutePath().getParent());
        out()
            .println(
                "Wrote "
                    + Files.writeString(
                        file.getKey(),
                        writer.write(file.getValue()),
                        StandardOpenOption.CREATE_NEW));
      }
      return given.status();
    }

    private static boolean rising(double @Nullable [] ends, double most) {
      return ends == null
          || (ends.length == 2 && ends[0] >= 0 && ends[0] < ends[1] && ends[1] <= most);
    }
  }

  private static void print(Table table, boolean csv, PrintWriter out) throws IOException {
    if (csv) {
      table.write(out);
    } else if (!table.rows().isEmpty()) {
      List<List<String>> rows =
          Stream.concat(
                  Stream.of(table.columns()),
                  table.rows().stream()
                      .map(
                          row ->
                              row.stream()
                                  .map(
                                      cell ->
                                          cell instanceof Double number
                                              ? Words.number(number, 4)
                                              : cell.toString())
                                  .toList()))
              .toList();
      String layout =
          IntStream.range(0, table.columns().size())
              .mapToObj(
                  c ->
                      "%-"
                          + rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(1)
                          + "s")
              .collect(Collectors.joining("  "));
      rows.forEach(row -> out.println(String.format(layout, row.toArray()).stripTrailing()));
    }
    out.flush();
  }
}
