package org.isoquake.motion.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoquake.text.Numbers;

/**
 * Mexico's standard acceleration file, ASA 2.0, of UNAM, CIRES and CICESE: a header in Spanish,
 * whose lists have a slash before each channel, then a column for each channel.
 */
final class MexicanAsa implements RecordFormat {
  private static final Pattern DATA = Lines.pattern("^DATOS DE ACELERACI");

  @Override
  public boolean recognises(Lines lines) {
    return lines.has("ARCHIVO EST.NDAR DE ACELERACI");
  }

  @Override
  public List<Series> read(Lines lines) {
    Lines header = lines.before(DATA);
    Lines rest = lines.after(header.size());
    List<String> labels = list(header, "ORIENTACI");
    if (labels.isEmpty() || rest.size() == 0) {
      throw new RecordException("the file is truncated in its header.");
    }
    List<double[]> columns = rest.from(rest.firstNumeric()).columns(labels.size());
    Stated unit =
        new Heading("UNITS: " + header.field("^UNIDADES DE LOS DATOS\\s*:(.*)").orElse("")).unit();
    return IntStream.range(0, labels.size())
        .mapToObj(
            c ->
                new Series(labels.get(c).replaceFirst(";.*", ""), columns.get(c))
                    .unit(unit)
                    .step(number(header, "INTERVALO DE MUESTREO", c))
                    .promised(number(header, "NUM\\. TOTAL DE MUESTRAS", c))
                    .statedPeak(
                        number(header, "ACEL\\. MAX\\. ?\\(Gal\\)", c).map(gal -> 0.01 * gal)))
        .toList();
  }

  /** A value for each channel: the first six on one line, and the others on the next. */
  private static List<String> list(Lines header, String key) {
    return header
        .findAll(Lines.pattern("^" + key + "[^:]*:\\s*/(.*)"))
        .flatMap(match -> Stream.of(match.group(1).split("/", -1)))
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .toList();
  }

  private static Optional<Double> number(Lines header, String key, int channel) {
    return list(header, key).stream()
        .skip(channel)
        .limit(1)
        .flatMap(value -> Numbers.parse(value).stream().boxed())
        .findFirst();
  }
}
