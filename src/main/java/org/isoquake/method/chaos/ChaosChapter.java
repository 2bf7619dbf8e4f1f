package org.isoquake.method.chaos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.probability.RandomSpace;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Basis;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Plot;
import org.isoquake.setup.Vocabulary;
import org.isoquake.text.Words;

/** A polynomial chaos: its moments, its Sobol indices, and how well it stands for the model. */
record ChaosChapter(RandomSpace space, Vocabulary words) {
  private static final int MOST_PANELS = 6;

  Chapter write(Chaos chaos, List<Expansion> expansions) {
    Chapter chapter =
        new Chapter("Polynomial chaos")
            .paragraph(
                "A Hermite expansion of %s terms, fitted %s and tested on %s fresh ones.",
                chaos.basis().size(),
                chaos.samples() == 0
                    ? "on as many collocation points"
                    : "sparsely on " + chaos.samples() + " points",
                chaos.freshPoints());
    if (!space.correlations().isEmpty()) {
      chapter.warning(
          "The variables are correlated, so a Sobol index includes what a variable shares with"
              + " those listed after it, and leaves out what it shares with those before.");
    }
    Table table = chapter.file("chaos", "response statistic value");
    Table sobol = chapter.file("sobol", "response variable first total");
    Table shown =
        chapter.show(
            "chaos",
            "The expansions. R² is at the fresh points.",
            "Response | Mean | Deviation | Terms | R² | Adjusted R²");
    List<Plot> indices = new ArrayList<>();
    List<Plot> fits = new ArrayList<>();
    List<String> names = space.names();
    for (Expansion each : expansions) {
      String name = each.response();
      Display unit = words.response(name);
      table
          .add(name, "mean", each.mean())
          .add(name, "std", each.std())
          .add(name, "terms", each.terms());
      table
          .add(name, "r_squared", each.rSquared())
          .add(name, "adjusted_r_squared", each.adjustedRSquared());
      shown.add(
          unit.heading(),
          unit.of(each.mean()),
          unit.of(each.std()),
          each.terms(),
          each.rSquared(),
          each.adjustedRSquared());
      List<Integer> order =
          IntStream.range(0, space.size())
              .boxed()
              .sorted(Comparator.comparingDouble(v -> -each.totalSobol(v)))
              .toList();
      order.forEach(v -> sobol.add(name, names.get(v), each.firstSobol(v), each.totalSobol(v)));
      warnAbout(each, unit, chapter);
      if (fits.size() < MOST_PANELS && each.std() > 0) {
        String first = names.get(order.get(0));
        String share = Words.percent(each.totalSobol(order.get(0)));
        chapter.finding(
            "Over the variables, the %s has a mean of %s and a deviation of %s; %s has a part in %s"
                + " of its variance.",
            unit.label(), unit.write(each.mean()), unit.write(each.std()), first, share);
        indices.add(
            Panels.bars(
                Words.capitalised(unit.label()),
                Axis.of("Sobol index").fromZero(),
                order,
                names::get,
                List.of("First order", "Total"),
                v -> new double[] {each.firstSobol(v), each.totalSobol(v)}));
        fits.add(
            Panels.parity(
                new Plot(
                    unit.heading(),
                    Axis.of("Model").in(unit.size()),
                    Axis.of("Surrogate").in(unit.size())),
                "Fresh point",
                each.exact(),
                each.predicted()));
        if (fits.size() == 1) {
          chapter
              .lead(
                  Topic.INFLUENCE,
                  Basis.FITTED,
                  "%s, which has a part in %s of the variance of the %s.",
                  first,
                  share,
                  unit.label())
              .lead(
                  Topic.INFLUENCE,
                  Basis.FITTED,
                  indices.get(0),
                  "Each variable's share of the variance.");
        }
      }
    }
    double least = expansions.stream().mapToDouble(Expansion::rSquared).min().orElseThrow();
    return chapter
        .lead(
            Topic.CHECK,
            Basis.FITTED,
            "the chaos's least R² at %s fresh points is %s.",
            chaos.freshPoints(),
            Words.number(least))
        .figure(
            Panels.ofBars("sobol", "Sobol indices, from the coefficients.", indices, space.size()))
        .figure(
            "chaos-fit",
            "The surrogate against the model, at points that played no part in the fit.",
            fits)
        .folded();
  }

  private static void warnAbout(Expansion each, Display display, Chapter chapter) {
    if (!(each.rSquared() >= 0.9)) {
      chapter.warning(
          "The chaos stands poorly for the %s: R² is %s at fresh points. Raise the order, or give"
              + " 'samples'.",
          display.label(), Words.number(each.rSquared(), 2));
    }
    if (each.std() > 2 * Statistics.std(each.exact())) {
      chapter.warning(
          "The chaos gives the %s over twice the deviation of the fresh points. Its moments and"
              + " indices rest on tails that no point reaches; lower the order.",
          display.label());
    }
  }
}
