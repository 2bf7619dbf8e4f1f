package org.isoquake.report.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/**
 * A line of text at its place in a figure, in points from the top left corner.
 *
 * @param x with {@code y}, the point of its baseline that the anchor names
 * @param upward whether it is turned to read from the bottom to the top
 */
record PlacedText(Text text, double x, double y, Anchor anchor, boolean upward) {
  /** From the middle of a line to its baseline, in multiples of the font size. */
  static final double MIDDLE = 0.35;

  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    private final double fraction;

    Anchor(double fraction) {
      this.fraction = fraction;
    }
  }

  /** From the line's own coordinates, which start at the left of its baseline, to the figure's. */
  AffineTransform transform() {
    AffineTransform transform = AffineTransform.getTranslateInstance(x, y);
    transform.quadrantRotate(upward ? -1 : 0);
    transform.translate(-anchor.fraction * text.width(), 0);
    return transform;
  }

  Rectangle2D bounds() {
    return transform()
        .createTransformedShape(
            new Rectangle2D.Double(0, -0.78 * text.size(), text.width(), text.size()))
        .getBounds2D();
  }
}
