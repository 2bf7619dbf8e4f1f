package org.isoquake.workflow.analyses.fragility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.ArrayUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.fragility.CensoredLine;
import org.isoquake.analysis.fragility.CloudFragility;
import org.isoquake.analysis.fragility.Fragility;
import org.isoquake.analysis.fragility.Hazard;
import org.isoquake.analysis.fragility.IdaCurve;
import org.isoquake.analysis.fragility.IdaFragility;
import org.isoquake.analysis.fragility.StripeFragility;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Display;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/** The figures of the fragility chapter. */
record FragilityFigures(List<Fragility> results, Setup setup, Vocabulary words) {
  private static final int MOST_CURVES = 150;
  private static final int MOST_DOTS = 2000;

  static String label(Fragility result) {
    return FragilityMethod.of(result).label();
  }

  static boolean signed(Setup setup, Limit limit) {
    return setup.response(Variant.OWN, limit.response()).kind().signed();
  }

  static <T> List<T> only(List<Fragility> results, Class<T> type) {
    return results.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** How far to draw a curve: to its 95% point, but not far beyond the data. */
  static double extent(Fragility result) {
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

  Figure curves() {
    List<Plot> panels = new ArrayList<>();
    for (String name : results.stream().map(Fragility::limit).distinct().toList()) {
      List<Fragility> fragilities =
          results.stream().filter(result -> result.limit().equals(name)).toList();
      double end = fragilities.stream().mapToDouble(FragilityFigures::extent).max().orElseThrow();
      double[] xs = Statistics.spaced(end / 500, end, 80);
      Plot plot = ExceedanceSummary.panel(title(name), words.intensity().axis().between(0, end));
      plot.ifEmpty("No fragility curve could be fitted.");
      for (Fragility result : fragilities) {
        Pen pen = Pen.series(List.of(FragilityMethod.values()).indexOf(FragilityMethod.of(result)));
        plot.band("", xs, i -> result.fit().probability(xs[i]).interval(), pen);
        result
            .fit()
            .curve()
            .ifPresent(
                curve -> plot.curve(Words.capitalised(label(result)), xs, curve::probability, pen));
        if (result instanceof StripeFragility stripes) {
          double[] fractions =
              stripes.runs().stream().mapToDouble(runs -> runs.fractionExceeding(1)).toArray();
          plot.points(
              "Fraction of runs that exceed the limit",
              stripes.levels().stream().mapToDouble(IntensityLevel::intensity).toArray(),
              fractions,
              pen);
        }
      }
      panels.add(plot);
    }
    boolean fitted = results.stream().anyMatch(result -> result.fit().curve().isPresent());
    return Figure.of(
        "fragility",
        fitted
            ? "Fragility curves. A shaded band is the 95% bootstrap confidence interval of its"
                + " curve."
            : "No fragility curve could be fitted to the results.",
        panels);
  }

  Figure ida() {
    List<Plot> panels = new ArrayList<>();
    for (IdaFragility ida : only(results, IdaFragility.class)) {
      double top =
          DoubleStream.of(ida.fractile(1, 0.95), ida.covered().upper())
              .filter(Double::isFinite)
              .min()
              .orElseThrow();
      Plot plot =
          new Plot(
              title(ida.limit()),
              demand(ida.limit()).between(0, 1.25),
              words.intensity().axis().between(0, 1.1 * top));
      for (int s = 0; s < ida.curves().size(); s += 1 + ida.curves().size() / MOST_CURVES) {
        IdaCurve curve = ida.curves().get(s);
        plot.line(
            "Single record",
            ArrayUtils.insert(0, curve.ratios(), 0),
            ArrayUtils.insert(0, curve.intensities(), 0),
            Pen.FAINT);
      }
      double[] ratios = Statistics.spaced(0.01, 1, 50);
      plot.curve("Median", ratios, ratio -> ida.fractile(ratio, 0.5), Pen.series(1));
      for (double fraction : new double[] {0.16, 0.84}) {
        plot.curve(
            "16% and 84% fractiles",
            ratios, ratio -> ida.fractile(ratio, fraction), Pen.series(1).broken());
      }
      panels.add(plot.vertical("Limit", 1, Pen.LIMIT));
    }
    return Figure.of(
        "ida",
        "Incremental dynamic analysis (IDA) curves, with the fractiles of the intensity at which"
            + " each value of the response is first reached.",
        panels);
  }

  Figure clouds() {
    List<Plot> panels = new ArrayList<>();
    for (CloudFragility cloud : only(results, CloudFragility.class)) {
      if (anyAtAll(cloud.limit())) {
        continue;
      }
      Plot plot =
          new Plot(
              title(cloud.limit()),
              words.intensity().axis().logarithmic(),
              demand(cloud.limit()).logarithmic());
      plot.points(
          "Unscaled record",
          ArrayUtils.subarray(cloud.intensities(), 0, MOST_DOTS),
          cloud.ratios().all(),
          Pen.series(2).thin());
      if (cloud.fit().curve().isPresent()) {
        CensoredLine line = cloud.line();
        double[] ends = {cloud.covered().lower(), cloud.covered().upper()};
        plot.curve(
            "Fitted line",
            ends,
            x -> Math.exp(line.intercept()) * Math.pow(x, line.slope()),
            Pen.BLACK);
      }
      boolean allCollapsed =
          Arrays.stream(cloud.ratios().all()).allMatch(ratio -> ratio == Double.POSITIVE_INFINITY);
      panels.add(
          plot.horizontal("Limit", 1, Pen.LIMIT)
              .ifEmpty(
                  allCollapsed ? "Every run collapsed." : "No run gave a response above zero."));
    }
    return Figure.of(
        "cloud",
        "Cloud analysis: the response to each unscaled record against its intensity. Any run that"
            + " collapsed is included in the fit, but is not drawn.",
        panels);
  }

  Figure hazard(Hazard hazard) {
    double end = results.stream().mapToDouble(FragilityFigures::extent).max().orElseThrow();
    double[] xs = hazard.tabulated() ? hazard.intensities() : new double[] {end / 50, end};
    Plot plot =
        new Plot(
            "",
            words.intensity().axis().logarithmic(),
            Axis.of("Annual rate of exceedance").logarithmic());
    return Figure.of(
        "hazard",
        "The seismic hazard curve of the site.",
        List.of(plot.curve("", xs, hazard::rateAt, Pen.series(0))));
  }

  /** An axis that shows a ratio of demand to limit as the demand itself. */
  private Axis demand(String name) {
    return setup
        .limit(name)
        .map(
            limit -> {
              Display response = words.response(limit.response());
              return signed(setup, limit)
                  ? Axis.of("Normalised response (0 at rest, 1 at the limit)")
                  : anyAtAll(name)
                      ? Axis.of("Limit exceeded (0 no, 1 yes)").whole()
                      : response.axis().in(response.size() / limit.value());
            })
        .orElse(Axis.of("Largest ratio of a response to its limit"));
  }

  /** Whether a limit is one of zero, against which a demand has no scale. */
  private boolean anyAtAll(String name) {
    return setup.limit(name).filter(limit -> limit.value() == Vocabulary.ANY_AT_ALL).isPresent();
  }

  private String title(String name) {
    return setup.limit(name).map(limit -> words.labels().of(limit.name())).orElse("Any limit");
  }
}
