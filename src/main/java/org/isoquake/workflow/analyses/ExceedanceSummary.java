package org.isoquake.workflow.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Claim;
import org.isoquake.report.ClaimScope;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/**
 * A method's probabilities of exceeding the limits, as the table and the curves that a report leads
 * with.
 */
public final class ExceedanceSummary {
  private static final int MOST_CURVES = 5;
  private static final int LONGEST_ROW = 48;

  private record Cell(
      Limit limit, String column, Optional<IntensityLevel> level, Estimate probability) {
    double intensity() {
      return level.map(IntensityLevel::intensity).orElse(Double.POSITIVE_INFINITY);
    }
  }

  private final Vocabulary words;
  private final List<Cell> cells = new ArrayList<>();
  private final Map<String, List<String>> ifMissingFail = new LinkedHashMap<>();
  private final Plot plot;
  private final ResultProvenance provenance;
  private int curves;
  private boolean joined;

  public ExceedanceSummary(Vocabulary words, ResultProvenance provenance) {
    this.provenance = provenance;
    this.words = words;
    this.plot = panel("", words.intensity().axis().fromZero());
  }

  /** An empty panel for fragility curves. */
  public static Plot panel(String title, Axis intensity) {
    return new Plot(title, intensity, Axis.ofProbability("Probability of exceedance"));
  }

  /** A probability in a column that is not an intensity level. */
  public void add(Limit limit, String column, Estimate probability) {
    cells.add(new Cell(limit, column, Optional.empty(), probability));
  }

  /** A probability at an intensity level. */
  public void add(Limit limit, IntensityLevel level, Estimate probability) {
    cells.add(new Cell(limit, words.column(level), Optional.of(level), probability));
  }

  /** The same, with what it would be if the runs that gave no result were failures. */
  public void add(Limit limit, IntensityLevel level, Estimate probability, double worstCase) {
    add(limit, level, probability);
    if (worstCase > probability.value() + 1e-9
        || (probability instanceof Estimate.Unknown && !Double.isNaN(worstCase))) {
      ifMissingFail
          .computeIfAbsent(limit.name(), name -> new ArrayList<>())
          .add(Words.percent(worstCase) + words.at(level));
    }
  }

  /** Draws a limit's probabilities at the intensity levels as dots on a line. */
  public void drawLevels(Limit limit) {
    List<Cell> rising = rising().filter(cell -> cell.limit.equals(limit)).toList();
    double[] intensities = rising.stream().mapToDouble(Cell::intensity).toArray();
    if (intensities.length > 1) {
      joined = true;
      curve(limit, intensities, rising.stream().map(Cell::probability).toList())
          .ifPresent(
              pen ->
                  plot.points("", rising, Cell::intensity, cell -> cell.probability.value(), pen));
    }
  }

  /** Draws a limit's curve with its band, and gives its pen, unless there are too many. */
  public Optional<Pen> curve(Limit limit, double[] intensities, List<Estimate> probabilities) {
    if (++curves > MOST_CURVES) {
      return Optional.empty();
    }
    Pen pen = Pen.series(curves - 1);
    plot.band("", intensities, i -> probabilities.get(i).interval(), pen)
        .line(
            words.labels().of(limit.name()),
            intensities,
            probabilities.stream().mapToDouble(Estimate::value).toArray(),
            pen);
    return Optional.of(pen);
  }

  /** Lets the report compare the probabilities with those of other methods of the same scope. */
  public void claim(Chapter chapter, ClaimScope scope) {
    rising()
        .forEach(
            cell ->
                chapter.claim(
                    new Claim(
                        "the probability of exceeding "
                            + cell.limit.name()
                            + (cell.column.isEmpty()
                                ? ""
                                : (cell.level.isPresent() ? " at " : " ") + cell.column),
                        scope,
                        provenance,
                        Display.PERCENT,
                        cell.probability)));
  }

  /** Hands the probabilities at the intensity levels to a sweep, as the trend of a table. */
  public void forSweep(Chapter chapter, String table, EvidenceRank evidence) {
    Trend trend = new Trend(table, Trend.Lines.INTENSITY_LEVELS, evidence, provenance);
    cells.forEach(
        cell ->
            cell.level.ifPresent(
                level ->
                    trend.add(
                        chapter,
                        cell.limit.name(),
                        "the limit " + Vocabulary.quoted(cell.limit.name()),
                        level.name(),
                        Display.PERCENT.named("probability of exceedance"),
                        cell.probability)));
  }

  /** Offers the table and the curves for the report's summary. */
  public void lead(Chapter chapter, EvidenceRank evidence) {
    ifMissingFail.entrySet().stream()
        .limit(MOST_CURVES)
        .forEach(
            limit ->
                chapter.alarm(
                    "If the runs that gave no result are counted as failures, the probability of"
                        + " exceeding the limit %s (%s) is %s.",
                    Vocabulary.quoted(limit.getKey()),
                    provenance.text(),
                    Words.list(limit.getValue())));
    boolean intervals = cells.stream().anyMatch(cell -> cell.probability.interval().isPresent());
    List<IntensityLevel> levels =
        cells.stream()
            .flatMap(cell -> cell.level.stream())
            .filter(level -> level.intensity() > 0)
            .toList();
    String where =
        levels.isEmpty()
            ? ""
            : levels.stream().allMatch(words::asGiven)
                ? words.at(levels.get(0))
                : " at each " + words.intensity().label();
    chapter.lead(
        evidence,
        provenance,
        new HeadlineTable(
            "probability of exceedance" + where + (intervals ? " (95% confidence interval)" : ""),
            rising()
                .map(
                    cell ->
                        KeyedEstimate.probability(row(cell.limit), cell.column, cell.probability))
                .toList()));
    if (curves > 0) {
      chapter.lead(
          Topic.RESULT,
          evidence,
          provenance,
          plot,
          (joined ? "probability of exceedance at each intensity level" : "fragility curves")
              + (curves > MOST_CURVES ? " for five of the limits." : "."));
    }
  }

  private Stream<Cell> rising() {
    return cells.stream().sorted(Comparator.comparingDouble(Cell::intensity));
  }

  private String row(Limit limit) {
    String full = words.limitLabel(limit);
    return full.length() <= LONGEST_ROW
        ? full
        : limit.name() + " (over " + words.response(limit.response()).write(limit.value()) + ")";
  }
}
