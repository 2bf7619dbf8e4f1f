package org.isoquake.workflow.analyses.stripes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.ClaimScope;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.analyses.IntervalColumns;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/** The median model's responses. */
record StripesChapter(Setup setup, Vocabulary words, StripeResults results) {

  private static final ResultProvenance STRIPES = ResultProvenance.medianModel("stripe analysis");
  private static final ResultProvenance SCRIPT = ResultProvenance.medianModel("script");

  Chapter write() {
    boolean byRecords = setup.seismicInput().byRecords();
    Chapter chapter = new Chapter(byRecords ? "Stripes" : "The median model");

    List<String> responses = setup.responseNames(Variant.OWN);
    responses.stream().limit(4).forEach(response -> conclude(chapter, response));
    List<KeyedEstimate> means = new ArrayList<>();
    for (String response : responses) {
      Display display = words.response(response);
      for (IntensityLevel level : rising()) {
        means.add(
            new KeyedEstimate(
                display.label(),
                words.column(level),
                display,
                results.mean(Variant.OWN, level, response)));
      }
    }
    chapter.lead(
        EvidenceRank.MEDIAN_MODEL,
        provenance(),
        new HeadlineTable(byRecords ? "mean peak responses over the records" : "outputs", means));
    if (byRecords) {
      List<Plot> panels = responses.stream().map(this::plot).toList();
      String key =
          "Each dot is one record."
              + (setup.levels().stream().anyMatch(words::asGiven)
                  ? " For the records as given, each dot is at the "
                      + words.intensity().label()
                      + " of its own record."
                  : "")
              + (means.stream().anyMatch(mean -> mean.estimate() instanceof Estimate.Unknown)
                  ? " No mean is drawn at an intensity level where a run collapsed or gave no"
                      + " result."
                  : "");
      chapter
          .paragraph(
              "The median model%s is analysed under every record %s each intensity level.",
              setup.space().size() == 0
                  ? ", which is the building as specified,"
                  : ", in which every random variable is at its median,",
              setup.suite().common() ? "at" : "of")
          .figure("stripes", "Peak responses of the median model. " + key, panels)
          .lead(
              Topic.RESULT,
              EvidenceRank.MEDIAN_MODEL,
              STRIPES,
              panels.get(0),
              "peak response. " + key);
    }
    tabulate(chapter);
    if (byRecords) {
      count(chapter);
    }
    return chapter;
  }

  private List<IntensityLevel> rising() {
    return setup.levels().stream()
        .sorted(Comparator.comparingDouble(IntensityLevel::intensity))
        .toList();
  }

  private ResultProvenance provenance() {
    return setup.seismicInput().byRecords() ? STRIPES : SCRIPT;
  }

