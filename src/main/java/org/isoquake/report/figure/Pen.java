package org.isoquake.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.io.Serializable;

/** A colour, a line width in points, and whether the line is dashed. */
public record Pen(int rgb, double width, boolean dashed) implements Serializable {
  public static final Pen BLACK = new Pen(0x000000, 1.2, false);
  public static final Pen GREY = new Pen(0x999999, 1.2, false);
  public static final Pen FAINT = new Pen(0xbbbbbb, 0.4, false);
  static final Pen GRID = new Pen(0xe4e4e4, 0.4, false);
  public static final Pen LIMIT = new Pen(0xb2182b, 0.8, true);

  // Okabe and Ito's colours, which readers with any colour vision can tell apart.
  private static final int[] COLOURS = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x7a7a00
  };

  /** The pen of the series in this place; dashed once the colours have all been used. */
  public static Pen series(int index) {
    return new Pen(COLOURS[index % COLOURS.length], 1.2, index / COLOURS.length % 2 == 1);
  }

  public Pen thin() {
    return new Pen(rgb, 0.6, dashed);
  }

  public Pen broken() {
    return new Pen(rgb, width, true);
  }

  /** For the one dot that matters. */
  public Pen bold() {
    return new Pen(rgb, 2.4, dashed);
  }

  Shape dot() {
    double radius = 0.8 + width;
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  Color colour() {
    return new Color(rgb);
  }

  Color wash() {
    return new Color(0x38000000 | rgb, true);
  }

  Stroke stroke() {
    return new BasicStroke(
        (float) width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashed ? new float[] {4, 2} : null,
        0);
  }
}
