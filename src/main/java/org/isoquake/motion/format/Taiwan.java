package org.isoquake.motion.format;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The files of Taiwan's Central Weather Administration: a "#" header, then time and three
 * components.
 */
final class Taiwan implements RecordFormat {
  @Override
  public String name() {
    return "Taiwan CWA";
  }

  @Override
  public boolean recognises(Lines lines) {
    return lines.has("^#\\s*DataSequence");
  }

  @Override
  public List<Series> read(Lines lines) {
    List<String> labels =
        Lines.pattern("(\\w+)\\s*\\([-+]\\)")
            .matcher(lines.field("DataSequence\\s*:(.*)").orElse(""))
            .results()
            .map(match -> match.group(1))
            .toList();
    int first = lines.firstNumeric();
    double[] all = lines.between(first, lines.size()).values();
    int width = labels.size() + 1;
    if (all.length % width != 0) {
      throw new RecordException(
          "it is cut off or damaged: its numbers do not fill rows of " + width + ".");
    }
    IntFunction<double[]> column =
        c ->
            IntStream.range(0, all.length / width)
                .mapToDouble(row -> all[row * width + c])
                .toArray();
    Heading unit = new Heading("UNIT: " + lines.field("AmplitudeUnit\\s*:\\s*([^.]*)").orElse(""));
    Optional<Double> count =
        lines
            .number("RecordLength\\(sec\\)\\s*:\\s*" + Lines.NUMBER)
            .flatMap(
                seconds ->
                    new Heading(lines.between(0, first))
                        .timeStep()
                        .size()
                        .map(step -> seconds / step));
    return IntStream.range(1, width)
        .mapToObj(
            c ->
                unit.describe(labels.get(c - 1), column.apply(c))
                    .times(column.apply(0))
                    .promised(count))
        .toList();
  }
}
