package org.isoquake.report.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes PNG files (ISO/IEC 15948). ImageIO tries five filters on every row, which takes most of a
 * figure's time and gains nothing on flat colours.
 */
final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  // 8 bits a sample, RGB, deflate, the standard filters, no interlacing.
  private static final byte[] FORMAT = {8, 2, 0, 0, 0};
  private static final int COMPRESSION_LEVEL = 3;
  private static final int DOTS_PER_INCH = 300;
  private static final double PIXELS_PER_POINT = DOTS_PER_INCH / 72.0;

  private Png() {}

  /** A figure's file, at the resolution that journals ask of halftones. */
  static byte[] of(Sheet sheet) throws IOException {
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(sheet.width() * PIXELS_PER_POINT),
            (int) (sheet.height() * PIXELS_PER_POINT),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    Sheet.smoothen(graphics);
    sheet.drawShapes(graphics);
    graphics.setColor(Color.BLACK);
    AffineTransform ofSheet = graphics.getTransform();
    for (PlacedText placed : sheet.texts()) {
      graphics.setTransform(ofSheet);
      graphics.transform(placed.transform());
      for (Text.Run run : placed.text().runs()) {
        graphics.setFont(run.font());
        graphics.drawString(run.letters(), (float) run.x(), (float) run.drop());
      }
    }
    graphics.dispose();
    return encode(image, DOTS_PER_INCH);
  }

  /** The file of an image of {@link BufferedImage#TYPE_3BYTE_BGR}. */
  static byte[] encode(BufferedImage image, int dotsPerInch) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(file);
    out.writeLong(SIGNATURE);
    writeChunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(image.getWidth())
            .putInt(image.getHeight())
            .put(FORMAT)
            .array());
    int dotsPerMetre = (int) Math.round(dotsPerInch / 0.0254);
    writeChunk(
        out,
        "pHYs",
        ByteBuffer.allocate(9).putInt(dotsPerMetre).putInt(dotsPerMetre).put((byte) 1).array());
    writeChunk(out, "IDAT", compressedRows(image));
    writeChunk(out, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] compressedRows(BufferedImage image) throws IOException {
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    int length = 3 * image.getWidth();
    // A row starts with its filter, which is 0 for none.
    byte[] row = new byte[1 + length];
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION_LEVEL);
    try (DeflaterOutputStream out = new DeflaterOutputStream(compressed, deflater, 1 << 14)) {
      for (int start = 0; start < pixels.length; start += length) {
        System.arraycopy(pixels, start, row, 1, length);
        swapBlueAndRed(row);
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return compressed.toByteArray();
  }

  private static void writeChunk(DataOutputStream out, String type, byte[] data)
      throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }

  private static void swapBlueAndRed(byte[] row) {
    for (int i = 1; i < row.length; i += 3) {
      byte blue = row[i];
      if (blue != row[i + 2]) {
        row[i] = row[i + 2];
        row[i + 2] = blue;
      }
    }
  }
}
