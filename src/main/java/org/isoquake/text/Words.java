package org.isoquake.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Numbers and lists as they stand in a sentence, whatever the locale. */
public final class Words {
  private Words() {}

  /** Three significant digits. */
  public static String number(double value) {
    return number(value, 3);
  }

  /**
   * The value rounded to {@code digits} significant digits, in plain notation where that is short.
   */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-4 && size < 1e7)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** A fraction as a percentage of three significant digits. */
  public static String percent(double fraction) {
    return number(100 * fraction) + "%";
  }

  /** "1 run" or "1,200 runs". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** "a, b and c". */
  public static String list(Collection<String> items) {
    List<String> all = List.copyOf(items);
    if (all.size() < 2) {
      return String.join("", all);
    }
    return String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
  }

  /** Rows of cells as lines, with their columns under one another. */
  public static List<String> aligned(List<List<String>> rows) {
    String layout =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                c ->
                    "%-"
                        + rows.stream().mapToInt(row -> row.get(c).length()).reduce(1, Math::max)
                        + "s")
            .collect(Collectors.joining("  "));
    return rows.stream().map(row -> String.format(layout, row.toArray()).stripTrailing()).toList();
  }

  /** A length of time in the unit that suits it. */
  public static String duration(double seconds) {
    if (seconds < 90) {
      return number(seconds, 2) + " s";
    }
    return seconds < 5400 ? number(seconds / 60, 2) + " min" : number(seconds / 3600, 2) + " h";
  }

  /** A constant's name in study files and tables: in lower case, with hyphens. */
  public static String hyphenated(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The text with its first letter in upper case. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The start of a text that may be very long, for quoting in a message. */
  public static String excerpt(String text) {
    String line = text.strip().replaceAll("\\p{Cntrl}", " ");
    return line.length() <= 60 ? line : line.substring(0, 57) + "...";
  }

  /** The choice that is spelt most like {@code word}. */
  public static Optional<String> nearest(String word, Collection<String> choices) {
    return choices.stream().min(Comparator.comparingInt(choice -> distance(word, choice)));
  }

  /** Whether {@code word} is close enough to {@code choice} to be a misspelling. */
  public static boolean resembles(String word, String choice) {
    return distance(word, choice)
        <= (Math.min(word.length(), choice.length()) <= 3 ? 1 : Math.max(2, choice.length() / 3));
  }

  /** "Did you mean 'x'?" where one choice is close, and otherwise the choices. */
  public static String suggestion(String word, Collection<String> choices) {
    return nearest(word, choices)
        .filter(choice -> resembles(word, choice))
        .map(choice -> "Did you mean '" + choice + "'?")
        .orElse(
            choices.isEmpty()
                ? "There are none to choose from."
                : "Choose from: " + String.join(", ", choices) + ".");
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(excerpt(a).toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }
}
