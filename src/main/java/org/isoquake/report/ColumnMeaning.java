package org.isoquake.report;

/**
 * What a column of a table holds.
 *
 * @param unit an SI unit, or one of the words that the head of {@code tables.yaml} explains
 */
public record ColumnMeaning(String unit, String description) {}
