package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.surface.Form;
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

/** The fragility curves that follow from response surfaces, as a part of their chapter. */
record SurfaceFragility(SurfaceResult result, Vocabulary words, Chapter chapter) {
  /** A limit's fragility curve over the design's range: the intensities and the probabilities. */
  static double[][] curve(SurfaceResult result, Surface surface, Limit limit) {
    double[] range = result.method().intensities();
    double[] intensities =
        Arrays.stream(Statistics.spaced(range[0], range[2], 25))
            .map(x -> Math.min(x, range[2]))
            .toArray();
    return new double[][] {
      intensities,
      Arrays.stream(intensities)
          .parallel()
          .map(x -> surface.exceedance(limit.value(), x).probability())
          .toArray()
    };
  }

  void describe(List<Limit> limits) {
    Table atLevels =
        new Table(
            "response-surface-exceedance",
            "limit",
            "level",
            "probability",
            "negative_deviation",
            "outside_design");
    Table curves = new Table("response-surface-fragility", "limit", "intensity", "probability");
    Plot plot =
        new Plot("", words.intensity().axis(), Axis.ofProbability("Probability of exceedance"));
    int drawn = 0;
    for (Limit limit : limits) {
      Optional<Surface> fitted = result.of(limit.response());
      if (fitted.isEmpty()) {
        continue;
      }
      Surface surface = fitted.get();
      List<String> chances = new ArrayList<>();
      for (IntensityLevel level : result.method().levels()) {
        Surface.Exceedance exceedance = surface.exceedance(limit.value(), level.intensity());
        atLevels.add(
            limit.name(),
            level.name(),
            exceedance.probability(),
            exceedance.negativeDeviation(),
            exceedance.outsideDesign());
        chances.add(
            (exceedance.probability() < 1e-4
                    ? "under 0.01%"
                    : Words.percent(exceedance.probability()))
                + " at "
                + level.name());
        warnAbout(limit, level, exceedance);
      }
      chapter.finding(
          "By the response surface, the chance of exceeding "
              + words.limit(limit)
              + " is "
              + Words.list(chances)
              + ".");
      double[][] curve = curve(result, surface, limit);
      for (int i = 0; i < curve[0].length; i++) {
        curves.add(limit.name(), curve[0][i], curve[1][i]);
      }
      warnAbout(limit, surface, curve[1]);
      plot.line(
          words.limit(limit),
          words.intensity().of(curve[0]),
          Display.PERCENT.of(curve[1]),
          Pen.series(drawn++));
    }
    if (drawn > 0) {
      chapter.figure(
          Figure.of(
              "surface-fragility",
              "Fragility curves from the response surfaces, over the range of intensity that was"
                  + " fitted.",
              List.of(plot)));
    }
    chapter.save(atLevels).save(curves);
  }

  private void warnAbout(Limit limit, IntensityLevel level, Surface.Exceedance exceedance) {
    if (exceedance.negativeDeviation() > 0.01) {
      chapter.warning(
          "At "
              + level.name()
              + ", the fitted deviation of the "
              + words.response(limit.response()).label()
              + " is negative for "
              + Words.percent(exceedance.negativeDeviation())
              + " of buildings, and was taken as zero."
              + (result.method().form() == Form.NORMAL
                  ? " response_distribution: lognormal usually avoids that."
                  : ""));
    }
    if (exceedance.probability() > 1e-4
        && exceedance.outsideDesign() > exceedance.probability() / 2) {
      chapter.warning(
          "Most of the chance of exceeding "
              + limit.name()
              + " at "
              + level.name()
              + " comes from values of the variables outside the fitted range.");
    }
  }

  private void warnAbout(Limit limit, Surface surface, double[] curve) {
    if (surface.observations().stream().allMatch(seen -> seen.exceeding(limit.value()) == 0)) {
      chapter.warning(
          "No run of the design exceeds "
              + limit.name()
              + ", so its curve leaves the fitted range of the response, and rests on the assumed"
              + " tail.");
    } else if (curve[curve.length - 1] < 0.5 || curve[0] > 0.5) {
      chapter.paragraph(
          "The median of the curve for "
              + limit.name()
              + " lies "
              + (curve[0] > 0.5 ? "below" : "above")
              + " the fitted range of intensity. The curve is not extended to it.");
    }
    if (IntStream.range(1, curve.length)
        .anyMatch(i -> curve[i] < StatUtils.max(curve, 0, i) - 0.005)) {
      chapter.warning(
          "The curve for "
              + limit.name()
              + " falls somewhere as the intensity rises. That is an artefact of the quadratics.");
    }
  }
}
