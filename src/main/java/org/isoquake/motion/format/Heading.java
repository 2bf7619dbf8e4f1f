package org.isoquake.motion.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isoquake.quantity.Unit;
import org.isoquake.text.PowersOfTen;

/** What the words above a record's numbers say about them. */
record Heading(Lines lines) {
  private static final String PER_SECOND_SQUARED =
      "(?:(?:/\\s?S(?:EC)?){2}|[/_]\\s?S(?:EC)?(?:\\^|\\*\\*)?[2²]|[ ·*]S\\^?-2)";
  private static final Pattern UNIT =
      Lines.pattern(
          "(?<![A-Z])(?:(MM|CM|M|INCH|IN|FT)\\s?"
              + PER_SECOND_SQUARED
              + "|(GAL)S?\\b)"
              + "|(?:[(\\[]\\s*|\\bIN\\s+|UNITS?\\s*(?:OF|ARE|[:=])?\\s*|单位\\s*[:：]?\\s*|_|^)(%\\s?G|M?G)(?![A-Z0-9/-])");
  private static final Pattern OTHER_QUANTITY =
      Lines.pattern(
          "(?<![A-Z])(VEL|DISP)(?:OC(?:ITY)?|L(?:ACEMENT)?)?(?![A-Z])|(位移|変位|변위|[Пп]еремещ)|(?<![加가])(速度|속도|[Сс]корость)");
  private static final Pattern OTHER_UNIT =
      Lines.pattern(
          "(?:[(\\[]|UNITS?\\s*(?:OF|[:=])?)\\s*(?:MM|CM|M|IN|FT)(/S(?:EC)?)?\\s*(?:[)\\]]|$)");
  private static final Map<String, Double> SIZES =
      Map.of(
          "MM",
          1e-3,
          "CM",
          0.01,
          "M",
          1.0,
          "IN",
          0.0254,
          "INCH",
          0.0254,
          "FT",
          0.3048,
          "GAL",
          0.01,
          "G",
          Unit.G,
          "MG",
          Unit.G / 1000,
          "%G",
          Unit.G / 100);

  Heading(String text) {
    this(
        new Lines(
            text.replace("см/с", "cm/s")
                .replace("мм/с", "mm/s")
                .replace("м/с", "m/s")
                .replace("ガル", "gal")
                .replace("単位", "单位")
                .replace("단위", "单位")));
  }

  /**
   * The size in m/s2 of the unit that is named. Where several are, the line that says "unit"
   * decides. It is NaN for a unit with a factor.
   */
  Optional<Double> unit() {
    for (String about : List.of("(?i).*(UNIT|单位).*", "(?i)(?!.*(PEAK|PGA|MAX|峰值)).*")) {
      List<Double> sizes =
          IntStream.range(0, lines.size())
              .mapToObj(lines::get)
              .filter(line -> line.length() < 400 && line.matches(about))
              .flatMap(
                  line -> UNIT.matcher(line).results().limit(1).map(match -> size(line, match)))
              .distinct()
              .toList();
      if (!sizes.isEmpty()) {
        return Optional.of(sizes.get(0)).filter(size -> sizes.size() == 1);
      }
    }
    return Optional.empty();
  }

  private static double size(String line, MatchResult unit) {
    int symbol =
        IntStream.rangeClosed(1, 3)
            .filter(group -> unit.group(group) != null)
            .findFirst()
            .orElseThrow();
    return PowersOfTen.beside(line, unit.start(symbol), unit.end())
        ? Double.NaN
        : Objects.requireNonNull(
            SIZES.get(unit.group(symbol).toUpperCase(Locale.ROOT).replaceAll("\\s", "")));
  }

  Optional<Double> timeStep() {
    String label =
        "(?:\\bDT|\\bDELTA[ _]?T|TIME["
            + " _]?(?:STEP|INCREMENT)|INTERVALS?|SPAC(?:ED|ING)|时间间隔|步长|時間間隔|時間刻み|시간 ?간격|[Шш]аг(?:"
            + " по времени)?)(?:\\s+(?:OF|AT))?(?:\\s*[(\\[]S(?:EC)?[)\\]])?[\\s:=：,;]*";
    return lines
        .number(label + Lines.NUMBER + "\\s*MS")
        .map(milliseconds -> milliseconds / 1000)
        .or(() -> lines.number(label + Lines.NUMBER))
        .or(
            () ->
                lines
                    .number(
                        "SAMPL\\w*\\s*(?:RATE|FREQ\\w*)\\s*(?:\\(HZ\\))?[\\s:=]*" + Lines.NUMBER)
                    .map(rate -> 1 / rate));
  }

  Optional<Double> count() {
    return lines
        .number("(?:NPTS|(?:NO\\.?|NUMBER) OF (?:POINTS|DATA|SAMPLES))[\\s:=]*(\\d+)")
        .or(() -> lines.number("(\\d+) POINTS"));
  }

  /** "velocity" or "displacement", if the words speak of that and not of acceleration. */
  Optional<String> otherQuantity() {
    if (lines.has("ACC|加速度|가속도|[Уу]скорен") || unit().isPresent()) {
      return Optional.empty();
    }
    return lines
        .find(OTHER_QUANTITY)
        .map(
            match ->
                match.group(3) != null || "VEL".equalsIgnoreCase(match.group(1))
                    ? "velocity"
                    : "displacement")
        .or(
            () ->
                lines
                    .find(OTHER_UNIT)
                    .map(match -> match.group(1) != null ? "velocity" : "displacement"));
  }

  /** The numbers as a channel that is described by this heading. */
  Series describe(String label, double[] values) {
    otherQuantity()
        .ifPresent(
            quantity -> {
              throw RecordException.holds(quantity);
            });
    return new Series(label, values).unit(unit()).step(timeStep()).promised(count());
  }
}
