package org.isoquake.workflow.analyses.tornado;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Statistic;
import org.isoquake.analysis.tornado.Bar;
import org.isoquake.analysis.tornado.Diagram;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.StandardNormal;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.NumericalNoise;
import org.isoquake.workflow.analyses.RecordVariability;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/** Tornado diagrams, of one model or of two side by side. */
final class TornadoChapter {
  private static final int FEW_RECORDS = 7;
  private static final int LEVELS_PER_FIGURE = 4;
  private static final ResultProvenance TORNADO = ResultProvenance.aboutMedianModel("tornado");
  private static final Trend SWINGS =
      new Trend("tornado", Trend.Lines.VARIABLES, EvidenceRank.SAMPLED, TORNADO);

  private final Setup setup;
  private final Vocabulary words;
  private final Map<Variant, List<Diagram>> byModel;
  private final TornadoPlots plots;

  private final int records;
  private final Chapter chapter = new Chapter("Tornado diagrams");

  /** For each model, the study's own first, its diagrams. */
  TornadoChapter(Setup setup, Map<Variant, List<Diagram>> byModel, double sigmas) {
    this.setup = setup;
    this.byModel = byModel;
    words = setup.vocabulary();

    records = setup.suite().size();
    plots =
        new TornadoPlots(
            setup.labels(),
            Words.percent(StandardNormal.probability(-sigmas)),
            Words.percent(StandardNormal.probability(sigmas)),
            records);
  }

  Chapter write() {
    chapter.paragraph(
        "Each random variable in turn is set to its %s and its %s quantile, with the others at"
            + " their medians (Wang et al. 2018). Its swing is the resulting range of the"
            + " response.%s",
        plots.low(),
        plots.high(),
        records < 2
            ? ""
            : " The whiskers are 95% confidence intervals of each change, from a paired bootstrap"
                + " of the records. The mark ≈ means that a bar is not significantly wider than"
                + " the bar below it. The bar “records” shows the record-to-record variability"
                + " between the same quantiles. In a diagram of the mean, it is for single"
                + " records. In a diagram of the standard deviation, it is for resampled record"
                + " suites.");
    List<Diagram> shown =
        setup.responseNames(Variant.OWN).stream()
            .flatMap(
                response ->
                    find(Variant.OWN, setup.seismicInput().shownLevel(), response, Statistic.MEAN)
                        .stream())
            .toList();
    List<Diagram> strongest =
        shown.stream()
            .filter(diagram -> isRanked(diagram) && isSignificant(diagram, diagram.bars().get(0)))
            .toList();
    strongest.stream().limit(4).forEach(this::conclude);
    Optional<Diagram> first = strongest.stream().max(Comparator.comparingDouble(this::demandRatio));
    first.ifPresent(this::lead);
    shown.stream()
        .filter(diagram -> !isRanked(diagram))
        .findFirst()
        .ifPresent(diagram -> declineToRank(diagram, strongest.isEmpty()));
    nameIdleVariables();
    if (records > 1 && records < FEW_RECORDS) {
      chapter.warning(
          "With only %s records, the confidence intervals of the tornado diagrams are too narrow,"
              + " and the standard deviations are imprecise.",
          records);
    }
    if (byModel.values().stream()
        .flatMap(List::stream)
        .flatMap(diagram -> diagram.bars().stream())
        .anyMatch(bar -> bar.records() < records)) {
      chapter.warning(
          "Some tornado bars exclude records under which a run collapsed or gave no result, so they"
              + " may underestimate the response. Their labels give the number of records that"
              + " remain, and tornado.csv counts the excluded runs.");
    }
    for (String response : setup.responseNames(Variant.OWN)) {
      for (Statistic statistic : Statistic.values()) {
        for (int page = 0; page * LEVELS_PER_FIGURE < setup.levels().size(); page++) {
          chapter.figure(figure(response, statistic, page));
          if (statistic == Statistic.STD
              || first.filter(diagram -> !diagram.response().equals(response)).isPresent()) {
            chapter.folded();
          }
        }
      }
    }
    tabulate();
    return chapter;
  }

  private static int fewestRecords(Diagram diagram) {
    return diagram.bars().stream().mapToInt(Bar::records).min().orElseThrow();
  }

  /** Bars over different records cannot be compared, unless each lacks only a few of many. */
  private boolean isRanked(Diagram diagram) {
    return fewestRecords(diagram) >= Math.min(records, Math.max(FEW_RECORDS, 0.9 * records));
  }

  private void declineToRank(Diagram diagram, boolean inSummary) {
    String reason =
        "Runs%s collapsed or gave no result, so at least one bar uses only %s of %s."
            .formatted(
                words.at(diagram.level()), fewestRecords(diagram), Words.count(records, "record"));
    chapter.finding(
        "The random variables are not ranked%s. %s",
        inSummary ? "" : " for the " + words.response(diagram.response()).label(), reason);
    if (inSummary) {
      chapter.lead(
          Topic.INFLUENCE, EvidenceRank.MEDIAN_MODEL, TORNADO, "not determined. %s", reason);
    }
  }

