package org.isoquake.report;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Rows of CSV that a spreadsheet reads as they are meant. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private Csv() {}

  /** Writes one row. */
  public static void writeRow(Appendable out, List<?> cells) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      FORMAT.print(cell(cells.get(i)), out, i == 0);
    }
    FORMAT.println(out);
  }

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
