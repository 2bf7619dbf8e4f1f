package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.montecarlo.Simulated;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** The distributions of a Monte Carlo sample, and its chances of exceeding the limits. */
public final class MonteCarloChapter {
  private static final double[] QUANTILES = {0.05, 0.16, 0.5, 0.84, 0.95};

  private final List<Simulated> samples;
  private final List<Limit> limits;
  private final Optional<SurfaceResult> surfaces;
  private final Vocabulary words;
  private final Chapter chapter = new Chapter("Monte Carlo simulation");

  /** With {@code surfaces}, their fragility curves are drawn beside the simulation's. */
  public MonteCarloChapter(
      List<Simulated> samples,
      List<Limit> limits,
      Optional<SurfaceResult> surfaces,
      Vocabulary words) {
    this.samples = samples;
    this.limits = limits;
    this.surfaces = surfaces;
    this.words = words;
  }

  /** The chapter, for a sample of so many points. */
  public Chapter of(int points) {
    boolean shaken = samples.get(0).level().intensity() > 0;
    chapter.paragraph(
        Words.count(points, "Latin-hypercube point")
            + (!shaken
                ? "."
                : ", each on every record at every level. The interval “for this suite” takes the"
                    + " records as given. The one “for the site” takes them as a sample too, and"
                    + " only more records can narrow it. Both are 95% intervals."));
    describeDistributions();
    concludeOnMeans();
    describeExceedance(shaken);
    return chapter;
  }

