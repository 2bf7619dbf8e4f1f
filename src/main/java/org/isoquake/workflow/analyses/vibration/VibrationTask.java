package org.isoquake.workflow.analyses.vibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.input.Keys;
import org.isoquake.motion.ResponseSpectrum;
import org.isoquake.probability.Estimate;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.response.Demand;
import org.isoquake.response.Response;
import org.isoquake.structure.BearingRange;
import org.isoquake.text.Words;
import org.isoquake.vibration.PassageFormula;
import org.isoquake.vibration.RandomResponse;
import org.isoquake.vibration.Stationary;
import org.isoquake.vibration.VibrationException;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.analyses.Method;
import org.isoquake.workflow.analyses.Preconditions;
import org.isoquake.workflow.analyses.RandomVibration;
import org.isoquake.workflow.analyses.Session;
import org.isoquake.workflow.analyses.Task;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.sweep.Trend;

/** The stationary response of the median model. */
public record VibrationTask(Setup setup) implements Task {
  private static final int MOST_PANELS = 6;
  private static final ResultProvenance VIBRATION =
      ResultProvenance.medianModel("random vibration");
  private static final Trend PEAKS =
      new Trend("random-vibration", Trend.Lines.METHODS, EvidenceRank.MEDIAN_MODEL, VIBRATION);

  public static final Method METHOD =
      new Method(
          "random_vibration",
          "The stationary response of the median model",
          new Keys(),
          (options, setup) ->
              new VibrationTask(new Preconditions(options, setup).excitation().setup()));

  @Override
  public Chapter run(Session session) {
    try {
      Stationary solved = setup.stationary(Variant.OWN, setup.space().median());
      session.keep(List.of(solved));
      Chapter chapter =
          new Chapter("Random vibration")
              .paragraph(
                  "The response of the median model to the stationary excitation is computed from"
                      + " its complex modes, so the damping need not be classical.");
      if (solved.linearised()) {
        chapter.warning(
            "The random vibration results are an approximation, because the yielding springs were"
                + " replaced by equivalent linear ones. Verify them by time-history analysis.");
      }
      warnOfRanges(chapter, solved);
      saveStatistics(chapter, solved);
      describeResponses(chapter, solved);
      describePassage(chapter, solved);
      describeModes(chapter, solved);
      return chapter;
    } catch (VibrationException e) {
      throw new RandomVibration(setup, Variant.OWN).failure(e);
    }
  }

  private void warnOfRanges(Chapter chapter, Stationary solved) {
    Display length = setup.vocabulary().units().display("", Dimension.LENGTH);
    setup
        .median()
        .ranges(BearingRange.CALIBRATED)
        .forEach(
            (demand, range) -> {
              double peak = solved.of(solved.demands().indexOf(demand)).expectedPeak();
              if (peak > range) {
                chapter.alarm(
                    "The expected peak of the %s is %s, but the bearings were calibrated only up to"
                        + " %s.",
                    demand.description(), length.write(peak), length.write(range));
              }
            });
  }

  private void saveStatistics(Chapter chapter, Stationary solved) {
    Table table = chapter.summaryFile("random-vibration", "response statistic value");
    Map<String, Integer> places = new LinkedHashMap<>();
    setup
        .responses(Variant.OWN)
        .forEach(response -> places.put(response.name(), solved.governing(response)));
    List<Demand> demands = solved.demands();
    demands.stream()
        .filter(demand -> demand.peak().equals(demand))
        .forEach(demand -> places.putIfAbsent(demand.name(), demands.indexOf(demand)));
    places.forEach(
        (name, demand) -> {
          RandomResponse randomResponse = solved.of(demand);
          table.add(name, "std", randomResponse.std());
          if (Double.isFinite(randomResponse.crossingRate())) {
            table
                .add(name, "crossing_rate", randomResponse.crossingRate())
                .add(name, "expected_peak", randomResponse.expectedPeak());
            table
                .add(name, "peak_std", randomResponse.peakStd())
                .add(name, "bandwidth", randomResponse.bandwidth());
          } else {
            chapter.paragraph(
                "White noise makes the crossing rate of %s infinite, so only its standard deviation"
                    + " is given.",
                name);
          }
        });
  }

