package org.isoquake.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
   * The first sheet that has some rows of numbers, or else the first, with tabs between its cells.
   */
  static String text(byte[] content, long largest) throws IOException {
    List<String> texts = new ArrayList<>();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(content))) {
      for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
        StringBuilder text = new StringBuilder();
        try (Stream<Row> rows = sheet.openStream()) {
          rows.takeWhile(row -> text.length() <= largest)
              .forEach(row -> text.append(line(row)).append('\n'));
        }
        if (text.length() > largest) {
          throw new IOException("it holds over " + (largest >> 20) + " MB of text");
        }
        texts.add(text.toString());
        if (text.toString()
                .lines()
                .filter(line -> Stream.of(line.split("\t", -1)).anyMatch(Cells::numeric))
                .limit(LEAST_ROWS)
                .count()
            == LEAST_ROWS) {
          return text.toString();
        }
      }
      return texts.get(0);
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          "A file starts as a workbook does, and cannot be read as xlsx: " + e.getMessage(), e);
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
