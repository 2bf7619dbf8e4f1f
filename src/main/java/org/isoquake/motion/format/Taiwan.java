package org.isoquake.motion.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The files of Taiwan's Central Weather Administration: a "#" header, then time and three
 * components.
 */
final class Taiwan implements RecordFormat {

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
    int width = labels.size() + 1;
    List<double[]> columns = lines.from(first).columns(width);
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
                unit.describe(labels.get(c - 1), columns.get(c))
                    .times(columns.get(0))
                    .promised(count))
        .toList();
  }
}
