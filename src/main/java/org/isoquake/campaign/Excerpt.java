package org.isoquake.campaign;

/** A part of a record, in seconds from its start. */
public record Excerpt(String record, double from, double to) {}