  private void nameIdleVariables() {
    List<Diagram> diagrams =
        byModel.values().iterator().next().stream()
            .filter(diagram -> diagram.statistic() == Statistic.MEAN)
            .toList();
    Set<String> idle = new TreeSet<>(diagrams.get(0).bars().stream().map(Bar::variable).toList());
    for (Diagram diagram : diagrams) {
      diagram.bars().stream()
          .filter(bar -> mayChangeOutcomes(bar) || isSignificant(diagram, bar))
          .forEach(bar -> idle.remove(bar.variable()));
    }
    if (!idle.isEmpty()) {
      chapter.finding(
          "%s %s no effect on the %sresponses, beyond numerical noise.",
          (idle.size() == 1 ? "The variable " : "The variables ") + Words.list(List.copyOf(idle)),
          idle.size() == 1 ? "has" : "have",
          records > 1 ? "mean " : "");
    }
  }

  /**
   * Whether no record is left, or an excluded record completed at one of the bar's three values.
   */
  private boolean mayChangeOutcomes(Bar bar) {
    return bar.records() == 0 || bar.collapsed() + bar.missing() != 3 * (records - bar.records());
  }

  private String basis(Diagram diagram) {
    return fewestRecords(diagram) < records
        ? " Each bar uses at least " + fewestRecords(diagram) + " of the " + records + " records."
        : "";
  }

  /** The ratio of a response to its lowest limit. */
  private double demandRatio(Diagram diagram) {
    return setup.limits().stream()
        .filter(limit -> limit.response().equals(diagram.response()))
        .mapToDouble(
            limit ->
                limit.value() > 0
                    ? diagram.base() / limit.value()
                    : diagram.base() > limit.value() ? 2 : 0)
        .max()
        .orElse(0);
  }

  private boolean isSignificant(Diagram diagram, Bar bar) {
    return NumericalNoise.isExceeded(setup, diagram.response(), bar.base(), bar.swing());
  }

  /**
   * The range over the records divided by the largest swing, which is between the same quantiles.
   */
  private static Optional<Double> recordRatio(Diagram diagram) {
    return diagram.recordSpread().map(range -> range.width() / diagram.bars().get(0).swing());
  }

  private void lead(Diagram diagram) {
    Display display = words.response(diagram.response());
    Bar bar = diagram.bars().get(0);
    boolean tied =
        diagram.bars().size() > 1 && bar.swingInterval().isPresent() && !bar.clearOfNext();
    String variable =
        bar.variable() + (tied ? " (or " + diagram.bars().get(1).variable() + ")" : "");
    String subject = display.label() + words.at(diagram.level());

    String line =
        recordRatio(diagram)
            .filter(ratio -> ratio > 1)
            .map(
                ratio ->
                    "record-to-record variability. For the "
                        + subject
                        + ", the range between records is "
                        + RecordVariability.times(ratio)
                        + " the change caused by the leading variable, "
                        + variable
                        + ", between its "
                        + plots.low()
                        + " and "
                        + plots.high()
                        + " quantiles")
            .orElse(
                variable
                    + ", which changes the "
                    + subject
                    + " by "
                    + display.write(bar.swing()).replace("%", " percentage points"));
    chapter
        .lead(Topic.INFLUENCE, EvidenceRank.SAMPLED, TORNADO, "%s.%s", line, basis(diagram))
        .lead(
            Topic.INFLUENCE,
            EvidenceRank.SAMPLED,
            TORNADO,
            plots.plot("", diagram, display),
            "sensitivity of the "
                + (records > 1 ? "mean " : "")
                + subject
                + "."
                + TornadoPlots.ownBases(List.of(diagram)));
  }

