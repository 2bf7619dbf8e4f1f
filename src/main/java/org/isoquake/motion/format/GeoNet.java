package org.isoquake.motion.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * GeoNet's files: 16 lines of text, 10 of numbers, then acceleration. In V2A, velocity and
 * displacement follow; V1A is uncorrected.
 */
final class GeoNet implements RecordFormat {
  private static final Pattern FIRST = Lines.pattern("^\\s*(Un)?corrected accelerogram");
  private static final int NUMERIC_HEADER_LINES = 10;

  @Override
  public boolean recognises(Lines lines) {
    return lines.find(FIRST).isPresent()
        && lines.has("^Component\\s")
        && lines.has("^Number of points");
  }

  @Override
  public List<Series> read(Lines lines) {
    return lines.sections(FIRST).stream()
        .map(
            block -> {
              double[] all = block.from(block.firstNumeric() + NUMERIC_HEADER_LINES).values();
              double count =
                  block
                      .number("^Number of points\\s+(\\d+)")
                      .orElseThrow(RecordException::cutOffInHeader);
              // Nothing marks where the accelerations end, so only the whole count can vouch for
              // them.
              if (all.length > count && all.length != 3 * count) {
                throw new RecordException(
                    "the file is truncated or damaged: a channel should contain 3 times "
                        + (long) count
                        + " numbers, but contains "
                        + all.length
                        + ".");
              }
              Series series =
                  new Series(
                          block.field("^Component\\s+(\\S+)").orElse("?"),
                          Arrays.copyOf(all, (int) Math.min(count, all.length)))
                      .promised(Optional.of(count))
                      .statedPeak(
                          block
                              .number("^Acceleration:\\s+peak\\s+" + Lines.NUMBER + "\\s*mm/s/s")
                              .map(peak -> 1e-3 * peak))
                      .unit(
                          new Heading(
                                  "UNITS: "
                                      + block
                                          .field("^Acceleration:\\s+peak\\s+\\S+\\s+(\\S+)")
                                          .orElse(""))
                              .unit())
                      .step(
                          block.number("(?:data at|at intervals of)\\s+" + Lines.NUMBER + "\\s*s"));
              block
                  .number("^Raw readings in units of\\s+" + Lines.NUMBER + "\\s*mm/s/s")
                  .ifPresent(
                      size -> series.unit(Optional.of(1e-3 * size)).remark(Series.UNCORRECTED));
              return series;
            })
        .toList();
  }
}
