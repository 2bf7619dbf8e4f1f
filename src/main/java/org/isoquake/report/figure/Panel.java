package org.isoquake.report.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isoquake.report.figure.PlacedText.Anchor;
import org.isoquake.report.figure.Scale.Tick;
import org.jfree.chart.plot.XYPlot;

/**
 * Lays out one plot in a cell of a figure's grid. Its text wraps and its ticks thin out to fit the
 * cell's width, and its height is what they then need. Sizes are in points.
 */
final class Panel {
  private static final int MOST_LINES = 4;
  private static final double GAP = 4;
  private static final double SMALLEST_NOTE = 5;
  // In multiples of the font size.
  private static final double LEAST_WIDTH = 14;
  private static final double LEAST_DATA_WIDTH = 11;
  private static final double RIGHT_MARGIN = 1.25;

  private final Plot plot;
  private final double em;
  private final double line;
  private final double left;
  private final double width;
  private final Scale across;
  private final Scale up;
  private final double dataHeight;
  private final List<Text> title;
  private final List<Text> upLabel;
  private final List<Tick> upTicks;

  /** The panel at its final place. */
  record Placed(XYPlot chart, Rectangle2D data, List<PlacedText> texts, double bottom) {
    void draw(Graphics2D graphics) {
      chart.draw(graphics, data.getBounds2D(), null, null, null);
    }
  }

  /** For the cell that starts at {@code left}, with data at least so high. */
  Panel(Plot plot, double fontSize, double left, double width, double leastDataHeight) {
    this.plot = plot;
    this.em = fontSize;
    this.line = Text.LEADING * fontSize;
    this.left = left;
    this.width = width;
    across = plot.x().horizontal();
    up = plot.y().vertical();
    title = new Text(plot.title(), em, true).wrapped(width - 2 * GAP, MOST_LINES);
    int lines = up.categories().stream().mapToInt(name -> upTickLabel(name).size()).max().orElse(0);
    dataHeight =
        Math.ceil(Math.max(leastDataHeight, (up.categories().size() + 0.2) * lines * line));
    upLabel = plain(plot.y().label()).wrapped(dataHeight + em, MOST_LINES);
    upTicks =
        plot.y().isHidden() || plot.isEmpty()
            ? List.of()
            : up.ticks(Math.max(2, (int) (dataHeight / (2.7 * em))), this::fitAboveEachOther);
  }

  /** The narrowest cell in which a plot stays legible. */
  static double leastWidth(Plot plot, double fontSize) {
    double names =
        Text.widest(
            plot.y().vertical().categories().stream()
                .map(name -> new Text(name, fontSize, false))
                .toList());
    Scale across = plot.x().horizontal();
    // Each note must fit between its point and the right edge.
    double forNotes =
        plot.notes().stream()
            .mapToDouble(
                note ->
                    new Text(note.text(), fontSize, false).width()
                        / (1 - across.fraction(note.at()[0])))
            .max()
            .orElse(0);
    double forData =
        Math.max(
            LEAST_DATA_WIDTH * fontSize + Math.min(names, 14 * fontSize),
            Math.min(forNotes + 2 * fontSize, 30 * fontSize));
    return Math.max(LEAST_WIDTH * fontSize, forData);
  }

  double dataHeight() {
    return dataHeight;
  }

  double marginLeft() {
    return 2
        + upLabel.size() * line
        + (upLabel.isEmpty() ? 0 : 2)
        + GAP
        + Text.widest(
            upTicks.stream().flatMap(tick -> upTickLabel(tick.label()).stream()).toList());
  }

  double marginTop() {
    return title.size() * line + 0.7 * em;
  }

