package org.isoquake.workflow.analyses.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.surface.Form;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.ClaimScope;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.analyses.IntervalColumns;
import org.isoquake.workflow.setup.Vocabulary;

/** The fragility curves that follow from response surfaces, as a part of their chapter. */
public record SurfaceFragility(SurfaceResult result, Vocabulary words, Chapter chapter) {
  /** The intensities that a curve is drawn at, which span the design. */
  public static double[] intensities(SurfaceResult result) {
    double[] range = result.method().intensities();
    return Arrays.stream(Statistics.spaced(range[0], range[2], 25))
        .map(x -> Math.min(x, range[2]))
        .toArray();
  }

  /** A limit's probabilities there. */
  public static double[] curve(SurfaceResult result, Surface surface, Limit limit) {
    return Arrays.stream(intensities(result))
        .parallel()
        .map(x -> surface.exceedance(limit.value(), x).probability())
        .toArray();
  }

  void describe(
      List<Limit> limits, SurfaceResult worst, List<List<Map<String, Observations>>> others) {
    IntervalColumns interval = new IntervalColumns(!others.isEmpty());
    Table atLevels =
        chapter.summaryFile(
            "response-surface-exceedance",
            "limit level probability negative_deviation outside_design probability_if_missing_fail",
            interval.names());
    Table curves = chapter.file("response-surface-fragility", "limit intensity probability");
    Plot plot = ExceedanceSummary.panel("", words.intensity().axis());
    ExceedanceSummary probabilities =
        new ExceedanceSummary(
            words,
            result.method().variables().isEmpty()
                ? ResultProvenance.medianModel("response surface")
                : ResultProvenance.overVariables("response surface"));
    boolean hasIntervals = false;
    double[] xs = intensities(result);
    List<Limit> fitted =
        limits.stream().filter(limit -> result.of(limit.response()).isPresent()).toList();
    for (Limit limit : fitted) {
      Surface surface = result.of(limit.response()).orElseThrow();
      Alternatives<Surface> surfaces =
          new Alternatives<>(
              surface,
              others.stream()
                  .flatMap(
                      design ->
                          surface
                              .through(
                                  design.stream()
                                      .map(point -> Observations.of(point, limit.response()))
                                      .toList())
                              .stream())
                  .toList());
      List<String> parts = new ArrayList<>();
      for (IntensityLevel level : result.method().levels()) {
        SurfaceProbability found =
            SurfaceProbability.of(
                surfaces, worst.of(limit.response()), limit.value(), level.intensity());
        double probability = found.probability().value();
        probabilities.add(limit, level, found.probability(), found.ifMissingFail());
        atLevels.add(
            limit.name(),
            level.name(),
            probability,
            found.details().negativeDeviation(),
            found.details().outsideDesign(),
            found.ifMissingFail(),
            interval.cells(found.probability()));
        String range =
            probability < 1e-4 ? "" : Display.PERCENT.around(found.probability().interval());
        hasIntervals |= !range.isEmpty();
        parts.add(
            (probability < 1e-4 ? "under 0.01%" : Words.percent(probability))
                + range
                + words.at(level));
        warnAbout(limit, level, found.details());
      }
      chapter.finding(
          "By the response surface, the probability of exceeding %s is %s.",
          words.limit(limit), Words.list(parts));
      double[] curve = curve(result, surface, limit);
      for (int i = 0; i < xs.length; i++) {
        curves.add(limit.name(), xs[i], curve[i]);
      }
      warnAbout(limit, surface, curve);
      plot.line(
          words.labels().texts().getOrDefault(limit.name(), words.limitLabel(limit)),
          xs,
          curve,
          Pen.series(fitted.indexOf(limit)));
      probabilities.curve(limit, xs, Arrays.stream(curve).mapToObj(Estimate::of).toList());
    }
    probabilities.claim(chapter, ClaimScope.VARIABLES_AND_RECORDS);
    probabilities.forSweep(chapter, atLevels.name(), EvidenceRank.FITTED);
    probabilities.lead(chapter, EvidenceRank.FITTED);
    if (!fitted.isEmpty()) {
      chapter.figure(
          "surface-fragility",
          "Fragility curves from the response surfaces, over the range of intensity that was"
              + " fitted.",
          List.of(plot));
    }
    if (hasIntervals) {
      chapter.paragraph(
          "The ranges in parentheses after this chapter's probabilities are 95%% confidence"
              + " intervals, from a jackknife that leaves out records in turn. They do not include"
              + " the fitting error of the surfaces.");
    }
  }

  private void warnAbout(Limit limit, IntensityLevel level, Surface.Exceedance found) {
    if (found.negativeDeviation() > 0.01) {
      chapter.warning(
          "At %s, the fitted standard deviation of the %s is negative for %s of the buildings, and"
              + " was set to zero there.%s",
          words.name(level),
          words.response(limit.response()).label(),
          Words.percent(found.negativeDeviation()),
          result.method().form() == Form.NORMAL
              ? " The setting 'response_distribution: lognormal' usually avoids this."
              : "");
    }
    if (found.probability() > 1e-4 && found.outsideDesign() > found.probability() / 2) {
      chapter.warning(
          "Most of the probability of exceeding %s at %s comes from values of the variables outside"
              + " the fitted range.",
          limit.name(), words.name(level));
    }
  }

  private void warnAbout(Limit limit, Surface surface, double[] curve) {
    if (surface.observations().stream().allMatch(seen -> seen.exceeding(limit.value()) == 0)) {
      chapter.warning(
          "No run of the response surface design exceeds %s, so its fragility curve is an"
              + " extrapolation that depends on the assumed tail of the distribution.",
          limit.name());
    } else if (curve[curve.length - 1] < 0.5 || curve[0] > 0.5) {
      chapter.paragraph(
          "The median of the fragility curve for %s lies %s the fitted range of intensity. The"
              + " curve is not extrapolated to it.",
          limit.name(), curve[0] > 0.5 ? "below" : "above");
    }
    if (IntStream.range(1, curve.length)
        .anyMatch(i -> curve[i] < StatUtils.max(curve, 0, i) - 0.005)) {
      chapter.warning(
          "The fragility curve for %s decreases over part of the range of intensity. This is an"
              + " artefact of the response surfaces.",
          limit.name());
    }
  }
}
