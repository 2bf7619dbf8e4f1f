package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.structure.Response;
import org.isoquake.text.Words;
import org.isoquake.vibration.PassageFormula;
import org.isoquake.vibration.RandomResponse;
import org.isoquake.vibration.Stationary;

/** The stationary response of the median model. */
public record VibrationChapter(
    Stationary solved, List<Response> responses, List<Limit> limits, Vocabulary words) {
  /** The chapter. */
  public Chapter of() {
    Chapter chapter =
        new Chapter("Random vibration")
            .paragraph(
                "The median model under the stationary excitation, from its complex modes. The"
                    + " damping need not be classical.");
    if (solved.linearised()) {
      chapter.warning(
          "Random vibration is an approximation here: the springs that yield were replaced by"
              + " equivalent linear ones. Check it with time histories.");
    }
    Table table = new Table("random-vibration", "response", "statistic", "value");
    Table shown =
        new Table(
            "The stationary responses.",
            "Response",
            "Deviation",
            "Crossings a second",
            "Expected peak",
            "Its scatter");
    Map<String, Integer> gauges = new LinkedHashMap<>();
    responses.forEach(response -> gauges.put(response.name(), solved.governing(response)));
    IntStream.range(0, solved.gauges().size())
        .filter(g -> solved.gauges().get(g).peak().equals(solved.gauges().get(g)))
        .forEach(g -> gauges.putIfAbsent(solved.gauges().get(g).name(), g));
    gauges.forEach(
        (name, gauge) -> {
          RandomResponse own = solved.of(gauge);
          table.add(name, "std", own.std());
          if (Double.isFinite(own.crossingRate())) {
            table
                .add(name, "crossing_rate", own.crossingRate())
                .add(name, "expected_peak", own.expectedPeak())
                .add(name, "peak_std", own.peakStd())
                .add(name, "bandwidth", own.bandwidth());
          } else {
            chapter.paragraph(
                "White noise makes the crossing rate of "
                    + name
                    + " infinite, so only its deviation is given.");
          }
        });
    List<Plot> densities = new ArrayList<>();
    double[] hertz = ResponseSpectrum.periods(0.05, 20, 400);
    for (Response response : responses) {
      int gauge = solved.governing(response);
      RandomResponse own = solved.of(gauge);
      Display display = words.response(response.name());
      shown.add(
          display.heading(),
          display.of(own.std()),
          own.crossingRate(),
          display.of(own.expectedPeak()),
          display.of(own.peakStd()));
      if (own.crossingRate() * own.duration() < 5) {
        chapter.warning(
            "The duration holds under five crossings of "
                + response.name()
                + ", so its expected peak is rough.");
      }
      if (densities.size() < 6) {
        chapter.finding(
            "Under the random shaking, the "
                + display.label()
                + " has an expected peak of "
                + display.write(own.expectedPeak())
                + ", with a scatter of "
                + display.write(own.peakStd())
                + ".");
        double[] density =
            Arrays.stream(hertz)
                .map(
                    f ->
                        4
                            * Math.PI
                            * solved.density(gauge, 2 * Math.PI * f)
                            / (display.size() * display.size()))
                .toArray();
        densities.add(
            new Plot(
                    Words.capitalised(display.label()),
                    Axis.of("Frequency (Hz)").logarithmic(),
                    Axis.of("Density (" + display.unit() + "²/Hz)")
                        .logarithmic()
                        .between(1e-6 * StatUtils.max(density), 3 * StatUtils.max(density)))
                .line("", hertz, density, Pen.series(0)));
      }
    }
    return withModesAndPassage(
        chapter
            .show(shown)
            .figure(
                Figure.of(
                    "spectral-densities",
                    "One-sided spectral densities of the responses.",
                    densities))
            .save(table));
  }

  private Chapter withModesAndPassage(Chapter chapter) {
    Table modes = new Table("complex-modes", "mode", "period", "damping_ratio");
    Table shownModes = new Table("The first complex modes.", "Mode", "Period (s)", "Damping (%)");
    for (Complex pole : solved.poles()) {
      modes.add(modes.rows().size() + 1, 2 * Math.PI / pole.abs(), -pole.getReal() / pole.abs());
      if (modes.rows().size() <= 5) {
        shownModes.add(
            modes.rows().size(), 2 * Math.PI / pole.abs(), -100 * pole.getReal() / pole.abs());
      }
    }
    Table passage = new Table("first-passage", "limit", "method", "probability");
    Table shown =
        new Table(
            "The chance that the median model exceeds each limit within the duration.",
            "Limit",
            "Poisson (%)",
            "Vanmarcke (%)",
            "Taflanidis-Beck (%)");
    for (Limit limit : limits) {
      Response response =
          responses.stream()
              .filter(each -> each.name().equals(limit.response()))
              .findFirst()
              .orElseThrow();
      List<Double> percents = new ArrayList<>();
      for (PassageFormula formula : PassageFormula.values()) {
        double chance = solved.firstPassage(response, limit.value(), formula);
        passage.add(limit.name(), formula.label(), chance);
        percents.add(100 * chance);
      }
      shown.add(words.limit(limit), percents);
    }
    return chapter.show(shownModes).show(shown).save(modes).save(passage);
  }
}
