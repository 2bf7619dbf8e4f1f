package org.isoquake.text;

import java.util.regex.Pattern;

/**
 * Factors in headings, as in "x10^-3". Some writers mean that the numbers were multiplied by one,
 * and others that they are to be, so none is ever applied.
 */
public final class PowersOfTen {
  // Raised digits have become plain ones, so that 10³ is 103.
  private static final String POWER =
      "10 ?(?:\\^|\\*\\*) ?[({]?[-−+]?\\d+[)}]?|10[-−]\\d|1e[-−+]?\\d+";
  private static final String TENTHS = "0[.,]0*1";
  private static final String TIMES =
      "(?:[×*]|(?<![a-z])x) ?(?:" + POWER + "|10+|10\\d|" + TENTHS + ")(?![.,]?\\d)";

  private static final Pattern ANYWHERE = pattern(TIMES + "|[(\\[] ?(?:" + POWER + "|1000)");
  private static final Pattern BEFORE =
      pattern(
          "(?:"
              + TIMES
              + "|(?:[(\\[]|(?:units?|单位)(?: of| ?[:=])|\\bin) ?(?:"
              + POWER
              + "|"
              + TENTHS
              + ")|[μµ]|micro-?|milli-?)[ x×*()\\[\\]]*$");
  private static final Pattern AFTER = pattern("^[ ()\\[\\]]*(?:" + TIMES + "|/ ?10+\\b)");

  private PowersOfTen() {}

  /** Whether a column's heading has one. */
  public static boolean in(String heading) {
    return ANYWHERE.matcher(heading).find();
  }

  /** Whether one stands beside the unit that takes up this part of a line. */
  public static boolean beside(String line, int start, int end) {
    return BEFORE.matcher(line.substring(0, start)).find()
        || AFTER.matcher(line.substring(end)).find();
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
