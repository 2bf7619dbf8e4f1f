package org.isoquake.motion.format;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isoquake.quantity.Unit;
import org.isoquake.text.PowersOfTen;
import org.isoquake.text.Words;

/** What the words above a record's numbers say about them. */
record Heading(Lines lines) {
  static final String UNIT_ADVICE =
      "give 'unit: g' in the study, or --unit g, replacing g with the correct unit (which may"
          + " include a factor)";

  private static final String PER_SECOND_SQUARED =
      "(?:(?:/\\s?S(?:EC)?){2}|[/_]\\s?S(?:EC)?(?:\\^|\\*\\*)?[2²]|[ ·*]S\\^?-2)";
  private static final Pattern UNIT =
      Lines.pattern(
          "(?<![A-Z])(?:(MM|CM|M|INCH|IN|FT)\\s?"
              + PER_SECOND_SQUARED
              + "|(GAL)S?\\b)"
              + "|(?:[(\\[]\\s*|\\bIN\\s+|UNITS?\\s*(?:OF|ARE|[:=])?\\s*|单位\\s*[:：]?\\s*|_|^|/(?=G$))(%\\s?G|M?G)(?![A-Z0-9/-])");
  // Clauses about the instrument, or about other units than the numbers are in.
  private static final Pattern ASIDE =
      Lines.pattern(
          "\\b(original"
              + " units?|trigger|threshold|full.?scale|sensitivity|(range|gravity)\\s*[:=(\\[]|multiply|divide\\b|to"
              + " (convert|get|obtain))[^,;]*");
  private static final Pattern VALUE_OF_G =
      Lines.pattern("(?<![\\d.])(9[.,]8\\d*|98[01]0?([.,]\\d*)?|386([.,]\\d*)?|32[.,][12]\\d*) ?$");
  // The unit of one value, or the subscript in the ground's a_g.
  private static final Pattern MENTION =
      Lines.pattern("(?<![\\p{L}\\d_])(\\d+ ?|(a|ü|(dd)?[ux](dd)?)_)$");
  private static final Pattern OTHER_QUANTITY =
      Lines.pattern(
          "(?<![A-Z])(VEL|DISP?)(?:OC(?:ITY)?|L(?:ACEMENT)?)?(?![A-Z])|(位移|変位|변위|[Пп]еремещ)|(?<![加가])(速度|속도|[Сс]корость)");
  private static final Pattern OTHER_UNIT =
      Lines.pattern(
          "(?:[(\\[]|UNITS?\\s*(?:OF|[:=])?)\\s*(?:MM|CM|M|IN|FT)(/S(?:EC)?)?\\s*(?:[)\\]](?! ?[:=]"
              + " ?\\d)|$)");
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
                .replace("$", "")
                .replace("{", "")
                .replace("}", "")
                .replace("−", "-")
                .replace("ガル", "gal")
                .replace("単位", "单位")
                .replace("단위", "单位")));
  }

  /** The unit in m/s2. One that the numbers were converted to comes before one that is named. */
  Stated unit() {
    Stated named = namedUnit();
    Stated later =
        lines
            .field("\\bconverted\\b[^,;]*?\\b(?:in)?to (?:units of )?(\\S+)")
            .map(unit -> unitOn("UNITS: " + unit))
            .orElse(Stated.NOTHING);
    return !later.sure() || later.equals(named)
        ? named
        : new Stated(
            later.size(),
            named.said()
                ? "the header names two units, and the one to which the data were converted is"
                    + " used. To remove the ambiguity, "
                    + UNIT_ADVICE
                    + "."
                : "");
  }

  /** Where several are named, the line that says "unit" decides. */
  private Stated namedUnit() {
    Stated guess = Stated.NOTHING;
    for (String about : List.of("(?i).*(UNIT|单位).*", "(?i)(?!.*(PEAK|PGA|MAX|峰值)).*")) {
      List<Stated> all =
          IntStream.range(0, lines.size())
              .mapToObj(lines::get)
              .filter(line -> line.length() < 400 && line.matches(about))
              .map(line -> unitOn(ASIDE.matcher(line).replaceAll("")))
              .filter(Stated::said)
              .toList();
      List<Stated> firm = all.stream().filter(stated -> !stated.guessed()).distinct().toList();
      if (!firm.isEmpty()) {
        return firm.size() == 1 ? firm.get(0) : Stated.NOTHING;
      }
      guess = all.stream().reduce(guess, Stated::or);
    }
    return guess;
  }

  private static Stated unitOn(String line) {
    return UNIT.matcher(line)
        .results()
        .sorted(Comparator.comparing(match -> match.group().startsWith("_")))
        .map(match -> unitAt(line, match))
        .reduce(Stated.NOTHING, Stated::or);
  }

  private static Stated unitAt(String line, MatchResult unit) {
    int symbol =
        IntStream.rangeClosed(1, 3)
            .filter(group -> unit.group(group) != null)
            .findFirst()
            .orElseThrow();
    String before = line.substring(0, unit.start(symbol));
    if (PowersOfTen.beside(line, unit.start(symbol), unit.end())) {
      return new Stated(
          Optional.empty(),
          "the unit has a factor or a prefix, whose meaning differs between data providers. State"
              + " what a value of 1 in the file represents, as in 'unit: 0.1 gal' in the study, or"
              + " --unit '0.1 gal'.");
    } else if (VALUE_OF_G.matcher(before).find()) {
      return Stated.NOTHING;
    }
    return new Stated(
        Optional.ofNullable(
            SIZES.get(unit.group(symbol).toUpperCase(Locale.ROOT).replaceAll("\\s", ""))),
        MENTION.matcher(before).find()
            ? "the unit is read from '"
                + Words.excerpt(line.strip())
                + "', which may mean something else. To remove the ambiguity, "
                + UNIT_ADVICE
                + "."
            : "");
  }

  Stated timeStep() {
    return Timing.stepIn(lines);
  }

  Optional<Double> count() {
    return lines
        .number("(?:NPTS|(?:NO\\.?|NUMBER) OF (?:POINTS|DATA|SAMPLES))[\\s:=]*(\\d+)")
        .or(() -> lines.number("(\\d+) POINTS"));
  }

  /** "velocity" or "displacement", if the words speak of that and not of acceleration. */
  Optional<String> otherQuantity() {
    if (lines.has("ACC|加速度|가속도|[Уу]скорен") || unit().said()) {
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
    RecordException.refuse(otherQuantity());
    return new Series(label, values).unit(unit()).step(timeStep()).promised(count());
  }
}
