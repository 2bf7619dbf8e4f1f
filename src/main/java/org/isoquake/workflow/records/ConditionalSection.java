package org.isoquake.workflow.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.motion.Catalogue;
import org.isoquake.motion.ConditionalMatch;
import org.isoquake.motion.Suite;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** The suite of each intensity level against its conditional spectrum. */
final class ConditionalSection {
  private ConditionalSection() {}

  /** Adds nothing unless some level's records were selected for a conditional spectrum. */
  static void addTo(
      Chapter chapter, SeismicInput input, Function<IntensityLevel, String> levelNames) {
    Map<IntensityLevel, ConditionalMatch> matches = new LinkedHashMap<>();
    for (IntensityLevel level : input.levels()) {
      input
          .suite()
          .at(level.intensity())
          .provenance()
          .match()
          .ifPresent(match -> matches.put(level, match));
    }
    if (matches.isEmpty()) {
      return;
    }
    chapter.finding(
        "The records were selected to match a conditional spectrum at %s. The largest error in a"
            + " suite's median is %s, and that in its logarithmic standard deviation is %s.",
        Words.count(matches.size(), "level"),
        Words.percent(
            matches.values().stream()
                .mapToDouble(ConditionalMatch::medianError)
                .max()
                .orElseThrow()),
        Words.number(
            matches.values().stream().mapToDouble(ConditionalMatch::sigmaError).max().orElseThrow(),
            2));
    Table errors =
        chapter.show(
            "conditional-match",
            "The largest errors of each suite over the matched periods. Sigma is the standard"
                + " deviation of ln Sa.",
            "Level | Records | Smallest scale factor | Largest scale factor | Error in the median"
                + " (%) | Error in sigma");
    Table targets = chapter.file("conditional-spectrum", "level period median sigma");
    Table moments =
        chapter.file("conditional-match", "level period target_median target_sigma median sigma");
    Table records =
        chapter.file("conditional-records", "level record event magnitude distance vs30 scale");
    matches.forEach(
        (level, match) -> {
          Suite suite = input.suite().at(level.intensity());
          double[] scales =
              IntStream.range(0, suite.size())
                  .mapToDouble(r -> suite.scale(r, level.intensity()))
                  .toArray();
          errors.add(
              levelNames.apply(level),
              suite.size(),
              StatUtils.min(scales),
              StatUtils.max(scales),
              100 * match.medianError(),
              match.sigmaError());
          addRows(targets, level, match.tabulated());
          addRows(moments, level, match.target(), match.achieved());
          for (int r = 0; r < scales.length; r++) {
            Catalogue.Item about = match.about().get(r);
            records.add(
                level.name(),
                suite.recordings().get(r).name(),
                about.event(),
                List.of(about.magnitude(), about.distance(), about.vs30()),
                scales[r]);
          }
          chapter.figure(
              "conditional-spectrum-" + (input.levels().indexOf(level) + 1),
              "Level "
                  + levelNames.apply(level)
                  + ": the scaled "
                  + suite.componentName().map(name -> name + " ").orElse("")
                  + "spectra at 5% damping against the conditional spectrum, and their logarithmic"
                  + " standard deviation. The solid lines among the spectra are medians. "
                  + match.description()
                  + " "
                  + ConditionalSelection.exclusions(match.pool()),
              panels(match));
        });
  }

  private static void addRows(
      Table table, IntensityLevel level, ConditionalMatch.Moments... columns) {
    double[] periods = columns[0].periods();
    for (int p = 0; p < periods.length; p++) {
      List<Double> cells = new ArrayList<>();
      for (ConditionalMatch.Moments moments : columns) {
        cells.add(StrictMath.exp(moments.logMeans()[p]));
        cells.add(moments.sigmas()[p]);
      }
      table.add(level.name(), periods[p], cells);
    }
  }

  private static List<Plot> panels(ConditionalMatch match) {
    ConditionalMatch.Moments target = match.target();
    ConditionalMatch.Moments suite = match.achieved();
    double[] periods = target.periods();
    Axis axis =
        Axis.of("Period (s)").logarithmic().between(periods[0], periods[periods.length - 1]);
    Plot spectra = new Plot("", axis, RecordsChapter.ORDINATE.axis().logarithmic());
    match
        .logSpectra()
        .forEach(
            logs ->
                spectra.line(
                    "Records",
                    periods,
                    Arrays.stream(logs).map(StrictMath::exp).toArray(),
                    Pen.FAINT));
    spectra
        .line("Target", periods, target.at(0), Pen.BLACK)
        .line("Target ± 2 sigma", periods, target.at(2), Pen.BLACK.broken())
        .line("", periods, target.at(-2), Pen.BLACK.broken())
        .line("Suite", periods, suite.at(0), Pen.series(0));
    return List.of(
        spectra,
        new Plot("", axis, Axis.of("Standard deviation of ln Sa").fromZero())
            .line("", periods, target.sigmas(), Pen.BLACK)
            .line("", periods, suite.sigmas(), Pen.series(0)));
  }
}
