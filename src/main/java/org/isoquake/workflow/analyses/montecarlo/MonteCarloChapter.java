package org.isoquake.workflow.analyses.montecarlo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.montecarlo.Simulated;
import org.isoquake.analysis.surface.Surface;
import org.isoquake.analysis.surface.SurfaceResult;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.ClaimScope;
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
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.analyses.NumericalNoise;
import org.isoquake.workflow.analyses.RecordVariability;
import org.isoquake.workflow.analyses.surface.SurfaceFragility;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/**
 * The distributions of a Monte Carlo sample, and its probabilities of exceeding the limits.
 *
 * @param surfaces their fragility curves are drawn beside the simulation's
 */
record MonteCarloChapter(
    Setup setup,
    Vocabulary words,
    List<Alternatives<Simulated>> samples,
    Optional<SurfaceResult> surfaces,
    Chapter chapter) {
  private static final double[] QUANTILES = {0.05, 0.16, 0.5, 0.84, 0.95};
  private static final List<Double> NO_INTERVALS = Collections.nCopies(4, Double.NaN);

  Chapter write(int points) {
    chapter.paragraph(
        "The sample has %s, drawn by Latin hypercube sampling.%s%s",
        Words.count(points, "building"),
        setup.seismicInput().byRecords()
            ? " Each is analysed under every record "
                + (setup.suite().common() ? "at" : "of")
                + " every intensity level. The 95% confidence"
                + " interval “for these records” treats the records as fixed."
            : "",
        setup.seismicInput().byRecords() && setup.suite().fewest() > 1
            ? " The interval “for the site” also includes the uncertainty from the choice of"
                + " records. Only more records reduce that part. A Monte Carlo result in the"
                + " summary has this interval."
            : "");
    ResultProvenance provenance = ResultProvenance.sampled("Monte Carlo", points);
    if (setup.limits().isEmpty()) {
      concludeOnMeans(provenance);
    }
    offerMeans(provenance);
    describeExceedance(provenance);
    compareVariability(provenance);
    describeDistributions();
    return chapter;
  }

  private void describeDistributions() {
    Table table =
        chapter.summaryFile(
            "monte-carlo",
            "level response statistic value lower upper site_lower site_upper runs collapsed"
                + " missing");
    Table shown =
        chapter.show(
            "monte-carlo",
            "Statistics of the responses. Any collapse counts as the largest value in the"
                + " quantiles, and is excluded from the mean and the standard deviation.",
            "Response | Intensity level | Mean | Standard deviation | 5% quantile | Median | 95%"
                + " quantile | Collapsed | No result");
    chapter.folded();
    Map<String, Plot> plots = new LinkedHashMap<>();
    List<IntensityLevel> levels = setup.levels();
    for (Alternatives<Simulated> alternatives : samples) {
      Simulated sample = alternatives.best();
      Observations runs = sample.runs();
      Display display = words.response(sample.response());

      List<Object> key = List.of(sample.level().name(), sample.response());
      List<Integer> counts =
          List.of(runs.known() - runs.collapsed(), runs.collapsed(), runs.missing());
      double mean = sample.statistic(Statistic.MEAN);
      double std = sample.statistic(Statistic.STD);
      table
          .add(key, "mean", mean, intervals(SampleEstimate.mean(alternatives)), counts)
          .add(key, "std", std, NO_INTERVALS, counts);
      double[] quantiles = sample.quantiles(QUANTILES);
      for (int q = 0; q < QUANTILES.length; q++) {
        table.add(key, "p" + Math.round(100 * QUANTILES[q]), quantiles[q], NO_INTERVALS, counts);
      }
      shown.add(
          display.heading(),
          sample.level().name(),
          DoubleStream.of(mean, std, quantiles[0], quantiles[2], quantiles[4])
              .map(display::of)
              .boxed()
              .toList(),
          counts.subList(1, 3));
      double[] fractions = Statistics.spaced(0.002, 0.998, 250);
      double[] curve = sample.quantiles(fractions);
      Axis axis = curve[0] > 0 && levels.size() > 1 ? display.axis().logarithmic() : display.axis();
      plots
          .computeIfAbsent(
              sample.response(),
              response ->
                  new Plot("", axis, Axis.ofProbability("Cumulative probability"))
                      .ifEmpty("Too many runs collapsed or gave no result."))
          .line(
              levels.size() > 1 ? words.level(sample.level()) : "",
              curve,
              fractions,
              Pen.series(levels.indexOf(sample.level())));
    }
    for (Limit limit : setup.limits()) {
      Objects.requireNonNull(plots.get(limit.response()))
          .vertical("Limit", limit.value(), Pen.LIMIT);
    }
    chapter.figure(
        "monte-carlo-distributions",
        "Cumulative distribution of each response in the Monte Carlo sample.",
        List.copyOf(plots.values()));
  }

  /**
   * Compares the two sources of variability, for the first response that has a limit or else for
   * the first one.
   */
  private void compareVariability(ResultProvenance provenance) {
    samples.stream()
        .map(Alternatives::best)
        .filter(
            sample ->
                sample.level().equals(setup.seismicInput().shownLevel())
                    && sample.recordRatio().isPresent())
        .filter(
            sample ->
                NumericalNoise.isExceeded(
                    setup,
                    sample.response(),
                    sample.statistic(Statistic.MEAN),
                    sample.statistic(Statistic.STD)
                        / Math.max(1, sample.recordRatio().orElseThrow())))
        .min(
            Comparator.comparing(
                sample ->
                    setup.limits().stream()
                        .noneMatch(limit -> limit.response().equals(sample.response()))))
        .ifPresent(
            sample -> {
              double ratio = sample.recordRatio().orElseThrow();
              String comparison =
                  "For the "
                      + words.response(sample.response()).label()
                      + words.at(sample.level())
                      + ", the standard deviation between records is "
                      + RecordVariability.times(ratio)
                      + " that between buildings."
                      + (sample.runs().collapsed() + sample.runs().missing() > 0
                          ? " This comparison excludes the runs that collapsed or gave no result."
                          : "");
              chapter.finding("%s", comparison);
              if (ratio > 1 && sample.runs().collapsed() == 0) {
                // The lowest rank, because an analysis that also names the leading variable says
                // more.
                chapter.lead(
                    Topic.INFLUENCE,
                    EvidenceRank.MEDIAN_MODEL,
                    provenance,
                    "record-to-record variability. %s",
                    comparison);
              }
            });
  }

  private void concludeOnMeans(ResultProvenance provenance) {
    List<KeyedEstimate> cells = new ArrayList<>();
    for (Alternatives<Simulated> alternatives : samples) {
      Simulated sample = alternatives.best();
      Display display = words.response(sample.response());
      SampleEstimate mean = SampleEstimate.mean(alternatives);
      mean.forSuite()
          .interval()
          .ifPresent(
              interval -> {
                if (sample.runs().mean() instanceof Estimate.Value) {
                  cells.add(
                      new KeyedEstimate(
                          display.label(), words.column(sample.level()), display, mean.forSite()));
                }
                if (sample.level().equals(setup.levels().get(setup.levels().size() - 1))
                    && chapter.findings().size() < 4) {
                  chapter.finding(
                      "By Monte Carlo simulation, the mean %s%s is %s (95%% confidence interval"
                          + " %s%s).%s",
                      display.label(),
                      words.at(sample.level()),
                      display.write(mean.forSuite().value()),
                      display.write(interval),
                      setup.seismicInput().byRecords() ? " for these records" : "",
                      sample.runs().mean() instanceof Estimate.Value
                          ? ""
                          : " This mean excludes the runs that collapsed or gave no result.");
                }
              });
    }
    chapter.lead(
        EvidenceRank.SAMPLED,
        provenance,
        new HeadlineTable("mean responses (95% confidence interval)", cells));
  }

  private void describeExceedance(ResultProvenance provenance) {
    Table table =
        chapter.summaryFile(
            "monte-carlo-exceedance",
            "limit level probability lower upper site_lower site_upper response_surface runs"
                + " collapsed missing probability_if_missing_fail");
    boolean compared =
        setup.limits().stream()
            .anyMatch(limit -> surfaces.flatMap(result -> result.of(limit.response())).isPresent());
    Table shown =
        chapter.show(
            "monte-carlo-exceedance",
            "The probability of exceeding each limit, by Monte Carlo simulation.",
            "Limit | Intensity level | Probability",
            setup.seismicInput().byRecords()
                ? "95% confidence interval for these records"
                : "95% confidence interval",
            "95% confidence interval for the site" + (compared ? " | Response surface" : ""));
    ExceedanceSummary probabilities = new ExceedanceSummary(words, provenance);
    boolean unanimous = false;
    List<Plot> panels = new ArrayList<>();
    for (Limit limit : setup.limits()) {
      Optional<Surface> surface = surfaces.flatMap(result -> result.of(limit.response()));
      Map<IntensityLevel, SampleEstimate> known = new LinkedHashMap<>();
      List<String> parts = new ArrayList<>();
      double gap = 0;
      for (Alternatives<Simulated> alternatives :
          samples.stream()
              .filter(sample -> sample.best().response().equals(limit.response()))
              .sorted(Comparator.comparingDouble(sample -> sample.best().level().intensity()))
              .toList()) {
        IntensityLevel level = alternatives.best().level();
        Observations runs = alternatives.best().runs();
        SampleEstimate estimate = SampleEstimate.exceedance(alternatives, limit.value());
        double probability = estimate.forSuite().value();
        double fitted =
            surface
                .map(
                    ofResponse ->
                        ofResponse.exceedance(limit.value(), level.intensity()).probability())
                .orElse(Double.NaN);
        List<Integer> counts = List.of(runs.known(), runs.collapsed(), runs.missing());
        double worst = runs.missingAsFailed().fractionExceeding(limit.value());
        probabilities.add(limit, level, estimate.forSite(), worst);
        table.add(
            limit.name(), level.name(), probability, intervals(estimate), fitted, counts, worst);
        if (estimate.forSuite().interval().isPresent()) {
          known.put(level, estimate);
          Interval suite = estimate.forSuite().interval().get();
          String site = estimate.siteInterval().map(Display.PERCENT::write).orElse("–");
          shown.add(
              limit.name(),
              level.name(),
              Words.percent(probability),
              Display.PERCENT.write(suite),
              site,
              compared ? List.of(Double.isNaN(fitted) ? "–" : Words.percent(fitted)) : List.of());
          unanimous |= probability == 0 || probability == 1;
          parts.add(
              Words.percent(probability)
                  + " ("
                  + Display.PERCENT.write(suite)
                  + ")"
                  + words.at(level));
          gap = Math.max(gap, Math.abs(fitted - probability));
        }
      }
      if (!known.isEmpty()) {
        chapter.finding(
            "By Monte Carlo simulation, the probability of exceeding the limit %s is %s%s.%s",
            words.limit(limit),
            Words.list(parts),
            setup.seismicInput().byRecords() ? ", for these records" : "",
            surface.isPresent()
                ? " The response surface differs from this by up to "
                    + Words.number(100 * gap, 2)
                    + " percentage points."
                : "");
        probabilities.drawLevels(limit);
        panels.add(plot(limit, surface, known));
      }
    }
    if (unanimous && setup.seismicInput().byRecords() && setup.suite().fewest() > 1) {
      chapter.paragraph(
          "If no run exceeds a limit, or if every run does, the runs do not show how much the"
              + " buildings differ. The confidence interval then counts all runs of one building as"
              + " a single observation. It can therefore be wider than the interval of a"
              + " probability between 0%% and 100%%.");
    }
    probabilities.claim(chapter, ClaimScope.VARIABLES_AND_RECORDS);
    probabilities.forSweep(chapter, table.name(), EvidenceRank.SAMPLED);
    probabilities.lead(chapter, EvidenceRank.SAMPLED);
    String beside =
        surfaces
            .filter(result -> compared)
            .map(
                result ->
                    " and by the response surface"
                        + (result.method().variables().size() < setup.space().size()
                            ? ", which does not include all the random variables"
                            : ""))
            .orElse("");
    chapter.figure(
        "monte-carlo-fragility",
        "The probability of exceeding each limit, by Monte Carlo simulation" + beside + ".",
        setup.seismicInput().byRecords() ? panels : List.of());
  }

  private Plot plot(
      Limit limit, Optional<Surface> surface, Map<IntensityLevel, SampleEstimate> known) {
    List<SampleEstimate> estimates = List.copyOf(known.values());
    double[] xs = known.keySet().stream().mapToDouble(IntensityLevel::intensity).toArray();
    double[] ys = estimates.stream().mapToDouble(estimate -> estimate.forSuite().value()).toArray();
    Plot plot =
        ExceedanceSummary.panel(words.labels().of(limit.name()), words.intensity().axis())
            .band(
                "95% confidence interval, site",
                xs, i -> estimates.get(i).forSite().interval(), Pen.series(0));
    surface.ifPresent(
        fitted ->
            plot.line(
                "Response surface",
                SurfaceFragility.intensities(surfaces.orElseThrow()),
                SurfaceFragility.curve(surfaces.orElseThrow(), fitted, limit),
                Pen.series(1)));
    for (int i = 0; i < xs.length; i++) {
      Interval suite = estimates.get(i).forSuite().interval().orElseThrow();
      plot.segment(
          "95% confidence interval, these records",
          xs[i], suite.lower(), xs[i], suite.upper(), Pen.BLACK.thin());
    }
    return plot.line("", xs, ys, Pen.series(0).thin()).points("Monte Carlo", xs, ys, Pen.series(0));
  }

  private static List<Double> intervals(SampleEstimate estimate) {
    return Stream.of(estimate.forSuite().interval(), estimate.siteInterval())
        .flatMap(interval -> Table.cells(interval).stream())
        .toList();
  }

  /**
   * Hands the means to the comparison of isolation systems. There is none where a run collapsed.
   */
  private void offerMeans(ResultProvenance provenance) {
    Trend means =
        new Trend("monte-carlo", Trend.Lines.INTENSITY_LEVELS, EvidenceRank.SAMPLED, provenance);
    for (Alternatives<Simulated> alternatives : samples) {
      Simulated sample = alternatives.best();
      Estimate mean = sample.runs().mean();
      means.addToComparison(
          chapter,
          sample.response(),
          sample.level().name(),
          words.response(sample.response()).named("mean response"),
          mean instanceof Estimate.Value ? SampleEstimate.mean(alternatives).forSite() : mean);
    }
  }
}
