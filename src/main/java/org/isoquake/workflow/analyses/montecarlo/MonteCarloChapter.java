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
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.analyses.surface.SurfaceFragility;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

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
        "%s%s.",
        Words.count(points, "Latin-hypercube point"),
        !setup.seismicInput().byRecords()
            ? ""
            : ", each on every record at every level. The interval “for this suite” takes the"
                + " records as given. The one “for the site” takes them as a sample too, and only"
                + " more records can narrow it. Both are 95% intervals");
    if (setup.limits().isEmpty()) {
      concludeOnMeans();
    }
    describeExceedance(points);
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
            "The distributions. Collapses count in the quantiles, as the largest values, and not in"
                + " the mean and the deviation.",
            "Response | Level | Mean | Deviation | 5% | Median | 95% | Collapsed | No result");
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
      double[] shares = Statistics.spaced(0.002, 0.998, 250);
      double[] curve = sample.quantiles(shares);
      Axis axis = curve[0] > 0 && levels.size() > 1 ? display.axis().logarithmic() : display.axis();
      plots
          .computeIfAbsent(
              sample.response(),
              response -> new Plot("", axis, Axis.ofProbability("Share of runs below")))
          .line(
              levels.size() > 1 ? words.level(sample.level()) : "",
              curve,
              shares,
              Pen.series(levels.indexOf(sample.level())));
    }
    for (Limit limit : setup.limits()) {
      Objects.requireNonNull(plots.get(limit.response()))
          .vertical("Limit", limit.value(), Pen.LIMIT);
    }
    chapter.figure(
        "monte-carlo-distributions",
        "The distribution of each response in the Monte Carlo sample.",
        List.copyOf(plots.values()));
  }

  private void concludeOnMeans() {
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
                      "By Monte Carlo, the mean %s%s is %s (95%% interval %s).",
                      display.label(),
                      words.at(sample.level()),
                      display.write(mean.forSuite().value()),
                      display.write(interval));
                }
              });
    }
    chapter.lead(
        EvidenceRank.SAMPLED,
        new HeadlineTable("Mean responses, by Monte Carlo (95% interval)", cells));
  }

  private void describeExceedance(int points) {
    Table table =
        chapter.summaryFile(
            "monte-carlo-exceedance",
            "limit level probability lower upper site_lower site_upper response_surface runs"
                + " collapsed missing probability_if_missing_fail");
    Table shown =
        chapter.show(
            "monte-carlo-exceedance",
            "The chance of exceeding each limit.",
            "Limit | Level | Chance",
            setup.seismicInput().byRecords() ? "For this suite" : "95% interval",
            "For the site | Response surface");
    ExceedanceSummary probabilities = new ExceedanceSummary(words);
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
              Double.isNaN(fitted) ? "–" : Words.percent(fitted));
          parts.add(
              (probability == 0
                      ? "under " + Words.percent(suite.upper())
                      : Words.percent(probability) + " (" + Display.PERCENT.write(suite) + ")")
                  + words.at(level));
          gap = Math.max(gap, Math.abs(fitted - probability));
        }
      }
      if (!known.isEmpty()) {
        chapter.finding(
            "By Monte Carlo, the chance of exceeding %s is %s%s.%s",
            words.limit(limit),
            Words.list(parts),
            setup.seismicInput().byRecords() ? ", for these records" : "",
            surface.isPresent()
                ? " The response surface is off by up to "
                    + Words.number(100 * gap, 2)
                    + " percentage points."
                : "");
        probabilities.drawLevels(limit);
        panels.add(plot(limit, surface, known));
      }
    }
    probabilities.claim(chapter, ClaimScope.VARIABLES_AND_RECORDS, "Monte Carlo");
    probabilities.forSweep(chapter, table.name(), EvidenceRank.SAMPLED);
    probabilities.lead(
        chapter, EvidenceRank.SAMPLED, "by Monte Carlo on " + Words.count(points, "building"));
    String beside =
        surfaces
            .map(
                result ->
                    " and by the response surface, which varies "
                        + Words.list(result.method().variables()))
            .orElse("");
    chapter.figure(
        "monte-carlo-fragility",
        "The chance of exceeding each limit, by simulation" + beside + ".",
        setup.seismicInput().byRecords() ? panels : List.of());
  }

  private Plot plot(
      Limit limit, Optional<Surface> surface, Map<IntensityLevel, SampleEstimate> known) {
    List<SampleEstimate> estimates = List.copyOf(known.values());
    double[] xs = known.keySet().stream().mapToDouble(IntensityLevel::intensity).toArray();
    double[] ys = estimates.stream().mapToDouble(estimate -> estimate.forSuite().value()).toArray();
    Plot plot =
        ExceedanceSummary.panel(limit.name(), words.intensity().axis())
            .band(
                "95% interval for the site",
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
          "95% interval for this suite",
          xs[i], suite.lower(), xs[i], suite.upper(), Pen.BLACK.thin());
    }
    return plot.line("", xs, ys, Pen.series(0).thin()).points("Monte Carlo", xs, ys, Pen.series(0));
  }

  private static List<Double> intervals(SampleEstimate estimate) {
    return Stream.of(estimate.forSuite().interval(), estimate.siteInterval())
        .flatMap(interval -> Table.cells(interval).stream())
        .toList();
  }
}
