package org.isoquake.motion.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of a table's columns, where they stand among its titles and not over its numbers. */
final class Legend {
  private static final List<String> MARKS =
      List.of("\\s*[,;]\\s*", "\\s+(?![(\\[])", "(?<=[)\\]])\\s+(?![(\\[])");

  private Legend() {}

  /**
   * Lines such as "Column 2: N-S", or else the last line that is a list of so many headings. Only
   * the first of those is a time, and only if the table is {@code timed}.
   */
  static Optional<List<String>> in(Lines titles, int width, boolean timed) {
    List<String> numbered =
        IntStream.rangeClosed(1, width)
            .mapToObj(c -> titles.field("\\bcol(?:umn)?\\.? ?" + c + " ?[:=-] ?([^,;]+)"))
            .flatMap(Optional::stream)
            .toList();
    Stream<List<String>> lists =
        IntStream.range(0, titles.size())
            .mapToObj(i -> titles.get(titles.size() - 1 - i))
            .map(
                line ->
                    line.replaceFirst("(?i)^[#%\\s]*((columns?|format|fields|data) ?:)?", "")
                        .strip())
            .flatMap(line -> MARKS.stream().map(mark -> List.of(line.split(mark))))
            .filter(names -> names.stream().allMatch(Legend::isHeading))
            .filter(
                names ->
                    IntStream.range(0, names.size())
                        .allMatch(c -> Columns.ofTime(names.get(c)) == (timed && c == 0)));
    return Stream.concat(Stream.of(numbered), lists)
        .filter(names -> width > 1 && names.size() == width)
        .findFirst();
  }

  private static boolean isHeading(String name) {
    return !name.matches(".*[:=].*")
        && (Columns.known(name) || new Heading(name).otherQuantity().isPresent());
  }
}
