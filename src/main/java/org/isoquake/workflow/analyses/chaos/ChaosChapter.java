package org.isoquake.workflow.analyses.chaos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.chaos.Chaos;
import org.isoquake.analysis.chaos.Expansion;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.RandomSpace;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.IntervalColumns;
import org.isoquake.workflow.analyses.NumericalNoise;
import org.isoquake.workflow.analyses.RecordVariability;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/**
 * A polynomial chaos expansion: its moments, its Sobol indices and its goodness of fit.
 *
 * @param recordStd each response's standard deviation over the records
 */
record ChaosChapter(
    Setup setup, RandomSpace space, Vocabulary words, ToDoubleFunction<String> recordStd) {
  private static final int MOST_PANELS = 6;
  private static final ResultProvenance CHAOS = ResultProvenance.overVariables("polynomial chaos");
  private static final Trend INDICES =
      new Trend("sobol", Trend.Lines.VARIABLES, EvidenceRank.FITTED, CHAOS);

  Chapter write(Chaos chaos, Alternatives<List<Expansion>> expansions) {
    Chapter chapter = introduction(chaos);
    IntervalColumns interval = IntervalColumns.of(expansions);
    Table table = chapter.summaryFile("chaos", "response statistic value", interval.names());
    Table sobol =
        chapter.summaryFile(
            "sobol",
            "response variable first total",
            interval.names("first_"),
            interval.names("total_"));
    boolean refitted =
        expansions.best().stream().anyMatch(expansion -> expansion.terms() > chaos.basis().size());
    Table shown =
        chapter.show(
            "chaos",
            "The polynomial chaos expansions. R² is computed at the validation points."
                + (refitted
                    ? " A response that is the largest of several has more terms, because the"
                        + " largest of their expansions is expanded again to a higher order."
                    : ""),
            "Response | Mean | Standard deviation | Terms | R² | Adjusted R²");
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
      warnAbout(expansion, unit, chaos.samples() > 0, chapter);
      if (fits.size() < MOST_PANELS
          && NumericalNoise.isExceeded(setup, name, expansion.mean(), expansion.std())) {
        double recordRatio =
            recordStd.applyAsDouble(name)
                / (expansion.std() * Math.sqrt(expansion.totalSobol(order.get(0))));
        if (recordRatio > 1) {
          INDICES.recordsDominate(chapter, name);
        }
        String first = names.get(order.get(0));
        String share = Words.percent(expansion.totalSobol(order.get(0)));
        chapter.finding(
            "Over the random variables, the %s has a mean of %s and a standard deviation of %s. The"
                + " largest total Sobol index is that of %s, %s.",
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
                v -> words.labels().of(names.get(v)),
                List.of("First order", "Total"),
                v -> new double[] {expansion.firstSobol(v), expansion.totalSobol(v)}));
        fits.add(
            Panels.parity(
                new Plot(
                    unit.heading(),
                    Axis.of("Model").in(unit.size()),
                    Axis.of("Surrogate").in(unit.size())),
                "Validation point",
                expansion.exact(),
                expansion.predicted()));
        if (fits.size() == 1) {
          lead(chapter, unit, recordRatio, first, share, indices.get(0));
        }
      }
    }
    double least = expansions.best().stream().mapToDouble(Expansion::rSquared).min().orElseThrow();
    return chapter
        .lead(
            Topic.CHECK,
            EvidenceRank.FITTED,
            "the lowest R² of the polynomial chaos expansions at %s validation points is %s.",
            chaos.freshPoints(),
            Words.number(least))
        .figure(
            Panels.ofBars(
                "sobol",
                "Sobol indices, computed from the coefficients of the expansion.",
                indices,
                space.size()))
        .figure(
            "chaos-fit",
            "The surrogate compared with the model at the validation points, which were not used in"
                + " the fit.",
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

  private static void warnAbout(
      Expansion expansion, Display display, boolean sparse, Chapter chapter) {
    if (!(expansion.rSquared() >= 0.9)) {
      chapter.warning(
          "The polynomial chaos expansion fits the %s poorly: R² is %s at the validation points."
              + " Raise 'order', or %s 'samples'.",
          display.label(), Words.number(expansion.rSquared(), 2), sparse ? "raise" : "give");
    }
    if (expansion.overdispersed()) {
      chapter.warning(
          "The polynomial chaos expansion gives the %s more than twice the standard deviation that"
              + " the validation points show. Its moments and Sobol indices depend on tails that no"
              + " point reaches. Lower 'order'.",
          display.label());
    }
  }

  private static void lead(
      Chapter chapter, Display unit, double recordRatio, String first, String share, Plot indices) {
    String line =
        recordRatio > 1
            ? "record-to-record variability. For the "
                + unit.label()
                + ", its standard deviation is "
                + RecordVariability.times(recordRatio)
                + " that due to the leading variable, "
                + first
            : first + ", with a total Sobol index of " + share + " for the " + unit.label();
    chapter
        .lead(Topic.INFLUENCE, EvidenceRank.FITTED, CHAOS, "%s.", line)
        .lead(
            Topic.INFLUENCE,
            EvidenceRank.FITTED,
            CHAOS,
            indices,
            "each random variable's share of the variance.");
  }

  private Chapter introduction(Chaos chaos) {
    Chapter chapter =
        new Chapter("Polynomial chaos")
            .paragraph(
                "The Hermite polynomial expansion has %s terms. It is fitted %s, and validated at"
                    + " %s other points.",
                chaos.basis().size(),
                chaos.samples() == 0
                    ? "at the same number of collocation points"
                    : "by sparse regression at " + chaos.samples() + " points",
                chaos.freshPoints());
    if (!space.correlations().isEmpty()) {
      chapter.warning(
          "The random variables are correlated, so the Sobol indices depend on their order. The"
              + " index of a variable includes the variance that it shares with the variables"
              + " listed after it, and excludes the variance that it shares with those listed"
              + " before it.");
    }
    return chapter;
  }
}
