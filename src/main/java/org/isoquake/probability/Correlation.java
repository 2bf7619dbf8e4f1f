package org.isoquake.probability;

/** The linear correlation of two variables' values. */
public record Correlation(String first, String second, double coefficient) {}
