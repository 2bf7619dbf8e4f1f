package org.isoquake.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.motion.Recording;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.SpectralComponent;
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

/** {@code isoquake records spectrum}. */
@Command(name = "spectrum", description = "Writes response spectra as a table and a figure.")
final class SpectrumCommand extends Subcommand {
  private static final int MOST_NAMED = 8;

  @Mixin RecordOptions given = new RecordOptions();

  @Option(
      names = "--damping",
      paramLabel = "RATIO",
      description = "The damping ratio. Default: 0.05.")
  double damping = ResponseSpectrum.USUAL_DAMPING;

  @Option(
      names = "--periods",
      paramLabel = "T",
      split = ",",
      description = "The periods, in s. Default: 100 periods from 0.02 to 10 s.")
  double @Nullable [] periods;

  @Option(
      names = "--rotd50",
      description = "Pairs consecutive channels, and computes the RotD50 spectrum of each pair.")
  boolean rotd50;

  @Option(
      names = "--rotd100",
      description = "Like --rotd50, for the maximum-direction spectrum of each pair.")
  boolean rotd100;

  @Option(
      names = "--srss",
      description =
          "Like --rotd50, for the square root of the sum of the squares of each pair's two"
              + " spectra.")
  boolean srss;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for spectra.csv, spectra.svg, spectra.png and spectra.pdf. Default:"
              + " spectra-results.")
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
          "--damping must be a ratio below 1 (5% is 0.05), and each of --periods must be 0 or from"
              + " 0.0001 to 100 s.");
    }
    Optional<SpectralComponent> component = component();
    List<Recording> recordings = recordings(component);
    if (given.status() != Main.DONE) {
      return given.status();
    }
    List<double[]> spectra =
        recordings.parallelStream()
            .map(
                recording ->
                    ResponseSpectrum.of(
                        recording, component.orElse(SpectralComponent.ROTD50), wanted, damping))
            .toList();
    Table table = new Table("spectra", "file", "period_s", "psa_g", "psa_m_s2");
    Display display = Display.ACCELERATION.named("pseudo-acceleration");
    Plot plot = new Plot("", Axis.of("Period (s)").logarithmic(), display.axis().fromZero());
    for (int r = 0; r < spectra.size(); r++) {
      for (int p = 0; p < wanted.length; p++) {
        table.add(
            recordings.get(r).name(), wanted[p], display.of(spectra.get(r)[p]), spectra.get(r)[p]);
      }
      plot.line(
          spectra.size() <= MOST_NAMED ? recordings.get(r).name() : "Records",
          wanted,
          spectra.get(r),
          spectra.size() <= MOST_NAMED ? Pen.series(r) : Pen.FAINT);
    }
    if (csv) {
      table.write(out());
      out().flush();
      return Main.DONE;
    }
    if (spectra.size() > MOST_NAMED) {
      plot.line(
          "Mean",
          wanted,
          MathArrays.scale(
              1.0 / spectra.size(), spectra.stream().reduce(MathArrays::ebeAdd).orElseThrow()),
          Pen.series(0));
    }
    table.save(Files.createDirectories(folder));
    Figure.of("spectra", "", List.of(plot)).save(folder);
    out()
        .println(
            "Wrote spectra.csv, spectra.svg, spectra.png and spectra.pdf in "
                + folder
                + ", for "
                + Words.count(spectra.size(), component.isPresent() ? "pair" : "channel")
                + " at "
                + Words.percent(damping)
                + " damping.");
    return Main.DONE;
  }

  /** The component in which pairs are given; empty if the channels are not paired. */
  private Optional<SpectralComponent> component() {
    if (Stream.of(rotd50, rotd100, srss).filter(asked -> asked).count() > 1) {
      throw new StudyException("Give only one of --rotd50, --rotd100 and --srss.");
    }
    return rotd50 || rotd100
        ? Optional.of(rotd50 ? SpectralComponent.ROTD50 : SpectralComponent.ROTD100)
        : Optional.of(SpectralComponent.SRSS).filter(any -> srss);
  }

  private List<Recording> recordings(Optional<SpectralComponent> component) {
    boolean paired = component.isPresent();
    List<Recording> single =
        given.read("horizontal", err()).stream()
            .map(loaded -> new Recording(loaded.name(), loaded.channel().motion()))
            .toList();
    try {
      if (paired && single.size() % 2 == 1) {
        throw new IllegalArgumentException(
            "--"
                + Words.hyphenated(component.orElseThrow())
                + " needs an even number of horizontal channels, but the files have "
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
