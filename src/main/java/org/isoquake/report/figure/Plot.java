package org.isoquake.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.probability.Interval;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** One panel of a figure, of values in SI. What has a label goes into the legend. */
public final class Plot {
  private static final Shape SWATCH = new Rectangle2D.Double(-5, -3, 10, 6);
  private static final Shape DASH = new Line2D.Double(-8, 0, 8, 0);

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Consumer<XYPlot>> marks = new ArrayList<>();
  private final List<Consumer<XYItemRenderer>> annotations = new ArrayList<>();
  private final Map<String, LegendItem> legend = new LinkedHashMap<>();

  public Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** A line, broken where a value is not a number. */
  public Plot line(String label, double[] xs, double[] ys, Pen pen) {
    return series(xs, ys, pen, true).explain(label, pen);
  }

  public <T> Plot line(
      String label, List<T> items, ToDoubleFunction<T> across, ToDoubleFunction<T> up, Pen pen) {
    return line(
        label,
        items.stream().mapToDouble(across).toArray(),
        items.stream().mapToDouble(up).toArray(),
        pen);
  }

  /** A function's graph. */
  public Plot curve(String label, double[] xs, DoubleUnaryOperator function, Pen pen) {
    return line(label, xs, Arrays.stream(xs).map(function).toArray(), pen);
  }

  /** Dots, which are small for a thin pen. */
  public Plot points(String label, double[] xs, double[] ys, Pen pen) {
    return series(xs, ys, pen, false).explain(label, pen.dot(), pen.colour());
  }

  public <T> Plot points(
      String label, List<T> items, ToDoubleFunction<T> across, ToDoubleFunction<T> up, Pen pen) {
    return points(
        label,
        items.stream().mapToDouble(across).toArray(),
        items.stream().mapToDouble(up).toArray(),
        pen);
  }

  public Plot point(String label, double atX, double atY, Pen pen) {
    return points(label, new double[] {atX}, new double[] {atY}, pen);
  }

  /** A straight line, on top of lines and dots. */
  public Plot segment(String label, double x0, double y0, double x1, double y1, Pen pen) {
    return annotate(
            Layer.FOREGROUND,
            at -> new XYLineAnnotation(at[0], at[1], at[2], at[3], pen.stroke(), pen.colour()),
            x0,
            y0,
            x1,
            y1)
        .explain(label, pen);
  }

  /** A filled rectangle, under lines and dots. */
  public Plot box(String label, double x0, double y0, double x1, double y1, Pen pen) {
    return annotate(
            Layer.BACKGROUND,
            at -> new XYPolygonAnnotation(at, null, null, pen.colour()),
            x0,
            y0,
            x1,
            y0,
            x1,
            y1,
            x0,
            y1)
        .explain(label, SWATCH, pen.colour());
  }

  /** A translucent band, where the intervals exist. */
  public Plot band(String label, double[] xs, IntFunction<Optional<Interval>> intervals, Pen pen) {
    Deque<double[]> corners = new ArrayDeque<>();
    for (int i = 0; i < xs.length; i++) {
      double at = xs[i];
      intervals
          .apply(i)
          .ifPresent(
              range -> {
                corners.addFirst(new double[] {at, range.lower()});
                corners.addLast(new double[] {at, range.upper()});
              });
    }
    return corners.isEmpty()
        ? this
        : annotate(
                Layer.BACKGROUND,
                at -> new XYPolygonAnnotation(at, null, null, pen.wash()),
                corners.stream().flatMapToDouble(Arrays::stream).toArray())
            .explain(label, SWATCH, pen.wash());
  }

  /** A line across the whole width. */
  public Plot horizontal(String label, double value, Pen pen) {
    double at = y.admit(value);
    marks.add(
        plot ->
            plot.addRangeMarker(new ValueMarker(at, pen.colour(), pen.stroke(), null, null, 1)));
    return explain(label, pen);
  }

