package org.isoquake.report;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Rows of CSV that a spreadsheet reads as they are meant. */
public final class Csv {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

  private Csv() {}

  /** Writes one row. */
  public static void writeRow(Appendable out, List<?> cells) throws IOException {
    StringBuilder row = new StringBuilder(256);
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i) instanceof Double number) {
        row.append(i == 0 ? "" : ",").append(cell(number));
      } else if (cells.get(i) instanceof Written written) {
        row.append(i == 0 ? "" : ",").append(written.text);
      } else {
        FORMAT.print(cell(cells.get(i)), row, i == 0);
      }
    }
    out.append(row.append('\n'));
  }

  /** Cells that are formatted once, to stand in many rows. */
  public static Object written(List<?> cells) throws IOException {
    StringBuilder text = new StringBuilder();
    writeRow(text, cells);
    return new Written(text.substring(0, text.length() - 1));
  }

  /** What a cell was written from. */
  static Object value(String cell) {
    if (cell.matches("-?\\d+\\.\\d+(E-?\\d+)?") && Double.valueOf(cell).toString().equals(cell)) {
      return Double.valueOf(cell);
    }
    if (cell.matches("0|-?[1-9]\\d{0,17}")) {
      return Long.valueOf(cell);
    }
    return cell.isEmpty() ? Double.NaN : cell;
  }

  private record Written(String text) {}

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number.toString() : "";
    }
    String text = value.toString();
    // A spreadsheet would run such text as a formula.
    return value instanceof String && !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
        ? "'" + text
        : text;
  }
}
