package org.isoquake.report;

/** A cell that leads to a file, by its path from the report's folder. */
public record Hyperlink(String text, String path) {}
