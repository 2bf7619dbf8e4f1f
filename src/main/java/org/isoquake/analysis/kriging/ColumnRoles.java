package org.isoquake.analysis.kriging;

/**
 * Columns of a Kriging's points that have a second part to play. Each is a place, or -1 for none.
 *
 * @param group a label and not a number, such as a record's. Points of one label share a part of
 *     their value, the more so the nearer they are in the column {@code spread}
 * @param spread along which the standard deviation grows or shrinks, at a fitted rate
 */
public record ColumnRoles(int group, int spread) {
  /** Every column is a plain variable. */
  public static final ColumnRoles NONE = new ColumnRoles(-1, -1);
}
