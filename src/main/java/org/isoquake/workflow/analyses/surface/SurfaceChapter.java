package org.isoquake.workflow.analyses.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isoquake.analysis.LeastSquares;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.surface.DesignPoint;
import org.isoquake.analysis.surface.DualResponseSurface;
import org.isoquake.analysis.surface.Form;
import org.isoquake.analysis.surface.KrigingSurface;
import org.isoquake.analysis.surface.Quadratic;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.analysis.surface.SurfaceKind;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.RecordVariability;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/** The dual response surface: its fits and each factor's influence. */
final class SurfaceChapter {
  private static final double GOOD_MEAN_FIT = 0.9;
  private static final double GOOD_DEVIATION_FIT = 0.7;

  private final SurfaceResult result;
  private final List<List<Map<String, Observations>>> others;
  private final DualResponseSurface method;
  private final List<Limit> limits;
  private final List<String> factors;
  private final Setup setup;
  private final Vocabulary words;
  private final Chapter chapter = new Chapter("Dual response surface");

  SurfaceChapter(SurfaceResult result, List<List<Map<String, Observations>>> others, Setup setup) {
    this.others = others;
    this.setup = setup;
    this.result = result;
    method = result.method();
    limits = setup.limits();
    factors =
        Stream.concat(method.variables().stream(), Stream.of(setup.suite().measure().key()))
            .toList();
    words = setup.vocabulary();
  }

  /** {@code worst} is the result with the runs that gave none counted as collapses. */
  Chapter write(SurfaceResult worst) {
    boolean logarithmic = method.form() == Form.LOGNORMAL;
    int composite = method.design().size() - (method.variables().isEmpty() ? 0 : method.samples());
    boolean kriging = method.kind() == SurfaceKind.KRIGING;
    chapter.paragraph(
        "The central composite design has %s points in %s (Wang et al. 2018)%s. One %s surface is"
            + " fitted to the mean over the records of %s, and another to its standard deviation."
            + " The random variables enter as standard normal variables, and the intensity enters"
            + " %s.",
        composite,
        Words.list(factors),
        composite < method.design().size()
            ? ", and " + method.samples() + " space-filling points are added"
            : "",
        kriging ? "Kriging" : "quadratic",
        logarithmic ? "each response's logarithm" : "each response",
        logarithmic ? "as the logarithm of its value in SI units" : "in SI units");
    result
        .unfitted()
        .forEach(
            (response, reason) ->
                chapter.warning(
                    "No response surface could be fitted to %s: %s.", response, reason));
    Set<String> concluded = describeInfluence();
    new SurfaceFragility(result, words, chapter).describe(limits, worst, others);
    if (kriging) {
      new KrigingSection(result, factors, setup, chapter).describe();
    }
    describeFits(concluded);
    saveDesign();
    return chapter;
  }