  private void tabulate(Chapter chapter) {
    Trend means =
        new Trend("stripes", Trend.Lines.INTENSITY_LEVELS, EvidenceRank.MEDIAN_MODEL, provenance());
    IntervalColumns interval = results.intervalColumns();
    Table stripes = chapter.summaryFile("stripes", "model level record response value status");
    Table statistics =
        chapter.file(
            "stripe-statistics",
            "model level response mean std runs collapsed missing",
            interval.names("mean_"),
            interval.names("std_"));
    Table shown =
        chapter.show(
            "stripe-statistics",
            "Statistics of the median model. The mean and the standard deviation exclude any runs"
                + " that collapsed or gave no result.",
            "Response | Model | Intensity level | Mean | Standard deviation | Completed runs |"
                + " Collapsed | No result");
    chapter.folded();

    for (Variant variant : results.byVariant().keySet()) {
      String model = setup.label(variant);
      for (IntensityLevel level : setup.levels()) {
        List<String> records = setup.seismicInput().suite(level).names();
        for (String response : setup.responseNames(variant)) {
          Observations runs = results.runs(variant, level, response);
          for (int r = 0; r < records.size(); r++) {
            double value = runs.all()[r];
            String status =
                Double.isNaN(value)
                    ? "no result"
                    : Double.isInfinite(value) ? "collapsed" : "completed";
            stripes.add(model, level.name(), records.get(r), response, value, status);
          }
          Estimate mean = results.statistic(Statistic.MEAN, variant, level, response);
          Estimate std = results.statistic(Statistic.STD, variant, level, response);
          List<Integer> counts = List.of(runs.values().length, runs.collapsed(), runs.missing());
          Display unit = words.response(response);
          statistics.add(
              model,
              level.name(),
              response,
              mean.value(),
              std.value(),
              counts,
              interval.cells(mean),
              interval.cells(std));
          shown.add(
              unit.heading(),
              model,
              level.name(),
              unit.of(mean.value()),
              unit.of(std.value()),
              counts);
          if (variant.equals(Variant.OWN) || setup.bounds().contains(variant)) {
            means.addToComparison(
                chapter,
                title(response) + (variant.equals(Variant.OWN) ? "" : ", " + model),
                level.name(),
                unit.named("mean peak"),
                results.mean(variant, level, response));
          }
          means.addToSweep(
              chapter,
              title(response) + ", " + model,
              "the " + title(response) + " of the " + model + " model",
              level.name(),
              unit.named("mean peak"),
              results.mean(variant, level, response));
        }
      }
    }
  }

  /** Gives no mean of the runs that remain after a collapse, since that would be too low. */
  private void conclude(Chapter chapter, String response) {
    IntensityLevel top = setup.seismicInput().shownLevel();
    Display display = words.response(response);
    List<Variant> variants = results.variants(response);
    List<String> means = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (Variant variant : variants) {
      String model = variants.size() > 1 ? " " + describe(variant) : "";
      Estimate mean = results.mean(variant, top, response);
      if (mean instanceof Estimate.Unknown) {
        reasons.add(incomplete(results.runs(variant, top, response)) + model);
      } else {
        means.add(display.write(mean.value()) + model);
      }
    }
    String because = ", because " + Words.list(reasons) + ".";
    if (!setup.seismicInput().byRecords()) {
      chapter.finding(
          "The median model's %s %s",
          display.label(),
          means.isEmpty() ? "has no value" + because : "is " + Words.list(means) + ".");
      return;
    }
    chapter.finding(
        "%s, the mean of the %s%s is %s",
        Words.capitalised(words.where(top)),
        setup.space().size() == 0 ? "" : "median model's ",
        display.label(),
        means.isEmpty()
            ? "not given" + because
            : Words.list(means)
                + "."
                + (reasons.isEmpty() ? "" : " No other mean is given" + because));
  }

  /** A response's label, or its name if another has the same label, so that panels stay apart. */
  private String title(String response) {
    String label = words.response(response).label();
    return setup.responseNames(Variant.OWN).stream()
            .anyMatch(
                other -> !other.equals(response) && words.response(other).label().equals(label))
        ? response
        : label;
  }

  private String describe(Variant variant) {
    if (setup.bounds().contains(variant)) {
      return "with " + setup.label(variant).replace(' ', '-') + " properties";
    }
    return variant.equals(Variant.OWN) && !setup.bounds().isEmpty()
        ? "with nominal properties"
        : "for the " + setup.label(variant) + " model";
  }

  /** "2 of 7 runs collapsed". */
  private static String incomplete(Observations runs) {
    int all = runs.all().length;
    if (runs.collapsed() > 0 && runs.missing() > 0) {
      return runs.collapsed()
          + " of "
          + all
          + " runs collapsed and "
          + runs.missing()
          + " gave no result";
    }
    return (all == 1 ? "the run" : (runs.collapsed() + runs.missing()) + " of " + all + " runs")
        + (runs.collapsed() > 0 ? " collapsed" : " gave no result");
  }

