package org.isoquake.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.motion.Arias;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code isoquake records}. */
@Command(
    name = "records",
    description = "Describes, transforms and converts ground-motion files.",
    subcommands = {RecordsCommand.Info.class, SpectrumCommand.class, ConvertCommand.class})
final class RecordsCommand {
  /** {@code isoquake records info}. */
  @Command(
      name = "info",
      description =
          "Prints a row for each channel, with its number of samples, time step, peak values, Arias"
              + " intensity and duration.")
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
              "format",
              "sensor");
      for (RecordOptions.Loaded loaded : given.read("all", err())) {
        GroundMotion motion = loaded.channel().motion();
        Arias arias = Arias.of(List.of(motion));
        table.add(
            loaded.source().path(),
            loaded.channel().label(),
            motion.size(),
            motion.timeStep(),
            motion.peak(),
            new IntensityMeasure.Pgv().of(motion),
            arias.intensity(),
            arias.significantDuration(),
            loaded.channel().vertical() ? "vertical" : "horizontal",
            loaded.file().format(),
            loaded.channel().place().isEmpty() ? "on the ground" : loaded.channel().place());
      }
      print(table, csv, out());
      return given.status();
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
      Words.aligned(rows).forEach(out::println);
    }
    out.flush();
  }
}
