package org.isoquake.workflow.analyses.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.loss.HazardIntegral;
import org.isoquake.analysis.loss.LossModel;
import org.isoquake.analysis.loss.Replicated;
import org.isoquake.probability.Estimate;
import org.isoquake.probability.Interval;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.report.Topic;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Variant;
import org.isoquake.workflow.sweep.Trend;

/** The findings and tables of a loss analysis. The study's own model comes first. */
record LossChapter(
    Setup setup,
    LossModel model,
    List<ModelLoss> results,
    Optional<HazardIntegral> integral,
    Chapter chapter,
    Table table) {
  static final Display RATIO = Display.PERCENT.named("mean loss ratio");
  static final Display ANNUAL = Display.PERCENT.named("expected annual loss ratio");

  /** A share of the annual loss that is too large to rest on an assumption. */
  private static final double MUCH = 0.2;

  void write(int buildings) {
    ResultProvenance provenance =
        buildings > 1
            ? ResultProvenance.sampled("loss analysis", buildings)
            : ResultProvenance.medianModel("loss analysis");
    EvidenceRank evidence = buildings > 1 ? EvidenceRank.SAMPLED : EvidenceRank.MEDIAN_MODEL;
    chapter.paragraph(
        "A loss ratio is the cost of repair or replacement as a fraction of the replacement cost."
            + " The results are those of %s, and their 95%% confidence intervals come from"
            + " resampling the records%s.",
        buildings > 1 ? Words.count(buildings, "sampled building") : "the median model",
        buildings > 1 ? " and the buildings" : "");

    Trend annual = new Trend("loss", Trend.Lines.METHODS, evidence, provenance);
    integral.ifPresent(over -> results.forEach(result -> addAnnual(result, over, annual)));
    addLevels(new Trend("loss", Trend.Lines.INTENSITY_LEVELS, evidence, provenance));
    results.forEach(this::boundMissing);
    addHeadline(evidence, provenance);
    if (integral.filter(HazardIntegral::extrapolates).isPresent()) {
      chapter.warning(
          "An intensity level lies outside the hazard curve's table, so the annual loss rests on"
              + " an extension of that curve. Give a table that covers every level.");
    }
    LossFigures figures = new LossFigures(setup, results, chapter);
    figures.addMeans();
    new LossBreakdown(setup, model, results, integral, chapter).add();
    integral.ifPresent(over -> figures.addExceedance(model, over));
  }

  private void addLevels(Trend trend) {
    Table shown =
        chapter.show(
            "loss",
            "The mean loss ratio at each intensity level.",
            "Level",
            results.stream().map(result -> Words.capitalised(result.label())).toList());
    for (int l = 0; l < setup.levels().size(); l++) {
      IntensityLevel level = setup.levels().get(l);
      List<String> cells = new ArrayList<>();
      for (ModelLoss result : results) {
        Estimate mean = result.means().get(l).estimate();
        row(result, level.name(), "mean_loss_ratio", mean);
        cells.add(text(mean));
        if (result.variant().equals(Variant.OWN)) {
          // The intensity of a level may change from one case of a sweep to the next.
          trend.add(chapter, RATIO.label(), level.name(), RATIO, mean);
        }
      }
      shown.add(setup.vocabulary().level(level), cells);
    }
  }

  private void addAnnual(ModelLoss result, HazardIntegral over, Trend trend) {
    Estimate annual = over.annual(result.means()).estimate();
    row(result, "", "expected_annual_loss_ratio", annual);
    if (result.variant().equals(Variant.OWN)) {
      trend.add(chapter, ANNUAL.label(), "", ANNUAL, annual);
    } else {
      trend.addToSweep(chapter, ANNUAL.label(), ANNUAL.label(), result.label(), ANNUAL, annual);
    }
    double[] means = result.meanValues();
    double above = over.above(means) / annual.value();
    double below = over.omittedBelow(means) / annual.value();
    row(result, "", "share_above_highest_level", Estimate.of(above));
    row(result, "", "share_omitted_below_lowest_level", Estimate.of(below));
    if (!(annual.value() > 0)) {
      return;
    }
    chapter.finding(
        "The %s building has an expected annual loss of %s of its replacement cost. Intensities"
            + " above the highest level give %s of that. Those below the lowest level are left"
            + " out, and would add about %s to it.",
        result.label(), text(annual), Words.percent(above), Words.percent(below));
    if (above > MUCH) {
      chapter.alarm(
          "Of the %s building's annual loss, %s comes from above the highest level, where the loss"
              + " is taken to stop rising. The annual loss may be too low, so add a higher level.",
          result.label(), Words.percent(above));
    }
    if (below > MUCH) {
      chapter.alarm(
          "The %s building's annual loss leaves out intensities below the lowest level, which"
              + " would add about %s to it. Add a lower level.",
          result.label(), Words.percent(below));
    }
  }

  private void boundMissing(ModelLoss result) {
    if (result.missing() == 0) {
      return;
    }
    double[] least = result.meansIfMissingCost(0);
    double[] most = result.meansIfMissingCost(1);
    for (int l = 0; l < least.length; l++) {
      bounds(result, setup.levels().get(l).name(), "mean_loss_ratio", least[l], most[l]);
    }
    integral.ifPresent(
        over ->
            bounds(
                result, "", "expected_annual_loss_ratio", over.annual(least), over.annual(most)));
    chapter.warning(
        "The losses of the %s building leave out %s without a result. If such a run costs between"
            + " nothing and the whole building, %s.",
        result.label(),
        Words.count(result.missing(), "run"),
        integral
            .map(
                over ->
                    "the expected annual loss ratio is "
                        + ANNUAL.write(new Interval(over.annual(least), over.annual(most))))
            .orElse("the mean loss ratios lie within the bounds in loss.csv"));
  }

  private void bounds(ModelLoss result, String level, String parameter, double least, double most) {
    row(result, level, parameter + "_if_missing_undamaged", Estimate.of(least));
    row(result, level, parameter + "_if_missing_collapse", Estimate.of(most));
  }

  private void addHeadline(EvidenceRank evidence, ResultProvenance provenance) {
    IntensityLevel strongest = setup.seismicInput().shownLevel();
    Function<ModelLoss, Replicated> leading =
        result ->
            integral
                .map(over -> over.annual(result.means()))
                .orElse(result.means().get(setup.levels().indexOf(strongest)));
    String subject =
        integral.isPresent() ? ANNUAL.label() : RATIO.label() + setup.vocabulary().at(strongest);
    String values =
        results.stream()
            .map(result -> text(leading.apply(result).estimate()) + " " + result.label())
            .collect(Collectors.joining(", and "));
    // Two values with their intervals would not fit on the console's line.
    String brief =
        results.stream()
            .map(result -> RATIO.write(leading.apply(result).estimate(), 3) + " " + result.label())
            .collect(Collectors.joining(", "));
    chapter.lead(
        Topic.LOSS,
        evidence,
        provenance,
        "the %s is %s.",
        subject,
        results.size() > 1 ? brief : values);
    if (integral.isEmpty()) {
      chapter.finding("The %s is %s. An annual loss needs a 'hazard' curve.", subject, values);
    }
    if (results.size() > 1) {
      Estimate ratio =
          leading
              .apply(results.get(0))
              .with(leading.apply(results.get(1)), (isolated, fixed) -> isolated / fixed)
              .estimate();
      if (integral.isPresent()) {
        row(results.get(0), "", "annual_loss_over_fixed_base", ratio);
      }
      if (!(ratio instanceof Estimate.Unknown)) {
        chapter.finding(
            "With isolation, the %s is %s of that of the fixed-base counterpart.",
            subject, text(ratio));
      }
    }
  }

  private static String text(Estimate ratio) {
    return RATIO.write(ratio, 3) + RATIO.around(ratio.interval());
  }

  private void row(ModelLoss result, String level, String parameter, Estimate estimate) {
    table.add(result.label(), level, parameter, estimate.value(), Table.cells(estimate.interval()));
  }
}
