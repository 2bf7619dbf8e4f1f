package org.isoquake.report.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.analysis.Limit;
import org.isoquake.analysis.optimum.FailureIntegral;
import org.isoquake.analysis.optimum.Optimum;
import org.isoquake.analysis.optimum.RobustDesign;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Table;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;

/**
 * The design of the least mean failure probability, beside the median model's design and the bare
 * building.
 */
public record RobustDesignChapter(
    RobustDesign found, List<Limit> limits, Optional<Bare> bare, Vocabulary words) {
  private static final String OBJECTIVE = "Mean failure probability (%)";

  /**
   * The building without its tuned masses, which has no limits on their strokes.
   *
   * @param withDevice the optimum's mean over the same limits
   */
  public record Bare(List<Limit> limits, FailureIntegral.Estimate estimate, double withDevice) {}

  private record Row(
      String key, String label, List<Limit> limits, FailureIntegral.Estimate estimate) {}

  /** The chapter; {@code samples} is the second stage's, or zero if the study has no variables. */
  public Chapter of(OptimumTable common, String formula, int samples) {
    Optimum optimum = found.optimum();
    double ratio = found.ofMedianDesign().mean() / optimum.objective();
    Chapter chapter =
        new Chapter("Robust design")
            .paragraph(
                "The objective is the weighted mean of "
                    + Words.count(limits.size(), "first-passage chance")
                    + " by the "
                    + formula
                    + " formula."
                    + (samples == 0
                        ? ""
                        : " Laplace's approximation found "
                            + Words.percent(found.laplace())
                            + ", and importance sampling on "
                            + Words.count(samples, "common point")
                            + " refined its design. The figures here are from "
                            + Words.count((long) RobustDesign.CHECK_FACTOR * samples, "other point")
                            + "."))
            .finding(
                "The best design has "
                    + words.write(optimum.design())
                    + ". Its mean failure probability is "
                    + Words.percent(optimum.objective())
                    + (samples == 0
                        ? ""
                        : ", with a standard error of "
                            + Words.number(100 * optimum.error(), 2)
                            + "%")
                    + ".");
    double[] chances = found.estimate().modes();
    int likeliest = ArrayUtils.indexOf(chances, StatUtils.max(chances));
    if (chances.length > 1 && likeliest >= 0) {
      chapter.finding(
          "Its likeliest failure is of "
              + limits.get(likeliest).name()
              + ", with "
              + Words.percent(chances[likeliest])
              + ".");
    }
    bare.ifPresent(
        own ->
            chapter.finding(
                "The device takes the mean failure probability"
                    + (own.limits.size() < limits.size() ? ", strokes left out," : "")
                    + " from "
                    + Words.percent(own.estimate.mean())
                    + " to "
                    + Words.percent(own.withDevice)
                    + "."));
    Table table =
        common
            .addTo(chapter)
            .add("laplace_objective", found.laplace())
            .add("median_design_objective", found.ofMedianDesign().mean())
            .add("median_design_ratio", ratio);
    List<Row> rows =
        new ArrayList<>(List.of(new Row("optimum", "Optimum", limits, found.estimate())));
    if (samples > 0) {
      rows.add(
          new Row("median-design", "Tuned to the median model", limits, found.ofMedianDesign()));
      chapter.finding(
          "Tuned to the median model ("
              + words.write(found.medianDesign())
              + "), the design would have "
              + String.format(Locale.ROOT, "%.2f", ratio)
              + " times that probability.");
    }
    bare.ifPresent(
        own -> {
          table.add("without_device", own.estimate.mean());
          rows.add(new Row("no-device", "Without the device", own.limits, own.estimate));
        });
    if (optimum.error() > 0.05 * optimum.objective()) {
      chapter.warning("The objective's error is over 5% of it. Raise the optimum's 'samples'.");
    }
    if (optimum.objective() < 1e-12
        || found.sections().stream()
            .allMatch(
                section ->
                    StatUtils.max(section.objectives())
                        < 1.005 * StatUtils.min(section.objectives()))) {
      chapter.warning(
          "The objective is all but zero, or hardly changes with the design, so the design values"
              + " mean little. Each limit may be nearly always or nearly never exceeded.");
    }
    return withModes(chapter, rows).figure(sections());
  }

  private Chapter withModes(Chapter chapter, List<Row> rows) {
    Table modes = new Table("optimum-limits", "design", "limit", "median_model", "probability");
    Table shown =
        new Table(
            "Mean failure probabilities.",
            "Design",
            "Over the variables (%)",
            "Standard error (%)",
            "Median model (%)");
    List<String> names = limits.stream().map(Limit::name).toList();
    double largest =
        rows.stream().mapToDouble(row -> StatUtils.max(row.estimate.modes())).max().orElse(1);
    Plot plot =
        new Plot(
            "",
            Axis.of("Failure probability (%)")
                .logarithmic()
                .between(Math.max(1e-290, 1e-3 * largest), Math.max(1e-280, 200 * largest)),
            Axis.ofCategories("", names));
    for (Row row : rows) {
      FailureIntegral.Estimate own = row.estimate;
      for (int l = 0; l < row.limits.size(); l++) {
        modes.add(row.key, row.limits.get(l).name(), own.modesOfMedian()[l], own.modes()[l]);
      }
      shown.add(row.label, 100 * own.mean(), 100 * own.error(), 100 * own.median());
      plot.points(
          row.label,
          Display.PERCENT.of(own.modes()),
          row.limits.stream().mapToDouble(limit -> names.indexOf(limit.name())).toArray(),
          Pen.series(rows.indexOf(row)));
    }
    return chapter
        .show(shown)
        .save(modes)
        .figure(
            new Figure(
                "optimum-limits",
                "The chance of exceeding each limit, over the variables. The smallest chances are"
                    + " rough, or lie off the scale.",
                List.of(plot),
                1,
                Math.min(900, 60 + 11 * names.size())));
  }

  private Figure sections() {
    Axis objective = Axis.of(OBJECTIVE).fromZero();
    return Figure.of(
        "optimum-sections",
        "The objective along each design value, with the others at their optimum. The curves are"
            + " from a small sample.",
        found.sections().stream()
            .map(
                section -> {
                  Display display = words.variable(section.name());
                  return new Plot("", words.axis(section.name()), objective)
                      .line(
                          "",
                          display.of(section.values()),
                          Display.PERCENT.of(section.objectives()),
                          Pen.series(0))
                      .vertical(
                          "Optimum",
                          display.of(found.optimum().design().get(section.name())),
                          Pen.LIMIT);
                })
            .toList());
  }
}
