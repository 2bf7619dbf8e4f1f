package org.isoquake.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoquake.text.Words;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/**
 * An axis whose range is settled, and its ticks.
 *
 * @param categories the names at 0, 1, 2 and so on; none for an axis of numbers
 */
record Scale(Range range, boolean logarithmic, boolean whole, List<String> categories) {
  record Tick(double value, String label) {}

  /** How far along the axis a value lies, from 0 to 1. */
  double fraction(double value) {
    return logarithmic
        ? Math.log(value / range.getLowerBound())
            / Math.log(range.getUpperBound() / range.getLowerBound())
        : (value - range.getLowerBound()) / range.getLength();
  }

  /** Every category; or about so many numbers, and fewer if their labels do not fit. */
  List<Tick> ticks(int wanted, Predicate<List<Tick>> fit) {
    if (!categories.isEmpty()) {
      return IntStream.range(0, categories.size())
          .mapToObj(i -> new Tick(i, categories.get(i)))
          .toList();
    }
    // One tick alone gives no scale.
    List<Tick> ticks = about(wanted);
    for (int count = wanted + 1; ticks.size() < 2 && count < wanted + 6; count++) {
      ticks = about(count);
    }
    for (int count = wanted - 1; count > 0 && !fit.test(ticks); count--) {
      ticks = about(count).size() < 2 ? ticks : about(count);
    }
    while (ticks.size() > 1 && !fit.test(ticks)) {
      ticks =
          IntStream.range(0, (ticks.size() + 1) / 2).map(i -> 2 * i).mapToObj(ticks::get).toList();
    }
    return ticks;
  }

  /** The axis for JFreeChart, which draws the tick marks and the grid, but no text. */
  ValueAxis build(List<Tick> ticks) {
    List<NumberTick> marks =
        ticks.stream()
            .map(tick -> new NumberTick(tick.value(), "", TextAnchor.CENTER, TextAnchor.CENTER, 0))
            .toList();
    ValueAxis axis =
        logarithmic
            ? new LogAxis() {
              @Override
              public List<NumberTick> refreshTicks(
                  Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return marks;
              }
            }
            : new NumberAxis() {
              @Override
              public List<NumberTick> refreshTicks(
                  Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return marks;
              }
            };
    axis.setRange(range);
    axis.setAxisLineVisible(false);
    axis.setTickLabelsVisible(false);
    axis.setTickLabelFont(Fonts.of(false, 8, ""));
    axis.setTickMarkStroke(new BasicStroke(0.5f));
    axis.setTickMarkPaint(Color.BLACK);
    return axis;
  }

  private List<Tick> about(int count) {
    double decades = logarithmic ? Math.log10(range.getUpperBound() / range.getLowerBound()) : 0;
    return (decades > 0.8 ? powers(decades, count) : multiples(count))
        .filter(value -> Math.abs(fraction(value) - 0.5) < 0.5 + 1e-9)
        .mapToObj(
            value -> new Tick(range.constrain(value), Words.number(value, 7).replace('-', '−')))
        .toList();
  }

  private DoubleStream multiples(int count) {
    NumberTickUnitSource units = new NumberTickUnitSource(whole);
    double size = units.getCeilingTickUnit(range.getLength() / (count + 1)).getSize();
    double step =
        2 * size > range.getLength() ? units.getCeilingTickUnit(0.39 * size).getSize() : size;
    double first = Math.floor(range.getLowerBound() / step);
    return IntStream.rangeClosed(0, count + 6).mapToDouble(i -> (first + i) * step);
  }

  /** JFreeChart's own ticks would be at fractional powers of ten, not at 1, 2 and 5. */
  private DoubleStream powers(double decades, int count) {
    int first = (int) Math.floor(Math.log10(range.getLowerBound()));
    double[] leads = 3 * decades <= count + 2 ? new double[] {1, 2, 5} : new double[] {1};
    return IntStream.rangeClosed(first, first + (int) decades + 1)
        .filter(power -> power % Math.ceil(decades / (count + 1)) == 0)
        .boxed()
        .flatMapToDouble(power -> Arrays.stream(leads).map(lead -> lead * Math.pow(10, power)));
  }
}
