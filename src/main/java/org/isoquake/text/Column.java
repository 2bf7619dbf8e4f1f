package org.isoquake.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One column of a {@link Grid}.
 *
 * @param heading as it is written, with any unit from a row under it in brackets; empty if it has
 *     none
 * @param lines each cell's line in the file
 */
public record Column(String heading, List<String> cells, int[] lines, Cells.Style style) {
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]\\s*$");
  private static final Pattern TRAILING =
      Pattern.compile(
          "(?i)(?:[_"
              + " ,/]|^)(%|g|gal|[mck]?m(?:[/_]s(?:ec)?\\^?2?)?|mi|(?:in|ft)(?:/s\\^?2?)?|m?s|sec|hz|rad/s|years?|yrs?)$");

  /**
   * The heading in lower case, with every run of other signs than letters and digits as one space.
   */
  public String words() {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
  }

  /** Whether the heading's {@link #words} hold the pattern. */
  public boolean says(String regex) {
    return Pattern.compile(regex).matcher(words()).find();
  }

  /**
   * The unit in its cells, or else at the end of its heading, as it is written; empty if it has
   * none.
   */
  public String unit() {
    return cells.stream()
        .limit(50)
        .map(Cells::unit)
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .or(
            () ->
                Stream.of(BRACKETED, TRAILING)
                    .flatMap(pattern -> pattern.matcher(heading).results())
                    .map(match -> match.group(1).strip())
                    .findFirst())
        .orElse("");
  }

  /** Whether most of its cells are numbers. */
  public boolean numeric() {
    return 2 * cells.stream().limit(200).filter(Cells::numeric).count()
        > Math.min(200, cells.size());
  }

  /**
   * Its numbers.
   *
   * @throws IllegalArgumentException at a cell that is none, or is in another unit than the rest
   */
  public double[] numbers() {
    String unit = unit();
    return IntStream.range(0, cells.size()).mapToDouble(row -> number(row, unit)).toArray();
  }

  /** The same, of a column whose heading must have no {@link PowersOfTen}. */
  public double[] plainNumbers() {
    if (PowersOfTen.in(heading)) {
      throw new IllegalArgumentException(
          "the heading '"
              + Words.excerpt(heading)
              + "' has a power of ten, which could mean either multiplication or division. Write"
              + " the numbers in full.");
    }
    return numbers();
  }

  /** One number, which is NaN for a cell that says that it is not known. */
  public double known(int row) {
    return cells.get(row).matches("(?i)-*|n/?a|nan|[-−]999([.,]0*)?") ? Double.NaN : number(row);
  }

  /** One number, as {@link #numbers} reads it. */
  public double number(int row) {
    return number(row, unit());
  }

  private double number(int row, String unit) {
    String cell = cells.get(row);
    if (!Cells.numeric(cell) || !(Cells.unit(cell).isEmpty() || Cells.unit(cell).equals(unit))) {
      throw new IllegalArgumentException(
          "line "
              + lines[row]
              + " has '"
              + Words.excerpt(cell)
              + "' where a number"
              + (Cells.numeric(cell) ? " in " + unit : "")
              + " should be.");
    }
    return style
        .read(cell)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "line "
                        + lines[row]
                        + " has '"
                        + Words.excerpt(cell)
                        + "', in which the separator could mark either thousands or decimals. Write"
                        + " it without a thousands separator."));
  }
}
