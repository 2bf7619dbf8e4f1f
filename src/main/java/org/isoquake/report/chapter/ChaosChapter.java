package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.probability.Interval;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** A polynomial chaos: its moments, its Sobol indices, and how well it stands for the model. */
public final class ChaosChapter {
  private static final int MOST_PANELS = 6;

  private ChaosChapter() {}

  /** The chapter. */
  public static Chapter of(
      Chaos chaos, List<Expansion> expansions, RandomSpace space, Vocabulary words) {
    Chapter chapter =
        new Chapter("Polynomial chaos")
            .paragraph(
                "A Hermite expansion of "
                    + chaos.basis().size()
                    + " terms, fitted "
                    + (chaos.samples() == 0
                        ? "on as many collocation points"
                        : "sparsely on " + chaos.samples() + " points")
                    + " and tested on "
                    + chaos.freshPoints()
                    + " fresh ones.");
    if (!space.correlations().isEmpty()) {
      chapter.warning(
          "The variables are correlated, so a Sobol index includes what a variable shares with"
              + " those listed after it, and leaves out what it shares with those before.");
    }
    Table table = new Table("chaos", "response", "statistic", "value");
    Table sobol = new Table("sobol", "response", "variable", "first", "total");
    Table shown =
        new Table(
            "The expansions. R² is at the fresh points.",
            "Response",
            "Mean",
            "Deviation",
            "Terms",
            "R²",
            "Adjusted R²");
    List<Plot> indices = new ArrayList<>();
    List<Plot> fits = new ArrayList<>();
    for (Expansion each : expansions) {
      String name = each.response();
      Display display = words.response(name);
      table
          .add(name, "mean", each.mean())
          .add(name, "std", each.std())
          .add(name, "terms", each.terms())
          .add(name, "r_squared", each.rSquared())
          .add(name, "adjusted_r_squared", each.adjustedRSquared());
      shown.add(
          display.heading(),
          display.of(each.mean()),
          display.of(each.std()),
          each.terms(),
          each.rSquared(),
          each.adjustedRSquared());
      List<Integer> order =
          IntStream.range(0, space.size())
              .boxed()
              .sorted(Comparator.comparingDouble(v -> -each.totalSobol(v)))
              .toList();
      order.forEach(
          v -> sobol.add(name, space.names().get(v), each.firstSobol(v), each.totalSobol(v)));
      warnAbout(each, display, chapter);
      if (fits.size() < MOST_PANELS && each.std() > 0) {
        chapter.finding(
            "Over the variables, the "
                + display.label()
                + " has a mean of "
                + display.write(each.mean())
                + " and a deviation of "
                + display.write(each.std())
                + "; "
                + space.names().get(order.get(0))
                + " has a part in "
                + Words.percent(each.totalSobol(order.get(0)))
                + " of its variance.");
        indices.add(
            Bars.of(
                Words.capitalised(display.label()),
                Axis.of("Sobol index").fromZero(),
                order.stream().map(space.names()::get).toList(),
                List.of("First order", "Total"),
                order.stream()
                    .map(v -> new double[] {each.firstSobol(v), each.totalSobol(v)})
                    .toList()));
        Interval range = Interval.between(display.of(each.exact()), 0);
        fits.add(
            new Plot(display.heading(), Axis.of("Model"), Axis.of("Surrogate"))
                .segment(
                    "Exact fit",
                    range.lower(),
                    range.lower(),
                    range.upper(),
                    range.upper(),
                    Pen.GREY.thin())
                .points(
                    "Fresh point",
                    display.of(each.exact()),
                    display.of(each.predicted()),
                    Pen.series(0).thin()));
      }
    }
    return chapter
        .show(shown)
        .figure(
            Bars.figure("sobol", "Sobol indices, from the coefficients.", indices, space.size()))
        .figure(
            Figure.of(
                "chaos-fit",
                "The surrogate against the model, at points that played no part in the fit.",
                fits))
        .save(table)
        .save(sobol);
  }

  private static void warnAbout(Expansion each, Display display, Chapter chapter) {
    if (!(each.rSquared() >= 0.9)) {
      chapter.warning(
          "The chaos stands poorly for the "
              + display.label()
              + ": R² is "
              + Words.number(each.rSquared(), 2)
              + " at fresh points. Raise the order, or give 'samples'.");
    }
    if (each.std() > 2 * Statistics.std(each.exact())) {
      chapter.warning(
          "The chaos gives the "
              + display.label()
              + " over twice the deviation of the fresh points. Its moments and indices rest on"
              + " tails that no point reaches; lower the order.");
    }
  }
}
