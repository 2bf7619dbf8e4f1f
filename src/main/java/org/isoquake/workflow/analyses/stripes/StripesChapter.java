package org.isoquake.workflow.analyses.stripes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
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
              + (means.stream().anyMatch(mean -> mean.estimate() instanceof Estimate.Unknown)
                  ? " No mean is drawn at an intensity level where a run collapsed or gave no"
                      + " result."
                  : "");
      chapter
          .paragraph(
              "The median model%s is analysed under every record at each intensity level.",
              setup.space().size() == 0
                  ? ", which is the building as specified,"
                  : ", in which every random variable is at its median,")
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
    List<String> records = setup.suite().names();
    for (Variant variant : results.byVariant().keySet()) {
      String model = setup.label(variant);
      for (IntensityLevel level : setup.levels()) {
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
          means.add(
              chapter,
              response + ", " + model,
              level.name(),
              unit.named("mean peak"),
              results.mean(variant, level, response));
        }
      }
    }
  }

  private void conclude(Chapter chapter, String response) {
    IntensityLevel top = setup.seismicInput().shownLevel();
    Display display = words.response(response);
    List<Variant> variants = results.variants(response);
    List<String> parts = new ArrayList<>();
    for (Variant variant : variants) {
      Observations runs = results.runs(variant, top, response);
      List<String> lacking = new ArrayList<>();
      if (runs.collapsed() > 0) {
        lacking.add(Words.count(runs.collapsed(), "collapse"));
      }
      if (runs.missing() > 0) {
        lacking.add(Words.count(runs.missing(), "run") + " with no result");
      }
      String model = variants.size() > 1 ? " for the " + setup.label(variant) + " model" : "";
      Estimate mean = results.statistic(Statistic.MEAN, variant, top, response);
      parts.add(
          mean instanceof Estimate.Unknown
              ? "no value" + model + " (" + Words.list(lacking) + ")"
              : (setup.seismicInput().byRecords() && parts.isEmpty() ? "a mean of " : "")
                  + display.write(mean.value())
                  + model
                  + (lacking.isEmpty() ? "" : " (excluding " + Words.list(lacking) + ")"));
    }
    if (setup.seismicInput().byRecords()) {
      chapter.finding(
          "At %s, the median model's %s has %s.",
          words.level(top), display.label(), String.join(", compared with ", parts));
    } else {
      chapter.finding(
          "The median model's %s %s %s.",
          display.label(),
          results.mean(Variant.OWN, top, response) instanceof Estimate.Unknown ? "has" : "is",
          parts.get(0));
    }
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
                "%s of %s%s at %s%s",
                runs.exceeding(limit.value()),
                runs.known(),
                !counts.isEmpty() ? "" : runs.known() == 1 ? " record" : " records",
                words.name(level),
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
      ToDoubleFunction<IntensityLevel> x = level -> level.intensity() + offset;
      ToDoubleFunction<IntensityLevel> mean =
          level -> results.runs(model, level, response).mean().value();
      String label = Words.capitalised(setup.label(model)) + ", mean";
      for (IntensityLevel level : levels) {
        plot.points(
            "",
            Arrays.stream(results.runs(model, level, response).values()).boxed().toList(),
            value -> x.applyAsDouble(level),
            value -> value,
            pen.thin());
      }
      if (levels.size() > 1) {
        plot.line(label, levels, x, mean, pen);
      } else {
        plot.line(
            label,
            List.of(0.94, 1.06),
            end -> end * x.applyAsDouble(levels.get(0)),
            end -> mean.applyAsDouble(levels.get(0)),
            pen);
      }
    }
    setup.limits().stream()
        .filter(limit -> limit.response().equals(response))
        .forEach(limit -> plot.horizontal("Limit", limit.value(), Pen.LIMIT));
    return plot;
  }
}
