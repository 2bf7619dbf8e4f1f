package org.isoquake.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the pens of one figure look like. In greyscale, the series that the figure has share out the
 * greys, the dashes and the markers, so that no two of them look the same.
 */
final class Palette {
  private static final float[] BROKEN = {4, 2};
  private static final float[] SOLID = {};
  // None is that of a broken pen, which limits and target spectra keep.
  private static final float[][] DASHES = {
    SOLID,
    {8, 2.5f},
    {1.2f, 1.5f},
    {6, 1.5f, 1.2f, 1.5f},
    {2.5f, 3.5f},
    {5, 1.5f, 1.2f, 1.5f, 1.2f, 1.5f},
    {12, 2, 3, 2},
    {1.2f, 1.2f, 1.2f, 4}
  };
  private static final int[] LINE_GREYS = {0x00, 0x80, 0x48};
  // Light enough for a black line to show on them, and unlike the faint pen.
  private static final int[] BOX_GREYS = {0x78, 0xf2, 0x48, 0xd4, 0x9c};
  // A circle, a square, a triangle, a diamond, a triangle on its tip, and two stars.
  private static final int[] CORNERS = {0, 4, 3, 4, 3, 10, 8};
  private static final int[] FIRST_CORNER_DEGREES = {0, 45, -90, 0, 90, -90, 45};

  private record Line(boolean dashed, int series) {}

  private final boolean greyscale;
  private final List<Integer> series;
  private final List<Integer> boxes;
  private final List<Integer> dotted;
  private final List<Line> lines;
  private final int firstDash;
  private final int firstMarker;

  Palette(List<Plot> plots, boolean greyscale) {
    List<Mark> marks = plots.stream().flatMap(plot -> plot.marks().stream()).toList();
    this.greyscale = greyscale;
    series = seriesOf(marks, mark -> mark.kind() != Mark.Kind.BOX);
    boxes = seriesOf(marks, mark -> mark.kind() == Mark.Kind.BOX);
    dotted = seriesOf(marks, mark -> mark.kind() == Mark.Kind.DOTS);
    lines =
        marks.stream()
            .filter(mark -> mark.stroked() && mark.pen().ofSeries())
            .map(mark -> new Line(mark.pen().dashed(), mark.pen().series()))
            .distinct()
            .sorted(Comparator.comparing(Line::dashed).thenComparing(Line::series))
            .toList();
    // The solid line and the circle are left to the plain pens, where those draw data.
    boolean blackLine =
        plots.stream()
            .flatMap(plot -> plot.legend().values().stream())
            .anyMatch(
                mark ->
                    mark.kind() == Mark.Kind.LINE
                        && !mark.pen().ofSeries()
                        && mark.pen().rgb() == Pen.BLACK.rgb()
                        && !mark.pen().dashed());
    firstDash = blackLine || lines.stream().allMatch(Line::dashed) ? 1 : 0;
    firstMarker =
        marks.stream().anyMatch(mark -> mark.kind() == Mark.Kind.DOTS && !mark.pen().ofSeries())
            ? 1
            : 0;
  }

  Color colour(Pen pen) {
    if (!greyscale) {
      return new Color(pen.rgb());
    }
    return pen.ofSeries()
        ? grey(LINE_GREYS[Math.floorMod(series.indexOf(pen.series()), LINE_GREYS.length)])
        : luminance(pen);
  }

  /** The translucent colour of a band. */
  Color wash(Pen pen) {
    return new Color(
        (greyscale ? 0x28000000 : 0x38000000) | (colour(pen).getRGB() & 0xffffff), true);
  }

  Color boxColour(Pen pen) {
    return outlined(pen)
        ? grey(BOX_GREYS[Math.floorMod(boxes.indexOf(pen.series()), BOX_GREYS.length)])
        : colour(pen);
  }

  /** Whether a box needs an outline, since its grey may be close to white. */
  boolean outlined(Pen pen) {
    return greyscale && pen.ofSeries();
  }

  Stroke stroke(Pen pen) {
    int place = lines.indexOf(new Line(pen.dashed(), pen.series()));
    float[] dashes =
        greyscale && place >= 0
            ? DASHES[(firstDash + place) % DASHES.length]
            : pen.dashed() ? BROKEN : SOLID;
    return new BasicStroke(
        (float) pen.width(),
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  /** A pen's marker, around the origin. */
  Shape marker(Pen pen) {
    double radius = 0.8 + pen.width();
    int place = greyscale ? dotted.indexOf(pen.series()) : -1;
    int shape = place < 0 ? 0 : (firstMarker + place) % CORNERS.length;
    if (shape == 0) {
      return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }
    int corners = CORNERS[shape];
    Path2D outline = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = Math.toRadians(FIRST_CORNER_DEGREES[shape] + 360.0 * corner / corners);
      double length =
          radius * (corners == 4 ? 1.35 : corners == 3 || corner % 2 == 0 ? 1.65 : 0.65);
      if (corner == 0) {
        outline.moveTo(length * Math.cos(angle), length * Math.sin(angle));
      } else {
        outline.lineTo(length * Math.cos(angle), length * Math.sin(angle));
      }
    }
    outline.closePath();
    return outline;
  }

  /** Whether a line's key in the legend also shows the markers that go with the line. */
  boolean keyHasMarker(Pen pen, List<Mark> marks) {
    return greyscale
        && pen.ofSeries()
        && marks.stream()
            .anyMatch(mark -> mark.kind() == Mark.Kind.DOTS && mark.pen().series() == pen.series());
  }

  private static List<Integer> seriesOf(List<Mark> marks, Predicate<Mark> test) {
    return marks.stream()
        .filter(test)
        .map(Mark::pen)
        .filter(Pen::ofSeries)
        .map(Pen::series)
        .distinct()
        .sorted()
        .toList();
  }

  /** By the weights of ITU-R BT.601. */
  private static Color luminance(Pen pen) {
    Color colour = new Color(pen.rgb());
    return grey((299 * colour.getRed() + 587 * colour.getGreen() + 114 * colour.getBlue()) / 1000);
  }

  private static Color grey(int level) {
    return new Color(level, level, level);
  }
}
