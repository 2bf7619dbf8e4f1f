package org.isoquake.report.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The font of figures. It is packed with the program, because cluster nodes have none. */
final class Fonts {
  private static final String CONFIGURATION = "sun.awt.fontconfig";
  private static final Font PLAIN;
  private static final Font BOLD;

  static {
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    try {
      standInForSystemFonts();
      PLAIN = load("Regular");
      BOLD = load("Bold");
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("The figures' font cannot be loaded: " + e.getMessage(), e);
    }
  }

  private Fonts() {}

  /** Must come before any library asks Java for a font. Loading this class does the work. */
  static void prepare() {}

  /** A font that can show {@code text}: the system's own for Chinese, for instance. */
  static Font plain(double size, String text) {
    return able(PLAIN, Font.PLAIN, text).deriveFont((float) size);
  }

  static Font bold(double size, String text) {
    return able(BOLD, Font.BOLD, text).deriveFont((float) size);
  }

  static double width(double size, String text) {
    return plain(size, text)
        .getStringBounds(text, new java.awt.font.FontRenderContext(null, true, true))
        .getWidth();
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

  private static Font able(Font packed, int style, String text) {
    return packed.canDisplayUpTo(text) < 0 || System.getProperty(CONFIGURATION) != null
        ? packed
        : new Font(Font.SANS_SERIF, style, 1);
  }

  private static Font load(String weight) throws IOException, FontFormatException {
    try (InputStream file =
        Fonts.class.getResourceAsStream(
            "/com/formdev/flatlaf/fonts/roboto/Roboto-" + weight + ".ttf")) {
      return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(file));
    }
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
