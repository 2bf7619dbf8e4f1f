package org.isoquake.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.isoquake.text.Words;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** An axis of a plot. */
public final class Axis {
  private static final double MARGIN = 0.04;

  private final String label;
  private boolean logarithmic;
  private boolean hidden;
  private boolean whole;
  private List<String> categories = List.of();
  private Optional<Range> fixed = Optional.empty();
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private boolean fromZero;

  private Axis(String label) {
    this.label = label;
  }

  /** An axis that fits its data. Plots that share one have the same range. */
  public static Axis of(String label) {
    return new Axis(label);
  }

  /** An axis with a name at 0, 1, 2 and so on. */
  public static Axis ofCategories(String label, List<String> names) {
    Axis axis = new Axis(label).between(-0.6, names.size() - 0.4);
    axis.categories = names;
    return axis;
  }

  /** An axis of probabilities in percent. */
  public static Axis ofProbability(String label) {
    return new Axis(label + " (%)").between(-1, 101);
  }

  /** An axis that is not drawn, for a sketch. */
  public static Axis hidden() {
    Axis axis = new Axis("");
    axis.hidden = true;
    return axis;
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
    fixed = Optional.of(new Range(lower, upper));
    return this;
  }

  /** Whether a value can be drawn on this axis; if so, the axis grows to hold it. */
  boolean admit(double value) {
    boolean drawable = Double.isFinite(value) && (!logarithmic || value > 0);
    if (drawable) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
    return drawable;
  }

  boolean isHidden() {
    return hidden;
  }

  boolean hasGrid() {
    return !hidden && categories.isEmpty();
  }

  Range range() {
    if (fixed.isPresent()) {
      return fixed.get();
    }
    if (least > greatest) {
      return new Range(logarithmic ? 0.1 : 0, 1);
    }
    if (logarithmic) {
      double margin = Math.max(1.05, Math.pow(greatest / least, MARGIN));
      return new Range(least / margin, greatest * margin);
    }
    double lower = fromZero ? Math.min(0, least) : least;
    double size = Math.max(Math.abs(lower), Math.abs(greatest));
    double margin = size == 0 ? 1 : Math.max(MARGIN * (greatest - lower), 1e-4 * size);
    return new Range(fromZero && lower == 0 ? 0 : lower - margin, greatest + margin);
  }

  /** The axis for JFreeChart, with about so many ticks. */
  ValueAxis build(int tickCount) {
    List<Tick> ticks = ticks(tickCount);
    ValueAxis axis =
        logarithmic
            ? new LogAxis(label) {
              @Override
              public List<NumberTick> refreshTicks(
                  Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return placed(ticks, edge);
              }
            }
            : new NumberAxis(label) {
              @Override
              public List<NumberTick> refreshTicks(
                  Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return placed(ticks, edge);
              }
            };
    axis.setRange(range());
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

  /** The width of its labels when it stands upright. */
  double width(int tickCount) {
    double widest =
        ticks(tickCount).stream().mapToDouble(tick -> Fonts.width(7.5, tick.text)).max().orElse(0);
    return hidden ? 0 : widest + (label.isEmpty() ? 8 : 22);
  }

  private record Tick(double value, String text) {}

  private List<Tick> ticks(int count) {
    if (!categories.isEmpty()) {
      return IntStream.range(0, categories.size())
          .mapToObj(i -> new Tick(i, Words.excerpt(categories.get(i))))
          .toList();
    }
    Range range = range();
    double decades = logarithmic ? Math.log10(range.getUpperBound() / range.getLowerBound()) : 0;
    DoubleStream values;
    if (decades > 0.8) {
      double[] leads = 3 * decades <= count + 2 ? new double[] {1, 2, 5} : new double[] {1};
      int skip = (int) Math.ceil(decades / (count + 1));
      values =
          IntStream.rangeClosed(
                  (int) Math.floor(Math.log10(range.getLowerBound())),
                  (int) Math.ceil(Math.log10(range.getUpperBound())))
              .filter(power -> power % skip == 0)
              .boxed()
              .flatMapToDouble(
                  power -> Arrays.stream(leads).map(lead -> lead * Math.pow(10, power)));
    } else {
      double rough = Math.max(whole ? 1 : 0, range.getLength() / (count + 1));
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          power
              * DoubleStream.of(1, 2, 5, 10)
                  .filter(lead -> lead * power >= rough)
                  .findFirst()
                  .orElse(10);
      values =
          LongStream.rangeClosed(
                  (long) Math.ceil(range.getLowerBound() / step - 1e-9),
                  (long) Math.floor(range.getUpperBound() / step + 1e-9))
              .mapToDouble(i -> i * step);
    }
    Range slack = logarithmic ? range : Range.expand(range, 1e-9, 1e-9);
    return values
        .filter(slack::contains)
        .mapToObj(value -> new Tick(value, Words.number(value, 7).replace('-', '−')))
        .toList();
  }

  private static List<NumberTick> placed(List<Tick> ticks, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return ticks.stream()
        .map(tick -> new NumberTick(tick.value, tick.text, anchor, anchor, 0))
        .toList();
  }
}
