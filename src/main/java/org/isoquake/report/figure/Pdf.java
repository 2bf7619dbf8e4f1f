package org.isoquake.report.figure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGraphics2D;
import com.lowagie.text.pdf.PdfLiteral;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.Deflater;

/**
 * Writes vector PDF files of one page. The letters that a figure uses of the packed font are
 * embedded. Text in a font of the system, whose file and licence are unknown, becomes outlines.
 */
final class Pdf {
  private static final BaseFont PLAIN = load(false);
  private static final BaseFont BOLD = load(true);
  private static final Pattern SUBSET_TAG = Pattern.compile("/[A-Z]{6}\\+Roboto");

  private Pdf() {}

  /** The same figure always gives the same bytes. */
  static byte[] of(Sheet sheet) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    float width = (float) sheet.width();
    float height = (float) sheet.height();
    int textHash = sheet.texts().stream().map(placed -> placed.text().marked()).toList().hashCode();
    try (Document document = new Document(new Rectangle(width, height), 0, 0, 0, 0)) {
      PdfWriter writer = PdfWriter.getInstance(document, file);
      writer.setCompressionLevel(Deflater.BEST_SPEED);
      document.open();
      writer.getInfo().remove(PdfName.CREATIONDATE);
      String id = "<" + HexFormat.of().toHexDigits(textHash).repeat(4) + ">";
      writer.getInfo().put(PdfName.FILEID, new PdfLiteral("[" + id + id + "]"));
      PdfContentByte page = writer.getDirectContent();
      Graphics2D graphics = new PdfGraphics2D(page, width, height, null, true, false, 0);
      sheet.drawShapes(graphics);
      sheet.texts().forEach(text -> drawOutlines(text, graphics));
      graphics.dispose();
      page.beginText();
      sheet.texts().forEach(text -> write(text, page, height));
      page.endText();
    }
    return withFixedTags(file.toString(ISO_8859_1), textHash).getBytes(ISO_8859_1);
  }

  private static void drawOutlines(PlacedText placed, Graphics2D graphics) {
    for (Text.Run run : placed.text().runs()) {
      if (!Fonts.isPacked(run.font())) {
        AffineTransform transform = placed.transform();
        transform.translate(run.x(), run.drop());
        graphics.setColor(Color.BLACK);
        graphics.fill(
            new TextLayout(run.letters(), run.font(), Fonts.MEASURING).getOutline(transform));
      }
    }
  }

  private static void write(PlacedText placed, PdfContentByte page, float height) {
    for (Text.Run run : placed.text().runs()) {
      if (Fonts.isPacked(run.font())) {
        AffineTransform at = placed.transform();
        at.translate(run.x(), run.drop());
        page.setFontAndSize(placed.text().bold() ? BOLD : PLAIN, run.font().getSize2D());
        // A PDF's y points up.
        page.setTextMatrix(
            (float) at.getScaleX(),
            (float) -at.getShearY(),
            (float) -at.getShearX(),
            (float) at.getScaleY(),
            (float) at.getTranslateX(),
            height - (float) at.getTranslateY());
        page.showText(run.letters());
      }
    }
  }

  /**
   * OpenPDF names a font's subset by six random letters. They are replaced by letters that follow
   * from the text, so that the subsets of different figures in one paper still differ in name.
   */
  private static String withFixedTags(String file, int textHash) {
    StringBuilder tag = new StringBuilder("/");
    new Random(textHash).ints(6, 'A', 'Z' + 1).forEach(tag::appendCodePoint);
    return SUBSET_TAG.matcher(file).replaceAll(tag + "+Roboto");
  }

  private static BaseFont load(boolean bold) {
    try {
      BaseFont font =
          BaseFont.createFont(
              Fonts.fileName(bold), BaseFont.IDENTITY_H, true, false, Fonts.file(bold), null);
      font.setCompressionLevel(Deflater.BEST_SPEED);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
