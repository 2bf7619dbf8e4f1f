package org.isoquake.workflow.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isoquake.law.DataSheet;
import org.isoquake.law.Spring;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Chapter;
import org.isoquake.report.Table;
import org.isoquake.report.Units;
import org.isoquake.text.Words;

/** A table of a report with one column for each data sheet, and one row for each property. */
public final class DataSheets {
  private static final int MOST_COLUMNS = 5;

  private static final int DIGITS = 5;

  private DataSheets() {}

  /** Shows the sheets under their headings. Many sheets are divided among several tables. */
  public static void show(
      Chapter chapter, String caption, Map<String, DataSheet> sheets, Units units) {
    List<String> headings = List.copyOf(sheets.keySet());
    for (int from = 0; from < headings.size(); from += MOST_COLUMNS) {
      List<String> shown = headings.subList(from, Math.min(headings.size(), from + MOST_COLUMNS));
      List<DataSheet> columns = shown.stream().map(sheets::get).toList();
      Table table = chapter.show("", caption, "Property", shown);
      table.add("Type", columns.stream().map(DataSheet::name).toList());
      columns.stream()
          .flatMap(sheet -> sheet.properties().stream())
          .map(DataSheet.Property::name)
          .distinct()
          .forEach(
              name ->
                  table.add(
                      name, columns.stream().map(sheet -> cell(sheet, name, units)).toList()));
    }
  }

  /** Ascending numbers with their runs contracted: "1 to 4, 7". */
  public static String ranges(List<Integer> numbers) {
    List<String> parts = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
        parts.add(
            numbers.get(first)
                + (i == first ? "" : (i == first + 1 ? ", " : " to ") + numbers.get(i)));
        first = i + 1;
      }
    }
    return String.join(", ", parts);
  }

  /** Shows dampers and moat walls, given by the number of their level. */
  public static void showDevices(Chapter chapter, Map<Integer, List<Spring>> devices, Units units) {
    Map<Map.Entry<DataSheet, Long>, List<Integer>> levels = new LinkedHashMap<>();
    devices.forEach(
        (level, springs) ->
            springs.stream()
                .collect(
                    Collectors.groupingBy(
                        Spring::springSheet, LinkedHashMap::new, Collectors.counting()))
                .forEach(
                    (sheet, count) ->
                        levels
                            .computeIfAbsent(Map.entry(sheet, count), key -> new ArrayList<>())
                            .add(level)));
    Map<String, DataSheet> sheets = new LinkedHashMap<>();
    levels.forEach(
        (device, numbers) ->
            sheets.put(
                "Device "
                    + (sheets.size() + 1)
                    + (numbers.size() == 1 ? " (level " : " (levels ")
                    + ranges(numbers)
                    + ")",
                device.getKey().with("Number on each level", device.getValue(), Dimension.NONE)));
    show(chapter, "Dampers and moat walls of the median model.", sheets, units);
  }

  /**
   * An input as a table's cell. It has more digits than a result, so that a reviewer can compare it
   * with the drawings.
   */
  public static String input(double value) {
    return Double.isFinite(value) ? Words.number(value, DIGITS) : "–";
  }

  private static String cell(DataSheet sheet, String name, Units units) {
    return sheet.properties().stream()
        .filter(property -> property.name().equals(name))
        .findFirst()
        .map(
            property ->
                (property.coefficient()
                        ? units.coefficient(property.dimension())
                        : units.display("", property.dimension()))
                    .write(property.value(), DIGITS))
        .orElse("–");
  }
}