  /**
   * A poor fit is a warning where a probability or one of the {@code concluded} influences rests on
   * it.
   */
  private void describeFits(Set<String> concluded) {
    Table coefficients = chapter.file("response-surface", "response statistic term coefficient");
    Table fits =
        chapter.file(
            "response-surface-fit",
            "response statistic r_squared leave_one_out_error leave_one_out_r_squared collapsed"
                + " missing");
    Table shown =
        chapter.show(
            "response-surface-fit",
            "Goodness of fit. The leave-one-out measures predict each design point from the other"
                + " points.",
            "Response | Statistic | R² | Leave-one-out R² | Leave-one-out error | Collapsed | No"
                + " result");
    chapter.folded();
    Table beside =
        chapter.show(
            "response-surface-fit",
            "Leave-one-out R² of the Kriging surfaces, and of quadratic surfaces fitted to the same"
                + " points.",
            "Response | Statistic | Kriging | Quadratic");
    List<Plot> panels = new ArrayList<>();
    List<String> terms = Quadratic.termNames(factors);
    for (Surface surface : result.surfaces()) {
      String response = surface.response();
      Display display = words.response(response);
      int collapsed = surface.observations().stream().mapToInt(Observations::collapsed).sum();
      int missing = surface.observations().stream().mapToInt(Observations::missing).sum();
      if (collapsed + missing > 0) {
        List<String> excluded = new ArrayList<>();
        if (collapsed > 0) {
          excluded.add(Words.count(collapsed, "collapse"));
        }
        if (missing > 0) {
          excluded.add(Words.count(missing, "run") + " without a result");
        }
        chapter.warning(
            "The response surfaces leave out %s.%s",
            Words.list(excluded),
            surface.collapseProbit().length == 0
                ? ""
                : " The probability of collapse is fitted separately, by a probit model that is"
                    + " linear in the factors.");
      }
      for (Statistic statistic : Statistic.values()) {
        LeastSquares quadratic = surface.of(statistic).fit();
        Optional<KrigingSurface> kriging = surface.kriging(statistic);
        for (int t = 0; t < terms.size() && kriging.isEmpty(); t++) {
          coefficients.add(response, statistic.key(), terms.get(t), quadratic.coefficients()[t]);
        }
        LeastSquares fit = kriging.map(KrigingSurface::quality).orElse(quadratic);
        if (kriging.isPresent()) {
          beside.add(display.label(), statistic.label(), fit.qSquared(), quadratic.qSquared());
        }
        List<Integer> lacking = List.of(collapsed, missing);
        String error =
            method.form() == Form.LOGNORMAL
                ? Words.number(fit.leaveOneOut()) + " in the logarithm"
                : display.write(fit.leaveOneOut());
        fits.add(
            response, statistic.key(), fit.rSquared(), fit.leaveOneOut(), fit.qSquared(), lacking);
        shown.add(
            display.label(), statistic.label(), fit.rSquared(), fit.qSquared(), error, lacking);
        boolean mean = statistic == Statistic.MEAN;
        boolean used =
            (mean && concluded.contains(response))
                || limits.stream().anyMatch(limit -> limit.response().equals(response));
        if (used && fit.qSquared() < (mean ? GOOD_MEAN_FIT : GOOD_DEVIATION_FIT)) {
          chapter.warning(
              "The response surface for the %s of the %s fits poorly: its leave-one-out R² is %s.",
              statistic.label(), display.label(), Words.number(fit.qSquared(), 2));
        }
        Plot plot =
            new Plot(
                title(surface, statistic),
                Axis.of("Time-history analysis"),
                Axis.of("Response surface"));
        panels.add(
            Panels.parity(
                plot,
                "Design point",
                shown(surface, statistic, surface.observed(statistic)),
                shown(surface, statistic, surface.fitted(statistic))));
      }
    }
    chapter
        .figure(
            Figure.of(
                "surface-fit",
                "The response surfaces compared with the time-history results at the design"
                    + " points.",
                panels,
                2,
                140))
        .folded();
  }

