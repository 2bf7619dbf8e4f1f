package org.isoquake.analysis;

/** A value, in SI, that a response should stay within. */
public record Limit(String name, String response, double value) {}
