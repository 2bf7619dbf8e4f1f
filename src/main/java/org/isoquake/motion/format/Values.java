package org.isoquake.motion.format;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isoquake.text.Numbers;

/**
 * Reads a line of numbers: parted by spaces, semicolons or commas, or touching as Fortran's may.
 */
final class Values {
  private static final int NARROWEST_FIELD = 6;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(power -> Double.parseDouble("1e" + power)).toArray();
  private static final Pattern NO_VALUE =
      Lines.pattern("^\\s*(nan|-?inf|#[a-z/]+\\d?[!?]?$|\\*{6,}[-\\d\\s])");

  private Values() {}

  static boolean startsLikeANumber(String line) {
    int at = 0;
    while (at < line.length() && line.charAt(at) <= ' ') {
      at++;
    }
    for (String allowed : List.of("+-−", ".,")) {
      at += at < line.length() && allowed.indexOf(line.charAt(at)) >= 0 ? 1 : 0;
    }
    return at < line.length() && digit(line.charAt(at));
  }

  /** Whether a line stands for a value that a program could not write. */
  static boolean mentionsNoValue(String line) {
    return NO_VALUE.matcher(line).find();
  }

  /** Hands over the line's numbers. False if it holds anything else, or nothing. */
  static boolean scan(String raw, DoubleConsumer values) {
    // In a line without points, a comma before a digit is a decimal one.
    String line =
        (raw.indexOf(',') >= 0 && raw.indexOf('.') < 0 ? raw.replaceAll(",(?=\\d)", ".") : raw)
            .replace('−', '-');
    boolean any = false;
    int at = 0;
    while (at < line.length()) {
      if (separator(line.charAt(at))) {
        at++;
        continue;
      }
      int end = at + 1;
      while (end < line.length()
          && !separator(line.charAt(end))
          && !(sign(line.charAt(end)) && !exponent(line.charAt(end - 1)))) {
        end++;
      }
      double value = parse(line, at, end);
      if (Double.isFinite(value)) {
        values.accept(value);
      } else if (!splitTouching(line, at, end, values)) {
        return false;
      }
      any = true;
      at = end;
    }
    return any;
  }

  /** Fields of one width have their points that far apart, and end where the last one ends. */
  private static boolean splitTouching(String line, int from, int to, DoubleConsumer values) {
    int[] points = IntStream.range(from, to).filter(i -> line.charAt(i) == '.').toArray();
    int width = points.length < 2 ? 0 : points[1] - points[0];
    if (width < NARROWEST_FIELD
        || to - from > width * points.length
        || IntStream.range(1, points.length).anyMatch(i -> points[i] - points[i - 1] != width)) {
      return false;
    }
    double[] fields =
        IntStream.range(0, points.length)
            .map(i -> to - width * (points.length - i))
            .mapToDouble(start -> parse(line, Math.max(from, start), start + width))
            .toArray();
    Arrays.stream(fields).forEach(values);
    return Arrays.stream(fields).allMatch(Double::isFinite);
  }

  /** NaN if it is no number. Up to 15 digits and 22 powers of ten, one division rounds exactly. */
  private static double parse(String line, int from, int to) {
    int at = from < to && sign(line.charAt(from)) ? from + 1 : from;
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; at < to && (digit(line.charAt(at)) || (line.charAt(at) == '.' && point < 0)); at++) {
      if (line.charAt(at) == '.') {
        point = count;
      } else {
        digits = 10 * digits + (line.charAt(at) - '0');
        count++;
      }
    }
    int power = point < 0 ? 0 : point - count;
    if (at + 1 < to && exponent(line.charAt(at))) {
      int direction = line.charAt(++at) == '-' ? -1 : 1;
      int size = 0;
      for (at += sign(line.charAt(at)) && at + 1 < to ? 1 : 0;
          at < to && digit(line.charAt(at)) && size < 1000;
          at++) {
        size = 10 * size + (line.charAt(at) - '0');
      }
      power += direction * size;
    }
    if (at < to || count == 0) {
      return Double.NaN;
    }
    if (count > 15 || Math.abs(power) >= POWERS.length) {
      return Numbers.parse(line.substring(from, to)).orElse(Double.NaN);
    }
    return (line.charAt(from) == '-' ? -1 : 1)
        * (power < 0 ? digits / POWERS[-power] : digits * POWERS[power]);
  }

  private static boolean separator(char character) {
    return character <= ' ' || character == ';' || character == ',';
  }

  private static boolean sign(char character) {
    return character == '-' || character == '+';
  }

  private static boolean digit(char character) {
    return character >= '0' && character <= '9';
  }

  private static boolean exponent(char character) {
    return (character | 0x20) == 'e' || (character | 0x20) == 'd';
  }
}
