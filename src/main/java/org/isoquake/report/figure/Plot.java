package org.isoquake.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isoquake.probability.Statistics;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** One panel of a figure. What has a label goes into the legend; later marks lie on top. */
public final class Plot {
  private static final Shape SWATCH = new Rectangle2D.Double(-5, -3, 10, 6);
  private static final Shape DASH = new Line2D.Double(-8, 0, 8, 0);

  private static final int[] SHADES = {
    0xffffd9, 0xedf8b1, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x1d91c0, 0x225ea8, 0x0c2c84
  };

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Consumer<Canvas>> marks = new ArrayList<>();
  private final Map<String, LegendItem> legend = new LinkedHashMap<>();

  /** Where marks are drawn, and how data maps to it. */
  private record Canvas(Graphics2D graphics, Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis) {
    double x(double value) {
      return Math.rint(100 * xAxis.valueToJava2D(value, area, RectangleEdge.BOTTOM)) / 100;
    }

    double y(double value) {
      return Math.rint(100 * yAxis.valueToJava2D(value, area, RectangleEdge.LEFT)) / 100;
    }

    Path2D path(double[] xs, double[] ys, int[] drawable) {
      Path2D path = new Path2D.Double();
      Point2D last = new Point2D.Double();
      for (int k = 0; k < drawable.length; k++) {
        Point2D point = new Point2D.Double(x(xs[drawable[k]]), y(ys[drawable[k]]));
        if (k == 0 || drawable[k - 1] != drawable[k] - 1) {
          path.moveTo(point.getX(), point.getY());
          last = point;
        } else if (point.distance(last) > 0.15 || k == drawable.length - 1) {
          path.lineTo(point.getX(), point.getY());
          last = point;
        }
      }
      return path;
    }

    Path2D cellsOver(double threshold, double[] xs, double[] ys, double[][] values) {
      Path2D cells = new Path2D.Double();
      for (int row = 0; row < values.length; row++) {
        int from = 0;
        for (int to = 0; to <= values[row].length; to++) {
          if (to == values[row].length || values[row][to] <= threshold) {
            if (to > from) {
              cells.append(
                  new Rectangle2D.Double(
                      x(xs[from]),
                      y(ys[row + 1]),
                      x(xs[to]) - x(xs[from]),
                      y(ys[row]) - y(ys[row + 1])),
                  false);
            }
            from = to + 1;
          }
        }
      }
      return cells;
    }

    void draw(Shape shape, Pen pen) {
      graphics.setColor(pen.colour());
      graphics.setStroke(pen.stroke());
      graphics.draw(shape);
    }

    void fill(Shape shape, Color colour) {
      graphics.setColor(colour);
      graphics.fill(shape);
    }
  }

  public Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** A line, broken where a value is not a number. */
  public Plot line(String label, double[] xs, double[] ys, Pen pen) {
    int[] drawable = admit(xs, ys);
    marks.add(canvas -> canvas.draw(canvas.path(xs, ys, drawable), pen));
    return explain(
        label, new LegendItem(label, null, null, null, DASH, pen.stroke(), pen.colour()));
  }

  /** A straight line between two points. */
  public Plot segment(String label, double x0, double y0, double x1, double y1, Pen pen) {
    return line(label, new double[] {x0, x1}, new double[] {y0, y1}, pen);
  }

  /** Dots, which are small for a thin pen. */
  public Plot points(String label, double[] xs, double[] ys, Pen pen) {
    int[] drawable = admit(xs, ys);
    double radius = 0.8 + pen.width();
    marks.add(
        canvas -> {
          Path2D dots = new Path2D.Double();
          for (int i : drawable) {
            dots.append(dot(canvas.x(xs[i]), canvas.y(ys[i]), radius), false);
          }
          canvas.fill(dots, pen.colour());
        });
    return explain(label, new LegendItem(label, null, null, null, dot(0, 0, radius), pen.colour()));
  }

  /** A translucent band between two curves. */
  public Plot band(String label, double[] xs, double[] lower, double[] upper, Pen pen) {
    int[] drawable = Arrays.stream(admit(xs, lower)).filter(i -> y.admit(upper[i])).toArray();
    int count = drawable.length;
    int[] around =
        IntStream.range(0, 2 * count)
            .map(k -> drawable[k < count ? k : 2 * count - 1 - k])
            .toArray();
    double[] ys =
        IntStream.range(0, 2 * count)
            .mapToDouble(k -> (k < count ? lower : upper)[around[k]])
            .toArray();
    marks.add(
        canvas ->
            canvas.fill(
                canvas.path(
                    Statistics.pick(xs, around), ys, IntStream.range(0, 2 * count).toArray()),
                pen.wash()));
    return explain(label, new LegendItem(label, null, null, null, SWATCH, pen.wash()));
  }

  /** A filled rectangle. */
  public Plot box(String label, double x0, double y0, double x1, double y1, Pen pen) {
    double[] xs = {x0, x1, x1, x0};
    double[] ys = {y0, y0, y1, y1};
    int[] drawable = admit(xs, ys);
    marks.add(canvas -> canvas.fill(canvas.path(xs, ys, drawable), pen.colour()));
    return explain(label, new LegendItem(label, null, null, null, SWATCH, pen.colour()));
  }

