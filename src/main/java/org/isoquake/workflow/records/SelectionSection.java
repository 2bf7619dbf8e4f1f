package org.isoquake.workflow.records;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.Selection;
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

  static void addTo(Chapter chapter, Selection selection, boolean asGiven, boolean onlyAsGiven) {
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
        "%s of %s were selected. After scaling to the target, their median spectrum is %s of the"
            + " target over the periods from %s s.",
        selection.chosen().size(),
        Words.count(selection.candidates().size(), "record"),
        Display.PERCENT.write(ratios),
        Display.plain("").write(Interval.between(periods, 0)));

    if (!onlyAsGiven) {
      chapter.paragraph(
          "At %s intensity level, the scale factors of the selection are replaced, so the records"
              + " no longer fit the target in the same way. The target has a PGA of %s, and an"
              + " average spectral acceleration of %s over those periods. A level with that PGA"
              + " keeps the fit of the bin method, and a level with that average keeps the fit of"
              + " the best-fit method.",
          asGiven ? "any other" : "each",
          ordinate.write(selection.target().at(0)),
          ordinate.write(StatUtils.geometricMean(target)));
    }
    boolean located =
        selection.candidates().stream()
            .anyMatch(
                candidate ->
                    Double.isFinite(candidate.about().magnitude() + candidate.about().distance()));
    chapter.figure(
        "selection",
        (located ? "The records by magnitude and distance, and the" : "The")
            + " scaled spectra of the selected records against the target. A thick line is a"
            + " median.",
        located ? List.of(map, fit) : List.of(fit));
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
