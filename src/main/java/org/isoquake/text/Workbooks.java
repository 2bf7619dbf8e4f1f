package org.isoquake.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Reads xlsx workbooks. */
final class Workbooks {
  private static final int LEAST_ROWS = 3;

  private Workbooks() {}

  /**
   * The sheets that have some rows of numbers, or else the first, by name and with tabs between
   * their cells.
   */
  static Map<String, String> tables(byte[] content, long largest) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(content))) {
      long room = largest;
      for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
        StringBuilder text = new StringBuilder();
        try (Stream<Row> rows = sheet.openStream()) {
          rows.takeWhile(row -> text.length() <= largest)
              .forEach(row -> text.append(line(row)).append('\n'));
        }
        room -= text.length();
        if (room < 0) {
          throw new IOException("it contains more than " + (largest >> 20) + " MB of text");
        }
        texts.put(sheet.getName(), text.toString());
      }
      Map.Entry<String, String> first = texts.entrySet().iterator().next();
      texts
          .values()
          .removeIf(
              text ->
                  text.lines()
                          .filter(line -> Stream.of(line.split("\t", -1)).anyMatch(Cells::numeric))
                          .limit(LEAST_ROWS)
                          .count()
                      < LEAST_ROWS);
      return texts.isEmpty() ? Map.ofEntries(first) : texts;
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          "The file looks like a workbook, but cannot be read as xlsx: " + e.getMessage(), e);
    }
  }

  private static String line(Row row) {
    return row.stream()
        .map(
            cell ->
                cell == null ? "" : Objects.toString(cell.getValue(), "").replaceAll("\\s", " "))
        .collect(Collectors.joining("\t"));
  }
}
