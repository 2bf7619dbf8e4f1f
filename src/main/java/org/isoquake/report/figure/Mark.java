package org.isoquake.report.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.Serializable;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * One thing that a panel shows.
 *
 * @param text what a mark of {@link Kind#TEXT} says
 * @param at x and y in turn, in the units of the axes; for a rule, its one value
 */
record Mark(Kind kind, Pen pen, String text, double[] at) implements Serializable {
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

  void addTo(XYPlot plot) {
    switch (kind) {
      case LINE, DOTS -> addSeries(plot);
      case HORIZONTAL_RULE -> plot.addRangeMarker(rule());
      case VERTICAL_RULE -> plot.addDomainMarker(rule());
      case SEGMENT ->
          plot.getRenderer()
              .addAnnotation(
                  new XYLineAnnotation(at[0], at[1], at[2], at[3], pen.stroke(), pen.colour()));
      case BOX, BAND ->
          plot.getRenderer()
              .addAnnotation(new XYPolygonAnnotation(at, null, null, fill()), Layer.BACKGROUND);
      case TEXT -> {
        XYTextAnnotation note = new XYTextAnnotation(text, at[0], at[1]);
        note.setFont(Fonts.plain(7, text));
        note.setTextAnchor(TextAnchor.CENTER_LEFT);
        plot.getRenderer().addAnnotation(note);
      }
    }
  }

  LegendItem legendItem(String label) {
    return switch (kind) {
      case DOTS -> new LegendItem(label, null, null, null, pen.dot(), pen.colour());
      case BOX, BAND ->
          new LegendItem(label, null, null, null, new Rectangle2D.Double(-5, -3, 10, 6), fill());
      default ->
          new LegendItem(
              label, null, null, null, new Line2D.Double(-8, 0, 8, 0), pen.stroke(), pen.colour());
    };
  }

  private Color fill() {
    return kind == Kind.BAND ? pen.wash() : pen.colour();
  }

  private ValueMarker rule() {
    return new ValueMarker(at[0], pen.colour(), pen.stroke(), null, null, 1);
  }

  private void addSeries(XYPlot plot) {
    double[][] data = new double[2][at.length / 2];
    for (int i = 0; i < at.length; i++) {
      data[i % 2][i / 2] = at[i];
    }
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries("", data);
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(kind == Kind.LINE, kind == Kind.DOTS);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    renderer.setSeriesPaint(0, pen.colour());
    renderer.setSeriesStroke(0, pen.stroke());
    renderer.setSeriesShape(0, pen.dot());
    plot.setRenderer(plot.getDatasetCount(), renderer);
    plot.setDataset(plot.getDatasetCount(), dataset);
  }
}
