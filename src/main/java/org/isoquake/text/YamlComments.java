package org.isoquake.text;

import java.util.List;
import org.apache.commons.text.WordUtils;

/** Comments in the YAML files that isoquake writes. */
public final class YamlComments {
  private static final int WIDTH = 116;

  private YamlComments() {}

  /** A paragraph as lines of comments. */
  public static List<String> paragraph(String text) {
    return WordUtils.wrap(printable(text), WIDTH, "\n", false)
        .lines()
        .map(line -> "# " + line)
        .toList();
  }

  /** A supplier's text must not end its comment, or contain a character that YAML forbids. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
  }
}