  /**
   * A map of values, a row for each band between the {@code ys}, in shades that each halve the
   * share of the greatest.
   */
  public Plot shades(double[] xs, double[] ys, double[][] values) {
    double greatest = Arrays.stream(values).mapToDouble(StatUtils::max).max().orElse(0);
    for (int shade = 0; shade < SHADES.length; shade++) {
      double share = Math.pow(0.5, SHADES.length - shade);
      Color colour = new Color(SHADES[shade]);
      marks.add(canvas -> canvas.fill(canvas.cellsOver(share * greatest, xs, ys, values), colour));
      String label = "over 1/" + Math.round(1 / share);
      explain(label, new LegendItem(label, null, null, null, SWATCH, colour));
    }
    return this;
  }

  /** A line across the whole width. */
  public Plot horizontal(String label, double value, Pen pen) {
    if (y.admit(value)) {
      marks.add(
          canvas ->
              canvas.draw(
                  new Line2D.Double(
                      canvas.area.getMinX(),
                      canvas.y(value),
                      canvas.area.getMaxX(),
                      canvas.y(value)),
                  pen));
    }
    return explain(
        label, new LegendItem(label, null, null, null, DASH, pen.stroke(), pen.colour()));
  }

  /** A line across the whole height. */
  public Plot vertical(String label, double value, Pen pen) {
    if (x.admit(value)) {
      marks.add(
          canvas ->
              canvas.draw(
                  new Line2D.Double(
                      canvas.x(value),
                      canvas.area.getMinY(),
                      canvas.x(value),
                      canvas.area.getMaxY()),
                  pen));
    }
    return explain(
        label, new LegendItem(label, null, null, null, DASH, pen.stroke(), pen.colour()));
  }

  /** Text that starts at a point. */
  public Plot text(String text, double atX, double atY) {
    if (x.admit(atX) && y.admit(atY)) {
      marks.add(
          canvas -> {
            canvas.graphics.setColor(Color.BLACK);
            canvas.graphics.setFont(Fonts.plain(7, text));
            TextUtils.drawAlignedString(
                text,
                canvas.graphics,
                (float) canvas.x(atX),
                (float) canvas.y(atY),
                TextAnchor.CENTER_LEFT);
          });
    }
    return this;
  }

  Map<String, LegendItem> legend() {
    return legend;
  }

  /** The room that the vertical axis needs. */
  double axisWidth(double height) {
    return y.width(tickCount(height));
  }

  private static int tickCount(double height) {
    return (int) (height / 28);
  }

  void draw(Graphics2D graphics, Rectangle2D area, double axisWidth) {
    XYPlot plot =
        new XYPlot(
            null,
            x.build((int) (area.getWidth() / 42)),
            y.build(tickCount(area.getHeight())),
            new XYLineAndShapeRenderer());
    plot.addAnnotation(
        new AbstractXYAnnotation() {
          @Override
          public void draw(
              Graphics2D target,
              XYPlot owner,
              Rectangle2D dataArea,
              ValueAxis xAxis,
              ValueAxis yAxis,
              int index,
              PlotRenderingInfo info) {
            marks.forEach(mark -> mark.accept(new Canvas(target, dataArea, xAxis, yAxis)));
          }
        });
    AxisSpace space = new AxisSpace();
    space.setLeft(axisWidth);
    plot.setFixedRangeAxisSpace(space);
    plot.setBackgroundPaint(null);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(3, 2, 2, 10));
    plot.setOutlineVisible(!x.isHidden());
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(new BasicStroke(0.5f));
    plot.setDomainGridlinesVisible(x.hasGrid());
    plot.setRangeGridlinesVisible(y.hasGrid());
    plot.setDomainGridlinePaint(new Color(0xe4e4e4));
    plot.setRangeGridlinePaint(new Color(0xe4e4e4));
    plot.setDomainGridlineStroke(new BasicStroke(0.4f));
    plot.setRangeGridlineStroke(new BasicStroke(0.4f));
    JFreeChart chart =
        new JFreeChart(title.isEmpty() ? null : title, Fonts.bold(8, title), plot, false);
    chart.setBackgroundPaint(null);
    chart.setRenderingHints(graphics.getRenderingHints());
    chart.draw(graphics, area);
  }

  private int[] admit(double[] xs, double[] ys) {
    return IntStream.range(0, xs.length)
        .filter(i -> Double.isFinite(ys[i]) && x.admit(xs[i]) && y.admit(ys[i]))
        .toArray();
  }

  private Plot explain(String label, LegendItem item) {
    if (!label.isEmpty()) {
      legend.putIfAbsent(label, item);
    }
    return this;
  }

  private static Shape dot(double centreX, double centreY, double radius) {
    return new Ellipse2D.Double(centreX - radius, centreY - radius, 2 * radius, 2 * radius);
  }
}
