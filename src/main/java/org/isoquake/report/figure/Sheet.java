package org.isoquake.report.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A figure that is laid out: its panels in a grid over its legend. Each file format draws the
 * shapes through {@link #drawShapes}, and writes the text in its own way. Sizes are in points.
 */
final class Sheet {
  // What a panel's usual height allows for its title and its horizontal axis.
  private static final double USUAL_MARGINS = 42;
  private static final double LEAST_DATA_HEIGHT_IN_EMS = 8;
  // What a page leaves for the panels, beside a legend and a caption.
  private static final double PAGE_HEIGHT = 600;
  private static final double KEY_GAP = 4;
  private static final double ENTRY_GAP = 10;

  private record Key(Mark mark, Line2D along, boolean withMarker) {}

  private record Entry(Mark mark, boolean withMarker, double keyWidth, List<Text> lines) {
    double width() {
      return keyWidth + KEY_GAP + Text.widest(lines) + ENTRY_GAP;
    }
  }

  private final double em;
  private final double width;
  private final double height;
  private final Palette palette;
  private final List<Panel.Placed> panels = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();
  private final List<PlacedText> texts = new ArrayList<>();

  Sheet(Figure figure) {
    Style style = figure.style();
    em = style.fontSize();
    width = style.width().orElse(Math.max(figure.width(), Style.LEAST_WIDTH_IN_EMS * em));
    palette = new Palette(figure.panels(), style.greyscale());
    height = Math.ceil(placeLegend(figure, placePanels(figure)) + 2);
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  List<PlacedText> texts() {
    return texts;
  }

  /** Asks for smooth edges, and for shapes and letters at their exact places. */
  static void smoothen(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Draws all but the text. */
  void drawShapes(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
    panels.forEach(panel -> panel.draw(graphics));
    keys.forEach(key -> key.mark().drawKey(graphics, palette, key.along(), key.withMarker()));
  }

  /** Gives the bottom of the last row. */
  private double placePanels(Figure figure) {
    List<Plot> plots = figure.panels();
    double least =
        plots.stream().mapToDouble(plot -> Panel.leastWidth(plot, em)).max().orElse(width);
    int columns = Math.max(1, Math.min(figure.columns(), (int) (width / least)));
    double cell = width / columns;
    // A panel's height follows its width in part, so that it is neither flat nor tall.
    double stretch = Math.sqrt(cell * figure.columns() / figure.width());
    double rows = Math.ceil(plots.size() / (double) columns);
    double panelHeight =
        Math.min(
            figure.panelHeight() * stretch,
            columns < figure.columns() ? PAGE_HEIGHT / rows : Double.POSITIVE_INFINITY);
    List<Panel> all = new ArrayList<>();
    double[] margins = new double[columns];
    for (int i = 0; i < plots.size(); i++) {
      double dataHeight =
          plots.get(i).y().vertical().categories().isEmpty()
              ? Math.max(panelHeight - USUAL_MARGINS, LEAST_DATA_HEIGHT_IN_EMS * em)
              : (figure.panelHeight() - USUAL_MARGINS) * em / Style.DEFAULT.fontSize();
      all.add(new Panel(plots.get(i), em, i % columns * cell, cell, dataHeight));
      // The panels of a column share their margin, and those of a row theirs, so that they line up.
      margins[i % columns] = Math.max(margins[i % columns], all.get(i).marginLeft());
    }
    double bottom = 0;
    for (int first = 0; first < all.size(); first += columns) {
      List<Panel> row = all.subList(first, Math.min(all.size(), first + columns));
      double top =
          Math.ceil(bottom + row.stream().mapToDouble(Panel::marginTop).max().orElseThrow());
      double dataHeight = row.stream().mapToDouble(Panel::dataHeight).max().orElseThrow();
      for (int column = 0; column < row.size(); column++) {
        Panel.Placed placed = row.get(column).place(margins[column], top, dataHeight, palette);
        panels.add(placed);
        texts.addAll(placed.texts());
        bottom = Math.max(bottom, placed.bottom());
      }
    }
    return bottom;
  }

  /** Gives the bottom of the legend. */
  private double placeLegend(Figure figure, double top) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Plot plot : figure.panels()) {
      plot.legend()
          .forEach(
              (label, mark) -> {
                // A key must be long enough to show a pattern of dashes twice.
                double keyWidth = !mark.stroked() ? 12 : figure.style().greyscale() ? 28 : 16;
                entries.computeIfAbsent(
                    label,
                    text ->
                        new Entry(
                            mark,
                            palette.keyHasMarker(mark.pen(), plot.marks()),
                            keyWidth,
                            new Text(text, em, false)
                                .wrapped(width - keyWidth - KEY_GAP - ENTRY_GAP, 6)));
              });
    }
    double bottom = top;
    List<Entry> row = new ArrayList<>();
    for (Entry entry : entries.values()) {
      if (widthOf(row) + entry.width() > width) {
        bottom = placeRow(row, bottom);
        row.clear();
      }
      row.add(entry);
    }
    return placeRow(row, bottom);
  }

  private double placeRow(List<Entry> row, double top) {
    double line = Text.LEADING * em;
    double middle = top + line / 2;
    double x = (width - widthOf(row) + ENTRY_GAP) / 2;
    double bottom = top;
    for (Entry entry : row) {
      keys.add(
          new Key(
              entry.mark(),
              new Line2D.Double(x, middle, x + entry.keyWidth(), middle),
              entry.withMarker()));
      double start = x + entry.keyWidth() + KEY_GAP;
      IntStream.range(0, entry.lines().size())
          .forEach(
              i ->
                  texts.add(
                      new PlacedText(
                          entry.lines().get(i),
                          start,
                          middle + PlacedText.MIDDLE * em + i * line,
                          PlacedText.Anchor.START,
                          false)));
      x += entry.width();
      bottom = Math.max(bottom, top + entry.lines().size() * line + 2);
    }
    return bottom;
  }

  private static double widthOf(List<Entry> row) {
    return row.stream().mapToDouble(Entry::width).sum();
  }
}
