package org.isoquake.report.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The font of figures. It is packed with the program, because cluster nodes have none. */
final class Fonts {
  static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);

  private static final String CONFIGURATION = "sun.awt.fontconfig";
  private static final Font PLAIN;
  private static final Font BOLD;

  static {
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    try {
      standInForSystemFonts();
      PLAIN = load(false);
      BOLD = load(true);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("The figures' font cannot be loaded: " + e.getMessage(), e);
    }
  }

  private Fonts() {}

  /** Must come before any library asks Java for a font. Loading this class does the work. */
  static void prepare() {}

  /** A font that can show {@code text}: the system's own for Chinese, for instance. */
  static Font of(boolean bold, double size, String text) {
    Font packed = bold ? BOLD : PLAIN;
    Font able =
        packed.canDisplayUpTo(text) < 0 || System.getProperty(CONFIGURATION) != null
            ? packed
            : new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1);
    return able.deriveFont((float) size);
  }

  static boolean isPacked(Font font) {
    return !font.getName().equals(Font.SANS_SERIF);
  }

  /** A letter that no font here has is given a full square, for the font of an SVG's reader. */
  static double width(Font font, String text) {
    if (font.canDisplayUpTo(text) < 0) {
      return font.getStringBounds(text, MEASURING).getWidth();
    }
    return text.codePoints()
        .mapToDouble(
            letter ->
                font.canDisplay(letter)
                    ? width(font, Character.toString(letter))
                    : font.getSize2D())
        .sum();
  }

  /** Whether a text looks the same whatever fonts the system has. */
  static boolean packedFontsShow(String text) {
    return text.codePoints()
        .distinct()
        .allMatch(
            letter ->
                Character.isISOControl(letter)
                    || (PLAIN.canDisplay(letter) && BOLD.canDisplay(letter)));
  }

  static String fileName(boolean bold) {
    return bold ? "Roboto-Bold.ttf" : "Roboto-Regular.ttf";
  }

  static byte[] file(boolean bold) throws IOException {
    try (InputStream file =
        Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/" + fileName(bold))) {
      return Objects.requireNonNull(file).readAllBytes();
    }
  }

  private static Font load(boolean bold) throws IOException, FontFormatException {
    return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file(bold)));
  }

  /** Java refuses to load any font on a Linux that has none, unless it is given a configuration. */
  private static void standInForSystemFonts() throws IOException {
    if (System.getProperty("os.name", "").equals("Linux")
        && System.getProperty(CONFIGURATION) == null
        && !systemHasFonts()) {
      Path configuration = Files.createTempFile("isoquake-fonts", ".properties");
      configuration.toFile().deleteOnExit();
      Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
      System.setProperty(CONFIGURATION, configuration.toString());
    }
  }

  private static boolean systemHasFonts() {
    try {
      Process list =
          new ProcessBuilder("fc-list", ":outline=true", "file")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream files = list.getInputStream()) {
        return files.readAllBytes().length > 0;
      }
    } catch (IOException noFontconfig) {
      return false;
    }
  }
}
