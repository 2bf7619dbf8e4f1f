package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.fragility.CensoredLine;
import org.isoquake.analysis.fragility.CloudFragility;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.analysis.fragility.IdaCurve;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Display;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** The figures of the fragility chapter. */
record FragilityFigures(List<Fragility> results, List<Limit> limits, Vocabulary words) {
  private static final int MOST_CURVES = 150;
  private static final int MOST_DOTS = 2000;

  Figure curves() {
    List<Plot> panels = new ArrayList<>();
    for (String name : results.stream().map(Fragility::limit).distinct().toList()) {
      List<Fragility> own = results.stream().filter(result -> result.limit().equals(name)).toList();
      double end = own.stream().mapToDouble(FragilityFigures::reach).max().orElseThrow();
      double[] xs = Statistics.spaced(end / 500, end, 80);
      Plot plot =
          new Plot(
              title(name),
              words.intensity().axis().between(0, words.intensity().of(end)),
              Axis.ofProbability("Probability of exceedance"));
      for (Fragility result : own) {
        Pen pen = Pen.series(List.of("stripes", "ida", "cloud").indexOf(result.method()));
        List<Interval> band =
            Arrays.stream(xs)
                .boxed()
                .flatMap(x -> result.fit().interval(curve -> 100 * curve.probability(x)).stream())
                .toList();
        if (!band.isEmpty()) {
          plot.band(
              "",
              words.intensity().of(xs),
              band.stream().mapToDouble(Interval::lower).toArray(),
              band.stream().mapToDouble(Interval::upper).toArray(),
              pen);
        }
        result
            .fit()
            .curve()
            .ifPresent(
                curve ->
                    plot.line(
                        Words.capitalised(FragilityChapter.label(result)),
                        words.intensity().of(xs),
                        Arrays.stream(xs).map(x -> 100 * curve.probability(x)).toArray(),
                        pen));
        if (result instanceof StripeFragility stripes) {
          plot.points(
              "Share of runs at a level",
              stripes.levels().stream()
                  .mapToDouble(level -> words.intensity().of(level.intensity()))
                  .toArray(),
              stripes.runs().stream()
                  .mapToDouble(runs -> 100.0 * runs.exceeding(1) / runs.known())
                  .toArray(),
              pen);
        }
      }
      panels.add(plot);
    }
    return Figure.of("fragility", "Fragility curves, with their 95% bootstrap bands.", panels);
  }

  Figure ida() {
    List<Plot> panels = new ArrayList<>();
    for (IdaFragility ida : only(IdaFragility.class)) {
      Display demand = demand(ida.limit());
      double top =
          1.1
              * DoubleStream.of(ida.fractile(1, 0.95), ida.covered().upper())
                  .filter(Double::isFinite)
                  .min()
                  .orElseThrow();
      Plot plot =
          new Plot(
              title(ida.limit()),
              demand.axis().between(0, demand.of(1.25)),
              words.intensity().axis().between(0, words.intensity().of(top)));
      int every = 1 + ida.curves().size() / MOST_CURVES;
      for (int s = 0; s < ida.curves().size(); s += every) {
        IdaCurve curve = ida.curves().get(s);
        plot.line(
            "One record",
            fromZero(demand.of(curve.ratios())),
            fromZero(words.intensity().of(curve.intensities())),
            Pen.FAINT);
      }
      double[] ratios = Statistics.spaced(0.01, 1, 50);
      for (double share : new double[] {0.16, 0.5, 0.84}) {
        plot.line(
            share == 0.5 ? "Median" : "16% and 84%",
            demand.of(ratios),
            Arrays.stream(ratios)
                .map(ratio -> words.intensity().of(ida.fractile(ratio, share)))
                .toArray(),
            share == 0.5 ? Pen.series(1) : Pen.series(1).broken());
      }
      panels.add(plot.vertical("Limit", demand.of(1), Pen.LIMIT));
    }
    return Figure.of(
        "ida",
        "IDA curves, and fractiles of the intensity at which each demand is first reached.",
        panels);
  }

  Figure clouds() {
    List<Plot> panels = new ArrayList<>();
    for (CloudFragility cloud : only(CloudFragility.class)) {
      Display demand = demand(cloud.limit());
      int[] dots = IntStream.range(0, Math.min(MOST_DOTS, cloud.intensities().length)).toArray();
      Plot plot =
          new Plot(
                  title(cloud.limit()),
                  words.intensity().axis().logarithmic(),
                  demand.axis().logarithmic())
              .points(
                  "Unscaled record",
                  words.intensity().of(Statistics.pick(cloud.intensities(), dots)),
                  demand.of(Statistics.pick(cloud.ratios().all(), dots)),
                  Pen.series(2).thin());
      if (cloud.fit().curve().isPresent()) {
        CensoredLine line = cloud.line();
        double[] ends = {cloud.covered().lower(), cloud.covered().upper()};
        plot.line(
            "Fitted line",
            words.intensity().of(ends),
            Arrays.stream(ends)
                .map(x -> demand.of(Math.exp(line.intercept()) * Math.pow(x, line.slope())))
                .toArray(),
            Pen.BLACK);
      }
      panels.add(plot.horizontal("Limit", demand.of(1), Pen.LIMIT));
    }
    return Figure.of(
        "cloud",
        "The clouds of unscaled records. Collapses are in the fit, and are not drawn.",
        panels);
  }

  Figure hazard(Hazard hazard) {
    double end = results.stream().mapToDouble(FragilityFigures::reach).max().orElseThrow();
    double[] xs = hazard.tabulated() ? hazard.intensities() : new double[] {end / 50, end};
    return Figure.of(
        "hazard",
        "The site's hazard curve.",
        List.of(
            new Plot(
                    "",
                    words.intensity().axis().logarithmic(),
                    Axis.of("Annual rate of exceedance").logarithmic())
                .line(
                    "",
                    words.intensity().of(xs),
                    Arrays.stream(xs).map(hazard::rateAt).toArray(),
                    Pen.series(0))));
  }

  /** How far to draw a curve: to its 95% point, but not far beyond the data. */
  private static double reach(Fragility result) {
    double covered = result.covered().upper();
    double wanted =
        result
            .fit()
            .curve()
            .map(
                curve ->
                    Math.min(2 * covered, curve.median() * Math.exp(1.645 * curve.dispersion())))
            .orElse(covered);
    return result instanceof StripeFragility ? Math.max(wanted, 1.05 * covered) : wanted;
  }

  private <T> List<T> only(Class<T> type) {
    return results.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Shows a ratio of demand to limit as the demand itself. */
  private Display demand(String name) {
    return limits.stream()
        .filter(limit -> limit.name().equals(name))
        .findFirst()
        .map(
            limit -> {
              Display response = words.response(limit.response());
              return new Display(
                  response.label(), response.unit(), response.size() / limit.value());
            })
        .orElse(new Display("largest demand over its limit", "", 1));
  }

  private String title(String name) {
    return limits.stream().anyMatch(limit -> limit.name().equals(name)) ? name : "any limit";
  }

  private static double[] fromZero(double[] values) {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)).toArray();
  }
}
