package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.tornado.Bar;
import org.isoquake.analysis.tornado.Diagram;
import org.isoquake.probability.StandardNormal;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/** Tornado diagrams, of one model or of two side by side. */
public final class TornadoChapter {
  private static final int FEW_RECORDS = 7;
  private static final int LEVELS_PER_FIGURE = 4;

  private final Map<String, List<Diagram>> byModel;
  private final List<Diagram> own;
  private final Vocabulary words;
  private final String lowLabel;
  private final String highLabel;

  /** For each model, the study's own first, its diagrams. */
  public TornadoChapter(Map<String, List<Diagram>> byModel, double sigmas, Vocabulary words) {
    this.byModel = byModel;
    this.own = byModel.values().iterator().next();
    this.words = words;
    this.lowLabel = Words.percent(StandardNormal.probability(-sigmas));
    this.highLabel = Words.percent(StandardNormal.probability(sigmas));
  }

  /** The chapter, for a suite of so many records. */
  public Chapter of(int recordCount) {
    Chapter chapter =
        new Chapter("Tornado diagrams")
            .paragraph(
                "Each variable in turn is moved to its "
                    + lowLabel
                    + " and its "
                    + highLabel
                    + " quantile, with the others at their medians (Wang et al. 2018)."
                    + (recordCount < 2
                        ? ""
                        : " Whiskers are 95% intervals on each change, from resampling the records"
                            + " in pairs. A name marked ≈ is not wider than the bar under it"
                            + " beyond the noise of the records. The grey bar shows, between the"
                            + " same quantiles, the spread of single records for the mean, and of"
                            + " resampled suites for the deviation."));
    List<String> responses = own.stream().map(Diagram::response).distinct().toList();
    List<IntensityLevel> levels = own.stream().map(Diagram::level).distinct().toList();
    IntensityLevel top =
        levels.stream().max(Comparator.comparingDouble(IntensityLevel::intensity)).orElseThrow();
    responses.stream()
        .limit(4)
        .forEach(
            response ->
                find(own, top, response, Statistic.MEAN)
                    .flatMap(this::finding)
                    .ifPresent(chapter::finding));
    if (recordCount > 1 && recordCount < FEW_RECORDS) {
      chapter.warning(
          "With only "
              + recordCount
              + " records the tornadoes' intervals are too narrow, and the deviations are rough.");
    }
    if (byModel.values().stream()
        .flatMap(List::stream)
        .flatMap(diagram -> diagram.bars().stream())
        .anyMatch(bar -> bar.records() < recordCount)) {
      chapter.warning(
          "Some tornado bars lack records that collapsed or gave no result, and so understate the"
              + " response. Their labels give the number of records left, and tornado.csv counts"
              + " the runs that each lacks.");
    }
    for (String response : responses) {
      for (Statistic statistic : Statistic.values()) {
        for (int from = 0; from < levels.size(); from += LEVELS_PER_FIGURE) {
          chapter.figure(
              figure(
                  response,
                  statistic,
                  levels.subList(from, Math.min(levels.size(), from + LEVELS_PER_FIGURE)),
                  from / LEVELS_PER_FIGURE,
                  recordCount));
        }
      }
    }
    return chapter.save(table());
  }

  private Table table() {
    Table table =
        new Table(
            "tornado",
            "model",
            "level",
            "response",
            "statistic",
            "variable",
            "low",
            "base",
            "high",
            "swing",
            "rank",
            "clear_of_next",
            "swing_lower",
            "swing_upper",
            "low_lower",
            "low_upper",
            "high_lower",
            "high_upper",
            "spread_lower",
            "spread_upper",
            "records",
            "collapsed",
            "missing");
    byModel.forEach(
        (model, diagrams) ->
            diagrams.forEach(
                diagram -> {
                  int rank = 0;
                  for (Bar bar : diagram.bars()) {
                    table.add(
                        model,
                        diagram.level().name(),
                        diagram.response(),
                        diagram.statistic().key(),
                        bar.variable(),
                        bar.low(),
                        bar.base(),
                        bar.high(),
                        bar.swing(),
                        ++rank,
                        rank < diagram.bars().size() && bar.swingInterval().isPresent()
                            ? bar.clearOfNext()
                            : "",
                        Table.cells(bar.swingInterval()),
                        Table.cells(bar.lowInterval()),
                        Table.cells(bar.highInterval()),
                        Table.cells(diagram.recordSpread()),
                        bar.records(),
                        bar.collapsed(),
                        bar.missing());
                  }
                }));
    return table;
  }