  /** Places it, with the margin of its column, and with the data between two heights. */
  Placed place(double marginLeft, double top, double height, Palette palette) {
    // JFreeChart rounds its area to whole points.
    double start = Math.ceil(left + marginLeft);
    Rectangle2D data =
        new Rectangle2D.Double(
            start, top, Math.floor(left + width - RIGHT_MARGIN * em) - start, height);
    List<PlacedText> texts = new ArrayList<>();
    texts.addAll(centred(title, data.getCenterX(), top - 0.5 * em - title.size() * line));
    for (int i = 0; i < upLabel.size(); i++) {
      texts.add(
          new PlacedText(
              upLabel.get(i),
              left + 2 + 0.85 * em + i * line,
              data.getCenterY(),
              Anchor.MIDDLE,
              true));
    }
    for (Tick tick : upTicks) {
      List<Text> lines = upTickLabel(tick.label());
      for (int i = 0; i < lines.size(); i++) {
        double middle = y(data, tick.value()) + (i - (lines.size() - 1) / 2.0) * line;
        texts.add(
            new PlacedText(
                lines.get(i), start - GAP, middle + PlacedText.MIDDLE * em, Anchor.END, false));
      }
    }
    List<Tick> acrossTicks =
        plot.x().isHidden() || plot.isEmpty()
            ? List.of()
            : across.ticks(
                Math.max(2, (int) (data.getWidth() / (4.2 * em))),
                ticks -> apart(acrossTickLabels(ticks, data), 0.6 * em));
    List<PlacedText> below = acrossTickLabels(acrossTicks, data);
    texts.addAll(below);
    double bottom =
        below.stream().mapToDouble(text -> text.bounds().getMaxY()).max().orElse(data.getMaxY());
    List<Text> label = plain(plot.x().label()).wrapped(width - 2 * GAP, MOST_LINES);
    texts.addAll(centred(label, data.getCenterX(), bottom + 1));
    texts.addAll(plot.isEmpty() ? reason(data) : notes(data));
    return new Placed(
        plot.chart(across.build(acrossTicks), up.build(upTicks), palette),
        data,
        texts,
        bottom + label.size() * line + 0.6 * em);
  }

  private List<Text> upTickLabel(String label) {
    return plain(label).wrapped(0.5 * width, MOST_LINES - 1);
  }

  private boolean fitAboveEachOther(List<Tick> ticks) {
    return IntStream.range(1, ticks.size())
        .allMatch(
            i ->
                (up.fraction(ticks.get(i).value()) - up.fraction(ticks.get(i - 1).value()))
                        * dataHeight
                    >= 1.4 * em);
  }

  private List<PlacedText> acrossTickLabels(List<Tick> ticks, Rectangle2D data) {
    double room =
        across.categories().isEmpty() ? width : data.getWidth() / across.range().getLength() - 2;
    return ticks.stream()
        .flatMap(
            tick ->
                centred(
                    plain(tick.label()).wrapped(room, MOST_LINES),
                    x(data, tick.value()),
                    data.getMaxY() + 2)
                    .stream())
        .toList();
  }

  private List<PlacedText> reason(Rectangle2D data) {
    List<Text> lines =
        plain(plot.reasonIfEmpty())
            .wrapped(data.getWidth() - 2 * GAP, (int) (data.getHeight() / line));
    return centred(lines, data.getCenterX(), data.getCenterY() - lines.size() * line / 2);
  }

  /** Notes shrink until they fit the panel and each other. Any that still collide are left out. */
  private List<PlacedText> notes(Rectangle2D data) {
    List<Mark> notes = plot.notes();
    for (double size = em; ; size = Math.max(SMALLEST_NOTE, size - 1)) {
      List<PlacedText> placed = new ArrayList<>();
      List<Rectangle2D> taken = new ArrayList<>();
      boolean shifted = false;
      for (Mark note : notes) {
        Text text = new Text(note.text(), size, false);
        double start =
            Math.max(
                data.getMinX(), Math.min(x(data, note.at()[0]), data.getMaxX() - 1 - text.width()));
        PlacedText next =
            new PlacedText(
                text, start, y(data, note.at()[1]) + PlacedText.MIDDLE * size, Anchor.START, false);
        shifted |= start < x(data, note.at()[0]);
        Rectangle2D room = widened(next, 2);
        if (taken.stream().noneMatch(room::intersects)) {
          placed.add(next);
          taken.add(next.bounds());
        }
      }
      if ((placed.size() == notes.size() && !shifted) || size <= SMALLEST_NOTE) {
        return placed;
      }
    }
  }

  /** Lines under each other, centred on a point as far as the cell allows. */
  private List<PlacedText> centred(List<Text> lines, double middle, double top) {
    double half = Text.widest(lines) / 2 + 2;
    double x = Math.max(left + half, Math.min(middle, left + width - half));
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new PlacedText(lines.get(i), x, top + em + i * line, Anchor.MIDDLE, false))
        .toList();
  }

  private static boolean apart(List<PlacedText> row, double gap) {
    return IntStream.range(1, row.size())
        .noneMatch(i -> widened(row.get(i), gap).intersects(row.get(i - 1).bounds()));
  }

  private static Rectangle2D widened(PlacedText text, double gap) {
    Rectangle2D bounds = text.bounds();
    return new Rectangle2D.Double(
        bounds.getX() - gap, bounds.getY(), bounds.getWidth() + 2 * gap, bounds.getHeight());
  }

  private Text plain(String text) {
    return new Text(text, em, false);
  }

  private double x(Rectangle2D data, double value) {
    return data.getMinX() + across.fraction(value) * data.getWidth();
  }

  private double y(Rectangle2D data, double value) {
    return data.getMaxY() - up.fraction(value) * data.getHeight();
  }
}
