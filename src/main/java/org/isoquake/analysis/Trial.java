package org.isoquake.analysis;

import org.isoquake.probability.Point;

/**
 * One point, under one record.
 *
 * @param record its place in the suite
 * @param intensity what the record is scaled to, in SI
 */
public record Trial(Point point, int record, double intensity) {}
