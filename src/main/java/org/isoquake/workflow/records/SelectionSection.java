package org.isoquake.workflow.records;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.MeanSpectrum;
import org.isoquake.motion.Selection;
import org.isoquake.motion.SpectralComponent;
import org.isoquake.motion.Suite;
import org.isoquake.probability.Interval;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/**
 * How records were chosen: where they lie in magnitude and distance, and how they fit the target.
 */
final class SelectionSection {
  private SelectionSection() {}

  static void addTo(Chapter chapter, Selection selection, Suite suite, boolean onlyAsGiven) {
    boolean asGiven = !Double.isNaN(suite.asGiven());
    double[] periods = selection.periods();
    double[] target = selection.target().at(periods);
    Display ordinate = RecordsChapter.ORDINATE;
    Table table = chapter.file("selection", "record event magnitude distance vs30 bin scale error");
    Plot map = new Plot("", Display.in("km", "distance").axis().fromZero(), Axis.of("Magnitude"));
    Plot fit = new Plot("", Axis.of("Period (s)").logarithmic(), ordinate.axis().logarithmic());
    dots(map, "Not selected", selection.candidates(), Pen.FAINT);

    for (int g = 0; g < selection.groups().size(); g++) {
      Selection.Group group = selection.groups().get(g);
      String bin = group.bin().name();
      dots(
          map,
          selection.groups().size() == 1 ? "Selected" : bin + " (" + group.chosen().size() + ")",
          group.chosen(),
          Pen.series(g));
      for (Selection.Candidate candidate : group.chosen()) {
        fit.line("", periods, median(List.of(candidate), target), Pen.series(g).thin());
      }
      fit.line("", periods, median(group.chosen(), target), Pen.series(g).bold());
      for (Selection.Candidate candidate : group.chosen()) {
        Catalogue.Item about = candidate.about();
        table.add(
            candidate.recording().name(),
            about.event(),
            List.of(about.magnitude(), about.distance(), about.vs30()),
            bin,
            candidate.scale(),
            candidate.error());
      }
    }
    fit.line(selection.target().name(), periods, target, Pen.BLACK.broken());
    Interval ratios =
        Interval.between(MathArrays.ebeDivide(median(selection.chosen(), target), target), 0);
    chapter.finding(
        "%s of %s %s selected. After scaling to the target, their median %sspectrum is %s of the"
            + " target over the periods from %s s.",
        selection.chosen().size(),
        Words.count(selection.candidates().size(), "record"),
        selection.chosen().size() == 1 ? "was" : "were",
        componentOf(selection),
        Display.PERCENT.write(ratios),
        Display.plain("").write(Interval.between(periods, 0)));
    chapter.finding("%s", describeMean(selection, suite.componentName().isEmpty()));

    if (!onlyAsGiven) {
      chapter.paragraph(
          "At %s intensity level, the scale factors of the selection are replaced, so the records"
              + " no longer fit the target in the same way. The target has a PGA of %s, and an"
              + " average spectral acceleration of %s over those periods.%s",
          asGiven ? "any other" : "each",
          ordinate.write(selection.target().at(0)),
          ordinate.write(StatUtils.geometricMean(target)),
          selection.multiplier() == 1
                  && (!selection.inPairs() || selection.component() == SpectralComponent.ROTD50)
              ? " A level with that PGA keeps the fit of the bin method, and a level with that"
                  + " average keeps the fit of the best-fit method."
              : "");
    }
    boolean located =
        selection.candidates().stream()
            .anyMatch(
                candidate ->
                    Double.isFinite(candidate.about().magnitude() + candidate.about().distance()));
    chapter.figure(
        "selection",
        (located ? "The records by magnitude and distance, and the" : "The")
            + " scaled "
            + componentOf(selection)
            + "spectra of the selected records against the target. A thick line is a"
            + " median.",
        located ? List.of(map, fit) : List.of(fit));
    addMean(chapter, selection);
  }

