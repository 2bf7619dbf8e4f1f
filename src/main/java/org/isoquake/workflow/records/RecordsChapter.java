package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.motion.Direction;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.motion.TargetSpectrum;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Mode;
import org.isoquake.text.Words;

/** The suite of records and its spectra. */
public final class RecordsChapter {
  private static final double[] PERIODS = ResponseSpectrum.periods(0.03, 6, 70);
  static final Display ORDINATE = Display.ACCELERATION.named("pseudo-acceleration");

  private RecordsChapter() {}

  /** The chapter, with the spectra scaled to {@code intensity}. */
  public static Chapter of(Suite suite, double intensity, List<Mode> modes, Display measure) {
    int count = suite.size();
    boolean asGiven = intensity == suite.asGiven();
    Provenance origin = suite.provenance();
    Optional<String> matched =
        origin.target().filter(target -> origin.selection().isEmpty()).map(TargetSpectrum::name);
    Chapter chapter =
        new Chapter("Ground motions")
            .paragraph(
                "%s%s%s. To reach a level, each is scaled as a whole by its %s.",
                Words.count(count, "record"),
                origin.preparation().isEmpty() ? "" : ", each real one " + origin.preparation(),
                matched
                    .map(name -> "; the synthetic ones match a spectrum (" + name + ")")
                    .orElse(""),
                measure.label());
    if (!Double.isNaN(suite.asGiven())) {
      chapter.paragraph(
          "As given, each has its own factor instead, which runs.csv lists. That level's %s is"
              + " their geometric mean.",
          measure.label());
    }
    origin
        .selection()
        .ifPresent(
            selection ->
                SelectionSection.addTo(chapter, selection, !Double.isNaN(suite.asGiven())));
    if (origin.synthetic() > 0) {
      chapter.warning(
          "%s motions are synthetic: less varied than real ones, and without pulses. Use real"
              + " records for a design.",
          origin.synthetic() == count ? "The" : origin.synthetic() + " of the");
    }
    Plot plot =
        new Plot(
            "",
            Axis.of("Period (s)").logarithmic().between(PERIODS[0], PERIODS[PERIODS.length - 1]),
            ORDINATE.axis().fromZero());
    chapter.figure(
        "spectra",
        String.format(
            "Response spectra at 5%% damping%s, %s.",
            suite.recordings().get(0).components().size() > 1 ? " (RotD50 of each pair)" : "",
            asGiven
                ? "with each record's own scale factor"
                : "scaled to " + measure.label() + " " + measure.write(intensity)),
        List.of(plot));
    Table records =
        chapter.file(
            "records",
            "record samples time_step pga intensity file_x scale_x file_y scale_y file_z scale_z");
    Table ordinates = chapter.file("spectra", "record period pseudo_acceleration");
    Table shown =
        chapter.show(
            "records",
            "The records as they were read, before scaling.",
            "Record | Duration (s) | Step (s) | PGA (g)");
    chapter.folded();
    List<double[]> spectra =
        suite.recordings().parallelStream()
            .map(
                recording ->
                    ResponseSpectrum.of(recording, PERIODS, ResponseSpectrum.USUAL_DAMPING))
            .toList();
    double[] sum = new double[PERIODS.length];
    for (int r = 0; r < count; r++) {
      String name = suite.recordings().get(r).name();
      GroundMotion motion = suite.recordings().get(r).first();
      records.add(
          name,
          motion.size(),
          motion.timeStep(),
          motion.peak(),
          suite.intensity(r),
          fileCells(origin.filesOf(r)));
      shown.add(name, motion.duration(), motion.timeStep(), ORDINATE.of(motion.peak()));
      for (int p = 0; p < PERIODS.length; p++) {
        ordinates.add(name, PERIODS[p], spectra.get(r)[p]);
      }
      double[] scaled = MathArrays.scale(suite.scale(r, intensity), spectra.get(r));
      sum = MathArrays.ebeAdd(sum, scaled);
      plot.line("Records", PERIODS, scaled, Pen.FAINT);
    }
    plot.line("Mean", PERIODS, MathArrays.scale(1.0 / count, sum), Pen.series(0));
    origin
        .target()
        .ifPresent(
            target -> {
              OptionalDouble unscaled = suite.measure().of(target);
              if (asGiven) {
                drawTarget(plot, target, 1);
              } else if (unscaled.isPresent()) {
                drawTarget(plot, target, intensity / unscaled.getAsDouble());
              }
            });
    modes.stream()
        .limit(1)
        .forEach(mode -> plot.vertical("First period", mode.period(), Pen.LIMIT));
    return chapter;
  }

  /** The legend gives any factor, so that a scaled curve does not pass for the target itself. */
  private static void drawTarget(Plot plot, TargetSpectrum target, double factor) {
    String shown = Words.number(factor);
    plot.curve(
        target.name() + (shown.equals("1") ? "" : ", scaled by " + shown),
        PERIODS,
        period -> factor * target.at(period),
        Pen.BLACK.broken());
  }

  /** The file and the scale factor of x, y and z; both are empty where there is no such file. */
  private static List<Object> fileCells(List<Provenance.ComponentFile> files) {
    List<Object> cells = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      cells.addAll(
          files.stream()
              .filter(file -> file.direction() == direction)
              .map(file -> List.<Object>of(file.path(), file.scale()))
              .findFirst()
              .orElse(List.of("", Double.NaN)));
    }
    return cells;
  }
}
