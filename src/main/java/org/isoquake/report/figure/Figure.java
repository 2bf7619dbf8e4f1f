package org.isoquake.report.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;

/**
 * Panels in a grid over one legend. Sizes are in points.
 *
 * @param name the name of its files, without the extension
 * @param columns the most panels in a row; a narrow figure has fewer
 * @param panelHeight at the usual width and font size
 * @param width its usual width, which the style may replace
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

  /** Writes its SVG, PNG and PDF files into a folder, and gives the text of the first. */
  public String save(Path folder) throws IOException {
    Fonts.prepare();
    Sheet sheet = new Sheet(this);
    String svg = Svg.of(sheet);
    Files.writeString(folder.resolve(name + ".svg"), svg);
    Files.write(folder.resolve(name + ".png"), Png.of(sheet));
    Files.write(folder.resolve(name + ".pdf"), Pdf.of(sheet));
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
    Sheet sheet = new Sheet(sample);
    Svg.of(sheet);
    Png.of(sheet);
    Pdf.of(sheet);
  }

  /** All that it is drawn from. A field that is added to any of its parts is included unasked. */
  byte[] content() {
    return SerializationUtils.serialize(
        new Object[] {panels.toArray(), columns, panelHeight, width, style.toString()});
  }
}
