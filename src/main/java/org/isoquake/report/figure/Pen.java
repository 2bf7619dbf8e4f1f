package org.isoquake.report.figure;

import java.io.Serializable;

/**
 * A colour, a line width in points, and whether the line is dashed.
 *
 * @param series its place among the pens of {@link #series(int)}, or -1 for any other pen
 */
public record Pen(int rgb, double width, boolean dashed, int series) implements Serializable {
  public static final Pen BLACK = new Pen(0x000000, 1.2, false);
  public static final Pen GREY = new Pen(0x999999, 1.2, false);
  public static final Pen FAINT = new Pen(0xbbbbbb, 0.4, false);
  static final Pen GRID = new Pen(0xe4e4e4, 0.4, false);
  public static final Pen LIMIT = new Pen(0xb2182b, 0.8, true);

  // Okabe and Ito's colours, which readers with any colour vision can tell apart.
  private static final int[] COLOURS = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x7a7a00
  };

  /** A pen of a fixed colour, which in greyscale becomes the grey that is as bright. */
  public Pen(int rgb, double width, boolean dashed) {
    this(rgb, width, dashed, -1);
  }

  /** The pen of the series in this place; dashed once the colours have all been used. */
  public static Pen series(int index) {
    return new Pen(COLOURS[index % COLOURS.length], 1.2, index / COLOURS.length % 2 == 1, index);
  }

  public Pen thin() {
    return new Pen(rgb, 0.6, dashed, series);
  }

  public Pen broken() {
    return new Pen(rgb, width, true, series);
  }

  /** For a point or a line that should stand out. */
  public Pen bold() {
    return new Pen(rgb, 2.4, dashed, series);
  }

  boolean ofSeries() {
    return series >= 0;
  }
}