  private void describeDistributions() {
    Table table =
        new Table(
            "monte-carlo",
            "level",
            "response",
            "statistic",
            "value",
            "lower",
            "upper",
            "site_lower",
            "site_upper",
            "runs",
            "collapsed",
            "missing");
    Table shown =
        new Table(
            "The distributions. Collapses count in the quantiles, as the largest values, and not in"
                + " the mean and the deviation.",
            "Response",
            "Level",
            "Mean",
            "Deviation",
            "5%",
            "Median",
            "95%",
            "Collapsed",
            "No result");
    Map<String, Plot> plots = new LinkedHashMap<>();
    List<IntensityLevel> levels = samples.stream().map(Simulated::level).distinct().toList();
    List<Double> none = List.of(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    for (Simulated sample : samples) {
      Observations runs = sample.runs();
      Display display = words.response(sample.response());
      double[] sorted = sample.sorted();
      DoubleUnaryOperator quantile =
          share -> sorted.length == 0 ? Double.NaN : Statistics.quantileOfSorted(sorted, share);
      List<Object> key = List.of(sample.level().name(), sample.response());
      List<Integer> counts =
          List.of(runs.known() - runs.collapsed(), runs.collapsed(), runs.missing());
      double mean = Statistic.MEAN.of(runs.values());
      double deviation = Statistic.STD.of(runs.values());
      table
          .add(
              key,
              "mean",
              mean,
              sample.mean().map(MonteCarloChapter::intervals).orElse(none),
              counts)
          .add(key, "std", deviation, none, counts);
      Arrays.stream(QUANTILES)
          .forEach(
              share ->
                  table.add(
                      key,
                      "p" + Math.round(100 * share),
                      quantile.applyAsDouble(share),
                      none,
                      counts));
      shown.add(
          display.heading(),
          sample.level().name(),
          display.of(mean),
          display.of(deviation),
          DoubleStream.of(0.05, 0.5, 0.95).map(quantile).map(display::of).boxed().toList(),
          runs.collapsed(),
          runs.missing());
      double[] shares = Statistics.spaced(0.002, 0.998, 250);
      boolean positive = sorted.length > 0 && sorted[0] > 0 && levels.size() > 1;
      plots
          .computeIfAbsent(
              sample.response(),
              response ->
                  new Plot(
                      "",
                      positive ? display.axis().logarithmic() : display.axis(),
                      Axis.ofProbability("Share of runs below")))
          .line(
              levels.size() > 1 ? words.level(sample.level()) : "",
              display.of(Arrays.stream(shares).map(quantile).toArray()),
              Display.PERCENT.of(shares),
              Pen.series(levels.indexOf(sample.level())));
    }
    plots.forEach(
        (response, plot) ->
            limits.stream()
                .filter(limit -> limit.response().equals(response))
                .forEach(
                    limit ->
                        plot.vertical(
                            "Limit", words.response(response).of(limit.value()), Pen.LIMIT)));
    chapter
        .figure(
            Figure.of(
                "monte-carlo-distributions",
                "The distribution of each response in the Monte Carlo sample.",
                List.copyOf(plots.values())))
        .show(shown)
        .save(table);
  }

  private void concludeOnMeans() {
    List<IntensityLevel> levels = samples.stream().map(Simulated::level).distinct().toList();
    if (limits.isEmpty()) {
      samples.stream()
          .filter(sample -> sample.level().equals(levels.get(levels.size() - 1)))
          .limit(4)
          .forEach(
              sample ->
                  sample
                      .mean()
                      .ifPresent(
                          mean -> {
                            Display display = words.response(sample.response());
                            chapter.finding(
                                "By Monte Carlo, the mean "
                                    + display.label()
                                    + words.at(sample.level())
                                    + " is "
                                    + display.write(mean.value())
                                    + " (95% interval "
                                    + display.write(mean.forSuite())
                                    + ").");
                          }));
    }
  }

  private void describeExceedance(boolean shaken) {
    Table table =
        new Table(
            "monte-carlo-exceedance",
            "limit",
            "level",
            "probability",
            "lower",
            "upper",
            "site_lower",
            "site_upper",
            "response_surface",
            "runs",
            "collapsed",
            "missing");
    Table shown =
        new Table(
            "The chance of exceeding each limit.",
            "Limit",
            "Level",
            "Chance",
            shaken ? "For this suite" : "95% interval",
            "For the site",
            "Response surface");
    List<Plot> panels = new ArrayList<>();
    for (Limit limit : limits) {
      Optional<Surface> surface = surfaces.flatMap(result -> result.of(limit.response()));

      List<double[]> drawn = new ArrayList<>();
      List<String> chances = new ArrayList<>();
      double gap = 0;
      for (Simulated sample :
          samples.stream()
              .filter(each -> each.response().equals(limit.response()))
              .sorted(Comparator.comparingDouble(each -> each.level().intensity()))
              .toList()) {
        Optional<Simulated.Estimate> estimate = sample.exceedance(limit.value());
        double surrogate =
            surface
                .map(
                    fitted ->
                        fitted.exceedance(limit.value(), sample.level().intensity()).probability())
                .orElse(Double.NaN);
        table.add(
            limit.name(),
            sample.level().name(),
            estimate.map(Simulated.Estimate::value).orElse(Double.NaN),
            estimate.map(MonteCarloChapter::intervals).orElse(Collections.nCopies(4, Double.NaN)),
            surrogate,
            sample.runs().known(),
            sample.runs().collapsed(),
            sample.runs().missing());
        if (estimate.isPresent()) {
          Simulated.Estimate chance = estimate.get();
          Interval wide = chance.forSite().orElse(chance.forSuite());
          shown.add(
              limit.name(),
              sample.level().name(),
              Words.percent(chance.value()),
              Display.PERCENT.write(chance.forSuite()),
              chance.forSite().map(Display.PERCENT::write).orElse("–"),
              Double.isNaN(surrogate) ? "–" : Words.percent(surrogate));
          chances.add(
              (chance.value() == 0
                      ? "under " + Words.percent(chance.forSuite().upper())
                      : Words.percent(chance.value())
                          + " ("
                          + Display.PERCENT.write(chance.forSuite())
                          + ")")
                  + words.at(sample.level()));
          drawn.add(
              new double[] {
                words.intensity().of(sample.level().intensity()),
                100 * chance.value(),
                100 * wide.lower(),
                100 * wide.upper(),
                100 * chance.forSuite().lower(),
                100 * chance.forSuite().upper()
              });
          gap = Math.max(gap, Math.abs(surrogate - chance.value()));
        }
      }
      if (!drawn.isEmpty()) {
        chapter.finding(
            "By Monte Carlo, the chance of exceeding "
                + words.limit(limit)
                + " is "
                + Words.list(chances)
                + (shaken ? ", for these records." : ".")
                + (surface.isPresent()
                    ? " The response surface is off by up to "
                        + Words.number(100 * gap, 2)
                        + " percentage points."
                    : ""));
        panels.add(plot(limit, surface, drawn));
      }
    }
    if (shaken) {
      chapter.figure(
          Figure.of(
              "monte-carlo-fragility",
              "The chance of exceeding each limit, by simulation"
                  + (surfaces.isEmpty()
                      ? "."
                      : " and by the response surface, which varies "
                          + Words.list(surfaces.get().method().variables())
                          + "."),
              panels));
    }
    chapter.show(shown).save(table);
  }

  /** Each point is an intensity, the chance, and the two intervals, as they are drawn. */
  private Plot plot(Limit limit, Optional<Surface> surface, List<double[]> points) {
    double[][] columns =
        MatrixUtils.createRealMatrix(points.toArray(double[][]::new)).transpose().getData();
    Plot plot =
        new Plot(
                limit.name(),
                words.intensity().axis(),
                Axis.ofProbability("Probability of exceedance"))
            .band("95% interval for the site", columns[0], columns[2], columns[3], Pen.series(0));
    surface
        .map(fitted -> SurfaceFragility.curve(surfaces.orElseThrow(), fitted, limit))
        .ifPresent(
            curve ->
                plot.line(
                    "Response surface",
                    words.intensity().of(curve[0]),
                    Display.PERCENT.of(curve[1]),
                    Pen.series(1)));
    points.forEach(
        point ->
            plot.segment(
                "95% interval for this suite",
                point[0], point[4], point[0], point[5], Pen.BLACK.thin()));
    return plot.line("", columns[0], columns[1], Pen.series(0).thin())
        .points("Monte Carlo", columns[0], columns[1], Pen.series(0));
  }

  private static List<Double> intervals(Simulated.Estimate estimate) {
    return Stream.of(Optional.of(estimate.forSuite()), estimate.forSite())
        .flatMap(interval -> Table.cells(interval).stream())
        .toList();
  }
}
