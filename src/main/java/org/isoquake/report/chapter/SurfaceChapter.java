package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.LeastSquares;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.surface.DesignPoint;
import org.isoquake.analysis.surface.DualResponseSurface;
import org.isoquake.analysis.surface.Form;
import org.isoquake.analysis.surface.Quadratic;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** The dual response surface: its fits, each factor's influence, and its fragility curves. */
public final class SurfaceChapter {
  private static final double GOOD_MEAN_FIT = 0.9;
  private static final double GOOD_DEVIATION_FIT = 0.7;
  private static final double[] CODED = Statistics.spaced(-1, 1, 21);

  private final SurfaceResult result;
  private final DualResponseSurface method;
  private final List<String> factors;
  private final Vocabulary words;
  private final Chapter chapter = new Chapter("Dual response surface");

  private SurfaceChapter(SurfaceResult result, Vocabulary words) {
    this.result = result;
    this.method = result.method();
    this.factors =
        Stream.concat(method.variables().stream(), Stream.of(words.intensityKey())).toList();
    this.words = words;
  }

  /** The chapter, with a fragility curve for each limit. */
  public static Chapter of(SurfaceResult result, List<Limit> limits, Vocabulary words) {
    SurfaceChapter writer = new SurfaceChapter(result, words);
    writer.describeFits();
    writer.describeInfluence();
    new SurfaceFragility(result, words, writer.chapter).describe(limits);
    return writer.chapter;
  }

  private void describeFits() {
    boolean logarithmic = method.form() == Form.LOGNORMAL;
    chapter.paragraph(
        "A central composite design of "
            + method.design().size()
            + " points in "
            + Words.list(factors)
            + " (Wang et al. 2018). One quadratic is fitted to the mean over records of "
            + (logarithmic ? "each response's logarithm" : "each response")
            + ", and one to its standard deviation. The variables enter as standard normals, and"
            + " the intensity "
            + (logarithmic ? "as the logarithm of its value in SI." : "in SI."));
    Table coefficients =
        new Table("response-surface", "response", "statistic", "term", "coefficient");
    Table fits =
        new Table(
            "response-surface-fit",
            "response",
            "statistic",
            "r_squared",
            "leave_one_out_error",
            "leave_one_out_r_squared",
            "collapsed",
            "missing");
    Table shown =
        new Table(
            "The quality of the fits. Leave-one-out figures are of each design point predicted from"
                + " the others.",
            "Response",
            "Statistic",
            "R²",
            "Leave-one-out R²",
            "Leave-one-out error",
            "Collapsed",
            "No result");
    List<Plot> panels = new ArrayList<>();
    List<String> terms = Quadratic.termNames(factors);
    result
        .unfitted()
        .forEach(
            (response, reason) ->
                chapter.warning(
                    "No response surface could be fitted to " + response + ": " + reason + "."));
    for (Surface surface : result.surfaces()) {
      int collapsed = surface.observations().stream().mapToInt(Observations::collapsed).sum();
      int missing = surface.observations().stream().mapToInt(Observations::missing).sum();
      if (collapsed + missing > 0) {
        chapter.warning(
            "The response surfaces leave out "
                + Words.count(collapsed, "collapse")
                + " and "
                + Words.count(missing, "run")
                + " without a result. Collapses are added to the fragility curves by their share of"
                + " the design's runs at each intensity, which is rough.");
      }
      for (Statistic statistic : Statistic.values()) {
        LeastSquares fit = surface.of(statistic).fit();
        for (int t = 0; t < terms.size(); t++) {
          coefficients.add(
              surface.response(), statistic.key(), terms.get(t), fit.coefficients()[t]);
        }
        Display display = words.response(surface.response());
        fits.add(
            surface.response(),
            statistic.key(),
            fit.rSquared(),
            fit.leaveOneOut(),
            fit.qSquared(),
            collapsed,
            missing);
        shown.add(
            Words.capitalised(display.label()),
            statistic.label(),
            fit.rSquared(),
            fit.qSquared(),
            logarithmic
                ? Words.number(fit.leaveOneOut()) + " in the logarithm"
                : display.write(fit.leaveOneOut()),
            collapsed,
            missing);
        if (fit.qSquared() < (statistic == Statistic.MEAN ? GOOD_MEAN_FIT : GOOD_DEVIATION_FIT)) {
          chapter.warning(
              "The surface of the "
                  + statistic.label()
                  + " of the "
                  + display.label()
                  + " fits poorly: its leave-one-out R² is "
                  + Words.number(fit.qSquared(), 2)
                  + ".");
        }
        panels.add(parity(surface, statistic));
      }
    }
    chapter
        .show(shown)
        .figure(
            new Figure(
                "surface-fit",
                "The surfaces against the time histories at the design points.",
                panels,
                2,
                140));
    chapter.save(coefficients).save(fits).save(design());
  }

