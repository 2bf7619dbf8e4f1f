package org.isoquake.motion;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isoquake.text.Cells;
import org.isoquake.text.Column;
import org.isoquake.text.Words;

/**
 * The columns of a catalogue that hold scale factors.
 *
 * @param ofRow the factor of all the files in a row
 * @param doubts what was guessed, a sentence each
 */
record ScaleColumns(
    Optional<Column> ofRow, Map<Direction, Column> ofComponents, List<String> doubts) {
  private static final String PLAIN = "(scale|scaling)( ?factor)?( sf)?|sf";
  private static final String LIKELY = ".*\\b(scal\\w*|multiplier|sf)\\b.*|factor";
  private static final String COMPONENT = "\\b([xyzv]|h[12]|vert(ical)?)\\b";
  private static final String NUMBERED = "\\b[12]$";

  /**
   * The scale factors among these columns.
   *
   * @param pairs whether a row has two horizontal files, so that 1 and 2 stand for components
   * @param guessing whether a heading that only suggests a scale factor will do
   */
  static ScaleColumns among(List<Column> columns, boolean pairs, boolean guessing) {
    String component = pairs ? COMPONENT + "|" + NUMBERED : COMPONENT;
    List<String> doubts = new ArrayList<>();
    Map<Direction, Column> ofComponents = new EnumMap<>(Direction.class);
    for (Direction direction : Direction.values()) {
      Stream<Column> named =
          columns.stream()
              .filter(column -> column.says(component))
              .filter(column -> CatalogueTable.direction(column).equals(Optional.of(direction)));
      choose(named.toList(), component, guessing, doubts)
          .ifPresent(column -> ofComponents.put(direction, column));
    }
    List<Column> others = columns.stream().filter(column -> !column.says(component)).toList();
    return new ScaleColumns(choose(others, component, guessing, doubts), ofComponents, doubts);
  }

  private static Optional<Column> choose(
      List<Column> columns, String component, boolean guessing, List<String> doubts) {
    List<Column> plain = headed(columns, component, PLAIN);
    List<Column> offered =
        !plain.isEmpty() || !guessing
            ? plain
            : headed(columns, component, LIKELY).stream().filter(ScaleColumns::ofNumbers).toList();
    List<String> headings =
        offered.stream().map(column -> "'" + Words.excerpt(column.heading()) + "'").toList();
    if (offered.size() > 1) {
      doubts.add(
          "The columns "
              + Words.list(headings)
              + " could each contain the scale factors, so none of them is used. Rename exactly one"
              + " of them 'scale'.");
      return Optional.empty();
    } else if (plain.isEmpty() && !offered.isEmpty()) {
      doubts.add(
          "The column "
              + headings.get(0)
              + " is assumed to contain scale factors. If it does, rename it 'scale'; otherwise"
              + " give it a name that does not suggest a scale factor.");
    }
    return offered.stream().findFirst();
  }

  private static List<Column> headed(List<Column> columns, String component, String regex) {
    return columns.stream()
        .filter(column -> column.words().replaceAll(component, "").strip().matches(regex))
        .toList();
  }

  private static boolean ofNumbers(Column column) {
    return column.cells().stream().anyMatch(Cells::numeric);
  }
}
