package org.isoquake.quantity;

/** Writes SI values in the units of a report. */
public interface UnitWriter {
  /** A value with its unit. */
  String write(double value, Dimension dimension);

  /** A length of the size of a building, with its unit. */
  String writeSpan(double length);
}
