package org.isoquake.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * One thing that a panel shows.
 *
 * @param text what a mark of {@link Kind#TEXT} says
 * @param at x and y in turn, in the units of the axes; for a rule, its one value
 */
record Mark(Kind kind, Pen pen, String text, double[] at) implements Serializable {
  private static final Stroke OUTLINE = new BasicStroke(0.4f);
  private static final Stroke LONE_INTERVAL =
      new BasicStroke(10, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

  enum Kind {
    LINE,
    DOTS,
    HORIZONTAL_RULE,
    VERTICAL_RULE,
    SEGMENT,
    BOX,
    BAND,
    TEXT
  }

  /** Whether it is drawn by the plot's first renderer, which must be in place by then. */
  boolean annotation() {
    return switch (kind) {
      case LINE, DOTS, HORIZONTAL_RULE, VERTICAL_RULE -> false;
      case SEGMENT, BOX, BAND, TEXT -> true;
    };
  }

  boolean rule() {
    return kind == Kind.HORIZONTAL_RULE || kind == Kind.VERTICAL_RULE;
  }

  boolean stroked() {
    return rule() || kind == Kind.LINE || kind == Kind.SEGMENT;
  }

  /** An annotation needs all of its points, and a series at least one. */
  boolean drawable() {
    IntStream points = IntStream.range(0, at.length / 2);
    return rule()
        ? Double.isFinite(at[0])
        : annotation() ? points.allMatch(this::has) : points.anyMatch(this::has);
  }

  /** Adds it to a plot, unless it is text, which {@link Panel} places. */
  void addTo(XYPlot plot, Palette palette) {
    switch (kind) {
      case LINE, DOTS -> addSeries(plot, palette);
      case HORIZONTAL_RULE -> plot.addRangeMarker(marker(palette));
      case VERTICAL_RULE -> plot.addDomainMarker(marker(palette));
      case SEGMENT ->
          plot.getRenderer()
              .addAnnotation(
                  new XYLineAnnotation(
                      at[0], at[1], at[2], at[3], palette.stroke(pen), palette.colour(pen)));
      case BOX ->
          plot.getRenderer()
              .addAnnotation(
                  new XYPolygonAnnotation(
                      at,
                      palette.outlined(pen) ? OUTLINE : null,
                      Color.BLACK,
                      palette.boxColour(pen)),
                  Layer.BACKGROUND);
      // A band of one interval would have no width.
      case BAND ->
          plot.getRenderer()
              .addAnnotation(
                  at.length == 4
                      ? new XYLineAnnotation(
                          at[0], at[1], at[2], at[3], LONE_INTERVAL, palette.wash(pen))
                      : new XYPolygonAnnotation(at, null, null, palette.wash(pen)),
                  Layer.BACKGROUND);
      case TEXT -> {}
    }
  }

  /** Draws its key for a legend, along a horizontal line. */
  void drawKey(Graphics2D graphics, Palette palette, Line2D along, boolean withMarker) {
    double middle = (along.getX1() + along.getX2()) / 2;
    Rectangle2D patch = new Rectangle2D.Double(middle - 6, along.getY1() - 3, 12, 6);
    graphics.setColor(
        kind == Kind.BAND
            ? palette.wash(pen)
            : kind == Kind.BOX ? palette.boxColour(pen) : palette.colour(pen));
    if (kind == Kind.BAND || kind == Kind.BOX) {
      graphics.fill(patch);
    } else if (stroked()) {
      graphics.setStroke(palette.stroke(pen));
      graphics.draw(along);
    }
    if (kind == Kind.DOTS || (stroked() && withMarker)) {
      graphics.fill(
          AffineTransform.getTranslateInstance(middle, along.getY1())
              .createTransformedShape(palette.marker(pen)));
    } else if (kind == Kind.BOX && palette.outlined(pen)) {
      graphics.setColor(Color.BLACK);
      graphics.setStroke(OUTLINE);
      graphics.draw(patch);
    }
  }

  private boolean has(int point) {
    return point >= 0
        && 2 * point < at.length
        && Double.isFinite(at[2 * point])
        && Double.isFinite(at[2 * point + 1]);
  }

  private ValueMarker marker(Palette palette) {
    return new ValueMarker(at[0], palette.colour(pen), palette.stroke(pen), null, null, 1);
  }

  private void addSeries(XYPlot plot, Palette palette) {
    double[][] data = new double[2][at.length / 2];
    for (int i = 0; i < at.length; i++) {
      data[i % 2][i / 2] = at[i];
    }
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries("", data);
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(kind == Kind.LINE, true) {
          /** A point of a line that has no neighbour would not show at all. */
          @Override
          public boolean getItemShapeVisible(int series, int point) {
            return kind == Kind.DOTS || !(has(point - 1) || has(point + 1));
          }
        };
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    renderer.setSeriesPaint(0, palette.colour(pen));
    renderer.setSeriesStroke(0, palette.stroke(pen));
    renderer.setSeriesShape(0, palette.marker(pen));
    plot.setRenderer(plot.getDatasetCount(), renderer);
    plot.setDataset(plot.getDatasetCount(), dataset);
  }
}
