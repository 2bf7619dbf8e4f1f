package org.isoquake.report;

/** A line, a figure or an {@link Answer} that a chapter offers for the head of the report. */
record Lead(Topic topic, Basis basis, Object content) {}
