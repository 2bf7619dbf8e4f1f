package org.isoquake.workflow.analyses.chaos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.RandomSpace;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.IntervalColumns;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/** A polynomial chaos: its moments, its Sobol indices, and how well it stands for the model. */
record ChaosChapter(RandomSpace space, Vocabulary words) {
  private static final int MOST_PANELS = 6;
  private static final Trend INDICES =
      new Trend("sobol", Trend.Lines.VARIABLES, EvidenceRank.FITTED);

  Chapter write(Chaos chaos, Alternatives<List<Expansion>> expansions) {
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
    IntervalColumns interval = IntervalColumns.of(expansions);
    Table table = chapter.summaryFile("chaos", "response statistic value", interval.names());
    Table sobol =
        chapter.summaryFile(
            "sobol",
            "response variable first total",
            interval.names("first_"),
            interval.names("total_"));
    Table shown =
        chapter.show(
            "chaos",
            "The expansions. R² is at the fresh points.",
            "Response | Mean | Deviation | Terms | R² | Adjusted R²");
    List<Plot> indices = new ArrayList<>();
    List<Plot> fits = new ArrayList<>();
    List<String> names = space.names();
    for (Alternatives<Expansion> fitted : Alternatives.split(expansions)) {
      Expansion expansion = fitted.best();
      String name = expansion.response();
      Display unit = words.response(name);
      Estimate mean = fitted.estimate(Alternatives.Range.RESPONSE, Expansion::mean);
      Estimate std = fitted.estimate(Alternatives.Range.RESPONSE, Expansion::std);
      table
          .add(name, "mean", expansion.mean(), interval.cells(mean))
          .add(name, "std", expansion.std(), interval.cells(std))
          .add(name, "terms", expansion.terms(), interval.empty());
      table
          .add(name, "r_squared", expansion.rSquared(), interval.empty())
          .add(name, "adjusted_r_squared", expansion.adjustedRSquared(), interval.empty());
      shown.add(
          unit.heading(),
          unit.of(expansion.mean()),
          unit.of(expansion.std()),
          expansion.terms(),
          expansion.rSquared(),
          expansion.adjustedRSquared());
      List<Integer> order = addIndices(fitted, sobol, chapter);
      warnAbout(expansion, unit, chapter);
      if (fits.size() < MOST_PANELS && expansion.std() > 0) {
        String first = names.get(order.get(0));
        String share = Words.percent(expansion.totalSobol(order.get(0)));
        chapter.finding(
            "Over the variables, the %s has a mean of %s and a deviation of %s; %s has a part in %s"
                + " of its variance.",
            unit.label(),
            unit.write(mean.value()) + unit.around(mean.interval()),
            unit.write(std.value()) + unit.around(std.interval()),
            first,
            share);
        indices.add(
            Panels.bars(
                Words.capitalised(unit.label()),
                Axis.of("Sobol index").fromZero(),
                order,
                names::get,
                List.of("First order", "Total"),
                v -> new double[] {expansion.firstSobol(v), expansion.totalSobol(v)}));
        fits.add(
            Panels.parity(
                new Plot(
                    unit.heading(),
                    Axis.of("Model").in(unit.size()),
                    Axis.of("Surrogate").in(unit.size())),
                "Fresh point",
                expansion.exact(),
                expansion.predicted()));
        if (fits.size() == 1) {
          chapter
              .lead(
                  Topic.INFLUENCE,
                  EvidenceRank.FITTED,
                  "%s, which has a part in %s of the variance of the %s.",
                  first,
                  share,
                  unit.label())
              .lead(
                  Topic.INFLUENCE,
                  EvidenceRank.FITTED,
                  indices.get(0),
                  "Each variable's share of the variance.");
        }
      }
    }
    double least = expansions.best().stream().mapToDouble(Expansion::rSquared).min().orElseThrow();
    return chapter
        .lead(
            Topic.CHECK,
            EvidenceRank.FITTED,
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

  /** Gives the variables, the strongest first. */
  private List<Integer> addIndices(Alternatives<Expansion> fitted, Table sobol, Chapter chapter) {
    Expansion expansion = fitted.best();
    IntervalColumns interval = IntervalColumns.of(fitted);
    List<Integer> order =
        IntStream.range(0, space.size())
            .boxed()
            .sorted(Comparator.comparingDouble(v -> -expansion.totalSobol(v)))
            .toList();
    for (int v : order) {
      Estimate first = fitted.estimate(Alternatives.Range.FRACTION, fit -> fit.firstSobol(v));
      Estimate total = fitted.estimate(Alternatives.Range.FRACTION, fit -> fit.totalSobol(v));
      sobol.add(
          expansion.response(),
          space.names().get(v),
          first.value(),
          total.value(),
          interval.cells(first),
          interval.cells(total));
      INDICES.add(
          chapter,
          expansion.response(),
          space.names().get(v),
          Display.plain("total Sobol index"),
          total);
    }
    return order;
  }

  private static void warnAbout(Expansion expansion, Display display, Chapter chapter) {
    if (!(expansion.rSquared() >= 0.9)) {
      chapter.warning(
          "The chaos stands poorly for the %s: R² is %s at fresh points. Raise the order, or give"
              + " 'samples'.",
          display.label(), Words.number(expansion.rSquared(), 2));
    }
    if (expansion.overdispersed()) {
      chapter.warning(
          "The chaos gives the %s over twice the deviation of the fresh points. Its moments and"
              + " indices rest on tails that no point reaches; lower the order.",
          display.label());
    }
  }
}
