package org.isoquake.text;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as files write them. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eEdD][-+]?\\d+)?");

  private Numbers() {}

  /** The number in a cell, which may have a decimal comma or Fortran's D for its exponent. */
  public static OptionalDouble parse(String cell) {
    String text = cell.strip().replace('−', '-');
    if (text.length() > 60 || !(simple(text) || NUMBER.matcher(text).matches())) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(text.replace(',', '.').replace('D', 'e').replace('d', 'e'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /**
   * Whether a text is like 12 or -1.25, which long tables are full of and no pattern need check.
   */
  static boolean simple(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf('.', first + 1);
    for (int i = first; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > first;
  }

  /**
   * The same as {@link #parse}, or an {@link IllegalArgumentException} whose reason follows a
   * file's name.
   */
  public static double require(String cell) {
    return parse(cell)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "it has '" + Words.excerpt(cell) + "' where a number should be."));
  }
}