  private void describeResponses(Chapter chapter, Stationary solved) {
    Table shown =
        chapter.show(
            "random-vibration",
            "Statistics of the stationary responses.",
            "Response | Standard deviation | Crossing rate (1/s) | Expected peak | Standard"
                + " deviation of the peak");
    List<Plot> densities = new ArrayList<>();
    List<KeyedEstimate> peaks = new ArrayList<>();
    double[] hertz = ResponseSpectrum.periods(0.05, 20, 400);
    for (Response response : setup.responses(Variant.OWN)) {
      int demand = solved.governing(response);
      RandomResponse randomResponse = solved.of(demand);
      Display unit = setup.vocabulary().response(response.name());
      shown.add(
          unit.heading(),
          unit.of(randomResponse.std()),
          randomResponse.crossingRate(),
          unit.of(randomResponse.expectedPeak()),
          unit.of(randomResponse.peakStd()));
      Estimate peak = Estimate.of(randomResponse.expectedPeak());
      peaks.add(new KeyedEstimate(unit.label(), "", unit, peak));
      PEAKS.add(chapter, response.name(), "", unit.named("expected peak"), peak);
      if (randomResponse.crossingRate() * randomResponse.duration() < 5) {
        chapter.warning(
            "Fewer than five zero crossings of %s are expected within the duration, so its expected"
                + " peak is imprecise.",
            response.name());
      }
      if (densities.size() < MOST_PANELS) {
        chapter.finding(
            "Under the random excitation, the %s has an expected peak of %s. The standard deviation"
                + " of the peak is %s.",
            unit.label(),
            unit.write(randomResponse.expectedPeak()),
            unit.write(randomResponse.peakStd()));
        double[] density =
            Arrays.stream(hertz)
                .map(f -> 4 * Math.PI * solved.density(demand, 2 * Math.PI * f))
                .toArray();
        double top = StatUtils.max(density);
        Axis axis =
            Axis.of("Density (" + unit.unit() + "²/Hz)")
                .in(unit.size() * unit.size())
                .logarithmic()
                .between(1e-6 * top, 3 * top);
        densities.add(
            new Plot(Words.capitalised(unit.label()), Axis.of("Frequency (Hz)").logarithmic(), axis)
                .line("", hertz, density, Pen.series(0)));
      }
    }
    chapter
        .lead(
            EvidenceRank.MEDIAN_MODEL,
            VIBRATION,
            new HeadlineTable("expected peak responses", peaks))
        .lead(
            Topic.RESULT,
            EvidenceRank.MEDIAN_MODEL,
            VIBRATION,
            densities.get(0),
            "one-sided power spectral density.")
        .figure(
            "spectral-densities",
            "One-sided power spectral densities of the responses.",
            densities);
  }

  private void describePassage(Chapter chapter, Stationary solved) {
    Table table = chapter.summaryFile("first-passage", "limit method probability");
    Table shown =
        chapter.show(
            "first-passage",
            "The probability that the median model exceeds each limit within the duration.",
            "Limit | Poisson (%) | Vanmarcke (%) | Taflanidis-Beck (%)");
    ExceedanceSummary probabilities =
        new ExceedanceSummary(setup.vocabulary(), ResultProvenance.medianModel("first passage"));
    for (Limit limit : setup.limits()) {
      List<Double> percents = new ArrayList<>();
      for (PassageFormula formula : PassageFormula.values()) {
        double probability =
            solved.firstPassage(
                setup.response(Variant.OWN, limit.response()), limit.value(), formula);
        table.add(limit.name(), formula.label(), probability);
        probabilities.add(limit, formula.label(), Estimate.of(probability));
        percents.add(100 * probability);
      }
      shown.add(setup.vocabulary().limitLabel(limit), percents);
    }
    probabilities.lead(chapter, EvidenceRank.MEDIAN_MODEL);
  }

  private static void describeModes(Chapter chapter, Stationary solved) {
    Table table = chapter.file("complex-modes", "mode period damping_ratio");
    Table shown =
        chapter.show(
            "complex-modes", "The first complex modes.", "Mode | Period (s) | Damping ratio (%)");
    chapter.folded();
    for (Complex pole : solved.poles()) {
      int number = table.rows().size() + 1;
      table.add(number, 2 * Math.PI / pole.abs(), -pole.getReal() / pole.abs());
      if (number <= 5) {
        shown.add(number, 2 * Math.PI / pole.abs(), -100 * pole.getReal() / pole.abs());
      }
    }
  }
}
