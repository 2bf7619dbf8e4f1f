package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoquake.analysis.tornado.Bar;
import org.isoquake.analysis.tornado.Diagram;
import org.isoquake.probability.Interval;
import org.isoquake.report.Display;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;

/** Draws tornado diagrams, whose bars end at the quantiles that the labels name. */
record TornadoPlots(String lowLabel, String highLabel) {
  Plot plot(String title, Diagram diagram, Display display, int recordCount) {
    List<Bar> bars = diagram.bars();
    List<String> names = new ArrayList<>();
    for (int i = bars.size() - 1; i >= 0; i--) {
      Bar bar = bars.get(i);
      boolean tied =
          i + 1 < bars.size()
              && !bar.clearOfNext()
              && bar.swing() > 0
              && bar.swingInterval().isPresent();
      names.add(
          bar.variable()
              + (tied ? " ≈" : "")
              + (bar.records() < recordCount
                  ? " (" + bar.records() + "/" + recordCount + ")"
                  : ""));
    }
    diagram.recordSpread().ifPresent(spread -> names.add("records"));
    Plot plot = new Plot(title, display.axis(), Axis.ofCategories("", names));
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      double row = bars.size() - 1 - i;
      // Where both ends lie on one side, each takes half the height, so that neither hides the
      // other.
      double half = (bar.low() - bar.base()) * (bar.high() - bar.base()) > 0 ? 0.18 : 0;
      end(
          plot,
          "Variable at " + lowLabel,
          display,
          bar.base(),
          bar.low(),
          bar.lowInterval(),
          row + half,
          0.36 - half,
          Pen.series(1));
      end(
          plot,
          "Variable at " + highLabel,
          display,
          bar.base(),
          bar.high(),
          bar.highInterval(),
          row - half,
          0.36 - half,
          Pen.series(4));
    }
    diagram
        .recordSpread()
        .ifPresent(
            spread ->
                plot.box(
                    "Records, " + lowLabel + " to " + highLabel,
                    display.of(spread.lower()),
                    bars.size() - 0.36,
                    display.of(spread.upper()),
                    bars.size() + 0.36,
                    Pen.FAINT));
    return plot.vertical("", display.of(diagram.base()), Pen.BLACK.thin());
  }

  private static void end(
      Plot plot,
      String label,
      Display display,
      double base,
      double value,
      Optional<Interval> interval,
      double row,
      double reach,
      Pen pen) {
    plot.box(label, display.of(base), row - reach, display.of(value), row + reach, pen);
    double lift = reach < 0.2 ? 0 : value < base ? 0.1 : -0.1;
    interval.ifPresent(
        range ->
            plot.segment(
                "95% interval",
                display.of(range.lower()),
                row + lift,
                display.of(range.upper()),
                row + lift,
                Pen.BLACK.thin()));
  }
}
