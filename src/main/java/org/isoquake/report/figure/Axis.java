package org.isoquake.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.text.Words;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** An axis of a plot. It takes values in SI. */
public final class Axis implements Serializable {
  private static final double MARGIN = 0.04;

  private final String label;
  private double unit = 1;
  private boolean logarithmic;
  private boolean hidden;
  private boolean whole;
  private boolean fromZero;
  private List<String> categories = List.of();
  private @Nullable Range fixed;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  private Axis(String label) {
    this.label = label;
  }

  /** An axis that fits its data. Plots that share one have the same range. */
  public static Axis of(String label) {
    return new Axis(label);
  }

  /** An axis with a name at 0, 1, 2 and so on. */
  public static Axis ofCategories(List<String> names) {
    Axis axis = new Axis("").between(-0.6, names.size() - 0.4);
    axis.categories = List.copyOf(names);
    return axis;
  }

  /** An axis of probabilities, shown in percent. */
  public static Axis ofProbability(String label) {
    return new Axis(label + " (%)").in(0.01).between(-0.01, 1.01);
  }

  /** An axis that is not drawn, for a sketch. */
  public static Axis hidden() {
    Axis axis = new Axis("");
    axis.hidden = true;
    return axis;
  }

  /** Shows values in a unit of this size. */
  public Axis in(double size) {
    unit = size;
    return this;
  }

  public Axis logarithmic() {
    logarithmic = true;
    return this;
  }

  /** Puts ticks at whole numbers only. */
  public Axis whole() {
    whole = true;
    return this;
  }

  public Axis fromZero() {
    fromZero = true;
    return this;
  }

  public Axis between(double lower, double upper) {
    fixed = new Range(lower / unit, upper / unit);
    return this;
  }

  /** A value as it is drawn, or NaN if it cannot be. The axis grows to hold it. */
  double admit(double value) {
    if (!Double.isFinite(value) || (logarithmic && value <= 0)) {
      return Double.NaN;
    }
    least = Math.min(least, value / unit);
    greatest = Math.max(greatest, value / unit);
    return value / unit;
  }

  boolean hasGrid() {
    return !hidden && categories.isEmpty();
  }

  /** The axis for JFreeChart, with about so many ticks. */
  ValueAxis build(int ticks) {
    Range range = fixed == null ? fitted() : fixed;
    ValueAxis axis = logarithmic ? logAxis(range, ticks) : linearAxis(range, ticks);
    axis.setRange(range);
    axis.setVisible(!hidden);
    axis.setAxisLineVisible(false);
    axis.setLabelFont(Fonts.plain(8, label));
    axis.setLabelPaint(Color.BLACK);
    axis.setLabelInsets(new RectangleInsets(2, 2, 2, 2));
    axis.setTickLabelFont(Fonts.plain(7.5, String.join("", categories)));
    axis.setTickLabelPaint(Color.BLACK);
    axis.setTickLabelInsets(new RectangleInsets(3, 3, 1, 3));
    axis.setTickMarkStroke(new BasicStroke(0.5f));
    axis.setTickMarkPaint(Color.BLACK);
    return axis;
  }

  private Range fitted() {
    if (least > greatest) {
      return new Range(logarithmic ? 0.1 : 0, 1);
    } else if (logarithmic) {
      double margin = Math.max(1.05, Math.pow(greatest / least, MARGIN));
      return new Range(least / margin, greatest * margin);
    }
    double lower = fromZero ? Math.min(0, least) : least;
    double size = Math.max(Math.abs(lower), Math.abs(greatest));
    double margin = size == 0 ? 1 : Math.max(MARGIN * (greatest - lower), 1e-4 * size);
    return new Range(fromZero && lower == 0 ? 0 : lower - margin, greatest + margin);
  }

  private double step(Range range, int ticks) {
    double size =
        new NumberTickUnitSource(whole)
            .getCeilingTickUnit(range.getLength() / (ticks + 1))
            .getSize();
    // A longer step could leave a single tick, which gives no scale.
    return 2 * size > range.getLength()
        ? new NumberTickUnitSource(whole).getCeilingTickUnit(0.39 * size).getSize()
        : size;
  }

  private NumberAxis linearAxis(Range range, int ticks) {
    NumberAxis axis = new NumberAxis(label);
    axis.setTickUnit(
        new NumberTickUnit(categories.isEmpty() ? step(range, ticks) : 1) {
          @Override
          public String valueToString(double value) {
            long steps = Math.round(value / getSize());
            return categories.isEmpty()
                ? written(steps * getSize())
                : Words.excerpt(categories.get((int) steps));
          }
        });
    return axis;
  }

  /** JFreeChart's own ticks would be at fractional powers of ten, not at 1, 2 and 5. */
  private LogAxis logAxis(Range range, int ticks) {
    double decades = Math.log10(range.getUpperBound() / range.getLowerBound());
    int first = (int) Math.floor(Math.log10(range.getLowerBound()));
    double[] leads = 3 * decades <= ticks + 2 ? new double[] {1, 2, 5} : new double[] {1};
    double step = step(range, ticks);
    DoubleStream near =
        decades > 0.8
            ? IntStream.rangeClosed(first, first + (int) decades + 1)
                .filter(power -> power % Math.ceil(decades / (ticks + 1)) == 0)
                .boxed()
                .flatMapToDouble(
                    power -> Arrays.stream(leads).map(lead -> lead * Math.pow(10, power)))
            : IntStream.rangeClosed(0, ticks + 2)
                .mapToDouble(i -> (Math.floor(range.getLowerBound() / step) + i) * step);
    double[] values = near.filter(range::contains).toArray();
    return new LogAxis(label) {
      @Override
      public List<NumberTick> refreshTicks(
          Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor =
            RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return Arrays.stream(values)
            .mapToObj(value -> new NumberTick(value, written(value), anchor, anchor, 0))
            .toList();
      }
    };
  }

  private static String written(double value) {
    return Words.number(value, 7).replace('-', '−');
  }
}
