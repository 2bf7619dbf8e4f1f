package org.isoquake.campaign;

/** A part of a record, in seconds from its start. */
public record RecordExcerpt(String record, double from, double to) {}
