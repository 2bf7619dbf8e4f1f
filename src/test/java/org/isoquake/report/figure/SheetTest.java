package org.isoquake.report.figure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layout of figures, and their three formats. */
class SheetTest {
  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final double[] XS = {1000, 250_000};

  private static Style style(double millimetres, double fontSize, boolean greyscale) {
    return new Style(OptionalDouble.of(millimetres * POINTS_PER_MM), fontSize, greyscale);
  }

  private static Plot lines(int count) {
    Plot plot =
        new Plot(
            "Fixed-base counterpart, rare earthquake (PGA 0.52 g)",
            Axis.of("Post-yield stiffness of the bearings (kN/m)"),
            Axis.of("Annual probability of exceedance of the limit").logarithmic());
    for (int i = 0; i < count; i++) {
      double[] ys = {1e-7 * (i + 1), 0.01};
      plot.line(Markup.parse("\\mu_{slow} of bearing " + i), XS, ys, Pen.series(i))
          .points("", XS, ys, Pen.series(i));
    }
    return plot.horizontal(
        "The displacement capacity of the bearings <&> under the maximum considered earthquake",
        1e-3,
        Pen.LIMIT);
  }

  private static Sheet sheet(Plot plot, Style style) {
    return new Sheet(Figure.of("", "", List.of(plot)).styled(style));
  }

  private static List<String> words(Sheet sheet) {
    return sheet.texts().stream().map(placed -> placed.text().marked()).toList();
  }

  @ParameterizedTest
  @CsvSource({"50, 7", "85, 8", "85, 12", "170, 16"})
  void noTextOverlapsAnotherOrLeavesTheFigure(double millimetres, double fontSize) {
    Plot bars =
        Panels.bars(
            "Sobol indices",
            Axis.of("Index"),
            List.of("characteristic_strength_of_the_lead_cores", "k_sub", "隔震层的屈服后刚度"),
            name -> name,
            List.of("First order", "Total"),
            name -> new double[] {0.2, 0.3});
    for (List<Plot> panels :
        List.of(Collections.nCopies(5, lines(4)), List.of(bars, bars, lines(1)))) {
      Sheet sheet =
          new Sheet(Figure.of("", "", panels).styled(style(millimetres, fontSize, false)));
      List<Rectangle2D> boxes = sheet.texts().stream().map(PlacedText::bounds).toList();
      assertThat(sheet.texts()).allMatch(placed -> placed.text().size() == fontSize);
      assertThat(boxes)
          .allMatch(
              new Rectangle2D.Double(0, 0, millimetres * POINTS_PER_MM, sheet.height())::contains);
      for (int i = 0; i < boxes.size(); i++) {
        assertThat(boxes.subList(0, i)).as(words(sheet).get(i)).noneMatch(boxes.get(i)::intersects);
      }
    }
  }

  @Test
  void everyFormatHasTheWidthThatWasAskedFor() throws IOException {
    Sheet sheet = sheet(lines(2), style(90, 9, false));
    // 90 mm are 255.12 pt, and 1063 dots at 300 an inch.
    assertThat(Svg.of(sheet))
        .contains("width=\"255.12pt\"", "font-size=\"9\"", ">slow</tspan>", "&lt;&amp;&gt;");
    assertThat(ImageIO.read(new ByteArrayInputStream(Png.of(sheet))).getWidth()).isEqualTo(1063);
    try (PdfReader pdf = new PdfReader(Pdf.of(sheet))) {
      assertThat(pdf.getNumberOfPages()).isOne();
      assertThat(pdf.getPageSize(1).getWidth()).isCloseTo(255.12f, within(0.005f));
      assertThat(new PdfTextExtractor(pdf).getTextFromPage(1))
          .contains("μ", "Post-yield stiffness");
    }
  }

  @Test
  void aPdfEmbedsItsFontsAndHasNothingThatChangesBetweenRuns() {
    byte[] file = Pdf.of(sheet(lines(2), Style.DEFAULT));
    assertThat(file).isEqualTo(Pdf.of(sheet(lines(2), Style.DEFAULT)));
    assertThat(new String(file, ISO_8859_1))
        .contains("/FontFile2", "+Roboto-Bold")
        .doesNotContain("Date", "Helvetica", "/Subtype/Image");
  }

  @Test
  void inGreyscaleSeriesDifferByDashesAndMarkers() throws IOException {
    Plot plot = lines(6);
    Palette palette = new Palette(List.of(plot), true);
    List<Pen> pens = IntStream.range(0, 6).mapToObj(Pen::series).toList();
    assertThat(pens.stream().map(palette::stroke))
        .doesNotHaveDuplicates()
        .doesNotContain(palette.stroke(Pen.BLACK.broken()));
    assertThat(pens.stream().map(pen -> palette.marker(pen).getBounds2D())).doesNotHaveDuplicates();
    assertThat(isGrey(sheet(plot, style(60, 8, true)))).isTrue();
    assertThat(isGrey(sheet(plot, style(60, 8, false)))).isFalse();
  }

  private static boolean isGrey(Sheet sheet) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.of(sheet)));
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .allMatch(rgb -> (rgb & 0xffffff) == (rgb & 0xff) * 0x010101);
  }

  @Test
  void aSingleIntensityLevelStandsInTheMiddleOfItsAxis() {
    for (Axis axis : List.of(Axis.of(""), Axis.of("").fromZero(), Axis.of("").logarithmic())) {
      axis.admit(0.4);
      assertThat(axis.horizontal().fraction(0.4)).isCloseTo(0.5, within(1e-12));
      assertThat(axis.horizontal().ticks(4, ticks -> true))
          .hasSizeGreaterThan(1)
          .allMatch(tick -> tick.label().length() <= 4);
    }
  }

  @Test
  void severalLevelsAndAnyResponseKeepTheirZero() {
    Axis axis = Axis.of("").fromZero();
    axis.admit(0.4);
    assertThat(axis.vertical().fraction(0)).isZero();
    axis.admit(0.2);
    assertThat(axis.horizontal().fraction(0)).isZero();
  }

  @Test
  void aPanelSaysWhyItIsEmptyOnlyWhileItIs() {
    Plot plot =
        new Plot("", Axis.of("PGA"), Axis.of("Drift"))
            .ifEmpty("Every run collapsed.")
            .point("Mean", 1, Double.POSITIVE_INFINITY, Pen.series(0))
            .horizontal("Limit", 1, Pen.LIMIT);
    assertThat(words(sheet(plot, Style.DEFAULT)))
        .containsExactlyInAnyOrder("PGA", "Drift", "Every run collapsed.");
    plot.point("Median", 1, 2, Pen.series(1));
    assertThat(words(sheet(plot, Style.DEFAULT)))
        .contains("Median", "Limit")
        .doesNotContain("Mean", "Every run collapsed.");
  }
}
