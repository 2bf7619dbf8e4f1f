package org.isoquake.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoquake.probability.Interval;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;

/** One panel of a figure, of values in SI. What has a label goes into the legend. */
public final class Plot implements Serializable {

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Mark> marks = new ArrayList<>();
  private final Map<String, Mark> legend = new LinkedHashMap<>();
  private String reasonIfEmpty = "There are no values to draw.";

  public Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** A line, broken where a value is not a number. */
  public Plot line(String label, double[] xs, double[] ys, Pen pen) {
    return add(label, Mark.Kind.LINE, pen, series(xs, ys));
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
    return add(label, Mark.Kind.DOTS, pen, series(xs, ys));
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
    return add(label, Mark.Kind.SEGMENT, pen, admit(x0, y0, x1, y1));
  }

  /** A filled rectangle, under lines and dots. */
  public Plot box(String label, double x0, double y0, double x1, double y1, Pen pen) {
    return add(label, Mark.Kind.BOX, pen, admit(x0, y0, x1, y0, x1, y1, x0, y1));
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
        : add(
            label,
            Mark.Kind.BAND,
            pen,
            admit(corners.stream().flatMapToDouble(Arrays::stream).toArray()));
  }

  /** A line across the whole width. */
  public Plot horizontal(String label, double value, Pen pen) {
    return add(label, Mark.Kind.HORIZONTAL_RULE, pen, y.admit(value));
  }

  /** A line across the whole height. */
  public Plot vertical(String label, double value, Pen pen) {
    return add(label, Mark.Kind.VERTICAL_RULE, pen, x.admit(value));
  }

  /** Text that starts at a point. */
  public Plot text(String text, double atX, double atY) {
    return add("", new Mark(Mark.Kind.TEXT, Pen.BLACK, text, admit(atX, atY)));
  }

  /** The sentence that stands in the panel if it has no data, such as "Every run collapsed." */
  public Plot ifEmpty(String reason) {
    reasonIfEmpty = reason;
    return this;
  }

  /** Whether it has no data to show. A line across the panel, such as a limit, is not data. */
  public boolean isEmpty() {
    return marks.stream().allMatch(Mark::rule);
  }

  /** The entries that explain something drawn. That of a missing line may explain its dots. */
  Map<String, Mark> legend() {
    Map<String, Mark> shown = new LinkedHashMap<>(legend);
    shown
        .values()
        .removeIf(
            key ->
                marks().stream()
                    .noneMatch(
                        mark ->
                            mark.rule() == key.rule()
                                && mark.pen().thin().equals(key.pen().thin())));
    return shown;
  }

  String title() {
    return title;
  }

  Axis x() {
    return x;
  }

  Axis y() {
    return y;
  }

  /** None if it has nothing but lines across the panel, such as limits. */
  List<Mark> marks() {
    return isEmpty() ? List.of() : marks;
  }

  List<Mark> notes() {
    return marks.stream().filter(mark -> mark.kind() == Mark.Kind.TEXT).toList();
  }

  String reasonIfEmpty() {
    return reasonIfEmpty;
  }

  /** The plot for JFreeChart, which fills its whole area with the data. */
  XYPlot chart(ValueAxis across, ValueAxis up, Palette palette) {
    XYPlot plot = new XYPlot(null, across, up, new XYLineAndShapeRenderer());
    // Annotations go last, since the first series replaces the renderer.
    marks().stream()
        .sorted(Comparator.comparing(Mark::annotation))
        .forEach(mark -> mark.addTo(plot, palette));
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.setOutlineVisible(!x.isHidden());
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(new BasicStroke(0.5f));
    plot.setDomainGridlinesVisible(x.hasGrid());
    plot.setRangeGridlinesVisible(y.hasGrid());
    plot.setDomainGridlinePaint(palette.colour(Pen.GRID));
    plot.setRangeGridlinePaint(palette.colour(Pen.GRID));
    plot.setDomainGridlineStroke(palette.stroke(Pen.GRID));
    plot.setRangeGridlineStroke(palette.stroke(Pen.GRID));
    return plot;
  }

  /** A point of which either value cannot be drawn does not widen the axes. */
  private double[] series(double[] xs, double[] ys) {
    double[] at = new double[2 * xs.length];
    for (int i = 0; i < xs.length; i++) {
      at[2 * i] = Double.isFinite(ys[i]) ? x.admit(xs[i]) : Double.NaN;
      at[2 * i + 1] = Double.isNaN(at[2 * i]) ? Double.NaN : y.admit(ys[i]);
    }
    return at;
  }

  /** Takes x and y in turn. */
  private double[] admit(double... places) {
    return IntStream.range(0, places.length)
        .mapToDouble(i -> (i % 2 == 0 ? x : y).admit(places[i]))
        .toArray();
  }

  private Plot add(String label, Mark.Kind kind, Pen pen, double... at) {
    return add(label, new Mark(kind, pen, "", at));
  }

  private Plot add(String label, Mark mark) {
    if (mark.drawable()) {
      marks.add(mark);
    }
    if (!label.isEmpty()) {
      legend.putIfAbsent(label, mark);
    }
    return this;
  }
}
