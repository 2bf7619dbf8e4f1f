package org.isoquake.motion.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.text.Numbers;
import org.isoquake.text.Words;

/** The lines of a file that are not blank. Patterns are matched in any letter case. */
final class Lines {
  /** A number in a header, as a group. */
  static final String NUMBER = "([-+]?(?:\\d+(?:[.,]\\d+|\\.)?|[.,]\\d+)(?:[ED][-+]?\\d+)?)";

  private static final int HEADER_LINES = 100;
  private static final int HEADER_WIDTH = 400;

  private final String text;
  private final List<String> lines;
  private final int[] numbers;

  Lines(String text) {
    List<String> all = text.replace('\u00a0', ' ').lines().toList();
    this.text = text;
    this.numbers = IntStream.range(0, all.size()).filter(i -> !filler(all.get(i))).toArray();
    this.lines = Arrays.stream(numbers).mapToObj(all::get).toList();
  }

  private Lines(Lines whole, int from, int to) {
    this.text = to == whole.size() ? whole.text : "\n";
    this.lines = whole.lines.subList(from, to);
    this.numbers = Arrays.copyOfRange(whole.numbers, from, to);
  }

  static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  String text() {
    return text;
  }

  int size() {
    return lines.size();
  }

  String get(int index) {
    return lines.get(index);
  }

  Lines between(int from, int to) {
    return new Lines(this, Math.min(from, to), to);
  }

  Lines after(int index) {
    return from(index + 1);
  }

  Lines from(int index) {
    return between(index, size());
  }

  /** The lines up to the first that has the pattern. */
  Lines before(Pattern pattern) {
    return between(0, indexOf(pattern));
  }

  /** The first line that has the pattern, or else {@link #size}. */
  int indexOf(Pattern pattern) {
    return IntStream.range(0, size())
        .filter(i -> pattern.matcher(start(i)).find())
        .findFirst()
        .orElse(size());
  }

  /** The first match near the start. */
  Optional<MatchResult> find(Pattern pattern) {
    return findAll(pattern).findFirst();
  }

  Stream<MatchResult> findAll(Pattern pattern) {
    return IntStream.range(0, Math.min(HEADER_LINES, size()))
        .boxed()
        .flatMap(i -> pattern.matcher(start(i)).results());
  }

  boolean has(String regex) {
    return find(pattern(regex)).isPresent();
  }

  /** The first group of the first match near the start. */
  Optional<String> field(String regex) {
    return find(pattern(regex)).map(match -> match.group(1).strip());
  }

  Optional<Double> number(String regex) {
    return field(regex).flatMap(field -> Numbers.parse(field).stream().boxed().findFirst());
  }

  /** The parts that each start at a line with the pattern. */
  List<Lines> sections(Pattern first) {
    int[] starts =
        IntStream.range(0, size())
            .filter(i -> !Values.startsLikeANumber(get(i)) && first.matcher(start(i)).find())
            .toArray();
    return IntStream.range(0, starts.length)
        .mapToObj(s -> between(starts[s], s + 1 < starts.length ? starts[s + 1] : size()))
        .toList();
  }

  /** The first line of nothing but numbers, or else {@link #size}. */
  int firstNumeric() {
    return IntStream.range(0, size())
        .filter(i -> Values.scan(get(i), value -> {}))
        .findFirst()
        .orElse(size());
  }

  /** The numbers on these lines. Lines of words may follow them. */
  double[] values() {
    DoubleStream.Builder values = DoubleStream.builder();
    int end = size();
    while (end > 0
        && !Values.startsLikeANumber(get(end - 1))
        && !Values.mentionsNoValue(get(end - 1))) {
      end--;
    }
    for (int i = 0; i < end; i++) {
      if (!Values.scan(get(i), values)) {
        throw notNumbers(numbers[i] + 1, get(i));
      }
    }
    if (end == size()
        && end > 1
        && !text.endsWith("\n")
        && get(end - 2).matches(".*[EeDd][-+]\\d\\d\\s*")
        && !get(end - 1).matches(".*[EeDd][-+]\\d\\d\\s*")) {
      throw new RecordException(
          "the file is truncated in the middle of a number, on its last line.");
    }
    return values.build().toArray();
  }

  /** The numbers on these lines as so many columns. */
  List<double[]> columns(int width) {
    double[] all = values();
    if (all.length % width != 0) {
      throw new RecordException(
          "the file is truncated or damaged: its numbers do not fill rows of " + width + ".");
    }
    return IntStream.range(0, width)
        .mapToObj(
            c ->
                IntStream.range(0, all.length / width)
                    .mapToDouble(r -> all[r * width + c])
                    .toArray())
        .toList();
  }

  static RecordException notNumbers(int line, String content) {
    return new RecordException(
        "line " + line + " should contain numbers, but contains '" + Words.excerpt(content) + "'.");
  }

  private String start(int index) {
    return get(index).substring(0, Math.min(HEADER_WIDTH, get(index).length()));
  }

  /** A spreadsheet saves a blank row as its separators. */
  private static boolean filler(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) > ' ' && line.charAt(i) != ';' && line.charAt(i) != ',') {
        return false;
      }
    }
    return true;
  }
}
