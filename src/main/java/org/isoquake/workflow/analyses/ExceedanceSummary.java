package org.isoquake.workflow.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.probability.Interval;
import org.isoquake.report.Chapter;
import org.isoquake.report.Claim;
import org.isoquake.report.Display;
import org.isoquake.report.Estimate;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Vocabulary;
import org.isoquake.workflow.sweep.Trend;

/**
 * A method's chances of exceeding the limits, as the table and the curves that a report leads with.
 */
public final class ExceedanceSummary {
  private static final int MOST_CURVES = 5;
  private static final int LONGEST_ROW = 48;

  private final Vocabulary words;
  private final List<Estimate> cells = new ArrayList<>();
  private final List<String> drawn = new ArrayList<>();
  private final Map<String, List<String>> worst = new LinkedHashMap<>();
  private final Plot plot;

  public ExceedanceSummary(Vocabulary words) {
    this.words = words;
    this.plot = panel("", words.intensity().axis().fromZero());
  }

  /** An empty panel for fragility curves. */
  public static Plot panel(String title, Axis intensity) {
    return new Plot(title, intensity, Axis.ofProbability("Probability of exceedance"));
  }

  /** For a sweep, from a table with the columns limit, level and probability. */
  public static Trend trend(String table, EvidenceRank evidence) {
    return new Trend(
        table,
        "",
        "probability",
        Trend.shown(Display.PERCENT.named("chance of exceedance")),
        "limit",
        "level",
        evidence);
  }

  /** A limit's chances at some levels, drawn as dots on a line. */
  public void add(
      Limit limit,
      List<IntensityLevel> levels,
      ToDoubleFunction<IntensityLevel> probability,
      Function<IntensityLevel, Optional<Interval>> interval) {
    List<IntensityLevel> rising =
        levels.stream().sorted(Comparator.comparingDouble(IntensityLevel::intensity)).toList();
    rising.forEach(
        level ->
            cell(
                limit,
                words.column(level),
                probability.applyAsDouble(level),
                interval.apply(level)));
    double[] xs =
        rising.stream().mapToDouble(IntensityLevel::intensity).filter(x -> x > 0).toArray();
    double[] ys = rising.stream().mapToDouble(probability).toArray();
    if (xs.length > 1) {
      curve(limit, xs, ys, i -> interval.apply(rising.get(i)))
          .ifPresent(pen -> plot.points("", xs, ys, pen));
    }
  }

  /** One cell of the table. */
  public void cell(Limit limit, String column, double probability, Optional<Interval> interval) {
    String full = words.limit(limit);
    String row =
        full.length() <= LONGEST_ROW
            ? full
            : limit.name()
                + " (over "
                + words.response(limit.response()).write(limit.value())
                + ")";
    cells.add(Estimate.probability(row, column, probability, interval));
  }

  /** Draws a limit's curve with its band, and gives its pen, unless there are too many. */
  public Optional<Pen> curve(
      Limit limit, double[] xs, double[] ys, IntFunction<Optional<Interval>> band) {
    if (drawn.size() == MOST_CURVES) {
      return Optional.empty();
    }
    Pen pen = Pen.series(drawn.size());
    drawn.add(limit.name());
    plot.band("", xs, band, pen).line(limit.name(), xs, ys, pen);
    return Optional.of(pen);
  }

  /**
   * The chances at some level with the runs that gave no result as failures, if that is more than
   * without them.
   */
  public void ifMissingFail(Limit limit, IntensityLevel level, double probability, double without) {
    if (probability > without + 1e-9 || (Double.isNaN(without) && !Double.isNaN(probability))) {
      worst
          .computeIfAbsent(limit.name(), name -> new ArrayList<>())
          .add(Words.percent(probability) + words.at(level));
    }
  }

  /** Lets the report hold the chances against other methods' that take the same as uncertain. */
  public void claim(Chapter chapter, boolean overVariables, String method) {
    for (Estimate cell : cells) {
      String subject =
          "the chance of "
              + cell.row().replaceFirst(" \\([^(]*$", "")
              + (cell.column().isEmpty() ? "" : " at " + cell.column());
      chapter.claim(
          Claim.probability(
              subject,
              overVariables ? "variables and records" : "records",
              method,
              cell.value(),
              cell.interval()));
    }
  }

  /** Offers both; {@code how} says where they come from, as in "by Monte Carlo". */
  public void lead(Chapter chapter, EvidenceRank evidence, String how) {
    worst.entrySet().stream()
        .limit(MOST_CURVES)
        .forEach(
            limit ->
                chapter.alarm(
                    "With the runs that gave no result counted as failures, the chance of exceeding"
                        + " %s %s is %s.",
                    limit.getKey(), how, Words.list(limit.getValue())));
    boolean intervals = cells.stream().anyMatch(cell -> cell.interval().isPresent());
    String at =
        cells.stream().anyMatch(cell -> cell.column().matches("(?!in ).*\\d.*"))
            ? " at each " + words.intensity().label()
            : "";
    chapter.lead(
        evidence,
        new HeadlineTable(
            "Chance of exceeding each limit"
                + at
                + ", "
                + how
                + (intervals ? " (95% interval)" : ""),
            cells));
    if (!drawn.isEmpty()) {
      chapter.lead(
          Topic.RESULT,
          evidence,
          plot,
          "Fragility, "
              + how
              + (drawn.size() == MOST_CURVES ? ", of the first five limits." : "."));
    }
  }
}
