package org.isoquake.report;

/** Names a table that a sweep joins over its cases. */
public record SummaryTable(String name) implements CaseResult {}
