package org.isoquake.motion.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** USGS's SMC files: 11 lines of text, 48 integers, 50 reals, comments, then data in cm/s2. */
final class Smc implements RecordFormat {
  private static final String KIND =
      "^\\s*[0-5] ((?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE"
          + " SPECTRA|FOURIER|UNKNOWN)";
  private static final int INTEGER_LINES = 6;
  private static final int REAL_LINES = 10;
  private static final int ANGLE_FROM_UP = 12;
  private static final int COUNT = 16;
  private static final int STRUCTURE = 18;
  private static final int VALUES_A_LINE = 8;
  private static final int RATE = 1;
  private static final double NO_VALUE = 1e38;

  @Override
  public boolean recognises(Lines lines) {
    return lines.has(KIND);
  }

  @Override
  public List<Series> read(Lines lines) {
    String kind = lines.field(KIND).orElseThrow().toUpperCase(Locale.ROOT);
    // Old files leave the kind to their comments.
    boolean unknown = kind.equals("UNKNOWN");
    if (unknown && !lines.has("ACCEL|PK ACC")) {
      kind =
          lines.field("(VELOCITY|DISPLACEMENT|SPECTRA)").orElse("ACCEL").toUpperCase(Locale.ROOT);
    }
    if (!kind.matches(".*ACCEL.*|UNKNOWN")) {
      throw kind.matches("[VD].*") ? RecordException.holds(kind) : RecordException.spectra();
    }
    int first = lines.indexOf(Lines.pattern("^\\s*(-?\\d+\\s+){7}-?\\d+\\s*$"));
    int comments = Math.min(lines.size(), first + INTEGER_LINES + REAL_LINES);
    double[] header = lines.between(first, comments).values();
    if (header.length != 8 * INTEGER_LINES + 5 * REAL_LINES) {
      throw new RecordException(
          "the numeric headers are damaged: they should contain 98 numbers, but contain "
              + header.length
              + ".");
    }
    Lines rest = lines.from(comments);
    double[] data = rest.from(rest.indexOf(Lines.pattern("^[^|]"))).values();
    String label = lines.field("component\\s*=\\s*(\\S+)").orElse("1");
    double rate = header[8 * INTEGER_LINES + RATE];
    // Without a rate, the data are pairs of time and acceleration, and the count is of both.
    Series series =
        rate < NO_VALUE
            ? new Series(label, data)
                .step(Optional.of(1 / rate))
                .promised(Optional.of(header[COUNT]))
            : Series.ofPairs(label, withoutFiller(data, header[COUNT]))
                .promised(Optional.of(header[COUNT] / 2));
    if (unknown && kind.equals("ACCEL")) {
      series.remark(
          "the file gives its data type as unknown, so the values are assumed to be accelerations"
              + " in cm/s2.");
    }
    return List.of(
        series
            // 1 to 4 are a building, a bridge, a dam and any other structure.
            .inStructure(header[STRUCTURE] >= 1 && header[STRUCTURE] <= 4)
            .origin(
                lines.field("^\\s*(\\d{4}\\s+\\d\\d?\\s+\\d\\d?\\s+\\d{4})"),
                lines.field("station\\s*=(.*)component"))
            .unit(Optional.of(0.01))
            .vertical(header[ANGLE_FROM_UP] == 0 || header[ANGLE_FROM_UP] == 180));
  }

  /** Digitised films may end with a line of numbers beyond their count, whose times step back. */
  private static double[] withoutFiller(double[] data, double count) {
    return count > 0 && data.length > count && data.length <= count + VALUES_A_LINE
        ? Arrays.copyOf(data, (int) count)
        : data;
  }
}