  private void tabulate() {
    Table table =
        chapter.summaryFile(
            "tornado",
            "model level response statistic variable low base high swing rank clear_of_next"
                + " swing_lower swing_upper low_lower low_upper high_lower high_upper spread_lower"
                + " spread_upper records collapsed missing");
    byModel.forEach(
        (model, diagrams) -> {
          for (Diagram diagram : diagrams) {
            List<String> key =
                List.of(
                    setup.label(model),
                    diagram.level().name(),
                    diagram.response(),
                    diagram.statistic().key());
            String panel =
                Stream.of(diagram.response(), setup.label(model), diagram.level().name())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
            if (diagram.statistic() == Statistic.MEAN
                && isRanked(diagram)
                && recordRatio(diagram).orElse(0.0) > 1) {
              SWINGS.recordsDominate(chapter, panel);
            }
            int rank = 0;
            for (Bar bar : diagram.bars()) {
              Object clear =
                  ++rank < diagram.bars().size() && bar.swingInterval().isPresent()
                      ? bar.clearOfNext()
                      : "";
              List<Double> values = List.of(bar.low(), bar.base(), bar.high(), bar.swing());
              List<Double> intervals =
                  Stream.of(
                          bar.swingInterval(),
                          bar.lowInterval(),
                          bar.highInterval(),
                          diagram.recordSpread())
                      .flatMap(interval -> Table.cells(interval).stream())
                      .toList();
              List<Integer> counts = List.of(bar.records(), bar.collapsed(), bar.missing());
              table.add(key, bar.variable(), values, rank, clear, intervals, counts);
              if (diagram.statistic() == Statistic.MEAN) {
                Display swing = words.response(diagram.response()).named("swing of the mean");
                Estimate estimate =
                    Estimate.of(isRanked(diagram) ? bar.swing() : Double.NaN, bar.swingInterval());
                SWINGS.addToSweep(chapter, panel, panel, bar.variable(), swing, estimate);
                if (model.equals(Variant.OWN)) {
                  SWINGS.addToComparison(
                      chapter,
                      diagram.response() + words.at(diagram.level()),
                      bar.variable(),
                      swing,
                      estimate);
                }
              }
            }
          }
        });
  }

  private void conclude(Diagram diagram) {
    Bar first = diagram.bars().get(0);
    Display display = words.response(diagram.response());
    String subject = (records > 1 ? "mean " : "") + display.label() + words.at(diagram.level());
    String rival =
        diagram.bars().size() < 2 || first.swingInterval().isEmpty()
            ? ""
            : " The difference from "
                + diagram.bars().get(1).variable()
                + (first.clearOfNext() ? " is" : " is not")
                + " statistically significant.";
    String interval =
        first
            .swingInterval()
            .map(range -> " (95% confidence interval " + display.write(range) + ")")
            .orElse("");
    String fixedBase =
        find(Variant.FIXED_BASE, diagram.level(), diagram.response(), Statistic.MEAN)
            .filter(other -> isRanked(other) && isSignificant(other, other.bars().get(0)))
            .map(other -> other.bars().get(0))
            .map(
                bar ->
                    " In the fixed-base counterpart, the leading variable is "
                        + bar.variable()
                        + ", with a swing of "
                        + display.write(bar.swing())
                        + ".")
            .orElse("");
    String spread =
        recordRatio(diagram)
            .map(
                ratio ->
                    " The range of the record-to-record variability is "
                        + RecordVariability.times(ratio)
                        + " the swing of "
                        + first.variable()
                        + ".")
            .orElse("");
    chapter.finding(
        "For the %s, %s has the largest swing: %s%s.%s%s%s%s",
        subject,
        first.variable(),
        display.write(first.swing()),
        interval,
        rival,
        spread,
        basis(diagram),
        fixedBase);
  }

  private Figure figure(String response, Statistic statistic, int page) {
    List<IntensityLevel> levels =
        setup.levels().stream()
            .skip((long) page * LEVELS_PER_FIGURE)
            .limit(LEVELS_PER_FIGURE)
            .toList();
    Display display = words.response(response);
    Display shown =
        statistic == Statistic.MEAN
            ? display
            : display.named("standard deviation of " + display.label());
    List<Variant> models =
        byModel.keySet().stream()
            .filter(model -> find(model, levels.get(0), response, statistic).isPresent())
            .toList();
    List<Plot> panels = new ArrayList<>();
    List<Diagram> drawn = new ArrayList<>();
    for (IntensityLevel level : levels) {
      for (Variant model : models) {
        String title =
            Words.capitalised(
                (models.size() > 1 ? setup.label(model) + ", " : "") + words.level(level));
        Diagram diagram = find(model, level, response, statistic).orElseThrow();
        drawn.add(diagram);
        panels.add(plots.plot(title, diagram, shown));
      }
    }
    String name =
        "tornado-" + response + "-" + statistic.key() + (page == 0 ? "" : "-" + (page + 1));
    String subject =
        display.label() + (records > 1 ? " (" + statistic.label() + " over the records)" : "");
    int bars = byModel.values().iterator().next().get(0).bars().size();
    return Figure.of(
        name,
        "Tornado diagram of the "
            + subject
            + ". The vertical line marks the value for the median model."
            + TornadoPlots.ownBases(drawn),
        panels,
        models.size() > 1 || levels.size() % 2 == 0 ? 2 : 1,
        69 + 11.0 * bars);
  }

  private Optional<Diagram> find(
      Variant model, IntensityLevel level, String response, Statistic statistic) {
    return byModel.getOrDefault(model, List.of()).stream()
        .filter(
            diagram ->
                diagram.level().equals(level)
                    && diagram.response().equals(response)
                    && diagram.statistic() == statistic)
        .findFirst();
  }
}
