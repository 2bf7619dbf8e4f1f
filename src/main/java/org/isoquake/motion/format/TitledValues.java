package org.isoquake.motion.format;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Samples under a header of sentences: the Chinese network's files, the first ITACA's, and Chinese
 * text files whose titles start with "$".
 */
final class TitledValues implements RecordFormat {

  @Override
  public boolean recognises(Lines lines) {
    return lines.has("^\\$|^Time Increment \\(s\\)|NO\\. OF POINTS.*EQUALLY SPACED");
  }

  @Override
  public List<Series> read(Lines lines) {
    // The header may itself have a line of numbers, so its last line of words ends it.
    int first =
        1
            + IntStream.range(0, Math.min(lines.size() / 2, 40))
                .filter(
                    i ->
                        !Values.startsLikeANumber(lines.get(i))
                            && !Values.mentionsNoValue(lines.get(i)))
                .max()
                .orElse(-1);
    Lines header = lines.between(0, first);
    RecordException.refuse(header.field("(VELOCITY|DISPLACEMENT) TIME SERIES"));
    Heading heading = new Heading(header);
    // Textbook files keep a punched card's line: the count, the step and the peak, before a format.
    String card = "\\s" + Lines.NUMBER + "\\s*\\(\\d+F";
    Series series =
        heading
            .describe(
                header
                    .field("(?:COMP\\.|Orientation\\s*:|CHAN\\s*\\d+:)\\s*(\\S+)")
                    .or(() -> header.field("\\s(NS|SN|EW|WE|UD)\\s"))
                    .orElse("1"),
                lines.from(first).values())
            .step(
                heading
                    .timeStep()
                    .or(Stated.of(header.number("\\s" + Lines.NUMBER + "\\s*" + card))))
            .promised(heading.count().or(() -> header.number("\\s(\\d+)\\s+\\S+\\s*" + card)));
    return List.of(header.has("持续时间取|" + card) ? series.mayBeExcerpt() : series);
  }
}