  private void saveDesign() {
    Table table =
        chapter.file(
            "response-surface-design",
            "response point",
            factors.stream().map(factor -> "factor_" + factor).toList(),
            "mean std fitted_mean fitted_std runs collapsed missing");
    method
        .variables()
        .forEach(
            variable ->
                chapter.explain(
                    table,
                    "factor_" + variable,
                    "1",
                    "The variable " + variable + " as a standard normal."));
    chapter.explain(
        table,
        "factor_" + factors.get(factors.size() - 1),
        "intensity",
        "The value of the intensity measure.");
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
        List<Double> scores = Arrays.stream(design.get(i).scores()).boxed().toList();
        List<Double> values = columns.stream().map(column -> column[row]).toList();
        List<Integer> counts = List.of(seen.values().length, seen.collapsed(), seen.missing());
        table.add(
            surface.response(),
            i + 1,
            scores,
            method.intensities()[design.get(i).level()],
            values,
            counts);
      }
    }
  }

  /** Gives the responses that it has a finding on. */
  private Set<String> describeInfluence() {
    Table table =
        chapter.file(
            "response-surface-influence", "response statistic variable low base high share");
    Set<String> concluded = new HashSet<>();
    List<Plot> panels = new ArrayList<>();
    int last = factors.size() - 1;
    for (Surface surface : result.surfaces()) {
      for (Statistic statistic : Statistic.values()) {
        Plot plot =
            new Plot(
                title(surface, statistic),
                Axis.of("Factor: ±2σ, or lowest to highest intensity").between(-1, 1),
                Axis.of(""));
        FactorInfluence influence = FactorInfluence.of(surface, statistic, factors.size());
        for (int f = 0; f <= last; f++) {
          double[] curve = influence.curves().get(f);
          plot.line(
              f == last ? words.intensity().label() : words.labels().of(factors.get(f)),
              FactorInfluence.CODED,
              shown(surface, statistic, curve),
              f == last ? Pen.BLACK : Pen.series(f));
          List<Double> values =
              List.of(
                  curve[0],
                  curve[FactorInfluence.CODED.length / 2],
                  curve[FactorInfluence.CODED.length - 1]);
          table.add(
              surface.response(), statistic.key(), factors.get(f), values, influence.fraction(f));
        }
        if (statistic == Statistic.MEAN && concluded.size() < 2) {
          influence
              .strongestVariable(setup, surface.response(), method.form())
              .ifPresent(
                  strongest -> {
                    conclude(
                        surface,
                        influence,
                        strongest,
                        concluded.isEmpty() ? Optional.of(plot) : Optional.empty());
                    concluded.add(surface.response());
                  });
        }
        panels.add(plot);
      }
    }
    chapter
        .figure(
            Figure.of(
                "surface-influence",
                "The influence of each factor, with the other factors at the centre of the design.",
                panels,
                2,
                140))
        .folded();
    return concluded;
  }

  /**
   * Compares the leading variable with the intensity and with the records. With a {@code
   * summaryPlot}, it is offered for the summary.
   */
  private void conclude(
      Surface surface, FactorInfluence influence, int strongest, Optional<Plot> summaryPlot) {
    String variable = factors.get(strongest);
    String label = words.response(surface.response()).label();
    String fitted = (method.form() == Form.LOGNORMAL ? "logarithm of the " : "") + label;
    double swing = influence.swing(strongest);
    // The swing spans ±2 standard deviations of the variable, so the records get the same span.
    double recordRatio = 4 * Math.max(0, surface.along(Statistic.STD, strongest, 0)) / swing;
    chapter.finding(
        "On the response surface, %s is the most influential random variable for the %s. The range"
            + " of %s changes the mean %s %s as much as ±2σ of %s. The ±2σ range of the"
            + " record-to-record variability is %s the effect of %s.",
        variable,
        label,
        words.intensity().label(),
        fitted,
        RecordVariability.times(influence.swing(factors.size() - 1) / swing),
        variable,
        RecordVariability.times(recordRatio),
        variable);
    ResultProvenance provenance = ResultProvenance.aboutMedianModel("response surface");
    String line =
        recordRatio > 1
            ? "record-to-record variability. For the "
                + label
                + ", its effect is "
                + RecordVariability.times(recordRatio)
                + " that of the leading variable, "
                + variable
            : variable + ", for the " + label;
    summaryPlot.ifPresent(
        plot ->
            chapter
                .lead(Topic.INFLUENCE, EvidenceRank.MEAN_RESPONSE, provenance, "%s.", line)
                .lead(
                    Topic.INFLUENCE,
                    EvidenceRank.MEAN_RESPONSE,
                    provenance,
                    plot,
                    "influence of each factor."));
  }

  /** In the lognormal form the mean is shown as a median, and the deviation as a dispersion. */
  private double[] shown(Surface surface, Statistic statistic, double[] values) {
    boolean dispersion = method.form() == Form.LOGNORMAL && statistic == Statistic.STD;
    return dispersion
        ? values
        : Arrays.stream(values)
            .map(method.form()::restore)
            .map(words.response(surface.response())::of)
            .toArray();
  }

  private String title(Surface surface, Statistic statistic) {
    Display display = words.response(surface.response());
    boolean normal = method.form() == Form.NORMAL;
    String name = Words.capitalised(display.label());
    if (statistic == Statistic.MEAN) {
      return display.withUnit(name + (normal ? ", mean" : ", median"));
    }
    return normal ? display.withUnit(name + ", standard deviation") : name + ", dispersion";
  }
}
