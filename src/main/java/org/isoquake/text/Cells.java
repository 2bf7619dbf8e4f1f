package org.isoquake.text;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers as tables hold them: perhaps with a unit, and with marks between their thousands. */
public final class Cells {
  private static final String GROUPED = "[-+]?[1-9]\\d{0,2}(?:%s\\d{3})+";
  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+−]?(?:[1-9]\\d{0,2}(?:[,."
              + " '’]\\d{3})+(?:[.,]\\d+)?|\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eEdD][-+]?\\d+)?)"
              + " ?((?i:%|g|gal|[mck]?m(?:/s(?:ec)?(?:\\^?2|/s)?)?|(?:in|ft)(?:/s\\^?2?)?|mi|m?s|sec|hz|years?|yrs?|y|a)|年)?");
  private static final Pattern COMMAS = Pattern.compile(GROUPED.formatted(",") + "(\\.\\d+)?");
  private static final Pattern POINTS = Pattern.compile(GROUPED.formatted("\\.") + "(,\\d+)?");

  /** Which mark a table's decimals follow. */
  public enum Style {
    POINT,
    COMMA,
    /** Every comma could part thousands, and no number has a point. */
    UNCLEAR;

    /** The style of a table with these cells. */
    static Style of(Stream<String> cells) {
      List<String> digits =
          cells.map(NUMBER::matcher).filter(Matcher::matches).map(match -> match.group(1)).toList();
      if (digits.stream()
          .anyMatch(text -> text.matches("[^,]*,[^,.]*") && !COMMAS.matcher(text).matches())) {
        return COMMA;
      }
      return digits.stream().anyMatch(text -> text.contains(".") || text.matches(".*,.*,.*"))
          ? POINT
          : UNCLEAR;
    }

    OptionalDouble read(String cell) {
      Matcher number = NUMBER.matcher(cell);
      String text =
          plain(cell) || !number.matches() ? cell : number.group(1).replaceAll("[ '’]", "");
      if (this != COMMA && text.indexOf(',') >= 0 && COMMAS.matcher(text).matches()) {
        return this == POINT ? Numbers.parse(text.replace(",", "")) : OptionalDouble.empty();
      }
      return Numbers.parse(
          this == COMMA && POINTS.matcher(text).matches() ? text.replace(".", "") : text);
    }
  }

  private Cells() {}

  public static boolean numeric(String cell) {
    return Numbers.simple(cell) || NUMBER.matcher(cell).matches();
  }

  /** The unit after a cell's number, or nothing. */
  static String unit(String cell) {
    if (plain(cell)) {
      return "";
    }
    Matcher number = NUMBER.matcher(cell);
    return number.matches() ? Objects.requireNonNullElse(number.group(2), "") : "";
  }

  private static boolean plain(String cell) {
    return Numbers.simple(cell)
        || cell.chars()
            .allMatch(
                character ->
                    (character >= '0' && character <= '9') || ".-+eE".indexOf(character) >= 0);
  }
}
