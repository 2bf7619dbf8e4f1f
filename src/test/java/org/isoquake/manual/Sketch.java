package org.isoquake.manual;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import org.isoquake.report.figure.Axis;
import org.isoquake.report.figure.Markup;
import org.isoquake.report.figure.Pen;
import org.isoquake.report.figure.Plot;

/** A panel with a textbook's annotations. It keeps a transcript of all that it is given. */
final class Sketch {
  static final Pen LAW = Pen.series(0);
  static final Pen OTHER = Pen.series(5);
  private static final Pen RULE = Pen.BLACK.thin();
  private static final Pen GUIDE = RULE.broken();

  /** As a fraction of an axis: a smaller difference cannot be seen. */
  private static final double RESOLUTION = 2e-4;

  /** An axis from {@code lower} to {@code upper} in SI, shown in a unit of this size. */
  record Span(String label, double unit, double lower, double upper) {
    Axis axis() {
      return Axis.of(Markup.parse(label)).in(unit).between(lower, upper);
    }

    double fraction(double value) {
      return (value - lower) / (upper - lower);
    }

    double percent(double count) {
      return count / 100 * (upper - lower);
    }
  }

  /** The points of a line. */
  record Curve(double[] x, double[] y) {
    Curve over(double divisor) {
      return new Curve(x, Arrays.stream(y).map(value -> value / divisor).toArray());
    }
  }

  private final Span across;
  private final Span up;
  private final Plot plot;
  private final StringBuilder transcript = new StringBuilder();

  Sketch(String title, Span across, Span up) {
    this.across = across;
    this.up = up;
    plot = new Plot(title, across.axis(), up.axis());
    note(title + across.label + up.label, 0, 0);
    if (up.lower < 0) {
      plot.line("", new double[] {across.lower, across.upper}, new double[2], Pen.GREY.thin());
    }
    if (across.lower < 0) {
      plot.line("", new double[2], new double[] {up.lower, up.upper}, Pen.GREY.thin());
    }
  }

  Plot plot() {
    return plot;
  }

  String transcript() {
    return transcript.toString();
  }

  Sketch line(String label, Curve curve, Pen pen) {
    for (int i = 0; i < curve.x.length; i++) {
      note(i == 0 ? label : "", curve.x[i], curve.y[i]);
    }
    SortedSet<Integer> kept = new TreeSet<>();
    simplify(curve, 0, curve.x.length - 1, kept);
    plot.line(
        label.isEmpty() ? "" : Markup.parse(label),
        kept.stream().mapToDouble(i -> curve.x[i]).toArray(),
        kept.stream().mapToDouble(i -> curve.y[i]).toArray(),
        pen);
    return this;
  }

  /** Text that starts to the right of and above a point, by percentages of the axes. */
  Sketch text(String text, double x, double y, double right, double above) {
    note(text, x + across.percent(right), y + up.percent(above));
    plot.text(Markup.parse(text), x + across.percent(right), y + up.percent(above));
    return this;
  }

  /** A dot with such a text. */
  Sketch point(String text, double x, double y, double right, double above) {
    plot.point("", x, y, Pen.BLACK);
    return text(text, x, y, right, above);
  }

  /** A dashed construction line. */
  Sketch guide(double x0, double y0, double x1, double y1) {
    return segment(x0, y0, x1, y1, GUIDE);
  }

  /** A triangle that marks the slope of a line from a point onwards, with its name on the right. */
  Sketch slope(String name, double x, double y, double slope, double run) {
    return segment(x, y, x + run, y, RULE)
        .segment(x + run, y, x + run, y + slope * run, RULE)
        .text(name, x + run, y + slope * run / 2, 1, 0);
  }

  /** A horizontal dimension line, with its name above the middle. */
  Sketch dimension(String name, double from, double to, double y) {
    double tick = up.percent(1.5);
    return segment(from, y, to, y, RULE)
        .segment(from, y - tick, from, y + tick, RULE)
        .segment(to, y - tick, to, y + tick, RULE)
        .text(name, (from + to) / 2, y, -1, 4.5);
  }

  private Sketch segment(double x0, double y0, double x1, double y1, Pen pen) {
    note("", x0, y0);
    note("", x1, y1);
    plot.segment("", x0, y0, x1, y1, pen);
    return this;
  }

  private void note(String text, double x, double y) {
    transcript.append(text).append(' ').append(Math.round(across.fraction(x) / RESOLUTION));
    transcript.append(' ').append(Math.round(up.fraction(y) / RESOLUTION)).append('\n');
  }

  /** Keeps the points that can be seen (Douglas and Peucker), so that the files stay small. */
  private void simplify(Curve curve, int first, int last, SortedSet<Integer> kept) {
    kept.add(first);
    kept.add(last);
    Line2D chord =
        new Line2D.Double(
            across.fraction(curve.x[first]),
            up.fraction(curve.y[first]),
            across.fraction(curve.x[last]),
            up.fraction(curve.y[last]));
    int farthest = first;
    double distance = RESOLUTION;
    for (int i = first + 1; i < last; i++) {
      double off = chord.ptSegDist(across.fraction(curve.x[i]), up.fraction(curve.y[i]));
      if (off > distance) {
        distance = off;
        farthest = i;
      }
    }
    if (farthest > first) {
      simplify(curve, first, farthest, kept);
      simplify(curve, farthest, last, kept);
    }
  }
}