  private Table design() {
    Table table =
        Table.of(
            "response-surface-design",
            List.of(
                List.of("response", "point"),
                factors.stream().map(factor -> "factor_" + factor).toList(),
                List.of(
                    "mean", "std", "fitted_mean", "fitted_std", "runs", "collapsed", "missing")));
    List<DesignPoint> design = method.design();
    for (Surface surface : result.surfaces()) {
      List<double[]> columns =
          List.of(
              surface.observed(Statistic.MEAN),
              surface.observed(Statistic.STD),
              surface.fitted(Statistic.MEAN),
              surface.fitted(Statistic.STD));
      for (int i = 0; i < design.size(); i++) {
        int row = i;
        Observations seen = surface.observations().get(i);
        table.add(
            surface.response(),
            i + 1,
            Arrays.stream(design.get(i).scores()).boxed().toList(),
            method.intensities()[design.get(i).level()],
            columns.stream().map(column -> column[row]).toList(),
            seen.values().length,
            seen.collapsed(),
            seen.missing());
      }
    }
    return table;
  }

  private Plot parity(Surface surface, Statistic statistic) {
    double[] observed = shown(surface, statistic, surface.observed(statistic));
    DoubleSummaryStatistics range =
        Arrays.stream(observed).filter(Double::isFinite).summaryStatistics();
    return new Plot(title(surface, statistic), Axis.of("Time histories"), Axis.of("Surface"))
        .segment(
            "Exact fit",
            range.getMin(),
            range.getMin(),
            range.getMax(),
            range.getMax(),
            Pen.GREY.thin())
        .points(
            "Design point",
            observed,
            shown(surface, statistic, surface.fitted(statistic)),
            Pen.series(0).thin());
  }

  private void describeInfluence() {
    Table table =
        new Table(
            "response-surface-influence",
            "response",
            "statistic",
            "variable",
            "low",
            "base",
            "high",
            "share");
    List<Plot> panels = new ArrayList<>();
    for (Surface surface : result.surfaces()) {
      for (Statistic statistic : Statistic.values()) {
        Plot plot =
            new Plot(
                title(surface, statistic),
                Axis.of("Factor: ±2σ, or the lowest to the highest level").between(-1, 1),
                Axis.of(""));
        List<double[]> curves =
            IntStream.range(0, factors.size())
                .mapToObj(
                    f ->
                        Arrays.stream(CODED)
                            .map(coded -> surface.along(statistic, f, coded))
                            .toArray())
                .toList();
        double[] swings =
            curves.stream()
                .mapToDouble(curve -> StatUtils.max(curve) - StatUtils.min(curve))
                .toArray();
        for (int f = 0; f < factors.size(); f++) {
          double[] curve = curves.get(f);
          boolean intensity = f == factors.size() - 1;
          plot.line(
              intensity ? words.intensity().label() : factors.get(f),
              CODED,
              shown(surface, statistic, curve),
              intensity ? Pen.BLACK : Pen.series(f));
          table.add(
              surface.response(),
              statistic.key(),
              factors.get(f),
              curve[0],
              curve[CODED.length / 2],
              curve[CODED.length - 1],
              swings[f] / StatUtils.sum(swings));
        }
        if (statistic == Statistic.MEAN && panels.size() < 4 && factors.size() > 1) {
          int first =
              IntStream.range(0, factors.size() - 1)
                  .boxed()
                  .max(Comparator.comparingDouble(f -> swings[f]))
                  .orElseThrow();
          if (swings[first] > 0) {
            chapter.finding(
                "On the response surface, the range of "
                    + words.intensity().label()
                    + " moves the mean "
                    + words.response(surface.response()).label()
                    + " "
                    + Words.number(swings[factors.size() - 1] / swings[first], 2)
                    + " times as far as ±2σ of "
                    + factors.get(first)
                    + ", the strongest variable.");
          }
        }
        panels.add(plot);
      }
    }
    chapter
        .figure(
            new Figure(
                "surface-influence",
                "Each factor's influence, with the others at the centre of the design.",
                panels,
                2,
                140))
        .save(table);
  }

  /** In the lognormal form the mean is shown as a median, and the deviation as a dispersion. */
  private double[] shown(Surface surface, Statistic statistic, double[] values) {
    boolean dispersion = method.form() == Form.LOGNORMAL && statistic == Statistic.STD;
    return dispersion
        ? values
        : words
            .response(surface.response())
            .of(Arrays.stream(values).map(method.form()::restore).toArray());
  }

  private String title(Surface surface, Statistic statistic) {
    Display display = words.response(surface.response());
    if (method.form() == Form.NORMAL) {
      return display
          .named(display.label() + (statistic == Statistic.MEAN ? ", mean" : ", deviation"))
          .heading();
    }
    return statistic == Statistic.MEAN
        ? display.named(display.label() + ", median").heading()
        : Words.capitalised(display.label()) + ", dispersion";
  }
}
