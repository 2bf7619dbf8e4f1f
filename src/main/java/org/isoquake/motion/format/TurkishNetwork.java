package org.isoquake.motion.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The older files of Turkey's national network: lines of "KEY : value", then a column for each of
 * three components. The unit stands only with the peaks, which must bear it out.
 */
final class TurkishNetwork implements RecordFormat {
  private static final String PEAKS = "^RAW PGA VALUES \\(gal\\)";

  @Override
  public boolean recognises(Lines lines) {
    return lines.has("^STRONG GROUND MOTION RECORDS OF T") && lines.has(PEAKS);
  }

  @Override
  public List<Series> read(Lines lines) {
    List<String> labels =
        List.of(
            lines
                .field("^\\s*((?:[NEU]-[SWD]\\s*){3})$")
                .orElseThrow(
                    () -> new RecordException("the line of headings N-S, E-W and U-D is missing."))
                .split("\\s+", -1));
    List<double[]> columns = lines.from(lines.firstNumeric()).columns(labels.size());
    return IntStream.range(0, labels.size())
        .mapToObj(
            c ->
                new Series(labels.get(c), columns.get(c))
                    .unit(Optional.of(0.01))
                    .step(lines.number("^SAMPLING INTERVAL \\(sec\\)\\s*:\\s*" + Lines.NUMBER))
                    .promised(lines.number("^NUMBER OF DATA\\s*:\\s*(\\d+)"))
                    .statedPeak(
                        lines
                            .number(PEAKS + ".*\\(" + labels.get(c) + "\\)\\s*" + Lines.NUMBER)
                            .map(gal -> 0.01 * gal))
                    .remark(Series.UNCORRECTED))
        .toList();
  }
}