  private void count(Chapter chapter) {
    IntervalColumns interval = results.intervalColumns();
    Table table =
        chapter.summaryFile(
            "stripe-exceedance",
            "limit level probability exceeding runs collapsed missing",
            interval.names());
    ExceedanceSummary probabilities = new ExceedanceSummary(words, STRIPES);
    for (Limit limit : setup.limits()) {
      List<String> counts = new ArrayList<>();
      for (IntensityLevel level : setup.levels()) {
        Observations runs = results.runs(Variant.OWN, level, limit.response());
        Estimate probability = results.exceedance(limit, level);
        probabilities.add(
            limit, level, probability, runs.missingAsFailed().fractionExceeding(limit.value()));
        table.add(
            limit.name(),
            level.name(),
            probability.value(),
            List.of(runs.exceeding(limit.value()), runs.known(), runs.collapsed(), runs.missing()),
            interval.cells(probability));
        counts.add(
            String.format(
                "%s of %s%s%s%s",
                runs.exceeding(limit.value()),
                runs.known(),
                !counts.isEmpty() ? "" : runs.known() == 1 ? " record" : " records",
                words.asGiven(level) ? " as given" : words.at(level),
                runs.missing() > 0 ? " (" + runs.missing() + " more gave no result)" : ""));
      }
      probabilities.drawLevels(limit);
      if (setup.limits().indexOf(limit) < 4) {
        chapter.finding(
            "The median model exceeds the limit %s under %s.",
            words.limit(limit), Words.list(counts));
      }
    }
    probabilities.claim(chapter, ClaimScope.RECORDS);
    probabilities.forSweep(chapter, table.name(), EvidenceRank.MEDIAN_MODEL);
    probabilities.lead(chapter, EvidenceRank.MEDIAN_MODEL);
  }

  private Plot plot(String response) {
    Plot plot =
        new Plot(
                "", words.intensity().axis().fromZero(), words.response(response).axis().fromZero())
            .ifEmpty("Every run collapsed or gave no result.");
    List<IntensityLevel> levels = rising();
    List<Variant> models = results.variants(response);
    for (Variant model : models) {
      Pen pen = Pen.series(models.indexOf(model));
      double offset =
          (models.indexOf(model) - (models.size() - 1) / 2.0)
              * 0.02
              * levels.get(levels.size() - 1).intensity();
      ToDoubleFunction<IntensityLevel> x =
          level -> level.intensity() + (words.asGiven(level) ? 0 : offset);
      ToDoubleFunction<IntensityLevel> mean =
          level -> results.runs(model, level, response).mean().value();
      String label = Words.capitalised(setup.label(model)) + ", mean";
      for (IntensityLevel level : levels) {
        double[] peaks = results.runs(model, level, response).all();
        plot.points(
            "",
            IntStream.range(0, peaks.length)
                .filter(r -> Double.isFinite(peaks[r]))
                .boxed()
                .toList(),
            r ->
                words.asGiven(level)
                    ? setup.suite().intensity(r, level.intensity())
                    : x.applyAsDouble(level),
            r -> peaks[r],
            pen.thin());
      }
      if (levels.size() > 1) {
        plot.line(label, levels, x, mean, pen);
      } else {
        IntensityLevel only = levels.get(0);
        DoubleSummaryStatistics span =
            IntStream.range(0, setup.seismicInput().suite(only).size())
                .mapToDouble(
                    r ->
                        words.asGiven(only)
                            ? setup.suite().intensity(r, only.intensity())
                            : x.applyAsDouble(only))
                .summaryStatistics();
        plot.line(
            label,
            List.of(0.94 * span.getMin(), 1.06 * span.getMax()),
            end -> end,
            end -> mean.applyAsDouble(only),
            pen);
      }
    }
    setup.limits().stream()
        .filter(limit -> limit.response().equals(response))
        .forEach(limit -> plot.horizontal("Limit", limit.value(), Pen.LIMIT));
    return plot;
  }
}