  /** A line across the whole height. */
  public Plot vertical(String label, double value, Pen pen) {
    double at = x.admit(value);
    marks.add(
        plot ->
            plot.addDomainMarker(new ValueMarker(at, pen.colour(), pen.stroke(), null, null, 1)));
    return explain(label, pen);
  }

  /** Text that starts at a point. */
  public Plot text(String text, double atX, double atY) {
    return annotate(
        Layer.FOREGROUND,
        at -> {
          XYTextAnnotation note = new XYTextAnnotation(text, at[0], at[1]);
          note.setFont(Fonts.plain(7, text));
          note.setTextAnchor(TextAnchor.CENTER_LEFT);
          return note;
        },
        atX,
        atY);
  }

  Map<String, LegendItem> legend() {
    return legend;
  }

  /** The chart for an area of this size in points. */
  JFreeChart chart(double width, double height) {
    XYPlot plot =
        new XYPlot(
            null,
            x.build((int) (width / 42)),
            y.build((int) (height / 28)),
            new XYLineAndShapeRenderer());
    marks.forEach(mark -> mark.accept(plot));
    // Only now, since the first series replaces the renderer.
    annotations.forEach(annotation -> annotation.accept(plot.getRenderer()));
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(3, 2, 2, 10));
    plot.setOutlineVisible(plot.getDomainAxis().isVisible());
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(new BasicStroke(0.5f));
    plot.setDomainGridlinesVisible(x.hasGrid());
    plot.setRangeGridlinesVisible(y.hasGrid());
    plot.setDomainGridlinePaint(Pen.GRID.colour());
    plot.setRangeGridlinePaint(Pen.GRID.colour());
    plot.setDomainGridlineStroke(Pen.GRID.stroke());
    plot.setRangeGridlineStroke(Pen.GRID.stroke());
    JFreeChart chart =
        new JFreeChart(title.isEmpty() ? null : title, Fonts.bold(8, title), plot, false);
    chart.setBackgroundPaint(null);
    return chart;
  }

  private Plot series(double[] xs, double[] ys, Pen pen, boolean joined) {
    double[][] data = new double[2][xs.length];
    Arrays.setAll(data[0], i -> Double.isFinite(ys[i]) ? x.admit(xs[i]) : Double.NaN);
    Arrays.setAll(data[1], i -> Double.isNaN(data[0][i]) ? Double.NaN : y.admit(ys[i]));
    marks.add(
        plot -> {
          DefaultXYDataset dataset = new DefaultXYDataset();
          dataset.addSeries("", data);
          XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(joined, !joined);
          renderer.setDrawSeriesLineAsPath(true);
          renderer.setDrawOutlines(false);
          renderer.setSeriesPaint(0, pen.colour());
          renderer.setSeriesStroke(0, pen.stroke());
          renderer.setSeriesShape(0, pen.dot());
          plot.setRenderer(plot.getDatasetCount(), renderer);
          plot.setDataset(plot.getDatasetCount(), dataset);
        });
    return this;
  }

  /** Adds a mark at these x and y in turn, if all of them can be drawn. */
  private Plot annotate(Layer layer, Function<double[], XYAnnotation> mark, double... places) {
    double[] at =
        IntStream.range(0, places.length)
            .mapToDouble(i -> (i % 2 == 0 ? x : y).admit(places[i]))
            .toArray();
    if (Arrays.stream(at).allMatch(Double::isFinite)) {
      annotations.add(renderer -> renderer.addAnnotation(mark.apply(at), layer));
    }
    return this;
  }

  private Plot explain(String label, Pen pen) {
    return explain(new LegendItem(label, null, null, null, DASH, pen.stroke(), pen.colour()));
  }

  private Plot explain(String label, Shape shape, Color colour) {
    return explain(new LegendItem(label, null, null, null, shape, colour));
  }

  private Plot explain(LegendItem item) {
    if (!item.getLabel().isEmpty()) {
      legend.putIfAbsent(item.getLabel(), item);
    }
    return this;
  }
}
