package org.isoquake.report.figure;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.commons.text.StringEscapeUtils;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * Writes SVG documents. Their text stays text, and keeps its alignment and its width in a
 * substitute font.
 */
final class Svg {
  private Svg() {}

  static String of(Sheet sheet) throws IOException {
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
    Sheet.smoothen(graphics);
    sheet.drawShapes(graphics);
    Element root = graphics.getRoot();
    root.setAttribute("width", number(sheet.width()) + "pt");
    root.setAttribute("height", number(sheet.height()) + "pt");
    root.setAttribute("viewBox", "0 0 " + number(sheet.width()) + " " + number(sheet.height()));
    root.setAttribute("font-family", "Roboto, Helvetica, Arial, sans-serif");
    root.removeAttribute("font-size");
    StringWriter shapes = new StringWriter();
    graphics.stream(root, shapes, false, false);
    StringBuilder texts =
        new StringBuilder("<g stroke=\"none\" text-rendering=\"geometricPrecision\">\n");
    sheet.texts().forEach(text -> write(text, texts));
    StringBuilder svg =
        new StringBuilder(shapes.toString().replaceFirst("(?s)<!DOCTYPE.*?>\\s*", ""));
    return svg.insert(svg.lastIndexOf("</svg"), texts.append("</g>")).toString();
  }

  private static void write(PlacedText placed, StringBuilder svg) {
    svg.append("<text");
    attribute(svg, "x", number(placed.x()));
    attribute(svg, "y", number(placed.y()));
    attribute(svg, "font-size", number(placed.text().size()));
    attribute(svg, "text-anchor", placed.anchor().name().toLowerCase(Locale.ROOT));
    // A wider substitute font would otherwise run out of the figure, or into the next legend item.
    placed.text().runs().stream()
        .mapToDouble(run -> run.x() + run.width())
        .max()
        .ifPresent(
            width -> {
              attribute(svg, "textLength", number(width));
              attribute(svg, "lengthAdjust", "spacingAndGlyphs");
            });
    if (placed.text().bold()) {
      attribute(svg, "font-weight", "bold");
    }
    if (placed.upward()) {
      attribute(
          svg, "transform", "rotate(-90 " + number(placed.x()) + " " + number(placed.y()) + ")");
    }
    svg.append('>');
    double end = 0;
    double drop = 0;
    for (Text.Run run : placed.text().runs()) {
      String letters = StringEscapeUtils.escapeXml10(run.letters());
      if (run.drop() == 0 && drop == 0) {
        svg.append(letters);
      } else {
        svg.append("<tspan");
        attribute(svg, "dx", number(run.x() - end));
        attribute(svg, "dy", number(run.drop() - drop));
        attribute(svg, "font-size", number(run.font().getSize2D()));
        svg.append('>').append(letters).append("</tspan>");
      }
      end = run.x() + run.width();
      drop = run.drop();
    }
    svg.append("</text>\n");
  }

  private static void attribute(StringBuilder svg, String name, String value) {
    svg.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
