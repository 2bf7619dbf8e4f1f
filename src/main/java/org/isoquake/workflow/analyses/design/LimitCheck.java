package org.isoquake.workflow.analyses.design;

import java.util.Comparator;
import org.isoquake.analysis.IntensityLevel;
import org.isoquake.analysis.Limit;
import org.isoquake.probability.Estimate;
import org.isoquake.text.Words;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/** One limit at one intensity level, checked over all cases. */
record LimitCheck(Limit limit, IntensityLevel level, Envelope envelope) {
  /** The failures first, and then the largest ratios. */
  static final Comparator<LimitCheck> URGENCY =
      Comparator.comparing(LimitCheck::verdict)
          .thenComparingDouble(
              check -> Double.isNaN(check.ratio().value()) ? 0 : check.ratio().value())
          .reversed();

  Verdict verdict() {
    return envelope.against(limit.value());
  }

  /** A limit on a contact or on uplift lies just beside zero, so that analyses can divide by it. */
  double capacity() {
    return hasRatio() || limit.value() < Vocabulary.UPLIFT_TENSION ? limit.value() : 0;
  }

  boolean hasRatio() {
    return limit.value() > Vocabulary.ANY_AT_ALL;
  }

  Estimate ratio() {
    return ratio(envelope.demand());
  }

  /** The ratio of a demand to the capacity. A capacity that is not above zero gives none. */
  Estimate ratio(Estimate demand) {
    return demand instanceof Estimate.Unknown
        ? demand
        : Estimate.of(hasRatio() ? demand.value() / limit.value() : Double.NaN);
  }

  /** A ratio that fails is never shown as 1. */
  double shownRatio() {
    return ratio().value() > 1 ? Math.max(1.01, ratio().value()) : ratio().value();
  }

  String ratioText() {
    return ratio() instanceof Estimate.Value ? Words.number(shownRatio()) : "–";
  }

  /** For example "moat at maximum". */
  String subject(Setup setup) {
    return limit.name() + at(setup);
  }

  /** Its level is named only in a study that has several. */
  String at(Setup setup) {
    return setup.levels().size() > 1 ? " at " + setup.vocabulary().name(level) : "";
  }
}
