package org.isoquake.analysis;

/** A named intensity, in SI. */
public record IntensityLevel(String name, double intensity) {}
