package org.isoquake.report.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.commons.lang3.SerializationUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * Panels in a grid over one legend. Sizes are in points.
 *
 * @param name the name of its files, without the extension
 */
public record Figure(
    String name,
    String caption,
    List<Plot> panels,
    int columns,
    double panelHeight,
    double width,
    Style style) {
  // 170 mm: the text width of a two-column journal.
  private static final double WIDTH = 482;
  private static final int DOTS_PER_INCH = 300;
  private static final double PIXELS_PER_POINT = DOTS_PER_INCH / 72.0;
  private static final double LEGEND_LINE = 12;

  /** Makes the name safe for a file. */
  public Figure {
    name = name.replaceAll("[^A-Za-z0-9_.-]", "_");
  }

  /** Panels of the usual height: two to a row, or three where that fills the rows better. */
  public static Figure of(String name, String caption, List<Plot> panels) {
    int count = panels.size();
    int columns = count == 1 ? 1 : count == 2 || count == 4 ? 2 : 3;
    return of(name, caption, panels, columns, count == 1 ? 230 : columns == 2 ? 175 : 150);
  }

  /** A grid of panels of a given height, as wide as a page. */
  public static Figure of(
      String name, String caption, List<Plot> panels, int columns, double panelHeight) {
    return new Figure(name, caption, panels, columns, panelHeight, WIDTH, Style.DEFAULT);
  }

  /** One panel, of which three fit side by side. */
  public static Figure small(String name, String caption, Plot panel) {
    return new Figure(name, caption, List.of(panel), 1, 135, 215, Style.DEFAULT);
  }

  /** The same figure, for files of another name. */
  public Figure named(String fileName) {
    return new Figure(fileName, caption, panels, columns, panelHeight, width, style);
  }

  /** The same figure in a study's style. */
  public Figure styled(Style other) {
    return new Figure(name, caption, panels, columns, panelHeight, width, other);
  }

  /** Writes its SVG and its PNG file into a folder, and gives the former's text. */
  public String save(Path folder) throws IOException {
    Fonts.prepare();
    String svg = svg();
    Files.writeString(folder.resolve(name + ".svg"), svg);
    Files.write(folder.resolve(name + ".png"), png());
    return svg;
  }

  /** Loads the fonts and the libraries, by drawing a figure that is then dropped. */
  public static void preload() throws IOException {
    Fonts.prepare();
    Figure sample =
        small(
            "",
            "",
            new Plot("a", Axis.of("x"), Axis.of("y"))
                .line("b", new double[] {0, 1}, new double[] {0, 1}, Pen.BLACK));
    sample.content();
    sample.svg();
    sample.png();
  }

  /** All that it is drawn from. A field that is added to any of its parts is included unasked. */
  byte[] content() {
    return SerializationUtils.serialize(
        new Object[] {panels.toArray(), columns, panelHeight, width});
  }

  /** The figure as an SVG document, whose text stays text. */
  private String svg() throws IOException {
    Document document;
    try {
      document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    draw(graphics);
    Element root = graphics.getRoot();
    root.setAttribute("width", (int) width + "pt");
    root.setAttribute("height", (int) height() + "pt");
    root.setAttribute("viewBox", "0 0 " + (int) width + " " + (int) height());
    StringWriter text = new StringWriter();
    graphics.stream(root, text, false, false);
    return text.toString()
        .replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "")
        .replaceAll("font-family=\"[^\"]*Bold[^\"]*\"", "$0 class=\"bold\"")
        .replaceFirst("</svg", "<style>.bold { font-weight: bold }</style></svg")
        .replaceAll(
            "font-family=\"[^\"]*\"", "font-family=\"Roboto, Helvetica, Arial, sans-serif\"")
        // XML cannot hold these at all.
        .replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]", " ");
  }

  private byte[] png() throws IOException {
    BufferedImage image =
        new BufferedImage(
            (int) (width * PIXELS_PER_POINT),
            (int) (height() * PIXELS_PER_POINT),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    draw(graphics);
    graphics.dispose();
    return Png.encode(image, DOTS_PER_INCH);
  }

  private void draw(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.WHITE);
    graphics.fill(new Rectangle2D.Double(0, 0, width + 1, height() + 1));
    double panelWidth = width / columns;
    List<JFreeChart> charts =
        panels.stream().map(panel -> panel.chart(panelWidth, panelHeight)).toList();
    // The panels of a column share the room for their vertical axes, so that they line up.
    List<AxisSpace> spaces = Stream.generate(AxisSpace::new).limit(columns).toList();
    for (int i = 0; i < charts.size(); i++) {
      XYPlot plot = charts.get(i).getXYPlot();
      spaces
          .get(i % columns)
          .ensureAtLeast(
              plot.getRangeAxis()
                  .reserveSpace(
                      graphics,
                      plot,
                      new Rectangle2D.Double(0, 0, panelWidth, panelHeight),
                      RectangleEdge.LEFT,
                      null));
    }
    for (int i = 0; i < charts.size(); i++) {
      int row = i / columns;
      charts.get(i).getXYPlot().setFixedRangeAxisSpace(spaces.get(i % columns));
      charts.get(i).setRenderingHints(graphics.getRenderingHints());
      charts
          .get(i)
          .draw(
              graphics,
              new Rectangle2D.Double(
                  i % columns * panelWidth, row * panelHeight, panelWidth, panelHeight));
    }
    LegendItemCollection items = new LegendItemCollection();
    legendItems().forEach((label, mark) -> items.add(mark.legendItem(label)));
    LegendTitle legend = new LegendTitle(() -> items);
    legend.setItemFont(Fonts.plain(7.5, String.join("", legendItems().keySet())));
    legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
    Size2D size =
        legend.arrange(
            graphics, new RectangleConstraint(new Range(0, width), new Range(0, height())));
    legend.draw(
        graphics,
        new Rectangle2D.Double(
            (width - size.getWidth()) / 2, panelsHeight(), size.getWidth(), size.getHeight()));
  }

  private Map<String, Mark> legendItems() {
    Map<String, Mark> items = new LinkedHashMap<>();
    panels.forEach(panel -> panel.legend().forEach(items::putIfAbsent));
    return items;
  }

  private double panelsHeight() {
    return Math.ceil(panels.size() / (double) columns) * panelHeight;
  }

  private double height() {
    int lines = 0;
    double used = width;
    for (String label : legendItems().keySet()) {
      double item = 34 + Fonts.width(7.5, label);
      used += item;
      if (used > width) {
        lines++;
        used = item;
      }
    }
    return Math.ceil(panelsHeight() + lines * LEGEND_LINE + 4);
  }
}
