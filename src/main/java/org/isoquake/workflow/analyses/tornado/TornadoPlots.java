package org.isoquake.workflow.analyses.tornado;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.isoquake.analysis.tornado.Bar;
import org.isoquake.analysis.tornado.Diagram;
import org.isoquake.probability.Interval;
import org.isoquake.report.Display;
import org.isoquake.report.Labels;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;

/**
 * Draws tornado diagrams, whose bars end at the quantiles that {@code low} and {@code high} name.
 */
record TornadoPlots(Labels labels, String low, String high, int records) {
  Plot plot(String title, Diagram diagram, Display display) {
    List<Bar> upward = new ArrayList<>(diagram.bars());
    Collections.reverse(upward);
    List<String> names = new ArrayList<>();
    for (Bar bar : upward) {
      boolean tied =
          !names.isEmpty()
              && !bar.clearOfNext()
              && bar.swing() > 0
              && bar.swingInterval().isPresent();
      names.add(
          labels.of(bar.variable())
              + (tied ? " ≈" : "")
              + (bar.records() < records ? " (" + bar.records() + "/" + records + ")" : ""));
    }
    diagram.recordSpread().ifPresent(spread -> names.add("records"));
    Plot plot =
        new Plot(title, display.axis(), Axis.ofCategories(names))
            .ifEmpty(
                upward.stream().anyMatch(bar -> bar.missing() > 0)
                    ? "Too many runs collapsed or gave no result, so there are no bars."
                    : upward.stream().anyMatch(bar -> bar.records() < records)
                        ? "Too many runs collapsed, so there are no bars."
                        : "There are too few records for this statistic.");
    for (int row = 0; row < upward.size(); row++) {
      Bar bar = upward.get(row);
      // Where both ends lie on one side, each takes half the height, so that neither hides the
      // other.
      double half = (bar.low() - bar.base()) * (bar.high() - bar.base()) > 0 ? 0.18 : 0;
      plot.box(
          "Variable at its " + low + " quantile",
          bar.base(),
          row + 2 * half - 0.36,
          bar.low(),
          row + 0.36,
          Pen.series(1));
      plot.box(
          "Variable at its " + high + " quantile",
          bar.base(),
          row - 0.36,
          bar.high(),
          row + 0.36 - 2 * half,
          Pen.series(4));
      if (hasOwnBase(diagram, bar)) {
        plot.segment(
            "Median model, records of that bar",
            bar.base(),
            row - 0.48,
            bar.base(),
            row + 0.48,
            Pen.BLACK);
      }
      whisker(plot, bar.lowInterval(), row + Math.max(0.1, half));
      whisker(plot, bar.highInterval(), row - Math.max(0.1, half));
    }
    int top = upward.size();
    diagram
        .recordSpread()
        .ifPresent(
            spread ->
                plot.box(
                    "Record-to-record variability, " + low + " to " + high,
                    spread.lower(),
                    top - 0.36,
                    spread.upper(),
                    top + 0.36,
                    Pen.FAINT));
    return plot.vertical("", diagram.base(), Pen.BLACK.thin());
  }

  /** What a caption says of the bars that do not start at the vertical line, if there are any. */
  static String ownBases(List<Diagram> diagrams) {
    return diagrams.stream()
            .anyMatch(diagram -> diagram.bars().stream().anyMatch(bar -> hasOwnBase(diagram, bar)))
        ? " A bar that excludes further records starts from a short line: the value for the median"
            + " model under the records of that bar."
        : "";
  }

  private static boolean hasOwnBase(Diagram diagram, Bar bar) {
    return Math.abs(bar.base() - diagram.base()) > 1e-9 * Math.abs(diagram.base());
  }

  private static void whisker(Plot plot, Optional<Interval> interval, double row) {
    interval.ifPresent(
        range ->
            plot.segment(
                "95% confidence interval",
                range.lower(), row, range.upper(), row, Pen.BLACK.thin()));
  }
}
