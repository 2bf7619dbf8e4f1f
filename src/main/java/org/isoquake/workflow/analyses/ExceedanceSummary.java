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
  private int curves;

  public ExceedanceSummary(Vocabulary words) {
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
      curve(limit, intensities, rising.stream().map(Cell::probability).toList())
          .ifPresent(
              pen ->
                  plot.points("", rising, Cell::intensity, cell -> cell.probability.value(), pen));
    }
  }

  /** Draws a limit's curve with its band, and gives its pen, unless there are too many. */
  public Optional<Pen> curve(Limit limit, double[] intensities, List<Estimate> probabilities) {
    if (curves == MOST_CURVES) {
      return Optional.empty();
    }
    Pen pen = Pen.series(curves++);
    plot.band("", intensities, i -> probabilities.get(i).interval(), pen)
        .line(
            limit.name(),
            intensities,
            probabilities.stream().mapToDouble(Estimate::value).toArray(),
            pen);
    return Optional.of(pen);
  }

  /** Lets the report compare the probabilities with those of other methods of the same scope. */
  public void claim(Chapter chapter, ClaimScope scope, String method) {
    rising()
        .forEach(
            cell ->
                chapter.claim(
                    new Claim(
                        "the chance of "
                            + cell.limit.name()
                            + (cell.column.isEmpty() ? "" : " at " + cell.column),
                        scope,
                        method,
                        Display.PERCENT,
                        cell.probability)));
  }

  /** Hands the probabilities at the intensity levels to a sweep, as the trend of a table. */
  public void forSweep(Chapter chapter, String table, EvidenceRank evidence) {
    Trend trend = new Trend(table, Trend.Lines.INTENSITY_LEVELS, evidence);
    cells.forEach(
        cell ->
            cell.level.ifPresent(
                level ->
                    trend.add(
                        chapter,
                        cell.limit.name(),
                        level.name(),
                        Display.PERCENT.named("chance of exceedance"),
                        cell.probability)));
  }

  /**
   * Offers the table and the curves; {@code how} says where they come from, as in "by Monte Carlo".
   */
  public void lead(Chapter chapter, EvidenceRank evidence, String how) {
    ifMissingFail.entrySet().stream()
        .limit(MOST_CURVES)
        .forEach(
            limit ->
                chapter.alarm(
                    "With the runs that gave no result counted as failures, the chance of exceeding"
                        + " %s %s is %s.",
                    limit.getKey(), how, Words.list(limit.getValue())));
    boolean intervals = cells.stream().anyMatch(cell -> cell.probability.interval().isPresent());
    boolean byLevel =
        cells.stream().anyMatch(cell -> cell.level.isPresent() && cell.intensity() > 0);
    chapter.lead(
        evidence,
        new HeadlineTable(
            "Chance of exceeding each limit"
                + (byLevel ? " at each " + words.intensity().label() : "")
                + ", "
                + how
                + (intervals ? " (95% interval)" : ""),
            rising()
                .map(
                    cell ->
                        KeyedEstimate.probability(row(cell.limit), cell.column, cell.probability))
                .toList()));
    if (curves > 0) {
      chapter.lead(
          Topic.RESULT,
          evidence,
          plot,
          "Fragility, " + how + (curves == MOST_CURVES ? ", of the first five limits." : "."));
    }
  }

  private Stream<Cell> rising() {
    return cells.stream().sorted(Comparator.comparingDouble(Cell::intensity));
  }

  private String row(Limit limit) {
    String full = words.limit(limit);
    return full.length() <= LONGEST_ROW
        ? full
        : limit.name() + " (over " + words.response(limit.response()).write(limit.value()) + ")";
  }
}
