package org.isoquake.workflow.analyses.optimum;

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
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Figure;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.ExceedanceSummary;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * The design of the least mean failure probability, beside the median model's design and the bare
 * building.
 */
final class RobustDesignChapter {
  /**
   * The building without its tuned masses, which has no limits on their strokes.
   *
   * @param withDevice the optimum's mean over the same limits
   */
  record Bare(List<Limit> limits, FailureIntegral.Estimate estimate, double withDevice) {}

  private record Row(
      String key, String label, List<Limit> limits, FailureIntegral.Estimate estimate) {}

  private final RobustDesign found;
  private final Optimum optimum;
  private final List<Limit> limits;
  private final Vocabulary words;
  private final Display objective;
  private final ResultProvenance provenance;
  private final boolean sampled;
  private final Chapter chapter = new Chapter("Robust design");

  /**
   * Starts the chapter; {@code samples} is the second stage's, or zero if the study has no
   * variables.
   */
  RobustDesignChapter(
      RobustDesign found,
      Setup setup,
      ResultProvenance provenance,
      Display objective,
      String formula,
      int samples) {
    this.found = found;
    this.objective = objective;
    this.provenance = provenance;
    optimum = found.optimum();
    limits = setup.limits();
    words = setup.vocabulary();
    sampled = samples > 0;
    chapter.paragraph(
        "The objective is the weighted mean of the first-passage probabilities of %s, by the %s"
            + " formula.",
        Words.count(limits.size(), "limit"), formula);
    String error = Display.PERCENT.write(optimum.error(), 2);
    if (sampled) {
      String others = Words.count((long) RobustDesign.CHECK_FACTOR * samples, "independent point");
      chapter.paragraph(
          "Laplace's approximation gave a first design with an objective of %s. Importance sampling"
              + " with %s then refined that design. The results in this chapter come from %s.",
          Words.percent(found.laplace()), Words.count(samples, "common random point"), others);
      chapter.lead(
          Topic.CHECK,
          EvidenceRank.FITTED,
          "with %s, the objective is %s, with a standard error of %s.",
          others,
          Words.percent(optimum.objective()),
          error);
    }
    chapter.finding(
        "The best design has %s. Its mean failure probability is %s%s.",
        words.write(optimum.design()),
        Words.percent(optimum.objective()),
        sampled ? ", with a standard error of " + error : "");
    double[] probabilities = found.estimate().modes();
    int likeliest = ArrayUtils.indexOf(probabilities, StatUtils.max(probabilities));
    if (probabilities.length > 1 && likeliest >= 0) {
      chapter.finding(
          "The limit that is most likely to be exceeded is %s, with a probability of %s.",
          limits.get(likeliest).name(), Words.percent(probabilities[likeliest]));
    }
  }

  Chapter chapter() {
    return chapter;
  }

  /** Ends it, with more rows in the optimum's table. */
  Chapter compare(Table table, Optional<Bare> bare) {
    double ratio = found.ofMedianDesign().mean() / optimum.objective();
    table
        .add("laplace_objective", found.laplace())
        .add("median_design_objective", found.ofMedianDesign().mean())
        .add("median_design_ratio", ratio);
    List<Row> rows =
        new ArrayList<>(List.of(new Row("optimum", "Optimum", limits, found.estimate())));
    bare.ifPresent(
        without ->
            chapter.finding(
                "The device changes the mean failure probability%s from %s to %s.",
                without.limits.size() < limits.size()
                    ? ", excluding the limits on its stroke,"
                    : "",
                Words.percent(without.estimate.mean()),
                Words.percent(without.withDevice)));
    if (sampled) {
      chapter.forSweep(new CaseOptimum.MedianDesignRatio(ratio));
      rows.add(
          new Row("median-design", "Tuned to the median model", limits, found.ofMedianDesign()));
      chapter.finding(
          "A design that is tuned to the median model (%s) has %s times the optimum's mean failure"
              + " probability.",
          words.write(found.medianDesign()), String.format(Locale.ROOT, "%.2f", ratio));
    }
    bare.ifPresent(
        without -> {
          table.add("without_device", without.estimate.mean());
          rows.add(new Row("no-device", "Without the device", without.limits, without.estimate));
        });
    if (optimum.error() > 0.05 * optimum.objective()) {
      chapter.warning(
          "The standard error of the objective is more than 5%% of its value. Raise 'samples' under"
              + " 'optimum'.");
    }
    if (found.flat()) {
      chapter.warning(
          "The objective is almost zero, or hardly changes with the design, so the optimal design"
              + " values are poorly determined. Each limit may be almost always or almost never"
              + " exceeded.");
    }
    describeLimits(rows);
    Axis axis = objective.axis().fromZero();
    List<Plot> panels =
        found.sections().stream()
            .map(
                section ->
                    new Plot("", words.axis(section.name()), axis)
                        .line("", section.values(), section.objectives(), Pen.series(0))
                        .vertical("Optimum", optimum.design().get(section.name()), Pen.LIMIT))
            .toList();
    return chapter
        .figure(
            "optimum-sections",
            "The objective as a function of each design value, with any others at their optimum."
                + (sampled ? " The curves come from a small sample." : ""),
            panels)
        .lead(
            Topic.DESIGN,
            EvidenceRank.SAMPLED,
            provenance,
            panels.get(0),
            "the objective as a function of one design value.");
  }

  private void describeLimits(List<Row> rows) {
    Table table = chapter.summaryFile("optimum-limits", "design limit median_model probability");
    Table shown =
        chapter.show(
            "optimum-limits",
            "Mean failure probabilities.",
            "Design",
            sampled ? "Over the random variables (%)" : "Probability (%)",
            "Standard error (%) | Median model (%)");
    List<String> names = limits.stream().map(Limit::name).toList();
    double largest =
        Math.max(
            1e-280,
            rows.stream().mapToDouble(row -> StatUtils.max(row.estimate.modes())).max().orElse(1));
    Plot plot =
        new Plot(
            "",
            Display.PERCENT
                .named("failure probability")
                .axis()
                .logarithmic()
                .between(1e-5 * largest, 2 * largest),
            Axis.ofCategories(names.stream().map(words.labels()::of).toList()));
    ExceedanceSummary probabilities =
        new ExceedanceSummary(
            words,
            sampled
                ? ResultProvenance.overVariables("first passage")
                : ResultProvenance.medianModel("first passage"));
    for (Row row : rows) {
      FailureIntegral.Estimate estimate = row.estimate;
      for (int l = 0; l < row.limits.size(); l++) {
        table.add(
            row.key, row.limits.get(l).name(), estimate.modesOfMedian()[l], estimate.modes()[l]);
        probabilities.add(
            row.limits.get(l),
            row.label.toLowerCase(Locale.ROOT),
            Estimate.of(estimate.modes()[l]));
      }
      shown.add(row.label, 100 * estimate.mean(), 100 * estimate.error(), 100 * estimate.median());
      plot.points(
          row.label,
          estimate.modes(),
          row.limits.stream().mapToDouble(limit -> names.indexOf(limit.name())).toArray(),
          Pen.series(rows.indexOf(row)));
    }
    probabilities.lead(chapter, EvidenceRank.SAMPLED);
    chapter.figure(
        Figure.of(
            "optimum-limits",
            "The probability of exceeding each limit"
                + (sampled
                    ? ", over the random variables. Very small probabilities are imprecise, and"
                    : ". Very small probabilities")
                + " may lie outside the axis.",
            List.of(plot),
            1,
            Math.min(900, 60 + 11 * names.size())));
  }
}
