package org.isoquake.report.chapter;

import java.util.Arrays;
import java.util.List;
import org.isoquake.motion.GroundMotion;
import org.isoquake.motion.Provenance;
import org.isoquake.motion.Recording;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.motion.Suite;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Mode;
import org.isoquake.text.Words;

/** The suite of records and its spectra. */
public final class RecordsChapter {
  private static final double[] PERIODS = ResponseSpectrum.periods(0.03, 6, 70);

  private RecordsChapter() {}

  /** The chapter, with the spectra scaled to {@code intensity}. */
  public static Chapter of(Suite suite, double intensity, List<Mode> modes, Vocabulary words) {
    Chapter chapter = new Chapter("Ground motions");
    int count = suite.recordings().size();
    Provenance origin = suite.provenance();
    chapter.paragraph(
        Words.count(count, "record")
            + (origin.preparation().isEmpty() ? "" : ", each real one " + origin.preparation())
            + ". To reach a level, each is scaled as a whole by its "
            + words.intensity().label()
            + ".");
    origin.selection().ifPresent(selection -> SelectionSection.addTo(chapter, selection));
    if (suite.provenance().synthetic() > 0) {
      chapter.warning(
          (suite.provenance().synthetic() == count
                  ? "The motions are"
                  : suite.provenance().synthetic() + " of the motions are")
              + " synthetic"
              + origin
                  .target()
                  .filter(target -> origin.selection().isEmpty())
                  .map(target -> ", matched to a spectrum (" + target.name() + ")")
                  .orElse("")
              + ". They differ from one another less than real records do, and have no velocity"
              + " pulses. Use real records for a design.");
    }
    Table records = new Table("records", "record", "samples", "time_step", "pga", "intensity");
    Table shown =
        new Table(
            "The records as they were read, before scaling.",
            "Record",
            "Duration (s)",
            "Step (s)",
            "PGA (g)");
    Table ordinates = new Table("spectra", "record", "period", "pseudo_acceleration");
    Display acceleration = Display.of("pseudo-acceleration", Dimension.ACCELERATION);
    Plot plot =
        new Plot(
            "",
            Axis.of("Period (s)").logarithmic().between(PERIODS[0], PERIODS[PERIODS.length - 1]),
            acceleration.axis().fromZero());
    List<double[]> spectra =
        suite.recordings().parallelStream()
            .map(
                recording ->
                    ResponseSpectrum.of(recording, PERIODS, ResponseSpectrum.USUAL_DAMPING))
            .toList();
    double[] mean = new double[PERIODS.length];
    for (int r = 0; r < count; r++) {
      Recording recording = suite.recordings().get(r);
      GroundMotion motion = recording.first();
      records.add(
          recording.name(), motion.size(), motion.timeStep(), motion.peak(), suite.intensity(r));
      shown.add(
          recording.name(), motion.duration(), motion.timeStep(), acceleration.of(motion.peak()));
      double[] scaled = new double[PERIODS.length];
      for (int p = 0; p < PERIODS.length; p++) {
        ordinates.add(recording.name(), PERIODS[p], spectra.get(r)[p]);
        scaled[p] = acceleration.of(spectra.get(r)[p] * suite.scale(r, intensity));
        mean[p] += scaled[p] / count;
      }
      plot.line("Records", PERIODS, scaled, Pen.FAINT);
    }
    plot.line("Mean", PERIODS, mean, Pen.series(0));
    origin
        .target()
        .ifPresent(
            target ->
                suite
                    .measure()
                    .of(target)
                    .ifPresent(
                        own ->
                            plot.line(
                                target.name(),
                                PERIODS,
                                Arrays.stream(target.at(PERIODS))
                                    .map(value -> acceleration.of(value * intensity / own))
                                    .toArray(),
                                Pen.BLACK.broken())));
    modes.stream()
        .findFirst()
        .ifPresent(mode -> plot.vertical("First period", mode.period(), Pen.LIMIT));
    return chapter
        .figure(
            Figure.of(
                "spectra",
                "Response spectra at 5% damping"
                    + (suite.recordings().get(0).components().size() > 1
                        ? " (RotD50 of each pair)"
                        : "")
                    + ", scaled to "
                    + words.intensity().label()
                    + " "
                    + words.intensity().write(intensity)
                    + ".",
                List.of(plot)))
        .show(shown)
        .save(records)
        .save(ordinates);
  }
}
