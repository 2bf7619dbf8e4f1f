package org.isoquake.report;

/** A line, a figure or a {@link HeadlineTable} that a chapter offers for the head of the report. */
record Headline(Topic topic, EvidenceRank evidence, Object content) {}
