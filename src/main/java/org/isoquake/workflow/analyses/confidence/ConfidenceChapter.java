package org.isoquake.workflow.analyses.confidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import org.isoquake.analysis.AnalysisException;
import org.isoquake.analysis.confidence.Confidence;
import org.isoquake.probability.StandardNormal;
import org.isoquake.report.Chapter;
import org.isoquake.report.Display;
import org.isoquake.report.Estimate;
import org.isoquake.report.EvidenceRank;
import org.isoquake.report.HeadlineTable;
import org.isoquake.report.Table;
import org.isoquake.text.Words;

/** The confidence of each response, as it is found. */
final class ConfidenceChapter {
  private final double wanted;
  private final Chapter chapter =
      new Chapter("Confidence")
          .paragraph(
              "One more analysis, with every variable a deviation to its worse side, lies α"
                  + " deviations of the response from the analysis at the means, and so has the"
                  + " confidence Φ(α) (Vailati and Monti 2018).");
  private final Table table = chapter.file("confidence", "response statistic value");
  private final Table steps =
      chapter.file("confidence-alpha", "response variables_moved variable value alpha confidence");
  private final Table shown =
      chapter.show(
          "confidence-alpha",
          "α as the variables are moved, the strongest first.",
          "Response | At the means | Deviation | α with one, two, ... moved | Confidence with all"
              + " (%)");
  private final List<Estimate> cells = new ArrayList<>();

  ConfidenceChapter(double wanted) {
    this.wanted = wanted;
  }

  /** Does the work for a response, or says why it cannot be done. */
  void attempt(String response, Runnable work) {
    try {
      work.run();
    } catch (AnalysisException e) {
      chapter.warning("No confidence could be found for %s: %s.", response, e.getMessage());
    }
  }

  /**
   * Adds a result and gives it back. {@code ofAllParts} is the most confidence that the response's
   * parts leave a value.
   */
  Confidence add(Confidence result, Display unit, DoubleUnaryOperator ofAllParts) {
    DoubleUnaryOperator confidenceAt =
        value ->
            Math.min(
                StandardNormal.probability(result.alpha(value)), ofAllParts.applyAsDouble(value));
    String name = result.response();
    double alpha = result.alpha(result.adverse());
    double confidence = confidenceAt.applyAsDouble(result.adverse());
    if (1 - confidence > 1.1 * StandardNormal.probability(-alpha) + 1e-4) {
      chapter.paragraph(
          "For the %s, a part that does not lead at the means can lead at worse values. So its"
              + " confidence is under Φ(α), and its fractile is that of all its parts.",
          unit.label());
    }
    table
        .add(name, "base", result.base())
        .add(name, "std", result.std())
        .add(name, "adverse", result.adverse());
    table.add(name, "alpha", alpha).add(name, "confidence", confidence).add(name, "wanted", wanted);
    table.add(name, "step", result.step()).add(name, "fractile", result.fractile());
    StringJoiner alphas = new StringJoiner(", ");
    for (int i = 0; i < result.moved().length; i++) {
      double alphaOfStep = result.alpha(result.moved()[i]);
      steps.add(
          name,
          i + 1,
          result.variables().get(i),
          result.moved()[i],
          alphaOfStep,
          confidenceAt.applyAsDouble(result.moved()[i]));
      alphas.add(Words.number(alphaOfStep));
    }
    shown.add(
        unit.heading(),
        unit.of(result.base()),
        unit.of(result.std()),
        alphas.toString(),
        100 * confidence);
    cells.add(new Estimate(unit.label(), "at the means", unit, result.base(), Optional.empty()));
    cells.add(
        new Estimate(
            unit.label(),
            "with " + Words.percent(wanted) + " confidence",
            unit,
            result.fractile(),
            Optional.empty()));
    if (chapter.findings().size() < 6) {
      chapter.finding(
          "With %s confidence, the %s is no worse than %s, against %s at the means. That takes"
              + " every variable %s deviations to its worse side.",
          Words.percent(wanted),
          unit.label(),
          unit.write(result.fractile()),
          unit.write(result.base()),
          Words.number(result.step(), 2));
    }
    return result;
  }

  Chapter finish() {
    return chapter.lead(
        EvidenceRank.MEDIAN_MODEL,
        new HeadlineTable("The responses, and the worst that they are over the variables", cells));
  }
}