  private Optional<String> finding(Diagram diagram) {
    Bar first = diagram.bars().get(0);
    if (!(first.swing() > 0)) {
      return Optional.empty();
    }
    Display display = words.response(diagram.response());
    StringBuilder sentence =
        new StringBuilder(
            (diagram.level().intensity() > 0
                    ? "At " + diagram.level().name() + ", the mean "
                    : "The ")
                + display.label()
                + " depends most on "
                + first.variable()
                + ", with a swing of "
                + display.write(first.swing()));
    first
        .swingInterval()
        .ifPresent(
            interval -> {
              sentence.append(" (95% interval ").append(display.write(interval)).append(')');
              if (diagram.bars().size() > 1) {
                sentence
                    .append(
                        first.clearOfNext()
                            ? ", clearly ahead of "
                            : ", though these records cannot rank it against ")
                    .append(diagram.bars().get(1).variable());
              }
            });
    byModel.entrySet().stream()
        .skip(1)
        .forEach(
            twin ->
                find(twin.getValue(), diagram.level(), diagram.response(), Statistic.MEAN)
                    .map(other -> other.bars().get(0))
                    .filter(bar -> bar.swing() > 0)
                    .ifPresent(
                        bar ->
                            sentence
                                .append("; fixed-base, it is ")
                                .append(bar.variable())
                                .append(", with ")
                                .append(display.write(bar.swing()))));
    sentence.append('.');
    diagram
        .recordSpread()
        .ifPresent(
            spread ->
                sentence
                    .append(" The spread from record to record is ")
                    .append(String.format(Locale.ROOT, "%.1f", spread.width() / first.swing()))
                    .append(" times the swing of ")
                    .append(first.variable())
                    .append('.'));
    return Optional.of(sentence.toString());
  }

  private Figure figure(
      String response,
      Statistic statistic,
      List<IntensityLevel> levels,
      int page,
      int recordCount) {
    Display display = words.response(response);
    List<String> models =
        byModel.keySet().stream()
            .filter(
                model ->
                    find(byModel.getOrDefault(model, List.of()), levels.get(0), response, statistic)
                        .isPresent())
            .toList();
    List<Plot> panels = new ArrayList<>();
    for (IntensityLevel level : levels) {
      for (String model : models) {
        String title =
            level.intensity() == 0
                ? ""
                : models.size() > 1
                    ? Words.capitalised(model) + ", " + words.level(level)
                    : Words.capitalised(words.level(level));
        panels.add(
            new TornadoPlots(lowLabel, highLabel)
                .plot(
                    title,
                    find(byModel.getOrDefault(model, List.of()), level, response, statistic)
                        .orElseThrow(),
                    statistic == Statistic.MEAN
                        ? display
                        : display.named("deviation of " + display.label()),
                    recordCount));
      }
    }
    return new Figure(
        "tornado-" + response + "-" + statistic.key() + (page == 0 ? "" : "-" + (page + 1)),
        "Tornado of the "
            + (recordCount > 1 ? statistic.label() + " over records of the " : "")
            + display.label()
            + ". The vertical line is the median model.",
        panels,
        models.size() > 1 || levels.size() % 2 == 0 ? 2 : 1,
        58 + 11.0 * (own.get(0).bars().size() + 1));
  }

  private static Optional<Diagram> find(
      List<Diagram> diagrams, IntensityLevel level, String response, Statistic statistic) {
    return diagrams.stream()
        .filter(
            diagram ->
                diagram.level().equals(level)
                    && diagram.response().equals(response)
                    && diagram.statistic() == statistic)
        .findFirst();
  }
}
