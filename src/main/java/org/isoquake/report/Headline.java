package org.isoquake.report;

import java.util.Optional;

/**
 * A line, a figure or a {@link HeadlineTable} that a chapter offers for the report's summary.
 *
 * @param provenance absent only where the topic is not the result of an analysis
 */
record Headline(
    Topic topic, EvidenceRank evidence, Optional<ResultProvenance> provenance, Object content) {
  Headline {
    if (provenance.isEmpty() && topic.isResult()) {
      throw new IllegalArgumentException("A headline on " + topic + " needs a provenance.");
    }
  }

  /** What stands before a line, such as "Result (Monte Carlo, 30 sampled buildings)". */
  String label() {
    return topic.label() + provenance.map(source -> " (" + source.text() + ")").orElse("");
  }
}
