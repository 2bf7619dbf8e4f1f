package org.isoquake.workflow.analyses.loss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.isoquake.analysis.loss.HazardIntegral;
import org.isoquake.analysis.loss.Replicated;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;

/** Tornado diagrams of the expected annual loss. */
final class LossTornado {
  private record Swing(String variable, Replicated low, Replicated high, Estimate width) {}

  private final Setup setup;
  private final HazardIntegral integral;
  private final Chapter chapter;
  private final Table table;
  private final List<Plot> panels = new ArrayList<>();

  LossTornado(Setup setup, HazardIntegral integral, Chapter chapter) {
    this.setup = setup;
    this.integral = integral;
    this.chapter = chapter;
    table = chapter.summaryFile("loss-tornado", "model variable low base high swing lower upper");
  }

  /**
   * Adds a model's diagram.
   *
   * @param atPoints the median model, and then each variable at its low and at its high value
   */
  void add(List<ModelLoss> atPoints) {
    String label = atPoints.get(0).label();
    List<Replicated> annual = atPoints.stream().map(at -> integral.annual(at.means())).toList();
    Replicated base = annual.get(0);
    List<Swing> swings = new ArrayList<>();
    for (String variable : setup.space().names()) {
      Replicated low = annual.get(1 + 2 * swings.size());
      Replicated high = annual.get(2 + 2 * swings.size());
      Replicated greatest = low.with(high, Math::max).with(base, Math::max);
      Replicated least = low.with(high, Math::min).with(base, Math::min);
      swings.add(new Swing(variable, low, high, greatest.with(least, (a, b) -> a - b).estimate()));
    }
    swings.sort(Comparator.comparingDouble(swing -> -swing.width().value()));
    for (Swing swing : swings) {
      table.add(
          label,
          swing.variable(),
          swing.low().value(),
          base.value(),
          swing.high().value(),
          swing.width().value(),
          Table.cells(swing.width().interval()));
    }
    Swing widest = swings.get(0);
    if (widest.width().value() > 0) {
      chapter.finding(
          "The annual loss ratio of the %s building changes most with %s: it is %s at that"
              + " variable's 10%% quantile, and %s at its 90%% quantile.",
          label,
          widest.variable(),
          LossChapter.ANNUAL.write(widest.low().value()),
          LossChapter.ANNUAL.write(widest.high().value()));
    }
    long missing = atPoints.stream().mapToLong(ModelLoss::missing).sum();
    if (missing > 0) {
      chapter.warning(
          "The tornado diagram of the %s building's loss leaves out %s without a result, which may"
              + " change its bars.",
          label, Words.count(missing, "run"));
    }
    Collections.reverse(swings);
    panels.add(plot(label, base.value(), swings));
  }

  private Plot plot(String label, double base, List<Swing> upward) {
    Plot plot =
        new Plot(
            Words.capitalised(label),
            LossChapter.ANNUAL.axis(),
            Axis.ofCategories(
                upward.stream().map(swing -> setup.labels().of(swing.variable())).toList()));
    for (int row = 0; row < upward.size(); row++) {
      double low = upward.get(row).low().value();
      double high = upward.get(row).high().value();
      // Each end has half of the row, so that neither hides the other.
      plot.box("Variable at its 10% quantile", base, row, low, row + 0.36, Pen.series(1))
          .box("Variable at its 90% quantile", base, row - 0.36, high, row, Pen.series(4));
    }
    return plot.vertical("", base, Pen.BLACK.thin());
  }

  void draw() {
    chapter.figure(
        "loss-tornado",
        "The expected annual loss ratio with one variable at a time at a low and a high value. The"
            + " vertical line is that of the median model.",
        panels);
  }
}
