package org.isoquake.workflow.analyses.confidence;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.isoquake.analysis.Alternatives;
import org.isoquake.analysis.Alternatives.Range;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.confidence.Confidence;
import org.isoquake.probability.Estimate;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.KeyedEstimate;
import org.isoquake.report.ResultProvenance;
import org.isoquake.report.Table;
import org.isoquake.text.Words;
import org.isoquake.workflow.analyses.IntervalColumns;
import org.isoquake.workflow.sweep.Trend;

/** The confidence of each response, as it is found. */
final class ConfidenceChapter {
  private static final Trend FRACTILES =
      new Trend(
          "confidence",
          Trend.Lines.METHODS,
          EvidenceRank.MEDIAN_MODEL,
          ResultProvenance.overVariables("confidence analysis"));

  private final double wanted;
  private final Chapter chapter =
      new Chapter("Confidence")
          .paragraph(
              "One additional analysis shifts every random variable by one standard deviation in"
                  + " its unfavourable direction. Its response lies α standard deviations from the"
                  + " response at the mean values, so its confidence level is Φ(α) (Vailati and"
                  + " Monti 2018).");
  private final IntervalColumns interval;
  private final Table table;
  private final Table steps =
      chapter.file("confidence-alpha", "response variables_moved variable value alpha confidence");
  private final Table shown =
      chapter.show(
          "confidence-alpha",
          "The factor α as the variables are shifted one after another, starting with the most"
              + " influential.",
          "Response | At the mean values | Standard deviation | α with one, two, ... variables"
              + " shifted | Confidence with all shifted (%)");
  private final List<KeyedEstimate> cells = new ArrayList<>();

  ConfidenceChapter(double wanted, IntervalColumns interval) {
    this.wanted = wanted;
    this.interval = interval;
    table = chapter.summaryFile("confidence", "response statistic value", interval.names());
  }

  /** Says why a response has no result. */
  void lacks(String response, Display unit, AnalysisException cause) {
    offer(response, unit, Estimate.of(Double.NaN));
    chapter.warning("No confidence level could be found for %s: %s.", response, cause.getMessage());
  }

  void add(Alternatives<ResponseConfidence> results, Display unit) {
    ResponseConfidence best = results.best();
    Confidence found = best.found();
    String name = found.response();
    if (best.otherPartLeads()) {
      chapter.paragraph(
          "The %s is the largest of several responses, and the one that governs at the mean values"
              + " does not always govern at unfavourable values. Its confidence level is therefore"
              + " below Φ(α), and its fractile accounts for all of these responses.",
          unit.label());
    }
    Alternatives<Confidence> all = results.map(ResponseConfidence::found);
    Estimate base = all.estimate(Range.RESPONSE, Confidence::base);
    Estimate fractile = all.estimate(Range.RESPONSE, Confidence::fractile);
    BiConsumer<String, Estimate> row =
        (statistic, estimate) ->
            table.add(name, statistic, estimate.value(), interval.cells(estimate));
    row.accept("base", base);
    row.accept("std", all.estimate(Range.RESPONSE, Confidence::std));
    row.accept("adverse", all.estimate(Range.RESPONSE, Confidence::adverse));
    row.accept("alpha", results.estimate(Range.RESPONSE, ResponseConfidence::alpha));
    row.accept("confidence", results.estimate(Range.FRACTION, ResponseConfidence::confidence));
    row.accept("wanted", Estimate.of(wanted));
    row.accept("step", all.estimate(Range.RESPONSE, Confidence::step));
    row.accept("fractile", fractile);
    offer(name, unit, fractile);
    StringJoiner alphas = new StringJoiner(", ");
    for (int i = 0; i < found.moved().length; i++) {
      double value = found.moved()[i];
      steps.add(name, i + 1, found.variables().get(i), value, found.alpha(value), best.at(value));
      alphas.add(Words.number(found.alpha(value)));
    }
    shown.add(
        unit.heading(),
        unit.of(found.base()),
        unit.of(found.std()),
        alphas.toString(),
        100 * best.confidence());
    cells.add(new KeyedEstimate(unit.label(), "at the mean values", unit, base));
    cells.add(
        new KeyedEstimate(
            unit.label(), "with " + Words.percent(wanted) + " confidence", unit, fractile));
    if (chapter.findings().size() < 6) {
      chapter.finding(
          "With %s confidence, the %s is no worse than %s%s, compared with %s at the mean values."
              + " This requires every variable to be shifted by %s standard deviations in its"
              + " unfavourable direction.",
          Words.percent(wanted),
          unit.label(),
          unit.write(found.fractile()),
          unit.around(fractile.interval()),
          unit.write(found.base()),
          Words.number(found.step(), 2));
    }
  }

  Chapter finish() {
    return chapter.lead(
        EvidenceRank.MEDIAN_MODEL,
        ResultProvenance.overVariables("confidence analysis"),
        new HeadlineTable("responses and their unfavourable fractiles", cells));
  }

  private void offer(String response, Display unit, Estimate fractile) {
    FRACTILES.addToComparison(
        chapter,
        response,
        "",
        unit.named("response with " + Words.percent(wanted) + " confidence"),
        fractile);
  }
}