  /**
   * The lowest ratio of the mean spectrum to the target, and how the factors were raised.
   *
   * @param unidirectional whether the model takes one horizontal component in a run
   */
  static String describeMean(Selection selection, boolean unidirectional) {
    MeanSpectrum mean = selection.mean();
    String text =
        String.format(
            "With the factors of the selection, the lowest ratio of the selected records' mean"
                + " %sspectrum to the target between %s s and %s s is %s, at %s s.",
            componentOf(selection),
            Words.number(StatUtils.min(mean.periods())),
            Words.number(StatUtils.max(mean.periods())),
            Words.percent(mean.lowestRatio()),
            Words.number(mean.periodOfLowest()));
    if (selection.atLeast().isPresent()) {
      String bound = Words.percent(selection.atLeast().get());
      text +=
          selection.multiplier() == 1
              ? " The fitted factors already meet the required "
                  + bound
                  + ", so they were not raised."
              : " All fitted factors were multiplied by "
                  + Words.number(selection.multiplier(), 4)
                  + " to reach the required "
                  + bound
                  + ".";
    }
    if (unidirectional && selection.inPairs()) {
      text +=
          " This model runs the two components of a pair separately, and the mean spectrum of those"
              + " single components is on average "
              + Words.percent(StatUtils.geometricMean(selection.meanRatiosOfSingleComponents()))
              + " of the target.";
    }
    return text;
  }

  private static void addMean(Chapter chapter, Selection selection) {
    MeanSpectrum mean = selection.mean();
    double[] periods = mean.periods();
    double[] ratios = mean.ratios();
    Table table = chapter.file("selection-spectrum", "period target mean ratio");
    for (int p = 0; p < periods.length; p++) {
      table.add(periods[p], mean.target()[p], mean.mean()[p], ratios[p]);
    }
    Plot spectra =
        new Plot("", Axis.of("Period (s)"), RecordsChapter.ORDINATE.axis().fromZero())
            .line(
                "Mean " + componentOf(selection) + "spectrum", periods, mean.mean(), Pen.series(0))
            .line(selection.target().name(), periods, mean.target(), Pen.BLACK.broken());
    Plot ratio =
        new Plot("", Axis.of("Period (s)"), Axis.of("Mean / target"))
            .line("", periods, ratios, Pen.series(0))
            .curve("", periods, period -> 1, Pen.BLACK.broken())
            .point(
                "Lowest ratio, " + Words.percent(mean.lowestRatio()),
                mean.periodOfLowest(),
                mean.lowestRatio(),
                Pen.series(1));
    selection
        .atLeast()
        .ifPresent(
            bound -> {
              spectra.line(
                  Words.percent(bound) + " of the target",
                  periods,
                  MathArrays.scale(bound, mean.target()),
                  Pen.LIMIT);
              ratio.curve("", periods, period -> bound, Pen.LIMIT);
            });
    chapter.figure(
        "selection-spectrum",
        "The arithmetic mean of the selected records' "
            + componentOf(selection)
            + "spectra at 5% damping, with the factors of the selection, and its ratio to the"
            + " target.",
        List.of(spectra, ratio));
  }

  /** The component's name and a space, or nothing for records that are single components. */
  private static String componentOf(Selection selection) {
    return selection.inPairs() ? selection.component().label() + " " : "";
  }

  private static double[] median(List<Selection.Candidate> records, double[] target) {
    IntToDoubleFunction misfit =
        p ->
            records.stream()
                .mapToDouble(candidate -> candidate.misfits()[p])
                .average()
                .orElse(Double.NaN);
    return IntStream.range(0, target.length)
        .mapToDouble(p -> target[p] * Math.exp(misfit.applyAsDouble(p)))
        .toArray();
  }

  private static void dots(Plot plot, String label, List<Selection.Candidate> records, Pen pen) {
    plot.points(
        label,
        records,
        candidate -> candidate.about().distance(),
        candidate -> candidate.about().magnitude(),
        pen);
  }
}
