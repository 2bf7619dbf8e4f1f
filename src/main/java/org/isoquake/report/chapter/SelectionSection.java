package org.isoquake.report.chapter;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.isoquake.motion.Selection;
import org.isoquake.probability.Interval;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/**
 * How records were chosen: where they lie in magnitude and distance, and how they fit the target.
 */
final class SelectionSection {
  private SelectionSection() {}

  static void addTo(Chapter chapter, Selection selection) {
    double[] periods = selection.periods();
    double[] target = selection.target().at(periods);
    Display acceleration = Display.of("pseudo-acceleration", Dimension.ACCELERATION);
    Table table =
        new Table(
            "selection",
            "record",
            "event",
            "magnitude",
            "distance",
            "vs30",
            "bin",
            "scale",
            "error");
    Plot map = new Plot("", Axis.of("Distance (km)").fromZero(), Axis.of("Magnitude"));
    Plot fit = new Plot("", Axis.of("Period (s)").logarithmic(), acceleration.axis().logarithmic());
    dots(map, "Not chosen", selection.candidates(), Pen.FAINT);
    selection
        .chosen()
        .forEach(
            each ->
                fit.line("", periods, acceleration.of(median(List.of(each), target)), Pen.FAINT));
    for (int g = 0; g < selection.groups().size(); g++) {
      Selection.Group group = selection.groups().get(g);
      String label =
          selection.groups().size() == 1
              ? "Chosen, and their median"
              : group.bin().name() + " (" + group.chosen().size() + ")";
      dots(map, label, group.chosen(), Pen.series(g));
      if (!group.chosen().isEmpty()) {
        fit.line("", periods, acceleration.of(median(group.chosen(), target)), Pen.series(g));
      }
      group
          .chosen()
          .forEach(
              each ->
                  table.add(
                      each.recording().name(),
                      each.about().event(),
                      each.about().magnitude(),
                      each.about().distance(),
                      each.about().vs30(),
                      group.bin().name(),
                      each.scale(),
                      each.error()));
    }
    fit.line(selection.target().name(), periods, acceleration.of(target), Pen.BLACK.broken());
    Interval ratios =
        Interval.between(MathArrays.ebeDivide(median(selection.chosen(), target), target), 0);
    chapter
        .finding(
            selection.chosen().size()
                + " of "
                + Words.count(selection.candidates().size(), "record")
                + " were selected. Scaled to the target, their median spectrum is "
                + Display.PERCENT.write(ratios)
                + " of it from "
                + Words.number(periods[0])
                + " to "
                + Words.number(periods[periods.length - 1])
                + " s.")
        .paragraph(
            "The levels scale the records anew. The target's PGA is "
                + acceleration.write(selection.target().at(0))
                + ", and its average Sa over those periods is "
                + acceleration.write(StatUtils.geometricMean(target))
                + ": a level of that measure and value keeps the fit of the bin method or of the"
                + " best fit, in that order.")
        .figure(
            Figure.of(
                "selection",
                "The selected records by magnitude and distance, and their median spectra against"
                    + " the target.",
                List.of(map, fit)))
        .save(table);
  }

  private static double[] median(List<Selection.Candidate> records, double[] target) {
    return IntStream.range(0, target.length)
        .mapToDouble(
            p ->
                target[p]
                    * Math.exp(
                        records.stream()
                            .mapToDouble(each -> each.misfits()[p])
                            .average()
                            .orElse(Double.NaN)))
        .toArray();
  }

  private static void dots(Plot plot, String label, List<Selection.Candidate> records, Pen pen) {
    plot.points(
        label,
        records.stream().mapToDouble(each -> each.about().distance() / 1e3).toArray(),
        records.stream().mapToDouble(each -> each.about().magnitude()).toArray(),
        pen);
  }
}
