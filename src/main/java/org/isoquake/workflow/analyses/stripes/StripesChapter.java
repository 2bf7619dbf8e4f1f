package org.isoquake.workflow.analyses.stripes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.Observations;
import org.isoquake.analysis.Statistic;
import org.isoquake.probability.Interval;
import org.isoquake.probability.Statistics;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Estimate;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.Alternatives;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * The median model's responses.
 *
 * @param byModel for each model, the study's own first, what was observed at each level
 */
record StripesChapter(
    Setup setup,
    Vocabulary words,
    Map<String, List<Map<String, Observations>>> byModel,
    Alternatives<List<Map<String, Observations>>> others) {
  Chapter write() {
    boolean shaken = setup.seismicInput().byRecords();
    Chapter chapter = new Chapter(shaken ? "Stripes" : "The median model");
    String ownLabel = setup.label(Variant.OWN);
    List<String> responses = setup.responseNames(Variant.OWN);
    responses.stream().limit(4).forEach(response -> conclude(chapter, response));
    List<Estimate> means = new ArrayList<>();
    for (String response : responses) {
      Display display = words.response(response);
      for (IntensityLevel level : rising()) {
        Observations seen = seen(ownLabel, level, response);
        double mean = Statistics.mean(seen.all());
        String lack =
            seen.collapsed() > 0
                ? seen.collapsed() + " of " + seen.known() + " collapsed"
                : seen.missing() + " without a result";
        means.add(
            new Estimate(
                display.label(),
                words.column(level),
                display,
                mean,
                Optional.of(
                        others(level, response)
                            .widen(
                                mean,
                                new Interval(mean, mean),
                                other -> Statistics.mean(other.all())))
                    .filter(range -> range.width() > 0),
                lack));
      }
    }
    chapter.lead(
        EvidenceRank.MEDIAN_MODEL,
        new HeadlineTable(
            shaken
                ? "The median model's peaks, as means over the records"
                : "The median model's outputs",
            means));
    if (shaken) {
      List<Plot> panels = responses.stream().map(this::plot).toList();
      String caption =
          "Peak responses of the median model. Each dot is one record; a level with a collapse has"
              + " no mean.";
      chapter
          .paragraph("The median model is run on every record at each level.")
          .figure("stripes", caption, panels)
          .lead(Topic.RESULT, EvidenceRank.MEDIAN_MODEL, panels.get(0), caption);
      count(chapter, ownLabel);
    }
    tabulate(chapter);
    return chapter;
  }

  private Observations seen(String model, IntensityLevel level, String response) {
    return Observations.of(
        byModel.getOrDefault(model, List.of()).get(setup.levels().indexOf(level)), response);
  }

  private Alternatives<Observations> others(IntensityLevel level, String response) {
    return others.map(all -> Observations.of(all.get(setup.levels().indexOf(level)), response));
  }

  private List<String> models(String response) {
    return byModel.entrySet().stream()
        .filter(model -> model.getValue().get(0).containsKey(response))
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<IntensityLevel> rising() {
    return setup.levels().stream()
        .sorted(Comparator.comparingDouble(IntensityLevel::intensity))
        .toList();
  }

  private void tabulate(Chapter chapter) {
    Table stripes = chapter.file("stripes", "model level record response value status");
    Table statistics =
        chapter.file("stripe-statistics", "model level response mean std runs collapsed missing");
    Table shown =
        chapter.show(
            "stripe-statistics",
            "The median model over the records. Runs that collapsed or gave no result are not in"
                + " the mean and the deviation.",
            "Response | Model | Level | Mean | Deviation | Runs | Collapsed | No result");
    chapter.folded();
    List<String> records = setup.suite().names();
    for (Map.Entry<String, List<Map<String, Observations>>> entry : byModel.entrySet()) {
      String model = entry.getKey();
      for (int l = 0; l < setup.levels().size(); l++) {
        String level = setup.levels().get(l).name();
        entry
            .getValue()
            .get(l)
            .forEach(
                (response, seen) -> {
                  for (int r = 0; r < records.size(); r++) {
                    double value = seen.all()[r];
                    String status =
                        Double.isNaN(value)
                            ? "no result"
                            : Double.isInfinite(value) ? "collapsed" : "completed";
                    stripes.add(model, level, records.get(r), response, value, status);
                  }
                  double mean = Statistic.MEAN.of(seen.values());
                  double std = Statistic.STD.of(seen.values());
                  List<Integer> counts =
                      List.of(seen.values().length, seen.collapsed(), seen.missing());
                  Display unit = words.response(response);
                  statistics.add(model, level, response, mean, std, counts);
                  shown.add(unit.heading(), model, level, unit.of(mean), unit.of(std), counts);
                });
      }
    }
  }

  private void conclude(Chapter chapter, String response) {
    IntensityLevel top = setup.seismicInput().shownLevel();
    Display display = words.response(response);
    List<String> parts = new ArrayList<>();
    for (String model : models(response)) {
      Observations seen = seen(model, top, response);
      List<String> lacking =
          Stream.of(
                  Words.count(seen.collapsed(), "collapse"),
                  Words.count(seen.missing(), "run") + " with no result")
              .filter(text -> !text.startsWith("0"))
              .toList();
      String which = models(response).size() > 1 ? " " + model : "";
      parts.add(
          seen.values().length == 0
              ? "no value" + which + " (" + Words.list(lacking) + ")"
              : (setup.seismicInput().byRecords() && parts.isEmpty() ? "a mean of " : "")
                  + display.write(Statistics.mean(seen.values()))
                  + which
                  + (lacking.isEmpty() ? "" : " (without " + Words.list(lacking) + ")"));
    }
    if (setup.seismicInput().byRecords()) {
      chapter.finding(
          "At %s, the median model's %s has %s.",
          words.level(top), display.label(), String.join(", against ", parts));
    } else {
      chapter.finding(
          "The median model's %s %s %s.",
          display.label(), parts.get(0).startsWith("no") ? "has" : "is", parts.get(0));
    }
  }

  private void count(Chapter chapter, String model) {
    Table table =
        chapter.file(
            "stripe-exceedance", "limit level probability exceeding runs collapsed missing");
    ExceedanceSummary probabilities = new ExceedanceSummary(words);
    for (Limit limit : setup.limits()) {
      Function<IntensityLevel, Observations> runs = level -> seen(model, level, limit.response());
      ToDoubleFunction<IntensityLevel> share =
          level -> runs.apply(level).exceeding(limit.value()) / (double) runs.apply(level).known();
      probabilities.add(
          limit,
          setup.levels(),
          share,
          level ->
              Optional.of(runs.apply(level).known())
                  .filter(known -> known > 0)
                  .map(
                      known ->
                          others(level, limit.response())
                              .widenProbability(
                                  share.applyAsDouble(level),
                                  Interval.ofProportion(share.applyAsDouble(level), known),
                                  other ->
                                      other.exceeding(limit.value()) / (double) other.known())));
      List<String> counts = new ArrayList<>();
      for (IntensityLevel level : setup.levels()) {
        Observations seen = runs.apply(level);
        probabilities.ifMissingFail(
            limit,
            level,
            seen.missingAsFailed().exceeding(limit.value()) / (double) seen.all().length,
            share.applyAsDouble(level));
        table.add(
            limit.name(),
            level.name(),
            share.applyAsDouble(level),
            List.of(seen.exceeding(limit.value()), seen.known(), seen.collapsed(), seen.missing()));
        counts.add(
            String.format(
                "%s of %s%s at %s%s",
                seen.exceeding(limit.value()),
                seen.known(),
                counts.isEmpty() ? " records" : "",
                words.name(level),
                seen.missing() > 0 ? " (" + seen.missing() + " more gave no result)" : ""));
      }
      if (setup.limits().indexOf(limit) < 4) {
        chapter.finding(
            "The median model exceeds the limit %s on %s.", words.limit(limit), Words.list(counts));
      }
    }
    probabilities.claim(chapter, false, "counting");
    probabilities.lead(
        chapter,
        EvidenceRank.MEDIAN_MODEL,
        "as the median model's share of " + Words.count(setup.suite().size(), "record"));
  }

  private Plot plot(String response) {
    Plot plot =
        new Plot(
            "", words.intensity().axis().fromZero(), words.response(response).axis().fromZero());
    List<IntensityLevel> levels = rising();
    List<String> models = models(response);
    for (String model : models) {
      Pen pen = Pen.series(models.indexOf(model));
      double offset =
          (models.indexOf(model) - (models.size() - 1) / 2.0)
              * 0.02
              * levels.get(levels.size() - 1).intensity();
      ToDoubleFunction<IntensityLevel> x = level -> level.intensity() + offset;
      ToDoubleFunction<IntensityLevel> mean =
          level -> Statistics.mean(seen(model, level, response).all());
      String label = Words.capitalised(model) + ", mean";
      for (IntensityLevel level : levels) {
        plot.points(
            "",
            Arrays.stream(seen(model, level, response).values()).boxed().toList(),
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
