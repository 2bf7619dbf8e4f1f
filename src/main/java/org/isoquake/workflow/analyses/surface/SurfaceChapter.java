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
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Panels;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/** The dual response surface: its fits and each factor's influence. */
final class SurfaceChapter {
  private static final double GOOD_MEAN_FIT = 0.9;
  private static final double GOOD_DEVIATION_FIT = 0.7;
  private static final double[] CODED = Statistics.spaced(-1, 1, 21);

  private final SurfaceResult result;
  private final List<List<Map<String, Observations>>> others;
  private final DualResponseSurface method;
  private final List<Limit> limits;
  private final List<String> factors;
  private final Vocabulary words;
  private final Chapter chapter = new Chapter("Dual response surface");

  SurfaceChapter(SurfaceResult result, List<List<Map<String, Observations>>> others, Setup setup) {
    this.others = others;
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
        "A central composite design of %s points in %s (Wang et al. 2018)%s. One %s is fitted to"
            + " the mean over records of %s, and one to its standard deviation. The variables enter"
            + " as standard normals, and the intensity %s.",
        composite,
        Words.list(factors),
        composite < method.design().size()
            ? ", and " + method.samples() + " more spread evenly"
            : "",
        kriging ? "Kriging" : "quadratic",
        logarithmic ? "each response's logarithm" : "each response",
        logarithmic ? "as the logarithm of its value in SI" : "in SI");
    result
        .unfitted()
        .forEach(
            (response, reason) ->
                chapter.warning(
                    "No response surface could be fitted to %s: %s.", response, reason));
    Set<String> concluded = describeInfluence();
    new SurfaceFragility(result, words, chapter).describe(limits, worst, others);
    if (kriging) {
      new KrigingSection(result, factors, words, chapter).describe();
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
            "The quality of the fits. Leave-one-out figures are of each design point predicted from"
                + " the others.",
            "Response | Statistic | R² | Leave-one-out R² | Leave-one-out error | Collapsed | No"
                + " result");
    Table beside =
        chapter.show(
            "response-surface-fit",
            "Leave-one-out R² of the Krigings, and of quadratics through the same points.",
            "Response | Statistic | Kriging | Quadratic");
    List<Plot> panels = new ArrayList<>();
    List<String> terms = Quadratic.termNames(factors);
    for (Surface surface : result.surfaces()) {
      String response = surface.response();
      Display display = words.response(response);
      int collapsed = surface.observations().stream().mapToInt(Observations::collapsed).sum();
      int missing = surface.observations().stream().mapToInt(Observations::missing).sum();
      if (collapsed + missing > 0) {
        chapter.warning(
            "The surfaces leave out %s and %s without a result. The chance of collapse is fitted"
                + " apart, as a probit that is linear in the factors.",
            Words.count(collapsed, "collapse"), Words.count(missing, "run"));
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
              "The surface of the %s of the %s fits poorly: its leave-one-out R² is %s.",
              statistic.label(), display.label(), Words.number(fit.qSquared(), 2));
        }
        Plot plot =
            new Plot(title(surface, statistic), Axis.of("Time histories"), Axis.of("Surface"));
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
                "The surfaces against the time histories at the design points.",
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
                Axis.of("Factor: ±2σ, or the lowest to the highest level").between(-1, 1),
                Axis.of(""));
        FactorInfluence influence = FactorInfluence.of(surface, statistic, factors.size(), CODED);
        for (int f = 0; f <= last; f++) {
          double[] curve = influence.curves().get(f);
          plot.line(
              f == last ? words.intensity().label() : factors.get(f),
              CODED,
              shown(surface, statistic, curve),
              f == last ? Pen.BLACK : Pen.series(f));
          List<Double> values = List.of(curve[0], curve[CODED.length / 2], curve[CODED.length - 1]);
          table.add(
              surface.response(), statistic.key(), factors.get(f), values, influence.fraction(f));
        }
        Optional<Integer> strongest = influence.strongestVariable();
        if (statistic == Statistic.MEAN && panels.size() < 4 && strongest.isPresent()) {
          String first = factors.get(strongest.get());
          String label = words.response(surface.response()).label();
          chapter.finding(
              "On the response surface, the range of %s moves the mean %s %s times as far as ±2σ of"
                  + " %s, the strongest variable.",
              words.intensity().label(),
              label,
              Words.number(influence.swing(last) / influence.swing(strongest.get()), 2),
              first);
          if (concluded.isEmpty()) {
            chapter
                .lead(
                    Topic.INFLUENCE,
                    EvidenceRank.MEAN_RESPONSE,
                    "%s, for the mean %s.",
                    first,
                    label)
                .lead(
                    Topic.INFLUENCE, EvidenceRank.MEAN_RESPONSE, plot, "Each factor's influence.");
          }
          concluded.add(surface.response());
        }
        panels.add(plot);
      }
    }
    chapter
        .figure(
            Figure.of(
                "surface-influence",
                "Each factor's influence, with the others at the centre of the design.",
                panels,
                2,
                140))
        .folded();
    return concluded;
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
    return normal ? display.withUnit(name + ", deviation") : name + ", dispersion";
  }
}
